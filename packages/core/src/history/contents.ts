// One level of an object, against a state: reading it, comparing it, and writing it back.
import type { Data, Key } from "../kernel/index.js"
import { isColumnView } from "../values/column-view.js"
import { sameValue, type Value } from "../values/kinds.js"
import { isGetter, keysOf, set } from "../values/properties.js"
import { sameItems, type State, type Tracker } from "./state.js"

export function hasFields({ kind }: Tracker): boolean {
  return kind === "record" || kind === "instance"
}

/** The names of an object's data. A getter without a setter is derived from other data. */
export function fieldNames({ object, fields }: Tracker): Key[] {
  if (fields) return fields.keysOf(object)
  const keys = keysOf(object)
  if (isColumnView(object)) return keys
  return keys.filter(
    (key) =>
      !isGetter(object, key) || Object.getOwnPropertyDescriptor(object, key)!.set !== undefined,
  )
}

/** A state's `keyCount`, for an object whose data has these names. */
export function keyCountOf({ object, kind }: Tracker, names: readonly Key[]): number {
  const own = Object.keys(object)
  return kind === "record" && sameItems(own, names) ? -1 : own.length
}

export function valuesOf(object: Data, keys: readonly Key[]): unknown[] {
  return keys.map((key) => object[key])
}

/** The contents of what has no fields. With `live`, they may be the object itself. */
export function itemsOf({ object, kind }: Tracker, live = false): ArrayLike<unknown> {
  if (kind === "value") return [(object as object as Value).clone()]
  if (object instanceof Date) return [+object]
  if (object instanceof Set) return [...object]
  if (object instanceof Map) {
    const items: unknown[] = []
    for (const [key, value] of object) items.push(key, value)
    return items
  }
  const list = object as unknown as unknown[]
  return live ? list : list.slice()
}

/** Whether an object in an entity's data is as it was. */
export function matches({ tracker, keys, values, keyCount }: State): boolean {
  const { object } = tracker
  if (keyCount < 0) {
    let i = 0
    for (const key in object)
      if (key !== keys[i] || !Object.is(object[key], values[i++])) return false
    return i === keys.length
  }
  if (tracker.kind === "value") return sameValue(object as object as Value, values[0] as Value)
  if (!hasFields(tracker)) return sameItems(itemsOf(tracker, true), values)
  for (let i = 0; i < keys.length; i++) if (!Object.is(object[keys[i]!], values[i])) return false
  return Object.keys(object).length === keyCount
}

/** The object's values now, if it is of the quick kind and still has the state's keys. */
export function valuesIfSameKeys({
  tracker: { object },
  keys,
  values,
  keyCount,
}: State): unknown[] | undefined {
  if (keyCount >= 0) return undefined
  const now = (values as unknown[]).slice()
  let i = 0
  for (const key in object) {
    if (key !== keys[i]) return undefined
    now[i++] = object[key]
  }
  return i === keys.length ? now : undefined
}

export function writeBack(state: State): void {
  const { tracker, keys, values } = state
  const { object, fields } = tracker
  if (state.keyCount < 0) {
    let i = 0
    for (const key in object) {
      if (key !== keys[i]) return rewriteFields(state)
      if (!Object.is(object[key], values[i])) object[key] = values[i]
      i++
    }
    if (i < keys.length) rewriteFields(state)
  } else if (fields) {
    for (const key of fields.keysOf(object)) if (!keys.includes(key)) delete object[key]
    fields.write(object, Object.fromEntries(keys.map((key, i) => [key, values[i]])))
  } else if (hasFields(tracker)) rewriteFields(state)
  else if (tracker.kind === "value") (object as object as Value).copy(values[0] as Value)
  else writeItems(object, values)
}

/** Brings back the keys in their old order too, since a loop over them is part of the future. */
function rewriteFields({ tracker, keys, values }: State): void {
  const { object } = tracker
  const now = fieldNames(tracker)
  let kept = 0
  while (kept < now.length && now[kept] === keys[kept]) kept++
  for (const key of now.slice(kept).reverse()) if (!isGetter(object, key)) delete object[key]
  keys.forEach((key, i) => {
    if (i >= kept || !Object.is(object[key], values[i])) set(object, key, values[i])
  })
}

function writeItems(object: object, items: ArrayLike<unknown>): void {
  if (object instanceof Date) object.setTime(items[0] as number)
  else if (object instanceof Set) {
    object.clear()
    for (let i = 0; i < items.length; i++) object.add(items[i])
  } else if (object instanceof Map) {
    object.clear()
    for (let i = 0; i < items.length; i += 2) object.set(items[i], items[i + 1])
  } else if (Array.isArray(object)) {
    for (let i = 0; i < items.length; i++) {
      // A hole stays a hole, which `forEach` skips.
      if (items[i] !== undefined || i in items) object[i] = items[i]
      else Reflect.deleteProperty(object, i)
    }
    if (object.length !== items.length) object.length = items.length
  } else (object as Int8Array).set(items as Int8Array)
}

/** What an entity would inherit, from a prefab or a class, but for its own property of this name. */
export function hiddenBy(entity: Data, key: Key): unknown {
  const base: object | null = Object.getPrototypeOf(entity)
  if (base === Object.prototype || base === null || key in Object.prototype) return undefined
  return Object.hasOwn(entity, key) ? Reflect.get(base, key, entity) : undefined
}
