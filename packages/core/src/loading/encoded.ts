// The components that can be reached only through the schema's `encode`, such as a rigid body.
import { FREED } from "../components/freed.js"
import type { ComponentRegistry } from "../components/registry.js"
import { isObject } from "../kernel/index.js"
import type { ClassFields } from "../values/classes.js"
import type { Whole } from "../values/contents.js"
import { copy } from "../values/copy.js"
import { equal } from "../values/equal.js"
import { isInstance } from "../values/kinds.js"
import { type Data, get, type Key, keysOf, set } from "../values/properties.js"

/** Each component's value, and what it encoded as. A freed value cannot be read, and has no data. */
type Encodings = Map<Key, { readonly saved: unknown; readonly data: unknown }>

/** As an access, it takes all such components of an entity as one piece, and writes them directly. */
export class EncodedComponents implements Whole {
  readonly isWhole = true
  readonly #registry: ComponentRegistry

  constructor(registry: ComponentRegistry) {
    this.#registry = registry
  }

  /** Whether the only way into this value is its component's `encode`. */
  has(key: Key, value: unknown): boolean {
    const { values } = this.#registry
    const { encode, shared, transient } = this.#registry.get(key)
    if (!encode || shared || transient || !isInstance(value)) return false
    return !this.fieldsOf(key, value) && !values.dataKind(value) && !values.isEntity(value)
  }

  /** The names of an entity's components that are such. */
  namesIn(entity: Data): Key[] {
    return keysOf(entity).filter((key) => this.has(key, entity[key]))
  }

  /** The fields of a value that is of its component's `class`. */
  fieldsOf(key: Key, value: unknown): ClassFields | undefined {
    const { fields, revive } = this.#registry.get(key)
    // Without `revive`, the definition has an `encode` of its own, which knows better.
    return revive && isObject(value) && Object.getPrototypeOf(value) === fields?.prototype
      ? fields
      : undefined
  }

  /** A copy of what `encode` gives, or `previous` if that is equal. */
  encode(key: Key, value: unknown, previous?: unknown): unknown {
    const { values } = this.#registry
    const data = this.#registry.get(key).encode!(value)
    return equal(data, previous, values) ? previous : copy(data, values)
  }

  encodesAs(key: Key, value: unknown, data: unknown): boolean {
    return this.#isUsable(key, value) && Object.is(this.encode(key, value, data), data)
  }

  /**
   * A value that encodes as `data`, or `undefined` if `held`, the entity's value now, is right as it
   * is. `saved` is the value of that time.
   */
  decode(key: Key, data: unknown, saved: unknown, held: unknown): unknown {
    const { values } = this.#registry
    const { create, revive = create, reset, onRemove } = this.#registry.get(key)
    // With `onRemove`, a value that the entity has lost is freed, or will be by its present holder.
    for (const value of onRemove || saved === held ? [held] : [saved, held]) {
      if (this.encodesAs(key, value, data)) return value === held ? undefined : value
      if (!reset || !this.#isUsable(key, value)) continue
      reset(value as Data, copy(data, values))
      return value
    }
    return revive!(copy(data, values))
  }

  clone(entity: Data): Encodings {
    const encodings: Encodings = new Map()
    for (const key of this.namesIn(entity)) {
      const saved = entity[key] as object
      encodings.set(key, { saved, data: FREED.has(saved) ? undefined : this.encode(key, saved) })
    }
    return encodings
  }

  equals(entity: Data, encodings: Encodings): boolean {
    if (this.namesIn(entity).length !== encodings.size) return false
    return [...encodings].every(([key, { saved, data }]) =>
      data === undefined ? entity[key] === saved : this.encodesAs(key, entity[key], data),
    )
  }

  copy(entity: Data, encodings: Encodings): void {
    for (const key of this.namesIn(entity)) if (!encodings.has(key)) delete entity[key]
    for (const [key, { saved, data }] of encodings) {
      const value = data === undefined ? saved : this.decode(key, data, saved, get(entity, key))
      if (value !== undefined) set(entity, key, value)
    }
  }

  #isUsable(key: Key, value: unknown): boolean {
    return this.has(key, value) && !FREED.has(value as object)
  }
}
