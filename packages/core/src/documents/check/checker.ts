// What a blueprint comes to with its bases mixed in, worked out without making anything.
import { describe } from "../../support/arguments.js"
import type { SourceLocation } from "../../support/json/location.js"
import { hint } from "../../support/suggest.js"
import { merge } from "../../values/merge.js"
import { isRecord, MAX_DEPTH } from "../../values/kinds.js"
import type { Key } from "../../values/properties.js"
import { expectedAt } from "../../codec/notation.js"
import { MAX_ENTITIES, type CompiledPrefab } from "../../prefabs/compiled-prefab.js"
import { isRelationName } from "../../relations/registry.js"
import type { ComponentRegistry } from "../../components/registry.js"
import { ensure } from "../../kernel/index.js"
import { mix } from "../../prefabs/inheritance.js"
import type { Blueprint, Components } from "../parse/blueprint.js"
import type { Mention } from "../parse/mentions.js"
import { LEVEL_MARK, NAME_MARK } from "../marks.js"
import { checkSpelling, checkValue, findLookalikes } from "./typos.js"

/** The children that one definition adds, replaces or, with `null`, drops, each under its key. */
type Slots = ReadonlyMap<object, Outline | CompiledPrefab | null>

export interface Outline {
  /** Of each definition that goes into it, once. */
  readonly slots: readonly Slots[]
  /** Its components, each with a sample of its value. */
  readonly samples: ReadonlyMap<Key, unknown>
  /** How many entities it makes. */
  readonly size: number
  /** The longest chain of bases and children below it. */
  readonly depth: number
  /** Whether code may give it components that `samples` lacks. */
  readonly open: boolean
}

export function tooMany(place: SourceLocation): Error {
  const problem = "this would make more than 1,000,000 entities, as children multiply. Use fewer."
  return place.error(problem, "LIMIT_EXCEEDED")
}

export class ComponentChecker {
  readonly #registry: ComponentRegistry
  /** The components that the schema or a document's `defaults` name. */
  readonly #defaults = new Map<Key, unknown>()
  readonly #schemaNames: Key[]
  /** Other names, which were found to be no typo of those. Each is compared once. */
  readonly #cleared = new Set<string>()
  readonly #fromCode = new Map<CompiledPrefab, Outline>()

  constructor(registry: ComponentRegistry) {
    this.#registry = registry
    for (const [key, { defaults }] of registry.definitions) this.#defaults.set(key, defaults)
    this.#schemaNames = [...this.#defaults.keys()]
    if (registry.hierarchy) this.#schemaNames.push(registry.hierarchy.name)
  }

  addDefaults({ values, place }: Components): void {
    for (const [key, value] of Object.entries(values)) {
      const inner = place.at(key)
      const sample = this.#defaults.get(key)
      if (this.#isNew(key)) checkSpelling(key, this.#schemaNames, inner, "define it")
      this.#checkComponent(key, value, sample, inner)
      this.#defaults.set(key, merge(sample, value, this.#registry.values))
    }
  }

  /** The outline of a prefab that the game's code defines. */
  ofPrefab(prefab: CompiledPrefab): Outline {
    return ensure(this.#fromCode, prefab, () => {
      const { specs, size } = prefab
      const samples = new Map<Key, unknown>()
      for (const [key, inputs] of mix(this.#registry, specs).inputs) {
        for (const input of [undefined, ...inputs]) this.#put(samples, key, input)
      }
      const open = specs.some(({ setup, behaviour }) => setup || behaviour.size > 0)
      const slots = specs.map(({ childSlots }) => childSlots).filter(({ size }) => size > 0)
      return { slots, samples, size, depth: 0, open }
    })
  }

  /** Checks a blueprint and those below it, against the schema and against what they inherit. */
  of(
    blueprint: Blueprint,
    outlineOf: (base: Mention) => Outline,
    bases = blueprint.bases.map(outlineOf),
  ): Outline {
    const open = bases.some((base) => base.open)
    const { slots, size, depth } = this.#family(blueprint, bases, outlineOf)
    return { slots, size, depth, samples: this.#samples(blueprint, bases, open), open }
  }

  #family(
    blueprint: Blueprint,
    bases: Outline[],
    outlineOf: (base: Mention) => Outline,
  ): Pick<Outline, "slots" | "size" | "depth"> {
    const { place, prefabChildren, children, kind } = blueprint
    let slots =
      bases.length > 1 ? [...new Set(bases.flatMap((base) => base.slots))] : (bases[0]?.slots ?? [])
    const own = new Map<object, Outline | null>()
    const inherited = prefabChildren ? childrenIn(slots) : []
    for (const [index, change] of prefabChildren ?? []) {
      const [key, child] = inherited[index] ?? []
      if (!key || !child) {
        const count = `${inherited.length}, and the first is "0"`
        const inner = place.at("prefabChildren").at(String(index))
        throw inner.error(`there is no such child. It inherits ${count}.`, "UNKNOWN_NAME")
      }
      own.set(
        key,
        change && this.of(change, outlineOf, ["slots" in child ? child : this.ofPrefab(child)]),
      )
    }
    for (const child of children) own.set(child, this.of(child, outlineOf))
    if (own.size > 0) slots = [...slots, own]

    const isAsBase = own.size === 0 && bases.length < 2
    const size = isAsBase
      ? (bases[0]?.size ?? 1)
      : childrenIn(slots).reduce((total, [, child]) => total + child.size, 1)
    // To name the prefab that an entity or a child is made from adds no depth.
    const depth = Math.max(deepest(bases) + Number(kind === "prefab"), deepest(own.values()) + 1, 0)
    if (size > MAX_ENTITIES) throw tooMany(place)
    if (depth > MAX_DEPTH) {
      throw place.error(`prefabs nest deeper than ${MAX_DEPTH} here. Use fewer.`, "LIMIT_EXCEEDED")
    }
    if (children.length > 0 && !this.#registry.hierarchy) {
      throw place.at("children").error("children need the option { hierarchy } of createSchema.")
    }
    return { slots, size, depth }
  }

  #samples(blueprint: Blueprint, bases: Outline[], open: boolean): Map<Key, unknown> {
    const samples = new Map<Key, unknown>()
    for (const base of bases) {
      for (const [key, sample] of base.samples) {
        if (samples.has(key)) this.#put(samples, key, sample)
        else samples.set(key, sample)
      }
    }
    const dropped = blueprint.without.filter(({ name }) => !samples.delete(name))
    for (const { name, place } of blueprint.with) {
      if (this.#defaults.get(name) === undefined && !this.#registry.get(name).create) {
        const fix = this.#defaults.has(name) ? "" : hint(name, this.#defaults.keys())
        throw place.error(`the component ${describe(name)} has no default.${fix}`, "UNKNOWN_NAME")
      }
      this.#put(samples, name, undefined)
    }
    for (const [key, value] of Object.entries(blueprint.components.values)) {
      const place = blueprint.components.place.at(key)
      const sample = samples.get(key) ?? this.#defaults.get(key)
      if (this.#isNew(key) && !samples.has(key)) this.#checkName(key, bases, place)
      this.#checkComponent(key, value, sample, place)
      if ((place.source.version as number) >= 3) this.#checkStrictly(key, value, sample, place)
      this.#put(samples, key, value)
    }
    // What is dropped and was not inherited must be required by a component of its own.
    for (const { name, place } of dropped) {
      if (samples.has(name)) continue
      const known = [...bases, { samples }].flatMap((each) => [...each.samples.keys()])
      throw place.unknown("component here", name, known)
    }
    for (const { name } of blueprint.without) {
      const isAdded = blueprint.with.some((other) => other.name === name)
      if (!isAdded && !Object.hasOwn(blueprint.components.values, name)) samples.delete(name)
    }
    for (const { name, place } of open ? [] : (blueprint.disabled?.components ?? [])) {
      if (!samples.has(name)) throw place.unknown("component here", name, samples.keys())
    }
    return samples
  }

  /** Whether a name has no default and is no relation, and so may be a typo. */
  #isNew(key: string): boolean {
    return !this.#defaults.has(key) && !isRelationName(this.#registry.world, key)
  }

  #checkName(key: string, bases: Outline[], place: SourceLocation): void {
    for (const base of bases) checkSpelling(key, base.samples.keys(), place, "define it")
    if (this.#cleared.has(key)) return
    checkSpelling(key, [...this.#schemaNames, ...this.#defaults.keys()], place, "define it")
    this.#cleared.add(key)
  }

  #checkComponent(key: string, value: unknown, sample: unknown, place: SourceLocation): void {
    const { create, fields } = this.#registry.get(key)
    if (key === LEVEL_MARK || key === NAME_MARK) {
      throw place.error(`the level sets ${describe(key)} itself. Remove it.`)
    }
    if (typeof value === "string" && isRelationName(this.#registry.world, key)) {
      throw place.misfit(value, `{ "$entity": ${describe(value)} }`)
    }
    if (Array.isArray(value) && isRecord(sample) && !create) {
      throw place.misfit(value, "an object like its default")
    }
    checkValue(value, sample, place)
    checkValue(value, fields?.sample, place)
  }

  /** What format 3 refuses as well. An older level may have meant these, and has to keep opening. */
  #checkStrictly(key: string, value: unknown, sample: unknown, place: SourceLocation): void {
    const standard = this.#defaults.get(key) ?? this.#registry.get(key).fields?.sample
    if (value === null && standard !== undefined) {
      const fix =
        'Give it a value, or drop it with "without". If null is meant, write { "$null": true }.'
      throw place.error(`${describe(key)} has a default, and cannot be null. ${fix}`)
    }
    for (const { path, known } of findLookalikes(value, standard)) {
      if (path.reduce(expectedAt, sample) !== undefined) continue
      const problem = `${describe(path.at(-1))} is unknown. Did you mean ${describe(known)}?`
      throw place.along(path).error(`${problem} If both are meant, write both.`)
    }
  }

  #put(samples: Map<Key, unknown>, key: Key, input: unknown): void {
    const registry = this.#registry
    const base = samples.get(key) ?? this.#defaults.get(key)
    const isReference = isRelationName(registry.world, key)
    samples.set(key, isReference ? undefined : merge(base, input, registry.values))
    for (const need of registry.requirementsOf(key))
      if (!samples.has(need)) samples.set(need, undefined)
  }
}

/** The children that are left after all these slots, each with its key. */
function childrenIn(slots: readonly Slots[]): [object, Outline | CompiledPrefab][] {
  const children = new Map(slots.flatMap((each) => [...each]))
  return [...children].flatMap(([key, child]) => (child ? [[key, child]] : []))
}

function deepest(outlines: Iterable<Outline | null>): number {
  let most = -1
  for (const outline of outlines) most = Math.max(most, outline?.depth ?? -1)
  return most
}
