// The objects with one `$` key, which stand for what JSON cannot say. Saves have them all. Levels
// spell theirs alike, and `levels/parse/markers.ts` says where they differ.
import { isRecord, TYPED_ARRAYS, type TypedArrayName } from "../values/kinds.js"
import { type Data, firstKey } from "../values/properties.js"
import { unescapeKey } from "./notation.js"

export interface Marker {
  /** What its body must be, in words. */
  readonly wanted: string
  readonly fits: (body: unknown) => boolean
  /** The value, where the body alone gives it. */
  readonly make?: (body: any) => unknown
}

const isText = (body: unknown): body is string => typeof body === "string"
const isNumber = (body: unknown): boolean => typeof body === "number"
export const isPair = (item: unknown): item is unknown[] => Array.isArray(item) && item.length === 2

export const MARKERS = {
  $ref: { wanted: "the id of an entity in the save", fits: isNumber },
  $shared: { wanted: 'an index into "shared"', fits: isNumber },
  $number: {
    wanted: '"NaN", "Infinity", "-Infinity" or "-0"',
    fits: (body) => isText(body) && /^(NaN|-?Infinity|-0)$/.test(body),
    make: Number,
  },
  $bigint: {
    wanted: "a whole number in quotes",
    fits: (body) => isText(body) && /^-?\d+$/.test(body),
    make: BigInt,
  },
  $string: { wanted: "text", fits: isText, make: String },
  $undefined: { wanted: "true", fits: (body) => body === true, make: (): undefined => undefined },
  $date: {
    wanted: 'a time with its zone, such as "2030-01-31T12:00:00.000Z", or null',
    fits: (body) => body === null || (isText(body) && readDate(body) !== undefined),
    make: (body: string | null) => (body === null ? new Date(NaN) : readDate(body)),
  },
  $set: { wanted: "an array", fits: Array.isArray },
  $map: { wanted: "an array of [key, value] pairs", fits: Array.isArray },
  $dictionary: { wanted: "an object", fits: isRecord },
  $class: {
    wanted: "a class's name and an object of its fields, in an array",
    fits: (body) => isPair(body) && isText(body[0]) && isRecord(body[1]),
  },
} satisfies Record<string, Marker>

/** The key of the marker that `data` is, if it is one. */
export function markerKeyOf(data: Data): string | undefined {
  const key = firstKey(data)
  return key === undefined || unescapeKey(key) !== undefined ? undefined : key
}

/** A typed array's marker is `$` and its class. */
export function typedArrayOf(key: string): TypedArrayName | undefined {
  const name = key.slice(1)
  return key[0] === "$" && Object.hasOwn(TYPED_ARRAYS, name) ? (name as TypedArrayName) : undefined
}

/** Only a time with a zone: engines read other forms each in their own way, some in local time. */
function readDate(text: string): Date | undefined {
  const [, day, time, hours = "Z", minutes] =
    /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(?:Z|([+-]\d\d):?(\d\d))$/.exec(
      text,
    ) ?? []
  const date = new Date(`${day}T${time}${hours}${minutes ? `:${minutes}` : ""}`)
  // Some engines take 30 February for a day in March.
  const exists = day && new Date(`${day}T00:00:00Z`).toJSON()?.startsWith(day)
  return exists && !Number.isNaN(+date) ? date : undefined
}
