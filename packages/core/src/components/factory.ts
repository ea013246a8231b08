// One component of a prefab: its input merged over the defaults once, and its value made many times.
import { ensure } from "../kernel/index.js"
import { isObject } from "../support/arguments.js"
import { isGraph } from "../values/copy.js"
import { isInstance } from "../values/kinds.js"
import { type Key, quote } from "../values/properties.js"
import { isShallowData } from "../values/strangers.js"
import { type Definition, invalid } from "./definitions.js"
import { announceLinks, combine, creationError, expectCopyable, makeValue } from "./make.js"
import type { ComponentRegistry } from "./registry.js"
import { type Parts, type Places, templateOf, type ValueTemplate } from "./value-template.js"

export class ComponentFactory {
  readonly key: Key
  /** The value when there is no override, if that needs no making. */
  readonly constant: unknown
  readonly #registry: ComponentRegistry
  readonly #definition: Definition
  readonly #input: unknown
  readonly #template: ValueTemplate | undefined
  /** Whether the value is its input, with none of the user's functions between. */
  readonly #plain: boolean
  readonly #place: number
  readonly #prefab: string | undefined

  /** The factory of a component that belongs to no prefab. */
  static of(registry: ComponentRegistry, key: Key): ComponentFactory {
    const create = () => new ComponentFactory(registry, key, [], { places: 0 })
    return registry.definitions.has(key) ? ensure(registry.factories, key, create) : create()
  }

  constructor(
    registry: ComponentRegistry,
    key: Key,
    inputs: unknown[],
    owner: Places & { label?: string },
  ) {
    const definition = (this.#definition = registry.get(key))
    this.key = key
    this.#registry = registry
    this.#prefab = owner.label
    this.#plain = !definition.create && !definition.clone
    this.#place = definition.reset ? owner.places++ : -1
    this.#input = inputs.reduce(
      (base, input) => combine(registry, key, base, input, owner.label),
      definition.defaults,
    )
    this.constant = this.#plain && !isObject(this.#input) ? this.#input : undefined
    // The definition's own functions say how to merge into an instance.
    if (registry.isByReference(key) || (!this.#plain && isInstance(this.#input))) return
    this.#template = templateOf(this.#input, registry.values, owner)
  }

  make(override: unknown, parts?: Parts, rest?: unknown[]): unknown {
    const registry = this.#registry
    const definition = this.#definition
    const template = isObject(override) ? this.#templateFor(override) : this.#template
    let input = override === undefined ? this.#input : override
    if (!template && isObject(input)) {
      input = combine(registry, this.key, this.#input, override, this.#prefab)
    }
    if (input === undefined && !definition.create) throw this.#missing()
    try {
      if (template) input = template.make(override, parts)
      if (this.#plain) return input
      const place = parts ? this.#place : -1
      if (place < 0) return makeValue(definition, input, registry.values, undefined, rest)
      return (parts![place] = makeValue(definition, input, registry.values, parts![place]))
    } catch (error) {
      throw creationError(this.key, this.#prefab, error)
    }
  }

  /** Makes the plain objects ahead of time. The user's functions wait for a real spawn. */
  prepare(parts: Parts): void {
    this.#template?.make(undefined, parts)
  }

  /** A template copies part by part, which would tear data with cross-references apart. */
  #templateFor(override: object): ValueTemplate | undefined {
    if (!this.#template || isFlatRecord(override)) return this.#template
    announceLinks(this.#registry, this.key, override)
    if (isShallowData(override, this.#registry.values)) return this.#template
    expectCopyable(this.#registry, this.key, override, this.#prefab)
    return isGraph(override, this.#registry.values) ? undefined : this.#template
  }

  #missing(): Error {
    return invalid(
      `The component ${quote(this.key)}${this.#prefab ? ` of ${this.#prefab}` : ""}`,
      'has no value. Pass one, or give it "defaults" or "create" in the schema.',
      "INVALID_ARGUMENT",
    )
  }
}

function isFlatRecord(value: object): boolean {
  if (value.constructor !== Object) return false
  for (const key in value) if (isObject(value[key as keyof object])) return false
  return true
}
