// What lies inside an object, kept so that direct mutations of it can be undone in place.
import { isObject } from "../support/arguments.js"
import { attempt } from "../support/failures.js"
import type { ClassFields } from "./classes.js"
import { type Access, type Container, NONE, RECORD, sameItems } from "./contents.js"
import { isInstance } from "./kinds.js"
import { type Data, isGetter, type Key, set } from "./properties.js"
import type { ValueRules } from "./rules.js"

/** One level of an object, as it was at some time. */
export interface Contents {
  /** The names of its parts, if they have names. */
  readonly keys: readonly Key[]
  /** The original parts, or for a kind that is whole, one clone of the object. */
  readonly values: readonly unknown[]
}

/** The names of the parts that can be put back. A getter without a setter is derived from those. */
export function writableKeys(object: object, access: Access): readonly Key[] {
  if (access.isWhole || !access.keysOf) return NONE
  const keys = access.keysOf(object)
  if (access !== RECORD || !keys.some((key) => isGetter(object, key))) return keys
  return keys.filter(
    (key) =>
      !isGetter(object, key) || Object.getOwnPropertyDescriptor(object, key)!.set !== undefined,
  )
}

/** The `values` of an object's contents. */
export function valuesOf(object: object, access: Access, keys: readonly Key[]): readonly unknown[] {
  if (access.isWhole) return [access.clone(object)]
  const parts = access.read(object, keys)
  return parts === object ? parts.slice() : parts
}

/** Whether the object still holds these values. It does not look for names that it has gained. */
export function holds(object: object, access: Access, { keys, values }: Contents): boolean {
  if (access.isWhole) return access.equals(object, values[0])
  if (!access.keysOf) return sameItems(access.read(object, keys), values)
  for (let i = 0; i < keys.length; i++) {
    if (!Object.is((object as Data)[keys[i]!], values[i])) return false
  }
  return true
}

/** Makes the object hold these contents again, and nothing else. */
export function putBack(object: object, access: Access, contents: Contents): void {
  if (access.isWhole) access.copy(object, contents.values[0])
  else if (access.keysOf) putBackFields(object as Data, access, contents)
  else access.write(object, NONE, contents.values)
}

/** Brings back the keys in their old order too, since a loop over them is part of the future. */
function putBackFields(object: Data, access: Container, { keys, values }: Contents): void {
  const now = writableKeys(object, access)
  let kept = 0
  while (kept < now.length && now[kept] === keys[kept]) kept++
  for (const key of now.slice(kept).reverse()) if (!isGetter(object, key)) delete object[key]
  if (access !== RECORD) return access.write(object, keys, values)
  // A field that is read-only, or has a setter, is left alone while it is right.
  keys.forEach((key, i) => {
    if (i >= kept || !Object.is(object[key], values[i])) set(object, key, values[i])
  })
}

/** The contents of some values, at any depth. */
export class ContentsBackup {
  readonly #rules: ValueRules
  readonly #kept = new Map<unknown, Contents & { access: Access }>()

  constructor(rules: ValueRules) {
    this.#rules = rules
  }

  /** Keeps a value and all the data that it reaches. `declared` is its component's `class`. */
  keep(value: unknown, declared?: ClassFields): void {
    const pending = [value]
    for (const object of pending) {
      if (!isObject(object) || this.#kept.has(object)) continue
      const isDeclared = object === value && isInstance(object)
      const access: Access | undefined =
        this.#rules.accessTo(object) ?? (isDeclared ? declared : undefined)
      if (!access) continue
      const keys = writableKeys(object, access)
      const values = valuesOf(object, access, keys)
      this.#kept.set(object, { access, keys, values })
      if (!access.isWhole) for (const part of values) pending.push(part)
    }
  }

  hasChanged(object: unknown): boolean {
    const kept = this.#kept.get(object)
    if (!kept || !isObject(object)) return false
    const { access, keys } = kept
    return !holds(object, access, kept) || !sameItems(writableKeys(object, access), keys)
  }

  hasAnyChanged(): boolean {
    return [...this.#kept.keys()].some((object) => this.hasChanged(object))
  }

  forgetUnchanged(): void {
    for (const object of this.#kept.keys()) if (!this.hasChanged(object)) this.#kept.delete(object)
  }

  putBack(errors: unknown[]): void {
    for (const [object, kept] of this.#kept) {
      attempt(errors, () => this.hasChanged(object) && putBack(object as object, kept.access, kept))
    }
  }
}
