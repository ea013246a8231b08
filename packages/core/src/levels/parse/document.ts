// Reads one level document, and checks all that level.schema.json says. It knows no game.
import { describe } from "../../support/arguments.js"
import { isRecord, MAX_DEPTH } from "../../values/kinds.js"
import { type Data, set } from "../../values/properties.js"
import { readJson, withoutMark } from "../../support/json/read-json.js"
import { findFault } from "../../support/json/syntax.js"
import { type Mention, readEntries, readKey, readList, readName, readObject } from "./fields.js"
import { SourceLocation } from "./source-location.js"
import { readValue, type Reference } from "./values.js"

const VERSION = 1
const SECTIONS = ["defaults", "assets", "prefabs", "entities", "systems"]
const TOP = ["$schema", "version", "name", "description", ...SECTIONS]
const BODY = ["components", "with", "children", "disabled", "description"]
const KEYS = {
  prefab: ["extends", ...BODY],
  child: ["prefab", ...BODY],
  entity: ["name", "prefab", ...BODY],
}

/** Components, as `defaults` or `components` gives them. */
export interface Components {
  readonly place: SourceLocation
  readonly values: Data
  readonly references: readonly Reference[]
}

/** A prefab, a child or a starting entity. */
export interface Blueprint {
  readonly kind: keyof typeof KEYS
  readonly place: SourceLocation
  readonly name: string | undefined
  readonly bases: readonly Mention[]
  readonly components: Components
  /** The components that it has at their defaults. */
  readonly with: readonly Mention[]
  readonly children: readonly Blueprint[]
  readonly disabled: boolean | readonly Mention[] | undefined
}

export interface Asset extends Mention {
  readonly source: unknown
}

export interface Document {
  readonly name: string | undefined
  readonly defaults: Components
  readonly assets: readonly Asset[]
  readonly prefabs: readonly Blueprint[]
  readonly entities: readonly Blueprint[]
  readonly systems: readonly Mention[]
}

export function readDocument(input: unknown, label: string): Document {
  const data = readJson(input, label)
  const text = typeof input === "string" ? withoutMark(input) : undefined
  const root = new SourceLocation({ label, text })
  // A newer document may have keys that are unknown here, so its version is what to report.
  if (isRecord(data) && data.version !== undefined) checkVersion(data.version, root.at("version"))
  const top = readObject(data, root, TOP)
  if (top.version === undefined)
    throw root.error(`"version" is missing. Add "version": ${VERSION}.`)

  const named = <T>(key: string, read: (value: unknown, name: Mention) => T): T[] =>
    readEntries(top[key], root.at(key)).map(([name, value]) =>
      read(value, readName(name, root.at(key).at(name))),
    )
  const document: Document = {
    name: top.name === undefined ? undefined : readName(top.name, root.at("name")).name,
    defaults: readComponents(top.defaults, root.at("defaults")),
    assets: named("assets", readAsset),
    prefabs: named("prefabs", (value, { name, place }) => ({
      ...readBlueprint(value, place, "prefab"),
      name,
    })),
    entities: readList(top.entities, root.at("entities"), (v, at) =>
      readBlueprint(v, at, "entity"),
    ),
    systems: readList(top.systems, root.at("systems"), readName),
  }
  const early = document.defaults.references.find(({ marker }) => marker === "$entity")
  if (early) throw early.place.error("a default cannot refer to an entity. Put this in a prefab.")
  if (text !== undefined) refuseRepeatedKeys(text, root)
  return document
}

function checkVersion(version: unknown, place: SourceLocation): void {
  if (version === VERSION) return
  if (!Number.isInteger(version) || (version as number) < VERSION) {
    throw place.misfit(version, `the number ${VERSION}, without quotes`)
  }
  const problem = `this is format version ${describe(version)}, and this release reads ${VERSION}.`
  throw place.error(`${problem} Update @troupe-ecs/core.`, "UNSUPPORTED_VERSION")
}

/** The same text for sources that differ only in the order of their keys. */
export function sourceKey(source: unknown): string {
  return JSON.stringify(source, (_, value: unknown) =>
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

function readBlueprint(
  value: unknown,
  place: SourceLocation,
  kind: keyof typeof KEYS,
  generation = 0,
): Blueprint {
  if (generation > MAX_DEPTH) {
    throw place.error(`children nest deeper than ${MAX_DEPTH} here. Use fewer.`, "LIMIT_EXCEEDED")
  }
  if (kind === "child" && typeof value === "string") {
    return { ...readBlueprint({}, place, kind), bases: [readName(value, place)] }
  }
  const data = readObject(value, place, KEYS[kind])
  const { name, disabled } = data
  const basesKey = kind === "prefab" ? "extends" : "prefab"
  const [bases, basesPlace] = [data[basesKey], place.at(basesKey)]
  if (disabled !== undefined && typeof disabled !== "boolean" && !Array.isArray(disabled)) {
    throw place.at("disabled").misfit(disabled, "true, false or an array of component names")
  }
  return {
    kind,
    place,
    name: name === undefined ? undefined : readName(name, place.at("name")).name,
    bases:
      bases === undefined || Array.isArray(bases)
        ? readList(bases, basesPlace, readName)
        : [readName(bases, basesPlace)],
    components: readComponents(data.components, place.at("components")),
    with: readList(data.with, place.at("with"), readKey),
    children: readList(data.children, place.at("children"), (v, at) =>
      readBlueprint(v, at.asDeepAs(place), "child", generation + 1),
    ),
    disabled: Array.isArray(disabled)
      ? readList(disabled, place.at("disabled"), readKey)
      : disabled,
  }
}

function readComponents(value: unknown, place: SourceLocation): Components {
  const values: Data = {}
  const references: Reference[] = []
  for (const [key, input] of readEntries(value, place)) {
    const inner = place.at(key)
    set(values, readKey(key, inner).name, readValue(input, inner, references))
  }
  return { place, values, references }
}

/** `JSON.parse` keeps the last of two equal keys, which would drop a pasted prefab in silence. */
function refuseRepeatedKeys(text: string, root: SourceLocation): void {
  const seen: Set<string | number>[] = []
  findFault(text, (path) => {
    const key = path.at(-1)
    if (seen.length > path.length) seen.length = path.length
    if (typeof key !== "string") return
    const keys = (seen[path.length - 1] ??= new Set())
    if (!keys.has(key)) return void keys.add(key)
    const place = path.reduce((outer, step) => outer.at(step), root)
    throw place.error(`the key ${describe(key)} is given twice. Keep one.`, "DUPLICATE_NAME")
  })
}
