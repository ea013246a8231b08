// Reads a level's document, and checks all that level.schema.json says. It knows no game.
import { MAX_ENTITIES } from "../../prefabs/compiled-prefab.js"
import { describe, isObject } from "../../support/arguments.js"
import {
  ANY,
  ARRAY,
  optional,
  readEntries,
  readField,
  readList,
  readObject,
  TEXT,
} from "../../support/json/fields.js"
import { SourceLocation } from "../../support/json/location.js"
import { linesOf, readJson } from "../../support/json/read-json.js"
import { refuseRepeatedKeys } from "../../support/json/repeated-keys.js"
import { isRecord } from "../../values/kinds.js"
import type { Data } from "../../values/properties.js"
import { type Blueprint, checkBlueprint } from "./blueprint.js"
import { NEWEST_VERSION } from "./markers.js"
import { Mentions, NAME } from "./mentions.js"
import { checkComponents, checkJson, record } from "./values.js"

/** The keys of a document, in the order in which an export writes them. */
export const TOP = {
  $schema: optional(TEXT),
  version: ANY,
  name: optional(NAME),
  description: optional(TEXT),
  defaults: ANY,
  assets: ANY,
  prefabs: ANY,
  entities: optional(ARRAY),
  systems: ANY,
}

export interface Document {
  /** As it was written. Nobody else holds it, and it never changes. */
  readonly json: Data & { name?: string; defaults?: Data; entities?: Blueprint[] }
  readonly root: SourceLocation
}

/** Reads text or data, and notes the names that it uses. `room` is the most entities that it may list. */
export function readDocument(
  input: unknown,
  label: string,
  mentions = new Mentions(),
  room = MAX_ENTITIES,
): Document {
  const data = readJson(input, label)
  // A newer document may have keys that are unknown here, so its version is what to report.
  const version = isRecord(data) ? data.version : undefined
  const root = new SourceLocation({ label, code: "INVALID_LEVEL", version, lineOf: linesOf(input) })
  if (version !== undefined) checkVersion(version, root.at("version"))
  const { defaults, assets, prefabs, entities = [], systems } = readObject(data, root, TOP)
  if (version === undefined) {
    throw root.error(`"version" is missing. Add "version": ${NEWEST_VERSION}.`)
  }
  if (entities.length > room) {
    // Without its line, which would take a scan of all that text.
    const place = new SourceLocation({ ...root.source, lineOf: undefined }).at("entities")
    throw place.error("the level lists more than 1,000,000 entities. Use fewer.", "LIMIT_EXCEEDED")
  }

  checkComponents(defaults, root.at("defaults"), mentions)
  for (const { json, place } of entriesOf(assets, root.at("assets"))) {
    if (typeof json === "string" || isRecord(json)) checkJson(json, place)
    else throw place.misfit(json, "an address, or an object for the loader")
  }
  for (const { json, place } of entriesOf(prefabs, root.at("prefabs"))) {
    checkBlueprint(json, place, "prefab", mentions)
  }
  readList(systems, root.at("systems"), (name, place) =>
    mentions.add("system", readField(name, place, NAME), place),
  )
  readList(entities, root.at("entities"), (json, place) =>
    checkBlueprint(json, place, "entity", mentions),
  )
  if (typeof input === "string") refuseRepeatedKeys(input, data, root)
  return { json: (typeof input === "string" ? data : copyJson(data)) as Data, root }
}

function checkVersion(version: unknown, place: SourceLocation): void {
  if (!Number.isInteger(version) || (version as number) < 1) {
    throw place.misfit(version, `a whole number from 1 to ${NEWEST_VERSION}`)
  }
  if ((version as number) <= NEWEST_VERSION) return
  const problem = `this is format version ${describe(version)}, and this release reads up to ${NEWEST_VERSION}.`
  throw place.error(`${problem} Update @troupe-ecs/core.`, "UNSUPPORTED_VERSION")
}

/** An asset or a prefab, as a document defines it. */
export interface Entry<Json = unknown> {
  readonly name: string
  readonly place: SourceLocation
  readonly json: Json
}

/** The entries of `assets` or `prefabs`. */
export function entriesOf<Json>(section: unknown, place: SourceLocation): Entry<Json>[] {
  return readEntries(section, place).map(([name, json]) => ({
    name: readField(name, place.at(name), NAME).normalize(),
    place: place.at(name),
    json: json as Json,
  }))
}

/** A copy of a part of a document, as a tree and without the keys that are `undefined`. */
export function copyJson(json: any): any {
  if (Array.isArray(json)) return json.map(copyJson)
  return isObject(json) ? record(Object.keys(json), (key) => copyJson((json as Data)[key])) : json
}

/** The same text for JSON that differs only in the order of its keys. */
export function canonical(json: unknown): string {
  return JSON.stringify(json, (_, value: unknown) =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  )
}
