// A prefab with its bases mixed in: all that it takes to fill one entity.
import { type Data, define, get, type Key, quote } from "../values/properties.js"
import { messageOf } from "../support/failures.js"
import { TroupeError } from "../kernel/index.js"
import { creationError } from "../components/make.js"
import type { ComponentRegistry } from "../components/registry.js"
import { invalid } from "../components/definitions.js"
import { suggest } from "../support/suggest.js"
import { ComponentFactory } from "../components/factory.js"
import type { PrefabSpec } from "./prefab-spec.js"
import type { Parts } from "../components/value-template.js"
import { claimPrototype, type Origin } from "../components/origin.js"

/** The most entities that one spawn may make. */
export const MAX_ENTITIES = 1_000_000

const NO_SYMBOLS: symbol[] = []

export class CompiledPrefab implements Origin {
  readonly registry: ComponentRegistry
  readonly label: string
  /** Bases first. One that is reached twice counts the first time, so it undoes no variant of it. */
  readonly specs: readonly PrefabSpec[]
  readonly children: readonly CompiledPrefab[]
  /** How many entities one spawn makes. */
  readonly size: number
  readonly disabled: boolean = false
  readonly disabledNames: readonly Key[] = []
  /** Holds the methods and accessors, if there are any. */
  readonly prototype: object | undefined
  /** The named prefabs that bring those back after a restore, or `undefined` if none can. */
  readonly savedNames: readonly string[] | undefined
  readonly fields: ComponentFactory[] = []
  places = 0
  /** Inputs for names that the prototype has too, such as setters. They come after the data. */
  readonly #late: ComponentFactory[] = []
  /** Has each of its own components. Past 32 fields the bits repeat, which costs only a look. */
  readonly #bits = new Map<Key, number>()
  /** The components that only overrides name. */
  readonly #extras = new Map<Key, ComponentFactory>()
  readonly setups: ((entity: Data) => unknown)[]
  /** This compiled over the defaults of each level that has it as a child. */
  readonly #inLevels = new WeakMap<ComponentRegistry, CompiledPrefab>()

  constructor(registry: ComponentRegistry, spec: PrefabSpec) {
    this.registry = registry
    this.label = `the ${spec.label}`
    this.specs = [...new Set(spec.bases.flatMap((base) => base.specs)), spec]
    this.children = this.specs.flatMap(({ children }) =>
      children.map((child) => child.#under(registry)),
    )
    this.size = this.children.reduce((sum, child) => sum + child.size, 1)
    this.setups = this.specs.flatMap(({ setup }) => setup ?? [])

    const inputs = new Map<Key, unknown[]>()
    for (const { inputs: own, behaviour, disabled } of this.specs) {
      for (const [key, input] of own) inputs.set(key, [...(inputs.get(key) ?? []), input])
      for (const [key, property] of behaviour) {
        Object.defineProperty((this.prototype ??= {}), key, property)
        inputs.delete(key)
      }
      if (typeof disabled === "boolean") this.disabled = disabled
      if (disabled === false) this.disabledNames = []
      if (Array.isArray(disabled)) this.disabledNames = [...this.disabledNames, ...disabled]
    }
    for (const need of registry.withRequirements(inputs.keys())) {
      if (!inputs.has(need) && !this.inherits(need)) inputs.set(need, [])
    }
    for (const [key, list] of inputs) {
      const late = key in (this.prototype ?? Object.prototype)
      this.#bits.set(key, late ? 0 : 1 << this.fields.length)
      ;(late ? this.#late : this.fields).push(new ComponentFactory(registry, key, list, this))
    }
    this.savedNames = this.prototype ? savedNames(registry, spec) : []
    if (this.prototype) claimPrototype(this.prototype, this)
    this.#check(`The ${spec.label}`)
  }

  /** The compiled of a prefab that extends this one and then `others`, and adds nothing. */
  extend(others: readonly CompiledPrefab[], registry = this.registry): CompiledPrefab {
    return new CompiledPrefab(registry, {
      name: undefined,
      label: this.specs.at(-1)!.label,
      bases: [this, ...others],
      inputs: new Map(),
      behaviour: new Map(),
      children: [],
      disabled: undefined,
      setup: undefined,
    })
  }

  /** An object with no components yet. */
  blank(): Data {
    return this.prototype ? Object.create(this.prototype) : {}
  }

  fill(entity: Data, overrides: Data | undefined, parts?: Parts): void {
    const { fields } = this
    // One bit for each field, so that only those which may have an override look for one.
    let given = 0
    let extras = false
    const symbols = overrides ? Object.getOwnPropertySymbols(overrides) : NO_SYMBOLS
    if (symbols.length > 0) given = -1
    for (const key in overrides) {
      const bit = this.#bits.get(key)
      if (bit === undefined) extras = true
      else given |= bit
    }

    for (let i = 0; i < fields.length; i++) {
      const field = fields[i]!
      entity[field.key] =
        given & (1 << i)
          ? field.make(overrides![field.key], parts)
          : (field.constant ?? field.make(undefined, parts))
    }
    for (const field of this.#late) {
      this.#put(entity, field.key, field.make(overrides && get(overrides, field.key), parts))
    }
    if (extras) for (const key in overrides) this.#addExtra(entity, key, overrides, parts)
    for (const key of symbols) this.#addExtra(entity, key, overrides!, parts)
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
    if (!this.#inLevels.has(registry)) this.#inLevels.set(registry, this.extend([], registry))
    return this.#inLevels.get(registry)!
  }

  #addExtra(entity: Data, key: Key, overrides: Data, parts: Parts | undefined): void {
    if (this.#bits.has(key) || overrides[key] === undefined) return
    const field = this.#extra(key)
    this.#put(entity, key, field.make(overrides[key], parts))
    for (const need of this.registry.requirementsOf(key)) {
      if (get(entity, need) !== undefined || get(overrides, need) !== undefined) continue
      this.#put(entity, need, this.#extra(need).make(undefined, parts))
    }
  }

  #extra(key: Key): ComponentFactory {
    let field = this.#extras.get(key)
    if (!field) this.#extras.set(key, (field = new ComponentFactory(this.registry, key, [], this)))
    return field
  }

  /** Whether its entities have a method or an accessor of this name. */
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
    for (const key of this.disabledNames) {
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

function savedNames(
  registry: ComponentRegistry,
  { name, behaviour, bases }: PrefabSpec,
): string[] | undefined {
  if (name !== undefined && !registry.base) return [name]
  if (behaviour.size > 0 || bases.some((base) => !base.savedNames)) return undefined
  return [...new Set(bases.flatMap((base) => base.savedNames!))]
}
