// A patch as a list of writes, stored all together or not at all.
import { isObject, wrong } from "../base/errors.js"
import { baseOf, type Data, type Key, write } from "../base/properties.js"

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

/** How many of an entity's objects `isPatch` looks into. What a function has just assigned is near. */
const MOST_SEARCHED = 32

/**
 * Whether the result of an update function is a patch. An arrow function also returns what it has
 * assigned, as in `(e) => (e.position = { x: 1 })`, so an entity or a part of `entity` is none.
 */
export function isPatch(
  result: unknown,
  entity: Data,
  entities: ReadonlyMap<object, unknown>,
): result is Data {
  if (!isObject(result) || result === entity || baseOf(result) || entities.has(result)) return false
  const parts = [entity]
  for (const part of parts) {
    for (const value of partsOf(part)) {
      if (value === result) return false
      if (parts.length < MOST_SEARCHED && isObject(value) && !entities.has(value)) {
        parts.push(value as Data)
      }
    }
  }
  return true
}

/** It runs no getter, since one may throw. */
function partsOf(data: Data): readonly unknown[] {
  if (Array.isArray(data)) return data
  if (ArrayBuffer.isView(data)) return []
  return Object.keys(data).map((key) => Object.getOwnPropertyDescriptor(data, key)!.value)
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
