// The objects with one `$` key, which stand for what JSON cannot say. Saves and levels share these,
// and each adds its own for references.
import { ARRAY, type Field, OBJECT, TEXT } from "../support/json/fields.js"
import type { SourceLocation } from "../support/json/location.js"
import { isRecord, TYPED_ARRAYS } from "../values/kinds.js"
import type { Data } from "../values/properties.js"
import { type Maker, MAKERS, typedArrayOf } from "./makers.js"

/** As a field, it says what the marker's body must be. */
export interface Marker extends Field, Maker {
  /** What each item of its body must be. */
  readonly item?: Field
}

/** The body of a marker that says all by its key. */
export const TRUE: Field = { wanted: "true", fits: (body) => body === true }

const isPair = (item: unknown): item is unknown[] => Array.isArray(item) && item.length === 2

/** All but those of typed arrays. */
export const MARKERS = {
  $number: {
    wanted: '"NaN", "Infinity", "-Infinity" or "-0"',
    fits: (body) => typeof body === "string" && /^(NaN|-?Infinity|-0)$/.test(body),
    ...MAKERS.$number,
  },
  $bigint: {
    wanted: "a whole number in quotes",
    fits: (body) => typeof body === "string" && /^-?\d+$/.test(body),
    ...MAKERS.$bigint,
  },
  $string: { ...TEXT, ...MAKERS.$string },
  $undefined: { ...TRUE, ...MAKERS.$undefined },
  $date: {
    wanted: 'a time with its zone, such as "2030-01-31T12:00:00Z"',
    fits: (body) => body === null || (typeof body === "string" && standardTime(body) !== undefined),
    make: (body: string | null) => MAKERS.$date.make(body && standardTime(body)!),
  },
  $set: { ...ARRAY, ...MAKERS.$set },
  $map: {
    wanted: "an array of [key, value] pairs",
    fits: Array.isArray,
    item: { wanted: "one of its [key, value] pairs", fits: isPair },
    ...MAKERS.$map,
  },
  $dictionary: { ...OBJECT, ...MAKERS.$dictionary },
  $class: {
    wanted: 'a name and fields, such as ["Vector3", { "x": 1 }]',
    fits: (body) => isPair(body) && typeof body[0] === "string" && isRecord(body[1]),
    shell: ([name]: [string], { classes }) => classes.get(name)!.shell(),
    make: ([name, fields]: [string, Data], instance: Data, { classes }) =>
      classes.get(name)!.fromRecord(fields, instance),
  },
} satisfies Record<string, Marker>

/** The marker with this key. */
export function markerOf(key: string): Marker | undefined {
  if (Object.hasOwn(MARKERS, key)) return MARKERS[key as keyof typeof MARKERS]
  const Class = typedArrayOf(key)
  return Class && typedArrayMarker(Class)
}

/** The keys of all these markers, to suggest one from. */
export function markerKeys(): string[] {
  return [...Object.keys(MARKERS), ...Object.keys(TYPED_ARRAYS).map((name) => `$${name}`)]
}

/** Refuses a body that does not fit. The place is asked for only then. */
export function expectBody(marker: Marker, body: unknown, placeOf: () => SourceLocation): void {
  if (!marker.fits(body)) throw placeOf().misfit(body, marker.wanted)
  if (!marker.item) return
  const items = body as unknown[]
  const index = items.findIndex((item) => !marker.item!.fits(item))
  if (index >= 0) throw placeOf().at(index).misfit(items[index], marker.item.wanted)
}

function typedArrayMarker(Class: Int8ArrayConstructor): Marker {
  const { name } = Class
  const type = name.startsWith("Big") ? "bigint" : "number"
  const { fits, make }: Marker = MARKERS[`$${type}`]
  const numberOf = (item: any): any =>
    isRecord(item) && Object.keys(item).length === 1 && fits(item[`$${type}`])
      ? (make as typeof Number)(item[`$${type}`])
      : item
  const rounds = name.startsWith("Float")
  const stored = new Class(1)
  return {
    ...ARRAY,
    item: {
      wanted: `a ${type} that fits in $${name}`,
      fits(item) {
        const number = numberOf(item)
        if (typeof number !== type) return false
        stored[0] = number
        return rounds || stored[0] === number
      },
    },
    make: (items: unknown[]) => new Class(items.map(numberOf)),
  }
}

/** Only a time with a zone: engines read other forms each in their own way, some in local time. */
function standardTime(text: string): string | undefined {
  const [, day, time, hours = "Z", minutes] =
    /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(?:Z|([+-]\d\d):?(\d\d))$/.exec(
      text,
    ) ?? []
  const standard = `${day}T${time}${hours}${minutes ? `:${minutes}` : ""}`
  // Some engines take 30 February for a day in March.
  const exists = day && new Date(`${day}T00:00:00Z`).toJSON()?.startsWith(day)
  return exists && !Number.isNaN(Date.parse(standard)) ? standard : undefined
}
