// The objects with one `$` key that format 2 adds, for what JSON cannot say. Saves spell them alike.
import { readDate } from "../../codec/markers.js"
import { unescapeKey } from "../../codec/notation.js"
import { isRecord, TYPED_ARRAYS } from "../../values/kinds.js"
import type { ValueRules } from "../../values/rules.js"
import { type Data, firstKey } from "../../values/properties.js"

interface Marker {
  /** What its body must be, in words. */
  readonly wanted: string
  fits(body: unknown): boolean
  /** Makes the value, from a body whose references are things by now. */
  make(body: any, rules: ValueRules): unknown
}

/** Stands for `{ "$remove": true }` until the merging is done. */
export const REMOVED: object = new (class Removed {})()

const isPair = (item: unknown): item is unknown[] => Array.isArray(item) && item.length === 2

export const MARKERS = new Map<string, Marker>([
  ["$remove", { wanted: "true", fits: (body) => body === true, make: () => REMOVED }],
  [
    "$number",
    {
      wanted: '"NaN", "Infinity" or "-Infinity"',
      fits: (body) => typeof body === "string" && /^(NaN|-?Infinity)$/.test(body),
      make: Number,
    },
  ],
  [
    "$date",
    {
      wanted: 'a time with its zone, such as "2030-01-31T12:00:00Z"',
      fits: (body) => typeof body === "string" && readDate(body) !== undefined,
      make: readDate,
    },
  ],
  [
    "$set",
    {
      wanted: "an array",
      fits: Array.isArray,
      make: (body: unknown[]) => new Set(body.filter((item) => item !== undefined)),
    },
  ],
  [
    "$map",
    {
      wanted: "an array of [key, value] pairs, or of [key] for no value",
      fits: (body) =>
        Array.isArray(body) &&
        body.every((item) => isPair(item) || (Array.isArray(item) && item.length === 1)),
      make: (body: [unknown, unknown][]) => new Map(body.filter(([key]) => key !== undefined)),
    },
  ],
  [
    "$class",
    {
      wanted: 'a name and fields, such as ["Vector3", { "x": 1 }]',
      fits: (body) => isPair(body) && typeof body[0] === "string" && isRecord(body[1]),
      make([name, fields]: [string, Data], rules) {
        const known = rules.classes.get(name)!
        return known.write(known.create(), fields)
      },
    },
  ],
])

/** A typed array's marker is `$` and its class. JSON has no place for the numbers of the big ones. */
export function markerOf(key: string): Marker | undefined {
  const name = key.slice(1)
  if (!key.startsWith("$") || name.startsWith("Big") || !Object.hasOwn(TYPED_ARRAYS, name)) {
    return MARKERS.get(key)
  }
  const make = (body: number[]): Int8Array => TYPED_ARRAYS[name as "Int8Array"].from(body)
  return {
    wanted: "an array of numbers that fit",
    fits: (body) =>
      Array.isArray(body) &&
      body.every((item) => typeof item === "number") &&
      (name.startsWith("Float") || make(body).every((item, i) => item === body[i])),
    make,
  }
}

/** Whether an object of a checked document stands for something else, and is not fields. */
export function isMarker(json: Data): boolean {
  return unescapeKey(firstKey(json) ?? "") === undefined
}
