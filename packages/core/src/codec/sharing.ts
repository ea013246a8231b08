// Objects that are held in several places, and have to be one object again after a restore.

/**
 * A first pass over the world finds them, and writes a whole save if there are none. Otherwise a
 * second pass writes each of them once, into the table.
 */
export class Sharing {
  readonly table: unknown[] = []
  #seen: Set<object> | undefined = new Set()
  /** Each one's index in the table, or -1 until it has one. */
  readonly #repeated = new Map<object, number>()

  /** Ends the first pass. Returns whether a second is needed. */
  again(): boolean {
    this.#seen = undefined
    return this.#repeated.size > 0
  }

  /** Whether `value` has to go through `refer`, as far as is known yet. */
  isShared(value: object): boolean {
    const seen = this.#seen
    if (!seen) return this.#repeated.has(value)
    const { size } = seen
    if (seen.add(value).size > size) return false
    this.#repeated.set(value, -1)
    return true
  }

  refer(value: object, encode: () => unknown): unknown {
    if (this.#seen) return null
    let index = this.#repeated.get(value)!
    if (index < 0) {
      this.#repeated.set(value, (index = this.table.push(null) - 1))
      this.table[index] = encode()
    }
    return { $shared: index }
  }
}
