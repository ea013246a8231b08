// The one reader of the fields that saves and levels are made of.
import { describe, isObject } from "../../kernel/index.js"
import { hint } from "../suggest.js"
import type { SourceLocation } from "./location.js"

/** What a field must be, in words and as a test. */
export interface Field<T = unknown> {
  readonly wanted: string
  readonly fits: (value: unknown) => boolean
  /** Only carries the type. */
  readonly type?: T
}

/** The field for each key that an object may have. */
export type Shape = Record<string, Field>

/** An object that `readObject` has checked against a shape. */
export type Fields<S extends Shape> = { [K in keyof S]: S[K] extends Field<infer T> ? T : never }

/** A field that its reader checks by itself. */
export const ANY: Field = { wanted: "anything", fits: () => true }
/** Any string. */
export const TEXT: Field<string> = { wanted: "a text", fits: (value) => typeof value === "string" }
/** A boolean. */
export const FLAG: Field<boolean> = {
  wanted: "true or false",
  fits: (value) => typeof value === "boolean",
}
/** A finite number. */
export const NUMBER: Field<number> = { wanted: "a number", fits: Number.isFinite }
/** An integer that is not negative. */
export const COUNT: Field<number> = {
  wanted: "a whole number, 0 or more",
  fits: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
}
/** An array of anything. */
export const ARRAY: Field<unknown[]> = { wanted: "an array", fits: Array.isArray }
/** An array of strings. */
export const NAMES: Field<string[]> = {
  wanted: "an array of names",
  fits: (value) => Array.isArray(value) && value.every(TEXT.fits),
}
/** A plain object with any keys. */
export const OBJECT: Field<Record<string, unknown>> = {
  wanted: "an object",
  fits(value) {
    const prototype: unknown = isObject(value) && Object.getPrototypeOf(value)
    return prototype === Object.prototype || prototype === null
  },
}

/** A field that may be left out. */
export function optional<T>({ wanted, fits }: Field<T>): Field<T | undefined> {
  return { wanted, fits: (value) => value === undefined || fits(value) }
}

/** A field with only these values. */
export function oneOf<const T>(values: readonly T[]): Field<T> {
  return { wanted: values.map(describe).join(" or "), fits: (value) => values.includes(value as T) }
}

/** Returns the value if it fits the field. */
export function readField<T>(value: unknown, place: SourceLocation, field: Field<T>): T {
  if (!field.fits(value)) throw place.misfit(value, field.wanted)
  return value as T
}

/** Returns an object that has none but the shape's keys, each with a value that fits. */
export function readObject<S extends Shape>(
  json: unknown,
  place: SourceLocation,
  shape: S,
): Fields<S> {
  const object = readField(json, place, OBJECT)
  for (const key in object) {
    if (Object.hasOwn(shape, key)) continue
    throw place.at(key).error(`${describe(key)} is not a key here.${hint(key, Object.keys(shape))}`)
  }
  for (const key in shape) {
    const { fits, wanted } = shape[key]!
    if (!fits(object[key])) throw place.at(key).misfit(object[key], wanted)
  }
  return object as Fields<S>
}

/** The entries of an object whose keys the author chooses. It may be left out. */
export function readEntries(json: unknown, place: SourceLocation): [string, unknown][] {
  if (json === undefined) return []
  return Object.entries(readField(json, place, OBJECT)).filter(([, entry]) => entry !== undefined)
}

/** An array that may be left out. */
export function readList<T>(
  json: unknown,
  place: SourceLocation,
  readItem: (item: unknown, place: SourceLocation) => T,
): T[] {
  if (json === undefined) return []
  return Array.from(readField(json, place, ARRAY), (item, i) => readItem(item, place.at(i)))
}
