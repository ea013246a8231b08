// Reads level documents, and checks all that level.schema.json says. It knows no game.
import { MAX_ENTITIES } from "../../prefabs/compiled-prefab.js"
import { describe } from "../../support/arguments.js"
import {
  ANY,
  ARRAY,
  optional,
  readEntries,
  readList,
  readObject,
  TEXT,
} from "../../support/json/fields.js"
import { SourceLocation } from "../../support/json/location.js"
import { linesOf, readJson } from "../../support/json/read-json.js"
import { refuseRepeatedKeys } from "../../support/json/repeated-keys.js"
import { copy } from "../../values/copy.js"
import { isRecord } from "../../values/kinds.js"
import type { Data } from "../../values/properties.js"
import { ValueRules } from "../../values/rules.js"
import { type Blueprint, type Components, readBlueprint, readComponents } from "./blueprint.js"
import { NEWEST_VERSION } from "./markers.js"
import { type Mention, readName } from "./mentions.js"
import { readValue } from "./values.js"

/** The keys of a document, in the order in which an export writes them. */
export const TOP = {
  $schema: optional(TEXT),
  version: ANY,
  name: ANY,
  description: optional(TEXT),
  defaults: ANY,
  assets: ANY,
  prefabs: ANY,
  entities: optional(ARRAY),
  systems: ANY,
}

export interface Asset extends Mention {
  readonly source: unknown
}

export interface Document {
  /** As it was written. Nobody else holds it, and it never changes. */
  readonly json: Data
  readonly name: string | undefined
  readonly defaults: Components
  readonly assets: readonly Asset[]
  readonly prefabs: readonly Blueprint[]
  readonly systems: readonly Mention[]
  /** As they were written. A blueprint takes several times the memory, so none is kept. */
  readonly entities: readonly Data[]
  readEntity(index: number): Blueprint
}

/** Reads a document or an array of them, each as text or data. */
export function readDocuments(input: unknown): Document[] {
  const inputs: unknown[] = Array.isArray(input) && input.length > 0 ? input : [input]
  let room = MAX_ENTITIES
  return Array.from(inputs, (one, i) => {
    const label = inputs.length > 1 ? `document ${i + 1} of the level` : "the level"
    const document = readDocument(one, label, room)
    room -= document.entities.length
    return document
  })
}

/** `room` is the most entities that it may list. */
export function readDocument(input: unknown, label: string, room = MAX_ENTITIES): Document {
  const data = readJson(input, label)
  // A newer document may have keys that are unknown here, so its version is what to report.
  const version = isRecord(data) ? data.version : undefined
  const root = new SourceLocation({ label, code: "INVALID_LEVEL", version, lineOf: linesOf(input) })
  if (version !== undefined) checkVersion(version, root.at("version"))

  const document = readSections(data, root, room)
  for (let i = 0; i < document.entities.length; i++) document.readEntity(i)
  if (typeof input !== "string") return readSections(copy(data, new ValueRules()), root, room)
  refuseRepeatedKeys(input, data, root)
  return document
}

function readSections(data: unknown, root: SourceLocation, room: number): Document {
  const json = readObject(data, root, TOP)
  if (json.version === undefined)
    throw root.error(`"version" is missing. Add "version": ${NEWEST_VERSION}.`)
  const entities = (json.entities ?? []) as Data[]
  const listPlace = root.at("entities")
  if (entities.length > room) {
    // Without its line, which would take a scan of all that text.
    const place = new SourceLocation({ ...root.source, lineOf: undefined }).at("entities")
    throw place.error("the level lists more than 1,000,000 entities. Use fewer.", "LIMIT_EXCEEDED")
  }

  const named = <T>(key: "assets" | "prefabs", read: (value: unknown, name: Mention) => T): T[] =>
    readEntries(json[key], root.at(key)).map(([name, value]) =>
      read(value, readName(name, root.at(key).at(name))),
    )
  const defaults = readComponents(json.defaults, root.at("defaults"))
  const early = defaults.markers.find(({ marker }) => marker === "$entity")
  if (early) throw early.place.error("a default cannot refer to an entity. Put this in a prefab.")
  return {
    json,
    name: json.name === undefined ? undefined : readName(json.name, root.at("name")).name,
    defaults,
    assets: named("assets", readAsset),
    prefabs: named("prefabs", (value, { name, place }) => ({
      ...readBlueprint(value, place, "prefab"),
      name,
    })),
    systems: readList(json.systems, root.at("systems"), readName),
    entities,
    readEntity: (index) => readBlueprint(entities[index], listPlace.at(index), "entity"),
  }
}

function checkVersion(version: unknown, place: SourceLocation): void {
  if (!Number.isInteger(version) || (version as number) < 1) {
    throw place.misfit(version, `a whole number from 1 to ${NEWEST_VERSION}`)
  }
  if ((version as number) <= NEWEST_VERSION) return
  const problem = `this is format version ${describe(version)}, and this release reads up to ${NEWEST_VERSION}.`
  throw place.error(`${problem} Update @troupe-ecs/core.`, "UNSUPPORTED_VERSION")
}

/** The same text for JSON that differs only in the order of its keys. */
export function canonical(json: unknown): string {
  return JSON.stringify(json, (_, value: unknown) =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  )
}

function readAsset(source: unknown, { name, place }: Mention): Asset {
  if (typeof source !== "string" && !isRecord(source)) {
    throw place.misfit(source, "an address, or an object for the loader")
  }
  return { name, place, source: readValue(source, place) }
}
