// Makes entities from what a save holds of them. It never touches the world.
import { describe, isObject } from "../support/arguments.js"
import { isRecord } from "../values/kinds.js"
import { type Data, define, set } from "../values/properties.js"
import { messageOf } from "../support/failures.js"
import { TroupeError } from "../kernel/index.js"
import { expectValue } from "../components/make.js"
import type { Origin } from "../components/origin.js"
import type { ComponentRegistry } from "../components/registry.js"
import { suggest } from "../support/suggest.js"
import type { Decoder } from "./decoder.js"
import { formatPath } from "../support/paths.js"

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
      const fix = suggest(name, prefabs.keys()) || " Define it first, and pass its schema."
      throw this.#decoder.refuse(
        0,
        `the prefab ${describe(name)} is unknown.${fix}`,
        "UNKNOWN_NAME",
      )
    })
    if (others.length === 0) return first!.blank()
    const key = JSON.stringify(names)
    if (!this.#mixes.has(key)) this.#mixes.set(key, first!.extend(others))
    return this.#mixes.get(key)!.blank()
  }

  fill(entity: Data, components: Data): void {
    const decoder = this.#decoder
    const inherits = Object.getPrototypeOf(entity) !== Object.prototype
    for (const written of Object.keys(components)) {
      const key = decoder.key(written, 0)
      const { transient, defaults } = this.#registry.get(key)
      if (transient) continue
      const creates = this.#creates.get(key) ?? this.#check(key)
      const data = components[written]
      const value = decoder.value(data, 1, defaults)
      // No setter runs: what it wrote is in the save already.
      if (inherits) define(entity, key, value)
      else set(entity, key, value)
      if (!creates || value === undefined || value === null) continue
      const shared = isRecord(data) && data.$shared !== undefined
      this.#pending.push({ entity, key, shared, root: decoder.root })
    }
  }

  /** Runs `create` last, so that the entities which its input refers to have their plain data. */
  finish(): void {
    const made = new Map<unknown, unknown>()
    for (const { entity, key, shared, root } of this.#pending) {
      const input = entity[key]
      const { create, revive = create } = this.#registry.get(key)
      try {
        const value =
          shared && made.has(input) ? made.get(input) : expectValue(revive!(input), "create")
        if (shared && isObject(input)) made.set(input, value)
        entity[key] = value
      } catch (cause) {
        const message = `Could not make ${formatPath([...root, key])} of the save: ${messageOf(cause)}`
        throw new TroupeError("CREATE_FAILED", message, { cause })
      }
    }
  }

  #check(key: string): boolean {
    const { definitions } = this.#registry
    const definition = definitions.get(key)
    const way = Object.hasOwn(this.#index, key) ? this.#index[key] : undefined
    if (!definition && way === "encoded") {
      const problem = 'it was saved through "encode". Pass the schema that defines this component.'
      throw this.#decoder.refuse(1, problem, "UNKNOWN_NAME")
    }
    if (!definition && !way && this.#strict) {
      const near = suggest(key, [
        ...Object.keys(this.#index),
        ...Array.from(definitions.keys(), String),
      ])
      const problem = `the component is unknown.${near} If not, list it in the save's "components".`
      if (near) throw this.#decoder.refuse(1, problem, "UNKNOWN_NAME")
    }
    const creates = !!definition?.create && (!!definition.encode || way === "encoded")
    this.#creates.set(key, creates)
    return creates
  }
}
