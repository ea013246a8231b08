// One component of a prefab: its input merged over the defaults once, and its value made many times.
import { isObject } from "../support/arguments.js"
import { type Key, quote } from "../values/properties.js"
import { isRelationName } from "../relations/relation.js"
import { combine, creationError, makeValue } from "./make.js"
import type { ComponentRegistry } from "./registry.js"
import { type Definition, invalid } from "./definitions.js"
import { ValueTemplate, type Parts, type Places } from "./value-template.js"

export class ComponentFactory {
  readonly key: Key
  readonly definition: Definition
  /** The value when there is no override, if that needs no making. */
  readonly constant: unknown
  readonly #registry: ComponentRegistry
  readonly #input: unknown
  readonly #template: ValueTemplate | undefined
  /** Whether the value is its input, with none of the user's functions between. */
  readonly #plain: boolean
  readonly #place: number
  readonly #prefab: string | undefined

  constructor(
    registry: ComponentRegistry,
    key: Key,
    inputs: unknown[] = [],
    owner?: Places & { label: string },
  ) {
    this.key = key
    this.definition = registry.get(key)
    this.#registry = registry
    this.#prefab = owner?.label
    this.#plain = !this.definition.create && !this.definition.clone
    this.#place = owner && this.definition.reset ? owner.places++ : -1
    this.#input = inputs.reduce(
      (base, input) => combine(registry, key, base, input, this.#prefab),
      this.definition.defaults,
    )
    this.constant = this.#plain && !isObject(this.#input) ? this.#input : undefined
    if (owner && !isRelationName(registry.world, key)) {
      this.#template = ValueTemplate.of(this.#input, registry.values, owner)
    }
  }

  make(override: unknown, parts?: Parts, rest?: unknown[]): unknown {
    let input = override === undefined ? this.#input : override
    if (!this.#template && isObject(input)) {
      input = combine(this.#registry, this.key, this.#input, override, this.#prefab)
    }
    if (input === undefined && !this.definition.create) throw this.#missing()
    try {
      if (this.#template) input = this.#template.make(override, parts)
      if (this.#plain) return input
      const { values } = this.#registry
      if (!parts || this.#place < 0)
        return makeValue(this.definition, input, values, undefined, rest)
      return (parts[this.#place] = makeValue(this.definition, input, values, parts[this.#place]))
    } catch (error) {
      throw creationError(this.key, this.#prefab, error)
    }
  }

  /** Makes the plain objects ahead of time. The user's functions wait for a real spawn. */
  prepare(parts: Parts): void {
    this.#template?.make(undefined, parts)
  }

  #missing(): Error {
    return invalid(
      `The component ${quote(this.key)}${this.#prefab ? ` of ${this.#prefab}` : ""}`,
      'has no value. Pass one, or give it "defaults" or "create" in the schema.',
      "INVALID_ARGUMENT",
    )
  }
}
