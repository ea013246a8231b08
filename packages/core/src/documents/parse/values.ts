// The values of components: JSON, in which an object with one `$` key stands for something else.
import { expectBody } from "../../codec/markers.js"
import { escapeKey, markerKeyOf, unescapeKey } from "../../codec/notation.js"
import { describe, isObject } from "../../support/arguments.js"
import { readEntries, readField } from "../../support/json/fields.js"
import type { SourceLocation } from "../../support/json/location.js"
import { suggest } from "../../support/suggest.js"
import { isRecord, MAX_DEPTH } from "../../values/kinds.js"
import { type Data, set } from "../../values/properties.js"
import type { ValueRules } from "../../values/rules.js"
import { expectVersion, levelMarkerKeys, levelMarkerOf, REMOVED, versionOf } from "./markers.js"
import { type Mentions, NAME } from "./mentions.js"

/** Hears of a marker whose body fits. */
type OnMarker = (key: string, body: any, place: SourceLocation) => void

/** Checks the form of `defaults` or `components`, and notes the names that their markers use. */
export function checkComponents(json: unknown, place: SourceLocation, mentions: Mentions): void {
  for (const [name, value] of readEntries(json, place)) {
    const component = place.at(name)
    readField(name, component, NAME)
    checkWhole(value, component, (key, body, at) => {
      if (key === "$entity" && place.path[0] === "defaults") {
        throw at.error("a default cannot refer to an entity. Put this in a prefab.")
      }
      if (key === "$entity") mentions.add("entity", body, at)
      if (key === "$asset") mentions.add("asset", body, at)
      if (key === "$class") mentions.add("class", body[0], at)
      if (key === "$remove") mentions.add("removal", name, component)
    })
  }
}

/** Refuses what is not JSON. Without `onMarker`, a `$` is plain. */
export function checkJson(value: unknown, place: SourceLocation, onMarker?: OnMarker): void {
  if (value === null || typeof value === "string" || typeof value === "boolean") return
  if (typeof value === "number" && !Number.isNaN(value)) return
  if (!Array.isArray(value) && !isRecord(value)) {
    const got = isObject(value) ? "an instance of a class" : describe(value)
    throw place.error(`a level holds only JSON data, and this is ${got}. Make it in the schema.`)
  }
  if (place.depth >= MAX_DEPTH) {
    throw place.error(`this nests deeper than ${MAX_DEPTH}. Flatten it.`, "LIMIT_EXCEEDED")
  }
  if (Array.isArray(value)) {
    for (const [i, item] of value.entries()) checkWhole(item, place.at(i), onMarker)
    return
  }
  for (const [key, field] of Object.entries(value)) {
    if (onMarker && unescapeKey(key) === undefined) checkMarker(value, key, place.at(key), onMarker)
    else if (field !== undefined) checkJson(field, place.at(key), onMarker)
  }
}

/** A component or an item of an array, which is no field that could be removed. */
function checkWhole(value: unknown, place: SourceLocation, onMarker?: OnMarker): void {
  checkJson(value, place, onMarker)
  if (!onMarker || !isRecord(value) || !value.$remove) return
  throw place.error('"$remove" drops a field of an object. To drop a component, use "without".')
}

/** Keys that begin with `$` are the format's own, so that a later version can add some. */
function checkMarker(json: Data, key: string, place: SourceLocation, onMarker: OnMarker): void {
  const marker = levelMarkerOf(key)
  if (!marker || Object.keys(json).length > 1) {
    const fix = marker
      ? " It must be the only key of its object."
      : suggest(key, levelMarkerKeys()) || ` For data, write ${describe(escapeKey(key))}.`
    throw place.error(`the key ${describe(key)} is reserved, as it begins with "$".${fix}`)
  }
  const body: any = json[key]
  expectBody(marker, body, () => place)
  expectVersion(versionOf(key, body), key, place)
  checkJson(body, place, marker.shell && onMarker)
  const fields: unknown = key === "$class" ? body[1] : body
  if (isRecord(fields) && markerKeyOf(fields)) throw place.misfit(body, marker.wanted)
  onMarker(key, body, place)
}

/** Gives what a marker stands for. */
export type Meaning = (key: string, body: any) => unknown

/** A copy of `components` with a meaning in place of each marker. A key without one is left out. */
export function resolveEach(components: Data | undefined, meaning: Meaning): Data {
  return record(Object.keys(components ?? {}), (key) => resolve(components![key], meaning, true))
}

function resolve(json: unknown, meaning: Meaning, merges: boolean): unknown {
  if (!isObject(json)) return json
  if (Array.isArray(json)) return json.map((item) => resolve(item, meaning, false))
  const marker = markerKeyOf(json)
  if (marker !== undefined) return meaning(marker, (json as Data)[marker])
  const result: Data = {}
  for (const key of Object.keys(json)) {
    const field = resolve((json as Data)[key], meaning, merges)
    // Nothing merges into an array or a marker, so there a field to remove is simply left out.
    if (field !== undefined && (merges || field !== REMOVED)) set(result, unescapeKey(key)!, field)
  }
  return result
}

/** The meaning of the markers in a game, given that of its references. */
export function meaningOf(reference: Meaning, rules: ValueRules): Meaning {
  return function meaning(key, json) {
    const { shell, make } = levelMarkerOf(key)!
    if (key === "$entity" || key === "$asset") return reference(key, json.normalize())
    if (!shell) return make(json, undefined, rules)
    const body = resolve(presentIn(key, json, reference), meaning, false)
    return make(body, shell(body, rules), rules)
  }
}

/** A marker's body. A `Set` or a `Map` loses the members and keys that refer to nothing. */
export function presentIn(key: string, body: any, reference: Meaning): unknown {
  if (key !== "$set" && key !== "$map") return body
  return body.filter((item: any) => {
    const member = key === "$set" ? item : item[0]
    const name: string | undefined = member?.$entity ?? member?.$asset
    return name === undefined || reference(markerKeyOf(member)!, name.normalize()) !== undefined
  })
}

/** An object with a value for each key, but for those that are `undefined`. */
export function record(keys: Iterable<string>, valueOf: (key: string) => unknown): Data {
  const result: Data = {}
  for (const key of keys) {
    const value = valueOf(key)
    if (value !== undefined) set(result, key, value)
  }
  return result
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
