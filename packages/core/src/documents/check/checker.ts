// Checks what a level says of components and children, against the schema and what is inherited.
// It compiles the level's prefabs as a start does, but makes no entity and runs none of the game's code.
import { expectedAt } from "../../codec/notation.js"
import { withDefaults } from "../../components/make.js"
import { ComponentRegistry } from "../../components/registry.js"
import { ensure } from "../../kernel/index.js"
import { type CompiledPrefab, MAX_ENTITIES } from "../../prefabs/compiled-prefab.js"
import { isRelationName } from "../../relations/registry.js"
import { describe } from "../../support/arguments.js"
import type { SourceLocation } from "../../support/json/location.js"
import { hint } from "../../support/suggest.js"
import { isRecord, MAX_DEPTH } from "../../values/kinds.js"
import { merge } from "../../values/merge.js"
import type { Data, Key } from "../../values/properties.js"
import { blame } from "../build/builder.js"
import { PrefabLibrary } from "../build/prefab-library.js"
import { LEVEL_MARK, NAME_MARK } from "../marks.js"
import { basesOf, type Blueprint, disabledIn, ownChildrenOf } from "../parse/blueprint.js"
import { orderPrefabs, refuseAncestorRings } from "../parse/order.js"
import type { Plan } from "../parse/plan.js"
import { resolveEach } from "../parse/values.js"
import { checkSpelling, checkValue, findLookalikes } from "./typos.js"

/** How many entities a blueprint makes, and the longest chain of bases and children below it. */
interface Extent {
  size: number
  depth: number
}

/** Stands for any marker, whose value is not known before the level starts. */
const UNKNOWN = Symbol("marker")

class SampleLibrary extends PrefabLibrary {
  readonly #wholeInputs = new Map<CompiledPrefab, ReadonlyMap<Key, unknown>>()

  override resolve(components?: Data): Data {
    return resolveEach(components, () => UNKNOWN)
  }

  /** Each of several bases whole, over those before it. An ancestor that two share counts twice. */
  wholeInputsOf(prefab: CompiledPrefab): ReadonlyMap<Key, unknown> {
    const { registry } = this
    if (prefab.registry !== registry || !hasSeveralBases(prefab))
      return this.inputsOf({ base: prefab })
    return ensure(this.#wholeInputs, prefab, () => {
      const { bases, without, inputs } = prefab.specs.at(-1)!
      const whole = new Map<Key, unknown>()
      const put = (input: unknown, key: Key): void => {
        const under = whole.get(key) ?? registry.get(key).defaults
        whole.set(key, merge(under, input, registry.values))
      }
      for (const base of bases) {
        // A component that a base only requires brings no value.
        for (const [key, input] of this.wholeInputsOf(base))
          put(base.specs.some((spec) => spec.inputs.has(key)) ? input : undefined, key)
      }
      for (const key of without) whole.delete(key)
      inputs.forEach(put)
      return whole
    })
  }
}

/** Throws for the first mistake in a level. */
export function checkPlan(plan: Plan): void {
  for (const [key, place] of plan.mentions.of("removal")) {
    const { create, clone } = plan.registry.get(key)
    if (create || clone) {
      throw place.error('"$remove" needs plain data, and the schema makes this value.')
    }
  }
  const checker = new Checker(plan)
  for (const { name, json, place } of orderPrefabs(plan)) {
    checker.depths.set(name, checker.check(json, place).depth)
  }
  let total = 0
  plan.entities.forEach((json, index) => {
    total += checker.check(json, plan.placeOf(index)).size
    if (total > MAX_ENTITIES) throw tooMany(plan.placeOf(index))
  })
  refuseAncestorRings(plan)
}

class Checker {
  /** Of each prefab that has been checked. */
  readonly depths = new Map<string, number>()
  readonly #schema: ComponentRegistry
  /** The defaults of the schema and the documents, without the schema's functions. */
  #defaults: ComponentRegistry
  readonly #library: SampleLibrary
  /** New names that were found to be no typo of those with a default. Each is compared once. */
  readonly #cleared = new Set<string>()

  constructor(plan: Plan) {
    const base = (this.#schema = plan.registry)
    const { world, values, hierarchy } = base
    const definitions = new Map(base.definitions)
    for (const [key, { defaults, requires }] of definitions) {
      // Being transient, a value may hold what only those functions could copy.
      definitions.set(key, { defaults, requires, transient: true })
    }
    this.#defaults = new ComponentRegistry(world, { definitions, values, hierarchy, base })
    this.#library = new SampleLibrary(plan, new Map(), () => undefined, this.#defaults)
    for (const { json, root } of plan.documents) {
      const samples = this.#library.resolve(json.defaults)
      for (const [key, value] of Object.entries(samples)) {
        const place = root.along(["defaults", key])
        if (this.#isNew(key)) this.#checkName(key, base, place)
        this.#checkComponent(key, value, this.#defaults.get(key).defaults, place)
      }
      this.#defaults = withDefaults(this.#defaults, samples)
    }
  }

  /** Checks a blueprint and those below it. `base` is given for the change of an inherited child. */
  check(json: Blueprint, place: SourceLocation, base = this.#baseOf(json, place)): Extent {
    this.#checkValues(json, place, base)
    if (json.without || json.disabled) this.#checkDropped(json, place, base)
    // To name the prefab that an entity or a child is made from adds no depth.
    const step = json.extends ? 1 : 0
    let depth = Math.max(0, ...basesOf(json).map((name) => (this.depths.get(name) ?? 0) + step))
    let { size } = base
    const add = (child: Extent): void => {
      size += child.size
      depth = Math.max(depth, child.depth + 1)
    }
    for (const [index, change] of Object.entries(json.prefabChildren ?? {})) {
      const at = place.along(["prefabChildren", index])
      const child = base.children[Number(index)]
      if (!child) {
        const count = `${base.children.length}, and the first is "0"`
        throw at.error(`there is no such child. It inherits ${count}.`, "UNKNOWN_NAME")
      }
      size -= child.size
      if (change) add(this.check(change, at, child))
    }
    ownChildrenOf(json).forEach((child, i) => add(this.check(child, place.along(["children", i]))))
    if (size > MAX_ENTITIES) throw tooMany(place)
    if (depth > MAX_DEPTH) {
      throw place.error(`prefabs nest deeper than ${MAX_DEPTH} here. Use fewer.`, "LIMIT_EXCEEDED")
    }
    if (json.children?.length && !this.#schema.hierarchy) {
      throw place.at("children").error("children need the option { hierarchy } of createSchema.")
    }
    return { size, depth }
  }

  #baseOf(json: Blueprint, place: SourceLocation): CompiledPrefab {
    try {
      return this.#library.named(basesOf(json))
    } catch (cause) {
      throw blame(place, cause)
    }
  }

  #checkValues(json: Blueprint, place: SourceLocation, base: CompiledPrefab): void {
    const { definitions } = this.#defaults
    json.with?.forEach((name, i) => {
      if (definitions.get(name)?.defaults !== undefined || this.#schema.get(name).create) return
      const fix = definitions.has(name) ? "" : hint(name, definitions.keys())
      const problem = `the component ${describe(name)} has no default.${fix}`
      throw place.along(["with", i]).error(problem, "UNKNOWN_NAME")
    })
    for (const [key, value] of Object.entries(this.#library.resolve(json.components))) {
      const at = place.along(["components", key])
      const isDropped = !!json.without?.includes(key)
      try {
        this.#checkOver(this.#library.inputsOf({ base }), key, value, isDropped, at)
      } catch (error) {
        // Where several bases disagree on the kind of a value, the author may follow the last.
        if (!hasSeveralBases(base)) throw error
        this.#checkOver(this.#library.wholeInputsOf(base), key, value, isDropped, at)
      }
    }
  }

  #checkOver(
    inherited: ReadonlyMap<Key, unknown>,
    key: string,
    value: unknown,
    isDropped: boolean,
    place: SourceLocation,
  ): void {
    const given = isDropped ? undefined : inherited.get(key)
    const sample = given ?? this.#defaults.definitions.get(key)?.defaults
    if (this.#isNew(key) && !inherited.has(key)) {
      checkSpelling(key, inherited.keys(), place, "define it")
      if (!this.#cleared.has(key)) this.#checkName(key, this.#defaults, place)
      this.#cleared.add(key)
    }
    this.#checkComponent(key, value, sample, place)
    if ((place.source.version as number) >= 3) this.#checkStrictly(key, value, sample, place)
  }

  /** What `without` and `disabled` name must be there, if only because another requires it. */
  #checkDropped(json: Blueprint, place: SourceLocation, base: CompiledPrefab): void {
    const own = [...(json.with ?? []), ...Object.keys(json.components ?? {})]
    // Of several bases, one may have what another drops.
    const mixed = hasSeveralBases(base) ? base.specs : []
    const known = this.#schema.withRequirements([
      ...this.#library.inputsOf({ base }).keys(),
      ...mixed.flatMap(({ inputs }) => [...inputs.keys()]),
      ...own,
    ])
    const expectKnown = (names: string[], list: SourceLocation): void => {
      const i = names.findIndex((name) => !known.has(name))
      if (i >= 0) throw list.at(i).unknown("component here", names[i]!, known)
    }
    expectKnown(json.without ?? [], place.at("without"))
    // Code may give the entity any other component.
    if (base.setups.length > 0 || base.prototype) return
    for (const name of json.without ?? []) if (!own.includes(name)) known.delete(name)
    const path = isRecord(json.disabled) ? ["disabled", "components"] : ["disabled"]
    expectKnown(disabledIn(json).components, place.along(path))
  }

  /** Whether a name has no default and is no relation, and so may be a typo. */
  #isNew(key: string): boolean {
    return !this.#defaults.definitions.has(key) && !isRelationName(this.#schema.world, key)
  }

  #checkName(key: string, { definitions, hierarchy }: ComponentRegistry, at: SourceLocation): void {
    checkSpelling(key, [...definitions.keys(), hierarchy?.name], at, "define it")
  }

  #checkComponent(key: string, value: unknown, sample: unknown, place: SourceLocation): void {
    const { create, fields } = this.#schema.get(key)
    if (key === LEVEL_MARK || key === NAME_MARK) {
      throw place.error(`the level sets ${describe(key)} itself. Remove it.`)
    }
    if (typeof value === "string" && isRelationName(this.#schema.world, key)) {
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
    const standard = this.#defaults.get(key).defaults ?? this.#schema.get(key).fields?.sample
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
}

function hasSeveralBases({ specs }: CompiledPrefab): boolean {
  return specs.some(({ bases }) => bases.length > 1)
}

function tooMany(place: SourceLocation): Error {
  const problem = "this would make more than 1,000,000 entities, as children multiply. Use fewer."
  return place.error(problem, "LIMIT_EXCEEDED")
}
