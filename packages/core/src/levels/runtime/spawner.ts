// Turns a plan into prefabs and entities, once its assets are loaded.
import { describe, wrong } from "../../support/arguments.js"
import type { Data } from "../../values/properties.js"
import { TroupeError } from "../../kernel/index.js"
import { compiledOf } from "../../prefabs/prefab-spec.js"
import type { CompiledPrefab } from "../../prefabs/compiled-prefab.js"
import { type Arrival, assemble, expectOverrides, type Make, makeNew } from "../../prefabs/spawn.js"
import type { Prefab } from "../../prefabs/types.js"
import { deriveSchema, type Schema } from "../../schema/schema.js"
import type { Blueprint, Components } from "../parse/document.js"
import { LEVEL_MARK, NAME_MARK } from "../marks.js"
import { hint } from "../parse/source-location.js"
import type { Plan } from "../check/plan.js"
import { type Reference, resolve } from "../parse/values.js"

type Find = (name: string) => Data | undefined

export class Spawner {
  readonly #plan: Plan
  readonly #assets: ReadonlyMap<string, unknown>
  readonly #schema: Schema
  readonly #make: Make
  #find: Find = () => undefined
  #prefabs = new WeakMap<Blueprint | Prefab, Prefab>()
  /** The entities that those prefabs refer to. When a name passes to another, they are made anew. */
  readonly #bound = new Map<string, Data | undefined>()

  constructor(plan: Plan, schema: Schema, level: string, assets: ReadonlyMap<string, unknown>) {
    this.#plan = plan
    this.#assets = assets
    this.#schema = plan.defaults.reduce(
      (base, defaults) => deriveSchema(base, this.#resolve(defaults, false)),
      schema,
    )
    this.#make = (compiled, overrides) => {
      const entity = makeNew(compiled, overrides)
      entity[LEVEL_MARK] = level
      return entity
    }
  }

  /** Makes each starting entity, with its children after it. None has joined the world yet. */
  startingEntities(): Arrival[][] {
    const named = new Map<string, Data>()
    this.#find = (name) => named.get(name)
    const bare = this.#schema.prefab({})
    return this.#plan.entities.map((blueprint) => {
      const { name, bases, children, disabled, components, place } = blueprint
      try {
        // Most entities are one prefab with overrides, and need no prefab of their own.
        const plain = bases.length < 2 && children.length + blueprint.with.length === 0
        const arrivals =
          plain && disabled === undefined
            ? this.#assemble(bases[0] ? this.#named(bases[0].name) : bare, name, components)
            : this.#assemble(this.#define(blueprint, false), name)
        if (name !== undefined) named.set(name, arrivals[0]!.entity)
        return arrivals
      } catch (cause) {
        if (!(cause instanceof TroupeError)) throw cause
        // The caller that left a value out is the document.
        const code = cause.code === "INVALID_ARGUMENT" ? "INVALID_LEVEL" : cause.code
        throw place.error(cause.message, code, { cause })
      }
    })
  }

  /** Makes one more entity, with its children after it. References are looked up by `find`. */
  another(prefab: unknown, overrides: unknown, name: string | undefined, find: Find): Arrival[] {
    expectOverrides(overrides)
    this.#find = find
    for (const [bound, entity] of this.#bound) {
      if (find(bound) === entity) continue
      this.#prefabs = new WeakMap()
      this.#bound.clear()
    }
    if (typeof prefab === "string") {
      return this.#build(compiledOf(this.#named(prefab.normalize()))!, name, overrides)
    }
    if (!compiledOf(prefab)) throw wrong("the prefab", prefab, "one, or its name")
    return this.#build(compiledOf(this.#adopt(prefab as Prefab))!, name, overrides)
  }

  #assemble(prefab: Prefab, name: string | undefined, overrides?: Components): Arrival[] {
    return this.#build(compiledOf(prefab)!, name, overrides && this.#resolve(overrides, false))
  }

  #build(
    compiled: CompiledPrefab,
    name: string | undefined,
    overrides: Data | undefined,
  ): Arrival[] {
    const root = this.#make(compiled, overrides)
    if (name !== undefined) root[NAME_MARK] = name
    return assemble(compiled, root, this.#make)
  }

  #named(name: string): Prefab {
    const blueprint = this.#plan.prefabs.get(name)
    if (blueprint) return this.#cached(blueprint, () => this.#define(blueprint, true))
    const coded = this.#plan.coded(name)
    if (coded) return this.#adopt(coded)
    const message = `There is no prefab ${describe(name)}.${hint(name, this.#plan.prefabNames)}`
    throw new TroupeError("UNKNOWN_NAME", message)
  }

  /** A prefab from code, over the level's defaults. */
  #adopt(prefab: Prefab): Prefab {
    return this.#cached(prefab, () => this.#schema.prefab({ name: prefab.name, extends: [prefab] }))
  }

  #cached(key: Blueprint | Prefab, define: () => Prefab): Prefab {
    if (!this.#prefabs.has(key)) this.#prefabs.set(key, define())
    return this.#prefabs.get(key)!
  }

  #define(blueprint: Blueprint, kept: boolean): Prefab {
    const { name, bases, children, disabled } = blueprint
    const atDefault = Object.fromEntries(blueprint.with.map(({ name }) => [name, undefined]))
    return this.#schema.prefab({
      name: kept ? name : undefined,
      extends: bases.map((base) => this.#named(base.name)),
      components: { ...atDefault, ...this.#resolve(blueprint.components, kept) },
      children: children.map((child) => this.#define(child, kept)),
      disabled: typeof disabled === "object" ? disabled.map(({ name }) => name) : disabled,
    })
  }

  #resolve({ values, references }: Components, kept: boolean): Data {
    if (references.length === 0) return values
    const lookUp = ({ marker, name }: Reference): unknown => {
      if (marker === "$asset") return this.#assets.get(name)
      const entity = this.#find(name)
      if (kept) this.#bound.set(name, entity)
      return entity
    }
    return resolve(values, lookUp) as Data
  }
}
