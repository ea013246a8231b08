// The values of components: JSON, in which an object with one `$` key stands for something else.
import { expectBody } from "../../codec/markers.js"
import { escapeKey, unescapeKey } from "../../codec/notation.js"
import { describe, isObject } from "../../support/arguments.js"
import type { SourceLocation } from "../../support/json/location.js"
import { suggest } from "../../support/suggest.js"
import { isRecord, MAX_DEPTH } from "../../values/kinds.js"
import { type Data, set } from "../../values/properties.js"
import type { ValueRules } from "../../values/rules.js"
import {
  expectVersion,
  levelMarkerKeys,
  levelMarkerOf,
  REFERENCES,
  REMOVED,
  versionOf,
} from "./markers.js"
import { type Mention, readName } from "./mentions.js"

/** An object with one `$` key, in a value that has been read. */
export class Marked implements Mention {
  readonly marker: string
  /** Of the entity, asset or class that it names. */
  readonly name: string
  readonly body: unknown
  readonly place: SourceLocation

  constructor(marker: string, place: SourceLocation, name: string, body?: unknown) {
    this.marker = marker
    this.name = name
    this.body = body
    this.place = place
  }
}

/** A checked copy of a value. Its markers are also put in `found`; without that, `$` is plain. */
export function readValue(value: unknown, place: SourceLocation, found?: Marked[]): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value
  if (typeof value === "number" && !Number.isNaN(value)) return value
  if (!Array.isArray(value) && !isRecord(value)) {
    const got = isObject(value) ? "an instance of a class" : describe(value)
    throw place.error(`a level holds only JSON data, and this is ${got}. Make it in the schema.`)
  }
  if (place.depth >= MAX_DEPTH) {
    throw place.error(`this nests deeper than ${MAX_DEPTH}. Flatten it.`, "LIMIT_EXCEEDED")
  }
  if (Array.isArray(value)) return Array.from(value, (v, i) => readWhole(v, place.at(i), found))

  const keys = Object.keys(value)
  if (found && keys.length === 1 && isMarkerKey(keys[0]!)) {
    const marked = readMarker(keys[0]!, value[keys[0]!], place.at(keys[0]!), found)
    found.push(marked)
    return marked
  }
  const result: Data = {}
  for (const key of keys) {
    if (value[key] === undefined) continue
    const inner = place.at(key)
    set(result, found ? readDataKey(key, inner) : key, readValue(value[key], inner, found))
  }
  return result
}

/** A component or an item of an array, which is no field that could be removed. */
export function readWhole(value: unknown, place: SourceLocation, found?: Marked[]): unknown {
  const result = readValue(value, place, found)
  if (!(result instanceof Marked) || result.marker !== "$remove") return result
  throw place.error('"$remove" drops a field of an object. To drop a component, use "without".')
}

function isMarkerKey(key: string): boolean {
  return key[0] === "$" && (REFERENCES.includes(key) || levelMarkerOf(key) !== undefined)
}

function readMarker(key: string, body: unknown, place: SourceLocation, found: Marked[]): Marked {
  const marker = levelMarkerOf(key)
  if (!marker) return new Marked(key, place, readName(body, place).name)
  expectBody(marker, body, () => place)
  expectVersion(versionOf(key, body), key, place)
  if (!marker.shell) return new Marked(key, place, "", readValue(body, place))
  const read = readValue(body, place, found)
  const name = key === "$class" ? (read as [string])[0] : ""
  const fields = key === "$class" ? (read as unknown[])[1] : read
  if (fields instanceof Marked) throw place.misfit(body, marker.wanted)
  return new Marked(key, place, name, read)
}

/** Keys that begin with `$` are the format's own, so that a later version can add some. */
function readDataKey(key: string, place: SourceLocation): string {
  const plain = unescapeKey(key)
  if (plain !== undefined) return plain
  const fix = isMarkerKey(key)
    ? " It must be the only key of its object."
    : suggest(key, levelMarkerKeys()) || ` For data, write ${describe(escapeKey(key))}.`
  throw place.error(`the key ${describe(key)} is reserved, as it begins with "$".${fix}`)
}

/** A copy with things in place of markers. A key whose thing is gone is left out. */
export function resolve(
  root: unknown,
  lookUp: (reference: Marked) => unknown,
  rules: ValueRules,
): unknown {
  const isThere = (value: unknown): boolean =>
    !(value instanceof Marked) || !REFERENCES.includes(value.marker) || lookUp(value) !== undefined
  // Nothing merges into an array or a marker, so there a field to remove is simply left out.
  const visit = (value: unknown, merges: boolean): unknown => {
    if (value instanceof Marked) {
      const marker = levelMarkerOf(value.marker)
      if (!marker) return lookUp(value)
      let body: any = value.body
      if (value.marker === "$set") body = body.filter(isThere)
      if (value.marker === "$map") body = body.filter(([key]: unknown[]) => isThere(key))
      if (marker.shell) body = visit(body, false)
      return marker.make(body, marker.shell?.(body, rules), rules)
    }
    if (Array.isArray(value)) return value.map((item) => visit(item, false))
    if (!isRecord(value)) return value
    const result: Data = {}
    for (const key of Object.keys(value)) {
      const inner = visit(value[key], merges)
      if (inner !== undefined && (merges || inner !== REMOVED)) set(result, key, inner)
    }
    return result
  }
  return visit(root, true)
}

/** Deletes the fields that `$remove` has marked, from a value that is merged and is no one else's. */
export function dropRemoved(value: unknown, rules: ValueRules): void {
  const records = new Set([value])
  for (const record of records) {
    if (rules.dataKind(record) !== "record") continue
    for (const [key, field] of Object.entries(record as Data)) {
      if (field === REMOVED) delete (record as Data)[key]
      else if (isObject(field)) records.add(field)
    }
  }
}
