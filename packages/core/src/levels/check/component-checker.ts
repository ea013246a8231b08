// What a blueprint comes to with its bases mixed in, worked out without making anything.
import { describe } from "../../support/arguments.js"
import { merge } from "../../values/merge.js"
import { isRecord, MAX_DEPTH } from "../../values/kinds.js"
import type { Key } from "../../values/properties.js"
import { attempt } from "../../support/failures.js"
import { MAX_ENTITIES, type CompiledPrefab } from "../../prefabs/compiled-prefab.js"
import { isRelationName } from "../../relations/relation.js"
import type { ComponentRegistry } from "../../components/registry.js"
import type { Blueprint, Components } from "../parse/document.js"
import { LEVEL_MARK, NAME_MARK } from "../marks.js"
import { hint, type SourceLocation } from "../parse/source-location.js"
import { checkSpelling, checkValue } from "./typos.js"

export interface Outline {
  /** Each definition that goes into it, once, with the number of entities that its children make. */
  readonly specs: ReadonlyMap<object, number>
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
  /** A new instance for each component that has a `class`. */
  readonly #blanks = new Map<Key, object>()

  constructor(registry: ComponentRegistry) {
    this.#registry = registry
    for (const [key, { defaults }] of registry.definitions) this.#defaults.set(key, defaults)
    this.#schemaNames = [...this.#defaults.keys()]
    if (registry.hierarchy) this.#schemaNames.push(registry.hierarchy.name)
  }

  addDefaults(components: Components): void {
    this.#mix(components, this.#defaults, (key, place) => {
      checkSpelling(key, this.#schemaNames, place, "define it")
    })
  }

  ofPrefab({ specs, size }: CompiledPrefab): Outline {
    const samples = new Map<Key, unknown>()
    for (const { inputs } of specs)
      for (const [key, input] of inputs) this.#put(samples, key, input)
    const made = (children: readonly CompiledPrefab[]): number =>
      sum(children.map((child) => child.size))
    return {
      specs: new Map(specs.map((spec) => [spec, made(spec.children)])),
      samples,
      size,
      depth: 0,
      open: specs.some(({ setup, behaviour }) => setup || behaviour.size > 0),
    }
  }

  /** Checks a blueprint against the schema and its bases. */
  of(blueprint: Blueprint, bases: Outline[], children: Outline[]): Outline {
    const { place, disabled } = blueprint
    const specs = new Map<object, number>()
    const samples = new Map<Key, unknown>()
    for (const base of bases) {
      for (const [spec, made] of base.specs) specs.set(spec, made)
      for (const [key, sample] of base.samples) {
        if (samples.has(key)) this.#put(samples, key, sample)
        else samples.set(key, sample)
      }
    }
    specs.set(blueprint, sum(children.map((child) => child.size)))
    const size = 1 + sum(specs.values())
    // To name the prefab that an entity or a child is made from adds no depth.
    const depth = Math.max(
      deepest(bases) + Number(blueprint.kind === "prefab"),
      deepest(children) + 1,
      0,
    )
    const open = bases.some((base) => base.open)

    if (size > MAX_ENTITIES) throw tooMany(place)
    if (depth > MAX_DEPTH) {
      throw place.error(`prefabs nest deeper than ${MAX_DEPTH} here. Use fewer.`, "LIMIT_EXCEEDED")
    }
    if (children.length > 0 && !this.#registry.hierarchy) {
      throw place.at("children").error("children need the option { hierarchy } of createSchema.")
    }
    for (const { name, place } of blueprint.with) {
      if (this.#defaults.get(name) === undefined && !this.#registry.get(name).create) {
        const fix = this.#defaults.has(name) ? "" : hint(name, strings(this.#defaults.keys()))
        throw place.error(`the component ${describe(name)} has no default.${fix}`, "UNKNOWN_NAME")
      }
      this.#put(samples, name, undefined)
    }
    this.#mix(blueprint.components, samples, (key, place) => {
      for (const base of bases) checkSpelling(key, base.samples.keys(), place, "define it")
      if (this.#cleared.has(key)) return
      checkSpelling(key, [...this.#schemaNames, ...this.#defaults.keys()], place, "define it")
      this.#cleared.add(key)
    })
    for (const { name, place } of typeof disabled === "object" && !open ? disabled : []) {
      if (!samples.has(name)) throw place.unknown("component here", name, strings(samples.keys()))
    }
    return { specs, samples, size, depth, open }
  }

  /** Checks components, and merges them into `samples`. */
  #mix(
    { values, place }: Components,
    samples: Map<Key, unknown>,
    checkNew: (key: string, place: SourceLocation) => void,
  ): void {
    const registry = this.#registry
    for (const [key, value] of Object.entries(values)) {
      const inner = place.at(key)
      const sample = samples.get(key) ?? this.#defaults.get(key)
      if (key === LEVEL_MARK || key === NAME_MARK) {
        throw inner.error(`the level sets ${describe(key)} itself. Remove it.`)
      }
      if (isRelationName(registry.world, key)) {
        if (typeof value === "string")
          throw inner.misfit(value, `{ "$entity": ${describe(value)} }`)
      } else if (!samples.has(key) && !this.#defaults.has(key)) {
        checkNew(key, inner)
      }
      if (Array.isArray(value) && isRecord(sample) && !registry.get(key).create) {
        throw inner.misfit(value, "an object like its default")
      }
      checkValue(value, sample, inner)
      checkValue(value, this.#blankOf(key), inner)
      if (samples === this.#defaults) samples.set(key, merge(sample, value, registry.values))
      else this.#put(samples, key, value)
    }
  }

  #blankOf(key: Key): unknown {
    const { fields } = this.#registry.get(key)
    // A constructor that throws is reported, with its component, when the level starts.
    if (fields && !this.#blanks.has(key)) attempt([], () => this.#blanks.set(key, fields.create()))
    return this.#blanks.get(key)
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

function deepest(outlines: Outline[]): number {
  return outlines.reduce((most, { depth }) => Math.max(most, depth), -1)
}

function sum(numbers: Iterable<number>): number {
  return [...numbers].reduce((total, n) => total + n, 0)
}

function strings(keys: Iterable<Key>): string[] {
  return [...keys].filter((key) => typeof key === "string")
}
