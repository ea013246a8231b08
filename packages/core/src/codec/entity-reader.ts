// Makes entities from what a save holds of them. It never touches the world.
import { ensure } from "../kernel/index.js"
import { describe, isObject } from "../support/arguments.js"
import { isRecord } from "../values/kinds.js"
import { type Data, define, set } from "../values/properties.js"
import { expectValue } from "../components/make.js"
import type { Origin } from "../components/origin.js"
import type { ComponentRegistry } from "../components/registry.js"
import { suggest } from "../support/suggest.js"
import { type Decoder, make } from "./decoder.js"
import { expectedOf, isOfKnownClass } from "./entity-writer.js"

/** Each component's name, and whether its values went through the schema's `encode`. */
type Index = Record<string, "data" | "encoded">

/** A value that waits for the schema's `create`. */
interface Pending {
  readonly entity: Data
  readonly key: string
  readonly shared: boolean
  readonly root: PropertyKey[]
}

export class EntityReader {
  readonly #registry: ComponentRegistry
  readonly #decoder: Decoder
  readonly #index: Index
  /** Whether a name that neither the index nor the schema has may be a typo. */
  readonly #strict: boolean
  readonly #mixes = new Map<string, Origin>()
  /** For each name that has been checked, whether its values go through `create`. */
  readonly #creates = new Map<string, boolean>()
  readonly #pending: Pending[] = []

  constructor(registry: ComponentRegistry, decoder: Decoder, index: Index = {}, strict = false) {
    this.#registry = registry
    this.#decoder = decoder
    this.#index = index
    this.#strict = strict
  }

  /** An entity without components, with the methods of these prefabs. */
  blank(names: readonly string[] | undefined): Data {
    if (!names?.length) return {}
    const { prefabs } = this.#registry
    const [first, ...others] = names.map((name) => {
      const prefab = prefabs.get(name)
      if (prefab) return prefab
      const fix = suggest(name, prefabs.keys()) || " Define it first."
      const problem = `the prefab ${describe(name)} is unknown.${fix}`
      throw this.#decoder.refuse(0, problem, "UNKNOWN_NAME")
    })
    if (others.length === 0) return first!.blank()
    return ensure(this.#mixes, JSON.stringify(names), () => first!.extend(others)).blank()
  }

  fill(entity: Data, components: Data): void {
    const decoder = this.#decoder
    const inherits = Object.getPrototypeOf(entity) !== Object.prototype
    for (const written of Object.keys(components)) {
      const key = decoder.key(written, 0)
      const definition = this.#registry.get(key)
      if (definition.transient) continue
      const creates = this.#creates.get(key) ?? this.#check(key)
      const data = components[written]
      const expected = decoder.isStrict ? expectedOf(definition, data) : definition.defaults
      const value = decoder.value(data, 1, expected)
      // No setter runs: what it wrote is in the save already.
      if (inherits) define(entity, key, value)
      else set(entity, key, value)
      if (!creates || value === undefined || value === null) continue
      if (isOfKnownClass(value, definition, decoder.rules)) continue
      const shared = isRecord(data) && data.$shared !== undefined
      this.#pending.push({ entity, key, shared, root: decoder.root })
    }
  }

  /** The names of the components that have been read. */
  get names(): string[] {
    return [...this.#creates.keys()]
  }

  /** Whether `finish` has anything to do. */
  get isUnfinished(): boolean {
    return this.#pending.length > 0
  }

  /** Runs `create` last, so that the entities which its input refers to have their plain data. */
  finish(): void {
    const made = new Map<unknown, unknown>()
    for (const { entity, key, shared, root } of this.#pending) {
      const input = entity[key]
      const { create, revive = create } = this.#registry.get(key)
      const value =
        (shared ? made.get(input) : undefined) ??
        make([...root, key], () => expectValue(revive!(input), "create"))
      if (shared && isObject(input)) made.set(input, value)
      entity[key] = value
    }
  }

  #check(key: string): boolean {
    const { definitions } = this.#registry
    const definition = definitions.get(key)
    const way = Object.hasOwn(this.#index, key) ? this.#index[key] : undefined
    if (!definition && way === "encoded") {
      const problem = 'it was saved through "encode". Define this component in the schema first.'
      throw this.#decoder.refuse(1, problem, "UNKNOWN_NAME")
    }
    if (!definition && !way && this.#strict) {
      const near = suggest(key, [...Object.keys(this.#index), ...definitions.keys()])
      const problem = `the component is unknown.${near} If not, list it in the save's "components".`
      if (near) throw this.#decoder.refuse(1, problem, "UNKNOWN_NAME")
    }
    const creates = !!definition?.create && (!!definition.encode || way === "encoded")
    this.#creates.set(key, creates)
    return creates
  }
}
