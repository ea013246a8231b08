// A patch as a list of writes, stored all together or not at all.
import { wrong } from "../base/errors.js"
import { type Data, type Key, write } from "../base/properties.js"

export interface Write {
  readonly key: Key
  readonly value: unknown
  /** Read just before the write. */
  previous: unknown
}

/** Checks the second argument of `update`. */
export function expectUpdate(change: unknown): void {
  if (change === null || Array.isArray(change) || ["boolean", "bigint"].includes(typeof change)) {
    throw wrong("an update", change, "a patch, a function or a name")
  }
}

export function toWrites(patch: Data): Write[] {
  const keys = [...Object.keys(patch), ...Object.getOwnPropertySymbols(patch)]
  return keys.map((key) => ({ key, value: patch[key], previous: undefined }))
}

export function isRemoval({ value, previous }: Write): boolean {
  return value === undefined && previous !== undefined
}

export function store(entity: Data, writes: Write[]): void {
  let done = 0
  try {
    for (const { key, value, previous } of writes) {
      if (value !== undefined || previous !== undefined) write(entity, key, value)
      done++
    }
  } catch (error) {
    while (done-- > 0) {
      const { key, value, previous } = writes[done]!
      if (value !== previous) write(entity, key, previous)
    }
    throw error
  }
}
