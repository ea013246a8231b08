// The one table of how to reach into each kind of value. Copies, comparisons, pools and rewinds are
// loops over it.
import { isObject } from "../kernel/index.js"
import type { Kind, Value } from "./kinds.js"
import { blankFactory } from "./layout.js"
import { type Data, isGetter, type Key, keysOf, set } from "./properties.js"

/** A kind that holds other values, and is reached one level at a time. */
export interface Container<T = any> {
  readonly isWhole?: false
  /** A new one to write into. */
  shell(source: T): T
  /** The names of its parts, for a kind whose parts have names. */
  keysOf?(object: T): Key[]
  /** Its parts. For an array that is the array itself. A `Map`'s keys and values alternate. */
  read(object: T, keys: readonly Key[]): readonly unknown[]
  /** Replaces its parts. Those with other names stay. */
  write(object: T, keys: readonly Key[], parts: readonly unknown[]): void
}

/** A kind that is copied and compared in one piece. */
export interface Whole<T = any> {
  readonly isWhole: true
  clone(source: T): T
  copy(target: T, source: T): void
  equals(a: T, b: T): boolean
}

/** How to reach into the values of one kind. */
export type Access = Container | Whole

/** One empty list for all who need one. */
export const NONE: readonly never[] = []

/** The access to plain objects. */
export const RECORD = {
  shell: (source) =>
    Object.getPrototypeOf(source)
      ? blankFactory(Object.keys(source).length)()
      : Object.create(null),
  keysOf,
  read: (object, keys) => keys.map((key) => object[key]),
  write(object, keys, parts) {
    for (let i = 0; i < keys.length; i++) set(object, keys[i]!, parts[i])
  },
} satisfies Container<Data>

const ARRAY: Container<unknown[]> = {
  shell: (source) => source.slice(),
  read: (array) => array,
  write(array, _, parts) {
    for (let i = 0; i < parts.length; i++) {
      // A hole stays a hole, which `forEach` skips.
      if (parts[i] !== undefined || i in parts) array[i] = parts[i]
      else Reflect.deleteProperty(array, i)
    }
    if (array.length !== parts.length) array.length = parts.length
  },
}

const SET: Container<Set<unknown>> = {
  shell: () => new Set(),
  read: (items) => [...items],
  write(items, _, parts) {
    items.clear()
    for (const part of parts) items.add(part)
  },
}

const MAP: Container<Map<unknown, unknown>> = {
  shell: () => new Map(),
  read(map) {
    const parts: unknown[] = []
    for (const [key, value] of map) parts.push(key, value)
    return parts
  },
  write(map, _, parts) {
    map.clear()
    for (let i = 0; i < parts.length; i += 2) map.set(parts[i], parts[i + 1])
  },
}

const DATE: Whole<Date> = {
  isWhole: true,
  clone: (date) => new Date(+date),
  copy: (target, source) => target.setTime(+source),
  equals: (a, b) => Object.is(+a, +b),
}

const TYPED_ARRAY: Whole<Int8Array> = {
  isWhole: true,
  clone: (array) => array.slice(),
  copy: (target, source) => target.set(source),
  equals: sameItems,
}

const VALUE: Whole<Value> = {
  isWhole: true,
  clone: (value) => value.clone(),
  copy: (target, source) => target.copy(source),
  equals(a, b) {
    if (a.equals?.(b)) return true
    // By its own method, a value that holds NaN is not even equal to itself.
    if (b.equals?.(b)) return false
    const fields = visibleFields(b)
    return (!b.equals || fields.includes(NaN)) && sameItems(visibleFields(a), fields)
  },
}

/** The primitives in a value, to the depth of three's `Frustum`. Getters stand in for `#private` fields. */
function visibleFields(value: unknown, depth = 4): unknown[] {
  if (typeof value === "function") return []
  if (!isObject(value) || depth === 0) return [value]
  const fields = Object.values(value).flatMap((field) => visibleFields(field, depth - 1))
  for (let base = Object.getPrototypeOf(value); base; base = Object.getPrototypeOf(base)) {
    for (const key of Object.getOwnPropertyNames(base)) {
      const field = isGetter(base, key) ? (value as Data)[key] : undefined
      if (field !== undefined && !isObject(field)) fields.push(field)
    }
  }
  return fields
}

const BY_KIND = new Map<Kind, Access>([
  ["array", ARRAY],
  ["Set", SET],
  ["Map", MAP],
  ["Date", DATE],
  ["value", VALUE],
])

/** The access to any kind but "instance", where each class has its own. */
export function accessOf(kind: Kind): Access {
  return kind === "record" ? RECORD : (BY_KIND.get(kind) ?? TYPED_ARRAY)
}

/** Gives `target` the parts of `source`, each through `map`. */
export function fill(
  target: object,
  source: object,
  access: Container,
  map: (part: unknown) => unknown,
): void {
  if (access === RECORD) {
    // The common case needs no list of its parts.
    for (const key of keysOf(source)) set(target as Data, key, map((source as Data)[key]))
    return
  }
  const keys = access.keysOf?.(source) ?? NONE
  access.write(target, keys, access.read(source, keys).map(map))
}

/** Whether two lists have the very same items, and the same holes. */
export function sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) {
    const item = a[i]
    if (!Object.is(item, b[i]) || (item === undefined && i in a !== i in b)) return false
  }
  return true
}
