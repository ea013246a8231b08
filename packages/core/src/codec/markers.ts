// The objects with one `$` key, which stand for what JSON cannot say.
import { describe } from "../support/arguments.js"
import type { ClassFields } from "../values/classes.js"
import { isRecord, TYPED_ARRAYS, type TypedArrayName } from "../values/kinds.js"
import { type Data, firstKey } from "../values/properties.js"
import { suggest } from "../support/suggest.js"
import type { Decoder } from "./decoder.js"
import { unescapeKey } from "./notation.js"

const WANTED: Record<string, string> = {
  $ref: "the id of an entity in the save",
  $shared: 'an index into "shared"',
  $number: '"NaN", "Infinity", "-Infinity" or "-0"',
  $bigint: "a whole number in quotes",
  $string: "text",
  $undefined: "true",
  $date: 'a time with its zone, such as "2030-01-31T12:00:00.000Z", or null',
  $set: "an array",
  $map: "an array of [key, value] pairs",
  $dictionary: "an object",
  $class: "a class's name and an object of its fields, in an array",
}

/** The marker that `data` is, if it is one. */
export function markerOf(data: Data): string | undefined {
  const key = firstKey(data)
  return key === undefined || unescapeKey(key) !== undefined ? undefined : key
}

/** An empty container for `data`, if it is a kind that can hold other objects. */
export function shellFor(decoder: Decoder, data: unknown, depth: number): object | undefined {
  if (!isRecord(data)) return Array.isArray(data) ? [] : undefined
  const marker = markerOf(data)
  if (marker === "$set") return new Set()
  if (marker === "$map") return new Map()
  if (marker === "$dictionary") return Object.create(null)
  if (marker === "$class") return decoder.create(classIn(decoder, data.$class, depth), depth)
  return marker ? undefined : {}
}

export function readMarker(
  decoder: Decoder,
  marker: string,
  data: Data,
  depth: number,
  expected: unknown,
  shell = shellFor(decoder, data, depth),
): unknown {
  if (Object.keys(data).length > 1) decoder.key(marker, depth)
  const body = data[marker]
  const text = typeof body === "string" ? body : ""
  switch (marker) {
    case "$ref": {
      const entity = typeof body === "number" ? decoder.entityOf(body) : undefined
      if (entity !== undefined) return entity ?? undefined
      break
    }
    case "$shared":
      if (typeof body === "number" && decoder.shared[body] !== undefined)
        return decoder.shared[body]
      break
    case "$number":
      if (/^(NaN|-?Infinity|-0)$/.test(text)) return Number(text)
      break
    case "$bigint":
      if (/^-?\d+$/.test(text)) return BigInt(text)
      break
    case "$string":
      if (typeof body === "string") return body
      break
    case "$undefined":
      if (body === true) return undefined
      break
    case "$date": {
      const date = body === null ? new Date(NaN) : readDate(text)
      if (date) return date
      break
    }
    case "$set":
      if (!Array.isArray(body)) break
      for (const item of decoder.list(body, depth)) (shell as Set<unknown>).add(item)
      return shell
    case "$map":
      if (!Array.isArray(body)) break
      return readMap(decoder, body, depth, shell as Map<unknown, unknown>)
    case "$dictionary":
      if (isRecord(body)) return decoder.record(body, depth, expected, shell as Data)
      break
    case "$class": {
      const known = classIn(decoder, body, depth)
      // A new instance shows where numbers belong.
      const fields = decoder.record((body as Data[])[1]!, depth, shell)
      decoder.write(depth, () => known.write(shell!, fields))
      return shell
    }
    default:
      return readTypedArray(decoder, marker, body, depth)
  }
  throw decoder.refuse(depth, `${marker} has ${describe(body)}. It takes ${WANTED[marker]}.`)
}

function classIn(decoder: Decoder, body: unknown, depth: number): ClassFields {
  const [name, fields] = Array.isArray(body) && body.length === 2 ? body : []
  if (typeof name !== "string" || !isRecord(fields)) {
    throw decoder.refuse(depth, `$class has ${describe(body)}. It takes ${WANTED.$class}.`)
  }
  const { classes } = decoder.rules
  const known = classes.get(name)
  if (known) return known
  const fix = suggest(name, classes.keys()) || ' Pass a schema that has it in "classes".'
  throw decoder.refuse(depth, `the class ${describe(name)} is unknown.${fix}`, "UNKNOWN_NAME")
}

/** Only a time with a zone: engines read other forms each in their own way, some in local time. */
export function readDate(text: string): Date | undefined {
  const [, day, time, hours = "Z", minutes] =
    /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(?:Z|([+-]\d\d):?(\d\d))$/.exec(
      text,
    ) ?? []
  const date = new Date(`${day}T${time}${hours}${minutes ? `:${minutes}` : ""}`)
  // Some engines take 30 February for a day in March.
  const exists = day && new Date(`${day}T00:00:00Z`).toJSON()?.startsWith(day)
  return exists && !Number.isNaN(+date) ? date : undefined
}

function readMap(decoder: Decoder, pairs: unknown[], depth: number, map: Map<unknown, unknown>) {
  decoder.expectRoom(depth)
  for (const [i, pair] of pairs.entries()) {
    decoder.path[depth] = i
    if (!Array.isArray(pair) || pair.length !== 2) {
      throw decoder.refuse(depth + 1, `$map has ${describe(pair)}. It takes ${WANTED.$map}.`)
    }
    map.set(decoder.value(pair[0], depth + 1), decoder.value(pair[1], depth + 1))
  }
  return map
}

function readTypedArray(decoder: Decoder, marker: string, body: unknown, depth: number): unknown {
  const name = marker.slice(1) as TypedArrayName
  if (!Object.hasOwn(TYPED_ARRAYS, name)) {
    const known = [...Object.keys(WANTED), ...Object.keys(TYPED_ARRAYS).map((each) => `$${each}`)]
    const fix = suggest(marker, known) || ` For a name, write ${describe(`$${marker}`)}.`
    throw decoder.refuse(depth, `${describe(marker)} is not a marker.${fix}`)
  }
  if (!Array.isArray(body)) {
    throw decoder.refuse(depth, `${marker} has ${describe(body)}. It takes an array.`)
  }
  const result: Record<number, unknown> = new TYPED_ARRAYS[name](body.length)
  const type = name.startsWith("Big") ? "bigint" : "number"
  const rounds = name.startsWith("Float")
  for (const [i, item] of decoder.list(body, depth).entries()) {
    if (typeof item === type) result[i] = item
    if (typeof item === type && (rounds || result[i] === item)) continue
    decoder.path[depth] = i
    throw decoder.refuse(
      depth + 1,
      `${describe(item)} does not fit in ${marker}. Use a ${type} that does.`,
    )
  }
  return result
}
