// Deep copies and merges of plain data. Entities and class instances inside it stay shared.
import { isObject } from "../support/arguments.js"
import { TroupeError } from "../kernel/index.js"
import { isInstance, isRecord, kindOf, MAX_DEPTH } from "./kinds.js"
import { type Data, get, keysOf, set } from "./properties.js"

/** Tells a reference to an entity from data, which may look just the same. */
export type IsEntity = (value: object) => boolean

export function copy(value: unknown, isEntity: IsEntity, depth = 0): unknown {
  if (!isObject(value)) return value
  const kind = kindOf(value)
  if (kind === "instance" || isEntity(value)) return value
  if (depth >= MAX_DEPTH) {
    throw new TroupeError(
      "LIMIT_EXCEEDED",
      `The data contains itself, or nests deeper than ${MAX_DEPTH}. If it refers to an entity, add that to the world first.`,
    )
  }
  const inner = (item: unknown): unknown => copy(item, isEntity, depth + 1)
  if (kind === "array") return (value as unknown[]).map(inner)
  if (kind === "Set") return new Set(Array.from(value as Set<unknown>, inner))
  if (kind === "Date") return new Date(+(value as Date))
  if (kind === "Map") {
    return new Map(Array.from(value as Map<unknown, unknown>, ([k, v]) => [inner(k), inner(v)]))
  }
  if (kind !== "record") return (value as Int8Array).slice()

  const result: Data = Object.getPrototypeOf(value) ? {} : Object.create(null)
  for (const key of keysOf(value)) set(result, key, inner((value as Data)[key]))
  return result
}

/** A copy of `base` with `input` over it. Records merge, `undefined` is no input, all else replaces. */
export function merge(base: unknown, input: unknown, isEntity: IsEntity, depth = 0): unknown {
  if (input === undefined) return copy(base, isEntity, depth)
  if (!isRecord(base) || !isRecord(input) || isEntity(base) || isEntity(input)) {
    return copy(input, isEntity, depth)
  }
  const result: Data = Object.getPrototypeOf(base) ? {} : Object.create(null)
  for (const key of keysOf(base)) {
    set(result, key, merge(base[key], get(input, key), isEntity, depth + 1))
  }
  for (const key of keysOf(input)) {
    if (Object.hasOwn(base, key) || input[key] === undefined) continue
    set(result, key, copy(input[key], isEntity, depth + 1))
  }
  return result
}

/** Writes `fields` onto an instance, and on into the instances that it holds. */
export function assign<T extends object>(target: T, fields: Data, isEntity: IsEntity): T {
  for (const key of keysOf(fields)) {
    const [held, value] = [get(target, key), fields[key]]
    if (value === undefined) continue
    if (isInstance(held) && isRecord(value) && !isEntity(held) && !isEntity(value)) {
      assign(held, value, isEntity)
    } else {
      set(target as Data, key, merge(held, value, isEntity))
    }
  }
  return target
}

/** Makes an array, `Set`, `Map` or typed array equal to `source`, if it can. */
export function refill(target: object, source: object, isEntity: IsEntity): boolean {
  const kind = kindOf(source)
  if (kind !== kindOf(target) || !Object.isExtensible(target)) return false
  if (Array.isArray(source) && Array.isArray(target)) {
    target.length = source.length
    for (let i = 0; i < source.length; i++) target[i] = copy(source[i], isEntity, 1)
  } else if (source instanceof Set && target instanceof Set) {
    target.clear()
    for (const item of source) target.add(copy(item, isEntity, 1))
  } else if (source instanceof Map && target instanceof Map) {
    target.clear()
    for (const [k, v] of source) target.set(copy(k, isEntity, 1), copy(v, isEntity, 1))
  } else if (ArrayBuffer.isView(source) && source.byteLength === (target as Int8Array).byteLength) {
    ;(target as Int8Array).set(source as Int8Array)
  } else {
    return false
  }
  return true
}
