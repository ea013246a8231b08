// An object against its state. Most are plain, and `for…in` compares those without allocating.
import type { Data, Key } from "../kernel/index.js"
import { holds, putBack } from "../values/backup.js"
import { RECORD } from "../values/contents.js"
import type { State, Tracker } from "./state.js"

/** A state's `keyCount`, for an object whose data has these names. */
export function keyCountOf({ object, access }: Tracker, names: readonly Key[]): number {
  if (access.isWhole || !access.keysOf) return 0
  let count = 0
  let isPlain = access === RECORD
  for (const key in object) isPlain &&= key === names[count++]
  return isPlain && count === names.length ? -1 : Object.keys(object).length
}

/** Whether an object in an entity's data is as it was. */
export function matches(state: State): boolean {
  const { tracker, keys, values, keyCount } = state
  const { object, access } = tracker
  if (keyCount >= 0) {
    if (!holds(object, access, state)) return false
    return access.isWhole || !access.keysOf || Object.keys(object).length === keyCount
  }
  let i = 0
  for (const key in object) {
    if (key !== keys[i] || !Object.is(object[key], values[i++])) return false
  }
  return i === keys.length
}

/** The object's values now, if it is of the quick kind and still has the state's keys. */
export function valuesIfSameKeys({
  tracker,
  keys,
  values,
  keyCount,
}: State): unknown[] | undefined {
  if (keyCount >= 0) return undefined
  const { object } = tracker
  const now = values.slice()
  let i = 0
  for (const key in object) {
    if (key !== keys[i]) return undefined
    now[i++] = object[key]
  }
  return i === keys.length ? now : undefined
}

/** Makes an object in an entity's data as it was. */
export function writeBack(state: State): void {
  const { tracker, keys, values, keyCount } = state
  const { object, access } = tracker
  if (keyCount >= 0) return putBack(object, access, state)
  let i = 0
  for (const key in object) {
    if (key !== keys[i]) return putBack(object, access, state)
    if (!Object.is(object[key], values[i])) object[key] = values[i]
    i++
  }
  if (i < keys.length) putBack(object, access, state)
}

/** What an entity would inherit, from a prefab or a class, but for its own property of this name. */
export function hiddenBy(entity: Data, key: Key): unknown {
  const base: object | null = Object.getPrototypeOf(entity)
  if (base === Object.prototype || base === null || key in Object.prototype) return undefined
  return Object.hasOwn(entity, key) ? Reflect.get(base, key, entity) : undefined
}
