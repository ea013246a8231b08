// Which of an entity's properties a history follows, and how it reaches into each.
import type { ComponentRegistry } from "../components/registry.js"
import { type Data, isObject, type Key } from "../kernel/index.js"
import { equal } from "../values/equal.js"
import { copy } from "../values/copy.js"
import { isInstance } from "../values/kinds.js"
import { fieldNames } from "./contents.js"
import type { State, Tracker } from "./state.js"

export class ComponentRules {
  readonly transient = new Set<Key>()
  readonly #registry: ComponentRegistry

  constructor(registry: ComponentRegistry) {
    this.#registry = registry
    for (const [key, { transient }] of registry.definitions) if (transient) this.transient.add(key)
  }

  /** Those of an entity's fields that are components, and not transient. */
  namesOf(tracker: Tracker, fields = fieldNames(tracker)): Key[] {
    return fields.filter((key) => tracker.object[key] !== undefined && !this.transient.has(key))
  }

  /** Whether an entity has the components of a state. It may say no if only their order differs. */
  matches({ tracker, keys, values, keyCount }: State): boolean {
    const { object } = tracker
    if (keyCount >= 0) {
      const names = this.namesOf(tracker)
      return (
        names.length === keys.length && keys.every((key, i) => Object.is(object[key], values[i]))
      )
    }
    let i = 0
    for (const key in object) {
      const value = object[key]
      if (key === keys[i]) {
        if (!Object.is(value, values[i++])) return false
      } else if (value !== undefined && !this.transient.has(key)) return false
    }
    return i === keys.length
  }

  /** Whether the only way into this value is its component's `encode`. */
  isEncoded(key: Key, value: unknown): boolean {
    const { values } = this.#registry
    if (!this.#registry.get(key).encode || !isInstance(value)) return false
    return !this.fieldsOf(key, value) && !values.classOf(value) && !values.isEntity(value)
  }

  /** The fields of a value that is of its component's `class`. */
  fieldsOf(key: Key, value: unknown): Tracker["fields"] {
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

  /** A value that encodes as `data`. `saved` is the one of that time, and `held` the entity's now. */
  decode(key: Key, data: unknown, saved: unknown, held: unknown): unknown {
    const { values } = this.#registry
    const { create, revive = create, reset, onRemove } = this.#registry.get(key)
    // What `onRemove` has seen is probably disposed of, so it is neither read nor brought back.
    const usable = onRemove || !reset ? [held, onRemove ? undefined : saved] : [saved]
    for (const value of usable) {
      if (!this.isEncoded(key, value)) continue
      if (this.encode(key, value, data) === data) return value
      if (!reset) continue
      reset(value as Data, copy(data, values))
      return value
    }
    return revive!(copy(data, values))
  }
}
