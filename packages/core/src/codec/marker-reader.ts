// Reads the markers of a save.
import { describe } from "../support/arguments.js"
import { suggest } from "../support/suggest.js"
import type { ClassFields } from "../values/classes.js"
import { isRecord, TYPED_ARRAYS } from "../values/kinds.js"
import type { Data } from "../values/properties.js"
import type { Decoder } from "./decoder.js"
import { isPair, type Marker, markerKeyOf, MARKERS, typedArrayOf } from "./marker-table.js"

type MarkerKey = keyof typeof MARKERS

/** An empty container for `data`, if it is a kind that can hold other objects. */
export function shellFor(decoder: Decoder, data: unknown, depth: number): object | undefined {
  if (!isRecord(data)) return Array.isArray(data) ? [] : undefined
  const marker = markerKeyOf(data)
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
  if (!Object.hasOwn(MARKERS, marker)) return readTypedArray(decoder, marker, body, depth)
  const { fits, make }: Marker = MARKERS[marker as MarkerKey]
  if (!fits(body)) throw misfit(decoder, marker, body, depth)
  switch (marker) {
    case "$ref":
    case "$shared": {
      const index = body as number
      const target = marker === "$ref" ? decoder.entityOf(index) : decoder.shared[index]
      if (target === undefined) throw misfit(decoder, marker, body, depth)
      return marker === "$ref" ? (target ?? undefined) : target
    }
    case "$set":
      for (const item of decoder.list(body as unknown[], depth)) (shell as Set<unknown>).add(item)
      return shell
    case "$map":
      return readMap(decoder, body as unknown[], depth, shell as Map<unknown, unknown>)
    case "$dictionary":
      return decoder.record(body as Data, depth, expected, shell as Data)
    case "$class": {
      const known = classIn(decoder, body, depth)
      // A new instance shows where numbers belong.
      const fields = decoder.record((body as Data[])[1]!, depth, shell)
      decoder.write(depth, () => known.fromRecord(fields, shell as Data))
      return shell
    }
    default:
      return make!(body)
  }
}

function misfit(decoder: Decoder, marker: string, body: unknown, depth: number): Error {
  const { wanted } = MARKERS[marker as MarkerKey]
  return decoder.refuse(depth, `${marker} has ${describe(body)}. It takes ${wanted}.`)
}

function classIn(decoder: Decoder, body: unknown, depth: number): ClassFields {
  if (!MARKERS.$class.fits(body)) throw misfit(decoder, "$class", body, depth)
  const [name] = body as [string]
  const { classes } = decoder.rules
  const known = classes.get(name)
  if (known) return known
  const fix = suggest(name, classes.keys()) || ' Pass a schema that has it in "classes".'
  throw decoder.refuse(depth, `the class ${describe(name)} is unknown.${fix}`, "UNKNOWN_NAME")
}

function readMap(decoder: Decoder, pairs: unknown[], depth: number, map: Map<unknown, unknown>) {
  decoder.expectRoom(depth)
  for (const [i, pair] of pairs.entries()) {
    decoder.path[depth] = i
    if (!isPair(pair)) throw misfit(decoder, "$map", pair, depth + 1)
    map.set(decoder.value(pair[0], depth + 1), decoder.value(pair[1], depth + 1))
  }
  return map
}

function readTypedArray(decoder: Decoder, marker: string, body: unknown, depth: number): unknown {
  const name = typedArrayOf(marker)
  if (!name) {
    const known = [...Object.keys(MARKERS), ...Object.keys(TYPED_ARRAYS).map((each) => `$${each}`)]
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
