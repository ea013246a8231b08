// One component of a prefab: its input merged over the defaults once, and its value made many times.
import { isObject } from "../support/arguments.js"
import { type Key, quote } from "../values/properties.js"
import { isRelationName } from "../relations/relation.js"
import { type Catalog, failure } from "./registry.js"
import { type Definition, invalid } from "./definitions.js"
import { Mold, type Parts, type Places } from "./value-template.js"

export class Field {
  readonly key: Key
  readonly definition: Definition
  /** The value when there is no override, if that needs no making. */
  readonly constant: unknown
  readonly #catalog: Catalog
  readonly #input: unknown
  readonly #mold: Mold | undefined
  /** Whether the value is its input, with none of the user's functions between. */
  readonly #plain: boolean
  readonly #place: number
  readonly #prefab: string | undefined

  constructor(
    catalog: Catalog,
    key: Key,
    inputs: unknown[] = [],
    owner?: Places & { label: string },
  ) {
    this.key = key
    this.definition = catalog.get(key)
    this.#catalog = catalog
    this.#prefab = owner?.label
    this.#plain = !this.definition.create && !this.definition.clone
    this.#place = owner && this.definition.reset ? owner.places++ : -1
    this.#input = inputs.reduce(
      (base, input) => catalog.combine(key, base, input, this.#prefab),
      this.definition.defaults,
    )
    this.constant = this.#plain && !isObject(this.#input) ? this.#input : undefined
    if (owner && !isRelationName(catalog.world, key)) {
      this.#mold = Mold.of(this.#input, catalog.isEntity, owner)
    }
  }

  make(override: unknown, parts?: Parts, rest?: unknown[]): unknown {
    let input = override === undefined ? this.#input : override
    if (!this.#mold && isObject(input)) {
      input = this.#catalog.combine(this.key, this.#input, override, this.#prefab)
    }
    if (input === undefined && !this.definition.create) throw this.#missing()
    try {
      if (this.#mold) input = this.#mold.cast(override, parts)
      if (this.#plain) return input
      if (!parts || this.#place < 0)
        return this.#catalog.make(this.definition, input, undefined, rest)
      return (parts[this.#place] = this.#catalog.make(this.definition, input, parts[this.#place]))
    } catch (error) {
      throw failure(this.key, this.#prefab, error)
    }
  }

  /** Makes the plain objects ahead of time. The user's functions wait for a real spawn. */
  prepare(parts: Parts): void {
    this.#mold?.cast(undefined, parts)
  }

  #missing(): Error {
    return invalid(
      `The component ${quote(this.key)}${this.#prefab ? ` of ${this.#prefab}` : ""}`,
      'has no value. Pass one, or give it "defaults" or "create" in the schema.',
      "INVALID_ARGUMENT",
    )
  }
}
