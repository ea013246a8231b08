// The markers that format 2 adds: those of a save that a designer needs, and `$remove`.
import { isPair, type Marker, MARKERS, typedArrayOf } from "../../codec/marker-table.js"
import { markHandle } from "../../values/handles.js"
import { TYPED_ARRAYS } from "../../values/kinds.js"
import type { Data } from "../../values/properties.js"
import type { ValueRules } from "../../values/rules.js"

interface LevelMarker extends Omit<Marker, "make"> {
  /** Makes the value, from a body whose references are things by now. */
  make(body: any, rules: ValueRules): unknown
}

/** Stands for `{ "$remove": true }` until the merging is done. */
export const REMOVED: object = markHandle(new (class Removed {})())

const { $number, $date, $set, $map, $class } = MARKERS

export const LEVEL_MARKERS: Record<string, LevelMarker> = {
  $remove: { wanted: "true", fits: (body) => body === true, make: () => REMOVED },
  $number: {
    ...$number,
    wanted: '"NaN", "Infinity" or "-Infinity"',
    fits: (body) => body !== "-0" && $number.fits(body),
  },
  $date: {
    ...$date,
    wanted: 'a time with its zone, such as "2030-01-31T12:00:00Z"',
    fits: (body) => body !== null && $date.fits(body),
  },
  $set: { ...$set, make: (body: unknown[]) => new Set(body.filter((item) => item !== undefined)) },
  $map: {
    wanted: `${$map.wanted}, or of [key] for no value`,
    fits: (body) =>
      Array.isArray(body) &&
      body.every((item) => isPair(item) || (Array.isArray(item) && item.length === 1)),
    make: (body: [unknown, unknown][]) => new Map(body.filter(([key]) => key !== undefined)),
  },
  $class: {
    ...$class,
    wanted: 'a name and fields, such as ["Vector3", { "x": 1 }]',
    make([name, fields]: [string, Data], rules) {
      const known = rules.classes.get(name)!
      return known.fromRecord(fields)
    },
  },
}

/** A level has no `$bigint`, and so no arrays of them. */
export function markerOf(key: string): LevelMarker | undefined {
  if (Object.hasOwn(LEVEL_MARKERS, key)) return LEVEL_MARKERS[key]
  const name = typedArrayOf(key)
  if (!name || name.startsWith("Big")) return undefined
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
