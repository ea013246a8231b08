// The part of a document that describes one prefab, starting entity or child.
import {
  ANY,
  FLAG,
  optional,
  readEntries,
  readField,
  readList,
  readObject,
  TEXT,
} from "../../support/json/fields.js"
import type { SourceLocation } from "../../support/json/location.js"
import { isRecord, MAX_DEPTH } from "../../values/kinds.js"
import type { Data } from "../../values/properties.js"
import { expectVersion } from "./markers.js"
import { type Mentions, NAME } from "./mentions.js"
import { checkComponents } from "./values.js"

/** As it was written, once `checkBlueprint` has passed it. Nothing else is kept of it. */
export interface Blueprint {
  readonly name?: string
  readonly extends?: string | string[]
  readonly prefab?: string | string[]
  readonly description?: string
  /** The components that it has at their defaults. */
  readonly with?: string[]
  /** The inherited components that it drops. */
  readonly without?: string[]
  readonly components?: Data
  readonly disabled?: boolean | string[] | { entity?: boolean; components?: string[] }
  /** What it changes of the inherited child at each index. `null` drops the child. */
  readonly prefabChildren?: Record<number, Blueprint | null>
  /** A child may be just the name of its prefab. */
  readonly children?: (Blueprint | string)[]
}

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
  entity: { name: optional(NAME), prefab: ANY, ...change },
  change,
}

/** Checks the form of a blueprint and of those below it, and notes the names that they use. */
export function checkBlueprint(
  json: unknown,
  place: SourceLocation,
  kind: keyof typeof SHAPES,
  mentions: Mentions,
  generation = 0,
): void {
  if (generation > MAX_DEPTH) {
    throw place.error(`children nest deeper than ${MAX_DEPTH} here. Use fewer.`, "LIMIT_EXCEEDED")
  }
  const checkBase = (name: unknown, at: SourceLocation): void =>
    mentions.add("prefab", readField(name, at, NAME), at)
  const checkBelow = (below: unknown, at: SourceLocation, as: typeof kind): void =>
    checkBlueprint(below, at.asDeepAs(place), as, mentions, generation + 1)
  if (kind === "child" && typeof json === "string") return checkBase(json, place)

  const data: Data = readObject(json, place, SHAPES[kind])
  for (const key of ["without", "prefabChildren"]) {
    if (data[key] !== undefined) expectVersion(2, key, place.at(key))
  }
  const basesKey = kind === "prefab" ? "extends" : "prefab"
  const bases = data[basesKey]
  if (bases === undefined || Array.isArray(bases)) readList(bases, place.at(basesKey), checkBase)
  else checkBase(bases, place.at(basesKey))
  checkComponents(data.components, place.at("components"), mentions)
  checkNames(data.with, place.at("with"))
  checkNames(data.without, place.at("without"))
  checkDisabled(data.disabled, place.at("disabled"))
  readList(data.children, place.at("children"), (child, at) => checkBelow(child, at, "child"))
  for (const [index, below] of readEntries(data.prefabChildren, place.at("prefabChildren"))) {
    const at = place.along(["prefabChildren", index])
    if (!/^(0|[1-9]\d*)$/.test(index)) throw at.misfit(index, `a child's index, such as "0"`)
    if (below !== null) checkBelow(below, at, "change")
  }
}

function checkNames(names: unknown, place: SourceLocation): void {
  readList(names, place, (name, at) => readField(name, at, NAME))
}

function checkDisabled(value: unknown, place: SourceLocation): void {
  if (typeof value === "boolean") return
  if (value === undefined || Array.isArray(value)) return checkNames(value, place)
  if (!isRecord(value) || place.source.version === 1) {
    throw place.misfit(value, "true, false or an array of component names")
  }
  readObject(value, place, { entity: optional(FLAG), components: ANY })
  checkNames(value.components, place.at("components"))
}

/** The names of the prefabs that it starts from. */
export function basesOf(blueprint: Blueprint): string[] {
  const names = blueprint.extends ?? blueprint.prefab ?? []
  return typeof names === "string" ? [names.normalize()] : names.map((name) => name.normalize())
}

/** The children that it adds, each written in full. */
export function ownChildrenOf({ children = [] }: Blueprint): Blueprint[] {
  return children.map((child) => (typeof child === "string" ? { prefab: child } : child))
}

/** Its `disabled` in the longest form. If `exact`, that replaces what is inherited, and does not add. */
export function disabledIn({ disabled = [] }: Blueprint) {
  if (Array.isArray(disabled)) return { exact: false, entity: false, components: disabled }
  if (typeof disabled === "boolean") return { exact: !disabled, entity: disabled, components: [] }
  return { exact: true, entity: false, components: [], ...disabled }
}
