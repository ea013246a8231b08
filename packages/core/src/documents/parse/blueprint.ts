// The part of a document that describes one prefab, starting entity or child.
import {
  ANY,
  FLAG,
  optional,
  readEntries,
  readList,
  readObject,
  TEXT,
} from "../../support/json/fields.js"
import type { SourceLocation } from "../../support/json/location.js"
import { isRecord, MAX_DEPTH } from "../../values/kinds.js"
import { type Data, set } from "../../values/properties.js"
import { expectVersion } from "./markers.js"
import { type Mention, readKey, readName } from "./mentions.js"
import { type Marked, readWhole } from "./values.js"

/** In the order in which an export writes them. */
export const BODY = [
  "description",
  "with",
  "without",
  "components",
  "disabled",
  "prefabChildren",
  "children",
]
/** What is changed of an inherited child. A message lists the keys in this order. */
const change = {
  components: ANY,
  description: optional(TEXT),
  with: ANY,
  without: ANY,
  disabled: ANY,
  prefabChildren: ANY,
  children: ANY,
}
const SHAPES = {
  prefab: { extends: ANY, ...change },
  child: { prefab: ANY, ...change },
  entity: { name: ANY, prefab: ANY, ...change },
  change,
}

/** Components, as `defaults` or `components` gives them. */
export interface Components {
  readonly place: SourceLocation
  readonly values: Data
  readonly markers: readonly Marked[]
  /** The components in which a field is to be removed. */
  readonly pruned: readonly string[]
}

export interface Disabled {
  /** Whether it replaces what is inherited, and does not add to it. */
  readonly exact: boolean
  readonly entity: boolean
  readonly components: readonly Mention[]
}

export interface Blueprint {
  readonly kind: keyof typeof SHAPES
  readonly place: SourceLocation
  /** As it was written. A child may be just the name of its prefab. */
  readonly json: Data | string
  readonly name: string | undefined
  readonly bases: readonly Mention[]
  readonly components: Components
  /** The components that it has at their defaults. */
  readonly with: readonly Mention[]
  /** The inherited components that it drops. */
  readonly without: readonly Mention[]
  readonly children: readonly Blueprint[]
  /** What it changes of the inherited child at each index. `null` drops the child. */
  readonly prefabChildren: ReadonlyMap<number, Blueprint | null> | undefined
  readonly disabled: Disabled | undefined
}

export function readBlueprint(
  json: unknown,
  place: SourceLocation,
  kind: Blueprint["kind"],
  generation = 0,
): Blueprint {
  if (generation > MAX_DEPTH) {
    throw place.error(`children nest deeper than ${MAX_DEPTH} here. Use fewer.`, "LIMIT_EXCEEDED")
  }
  if (kind === "child" && typeof json === "string") {
    return { ...readBlueprint({}, place, kind), json, bases: [readName(json, place)] }
  }
  const data: Data = readObject(json, place, SHAPES[kind])
  const basesKey = kind === "prefab" ? "extends" : "prefab"
  const readBelow = (value: unknown, at: SourceLocation, as: Blueprint["kind"]): Blueprint =>
    readBlueprint(value, at.asDeepAs(place), as, generation + 1)
  if (data.without !== undefined) expectVersion(2, "without", place.at("without"))
  return {
    kind,
    place,
    json: data,
    name: data.name === undefined ? undefined : readName(data.name, place.at("name")).name,
    bases: readBases(data[basesKey], place.at(basesKey)),
    components: readComponents(data.components, place.at("components")),
    with: readList(data.with, place.at("with"), readKey),
    without: readList(data.without, place.at("without"), readKey),
    children: readList(data.children, place.at("children"), (v, at) => readBelow(v, at, "child")),
    prefabChildren: readChanges(data.prefabChildren, place.at("prefabChildren"), (v, at) =>
      readBelow(v, at, "change"),
    ),
    disabled: readDisabled(data.disabled, place.at("disabled")),
  }
}

/** Its own children, after the changes to those that it inherits. */
export function blueprintsBelow({ prefabChildren, children }: Blueprint): readonly Blueprint[] {
  if (!prefabChildren) return children
  return [...prefabChildren.values(), ...children].filter((blueprint) => blueprint !== null)
}

export function readComponents(value: unknown, place: SourceLocation): Components {
  const values: Data = {}
  const markers: Marked[] = []
  const pruned: string[] = []
  for (const [key, input] of readEntries(value, place)) {
    const inner = place.at(key)
    const known = markers.length
    set(values, readKey(key, inner).name, readWhole(input, inner, markers))
    if (markers.slice(known).some(({ marker }) => marker === "$remove")) pruned.push(key)
  }
  return { place, values, markers, pruned }
}

/** One name, or a list of them. */
function readBases(value: unknown, place: SourceLocation): Mention[] {
  const isList = value === undefined || Array.isArray(value)
  return isList ? readList(value, place, readName) : [readName(value, place)]
}

function readChanges(
  value: unknown,
  place: SourceLocation,
  read: (value: unknown, place: SourceLocation) => Blueprint,
): Blueprint["prefabChildren"] {
  if (value === undefined) return undefined
  expectVersion(2, "prefabChildren", place)
  const changes = new Map<number, Blueprint | null>()
  for (const [key, change] of readEntries(value, place)) {
    const inner = place.at(key)
    if (!/^(0|[1-9]\d*)$/.test(key)) throw inner.misfit(key, `a child's index, such as "0"`)
    changes.set(Number(key), change === null ? null : read(change, inner))
  }
  return changes
}

function readDisabled(value: unknown, place: SourceLocation): Disabled | undefined {
  if (value === undefined) return undefined
  if (typeof value === "boolean") return { exact: !value, entity: value, components: [] }
  if (Array.isArray(value)) {
    return { exact: false, entity: false, components: readList(value, place, readKey) }
  }
  if (!isRecord(value) || place.source.version === 1) {
    throw place.misfit(value, "true, false or an array of component names")
  }
  const shape = { entity: optional(FLAG), components: ANY }
  const { entity = false, components } = readObject(value, place, shape)
  return { exact: true, entity, components: readList(components, place.at("components"), readKey) }
}
