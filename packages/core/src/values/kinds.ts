// What counts as plain data: the values that prefabs copy and saves keep without being told how.
import { isObject } from "../support/arguments.js"
import type { Data } from "./properties.js"

/** How deep data may nest. It keeps every walk over it within the stack. */
export const MAX_DEPTH = 200

export const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
}

export type TypedArrayName = keyof typeof TYPED_ARRAYS
/** A "value" is reached by its own methods, and any other "instance" by its fields. */
export type Kind =
  | "record"
  | "array"
  | "Map"
  | "Set"
  | "Date"
  | TypedArrayName
  | "value"
  | "instance"

/** An instance that copies and compares itself, as three's maths classes do (D2). */
export interface Value {
  clone(): Value
  copy(source: Value): unknown
  equals?(other: Value): boolean
}

/** A subclass of a built-in has behaviour of its own, so it is an instance. */
export function kindOf(value: object): Kind {
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return "record"
  if (prototype === Array.prototype) return "array"
  if (prototype === Map.prototype) return "Map"
  if (prototype === Set.prototype) return "Set"
  if (prototype === Date.prototype) return "Date"
  if (!ArrayBuffer.isView(value)) return "instance"
  const name = (value as Int8Array)[Symbol.toStringTag] as TypedArrayName
  return TYPED_ARRAYS[name]?.prototype === prototype ? name : "instance"
}

export function isRecord(value: unknown): value is Data {
  return isObject(value) && kindOf(value) === "record"
}

export function isInstance(value: unknown): value is object {
  return isObject(value) && kindOf(value) === "instance"
}

export function hasValueMethods(instance: object): instance is Value {
  const { clone, copy, equals } = instance as Data
  if (typeof clone !== "function" || typeof copy !== "function") return false
  // A texture or a mesh has `clone` and `copy` too, and a subclass may add `equals`.
  if ("dispatchEvent" in instance) return false
  // Of three's maths classes, Spherical, Cylindrical and Frustum lack `equals`.
  return (
    typeof equals === "function" ||
    "setFromCartesianCoords" in instance ||
    "setFromProjectionMatrix" in instance
  )
}

/** An instance as a message calls it. */
export function describeInstance(value: object): string {
  const prototype = Object.getPrototypeOf(value)
  const name = Object.hasOwn(prototype, "constructor") && prototype.constructor?.name
  return name ? `an instance of ${name}` : "an object with a prototype of its own"
}
