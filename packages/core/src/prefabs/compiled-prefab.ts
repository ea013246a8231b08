// A prefab with its bases mixed in: all that it takes to fill one entity.
import { invalid } from "../components/definitions.js"
import { ComponentFactory } from "../components/factory.js"
import { creationError } from "../components/make.js"
import { claimPrototype, type Origin } from "../components/origin.js"
import type { ComponentRegistry } from "../components/registry.js"
import type { Parts } from "../components/value-template.js"
import { ensure, TroupeError } from "../kernel/index.js"
import { messageOf } from "../support/failures.js"
import { suggest } from "../support/suggest.js"
import { NONE } from "../values/contents.js"
import { append, blankFactory } from "../values/layout.js"
import { type Data, define, get, type Key, quote } from "../values/properties.js"
import { mix } from "./inheritance.js"
import { dropLeftovers } from "./leftovers.js"
import { childrenOf, type PrefabSpec, specsOf } from "./prefab-spec.js"
import type { Prefab } from "./types.js"

/** The most entities that one spawn may make. */
export const MAX_ENTITIES = 1_000_000

export class CompiledPrefab implements Origin {
  readonly origin = this
  readonly registry: ComponentRegistry
  /** The prefab that this was compiled from. */
  readonly prefab: Prefab
  readonly publicPrefab: Prefab | undefined
  readonly label: string
  /** All that goes into it, bases first. */
  readonly specs: readonly PrefabSpec[]
  readonly children: readonly CompiledPrefab[]
  /** How many entities one spawn makes. */
  readonly size: number
  readonly disabled: boolean
  readonly disabledNames: readonly Key[]
  /** Holds the methods and accessors, if there are any. */
  readonly prototype: object | undefined
  readonly savedNames: readonly string[] | undefined
  /** One for each component that is simply assigned, in the order of the entity's keys. */
  readonly factories: ComponentFactory[] = []
  readonly setups: ((entity: Data) => unknown)[]
  readonly blank: () => Data
  places = 0
  /** Inputs for names that the prototype has too, such as setters. They come after the data. */
  readonly #late: ComponentFactory[] = []
  readonly #keys: Key[]
  /** Has each of its own components. Past 32 the bits repeat, which costs only a look. */
  readonly #bits = new Map<Key, number>()
  /** The components that only overrides name. */
  readonly #extras = new Map<Key, ComponentFactory>()
  /** This prefab over the defaults of each level that has it as a child. */
  readonly #inLevels = new WeakMap<ComponentRegistry, CompiledPrefab>()

  constructor(registry: ComponentRegistry, spec: PrefabSpec, prefab: Prefab) {
    this.registry = registry
    this.prefab = prefab
    this.publicPrefab = standsForBase(registry, spec) ? spec.bases[0]?.publicPrefab : prefab
    this.label = `the ${spec.label}`
    this.specs = [...specsOf(spec.bases), spec]
    this.children = childrenOf(this.specs).map(([, child]) => child.#under(registry))
    this.size = this.children.reduce((sum, child) => sum + child.size, 1)
    this.setups = this.specs.flatMap(({ setup }) => setup ?? [])

    const { inputs, prototype, disabled, disabledNames } = mix(registry, this.specs)
    this.prototype = prototype
    this.disabled = disabled
    this.disabledNames = disabledNames
    for (const [key, list] of inputs) {
      const late = key in (prototype ?? Object.prototype)
      this.#bits.set(key, late ? 0 : 1 << this.factories.length)
      ;(late ? this.#late : this.factories).push(new ComponentFactory(registry, key, list, this))
    }
    this.#keys = this.factories.map(({ key }) => key)
    this.blank = blankFactory(inputs.size, prototype)
    this.savedNames = prototype ? savedNames(registry, spec) : []
    if (prototype) claimPrototype(prototype, this)
    this.#check(`The ${spec.label}`)
  }

  extend(others: readonly CompiledPrefab[], registry = this.registry): CompiledPrefab {
    const spec: PrefabSpec = {
      name: undefined,
      label: this.specs.at(-1)!.label,
      bases: [this, ...others],
      inputs: new Map(),
      behaviour: new Map(),
      childSlots: new Map(),
      without: [],
      disabled: undefined,
      setup: undefined,
    }
    return new CompiledPrefab(registry, spec, this.prefab)
  }

  /** With `parts`, the entity is a pool's, and may have had a life before. */
  fill(entity: Data, overrides: Data | undefined, parts?: Parts): void {
    const { factories } = this
    // One bit for each component, so that only those which may have an override look for one.
    let given = 0
    const symbols = overrides ? Object.getOwnPropertySymbols(overrides) : NONE
    let hasExtras = symbols.length > 0
    if (hasExtras) given = -1
    for (const key in overrides) {
      const bit = this.#bits.get(key)
      if (bit === undefined) hasExtras = true
      else given |= bit
    }
    const extras = hasExtras ? this.#extraKeys(overrides!, symbols) : NONE
    if (parts) dropLeftovers(entity, this.#keys, extras)

    for (let i = 0; i < factories.length; i++) {
      const factory = factories[i]!
      const value =
        given & (1 << i)
          ? factory.make(overrides![factory.key], parts)
          : (factory.constant ?? factory.make(undefined, parts))
      append(entity, factory.key, value, i)
    }
    for (const factory of this.#late) {
      this.#put(entity, factory.key, factory.make(overrides && get(overrides, factory.key), parts))
    }
    if (hasExtras) this.#addExtras(entity, overrides!, extras, parts)
  }

  setUp(entity: Data): void {
    try {
      for (let i = 0; i < this.setups.length; i++) this.setups[i]!(entity)
    } catch (cause) {
      const message = `The "setup" of ${this.label} failed: ${messageOf(cause)}`
      throw new TroupeError("CREATE_FAILED", message, { cause })
    }
  }

  #under(registry: ComponentRegistry): CompiledPrefab {
    let base = registry.base
    while (base && base !== this.registry) base = base.base
    if (!base) return this
    return ensure(this.#inLevels, registry, () => this.extend([], registry))
  }

  /** The components that only the overrides name, each followed by what it requires. */
  #extraKeys(overrides: Data, symbols: readonly symbol[]): Key[] {
    const { registry } = this
    const keys: Key[] = []
    for (const key in overrides) if (this.#isExtra(key, overrides)) keys.push(key)
    for (const key of symbols) if (this.#isExtra(key, overrides)) keys.push(key)
    if (keys.every((key) => registry.get(key).requires.length === 0)) return keys

    const met = new Set<Key>()
    const isLacking = (need: Key) => !this.#bits.has(need) && get(overrides, need) === undefined
    const needsOf = (key: Key) => [...registry.withRequirements([key], met)].filter(isLacking)
    return [...new Set(keys.flatMap((key) => [key, ...needsOf(key)]))]
  }

  #isExtra(key: Key, overrides: Data): boolean {
    return !this.#bits.has(key) && overrides[key] !== undefined
  }

  #addExtras(entity: Data, overrides: Data, keys: readonly Key[], parts: Parts | undefined): void {
    for (const key of keys) {
      const override = get(overrides, key)
      if (override === undefined && get(entity, key) !== undefined) continue
      let factory = this.#extras.get(key)
      if (!factory) {
        this.#extras.set(key, (factory = new ComponentFactory(this.registry, key, [], this)))
      }
      this.#put(entity, key, factory.make(override, parts))
    }
  }

  inherits(key: Key): boolean {
    return !!this.prototype && Object.hasOwn(this.prototype, key)
  }

  /** A setter gets the value. Anything else that the entity inherits is hidden by it. */
  #put(entity: Data, key: Key, value: unknown): void {
    const hides = this.inherits(key)
      ? !Object.getOwnPropertyDescriptor(this.prototype, key)!.set
      : key === "__proto__"
    try {
      if (hides) define(entity, key, value)
      else entity[key] = value
    } catch (error) {
      throw creationError(key, this.label, error)
    }
  }

  #check(subject: string): void {
    if (this.children.length > 0 && !this.registry.hierarchy) {
      throw invalid(
        subject,
        "has children, but the schema has no hierarchy. Pass { hierarchy: defineRelation(…) } to createSchema.",
      )
    }
    if (this.children.some((child) => child.registry.world !== this.registry.world)) {
      throw invalid(subject, "has a child from another world. Define the child with this schema.")
    }
    // Its bases have been checked, and what they disable may since have been dropped with what required it.
    const { disabled } = this.specs.at(-1)!
    for (const key of typeof disabled === "object" ? disabled : NONE) {
      if (this.#bits.has(key) || this.inherits(key) || this.setups.length > 0) continue
      const fix =
        suggest(String(key), Array.from(this.#bits.keys(), String)) || ' Add it to "components".'
      throw invalid(
        subject,
        `disables ${quote(key)}, which it does not have.${fix}`,
        "UNKNOWN_NAME",
      )
    }
    if (this.size > MAX_ENTITIES) {
      throw invalid(
        subject,
        "would spawn more than 1,000,000 entities. Give it fewer children.",
        "LIMIT_EXCEEDED",
      )
    }
  }
}

/** A level wraps a prefab to give it the level's defaults, or to describe one entity or child. */
function standsForBase(registry: ComponentRegistry, { name, bases, inputs }: PrefabSpec): boolean {
  if (!registry.base) return false
  return name === undefined || (name === bases[0]?.prefab.name && inputs.size === 0)
}

function savedNames(
  registry: ComponentRegistry,
  { name, behaviour, bases }: PrefabSpec,
): string[] | undefined {
  if (name !== undefined && !registry.base) return [name]
  if (behaviour.size > 0 || bases.some((base) => !base.savedNames)) return undefined
  return [...new Set(bases.flatMap((base) => base.savedNames!))]
}
