import { ensure } from "../kernel/index.js"

const NONE: ReadonlySet<never> = new Set()

/** A set of values for each key. A key goes with its last value. */
export class MultiMap<Key, Value> {
  readonly #sets = new Map<Key, Set<Value>>()

  /** The same set for as long as the key has values. */
  get(key: Key): ReadonlySet<Value> {
    return this.#sets.get(key) ?? NONE
  }

  keys(): Key[] {
    return [...this.#sets.keys()]
  }

  *values(): Generator<Value> {
    for (const set of this.#sets.values()) yield* set
  }

  add(key: Key, value: Value): void {
    ensure(this.#sets, key, () => new Set<Value>()).add(value)
  }

  delete(key: Key, value: Value): void {
    const set = this.#sets.get(key)
    if (set?.delete(value) && set.size === 0) this.#sets.delete(key)
  }
}
