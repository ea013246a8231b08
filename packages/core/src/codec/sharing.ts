// Objects that are held in several places, and have to be one object again after a restore.

/** The objects that a walk has met, and for each that it has met again, its place in the table. */
export class Repeats {
  #seen: Set<object> | undefined = new Set()
  /** An index is -1 until the object is written. */
  readonly indexes = new Map<object, number>()
  /** How often an object has been met again. */
  count = 0

  /** Whether `value` is held in several places, as far as is known yet. */
  has(value: object): boolean {
    const seen = this.#seen
    if (!seen) return this.indexes.has(value)
    const { size } = seen
    if (seen.add(value).size > size) return false
    this.indexes.set(value, -1)
    this.count++
    return true
  }

  close(): void {
    this.#seen = undefined
  }
}

/**
 * A first pass over the world finds them, and writes a whole save if there are none. Otherwise a
 * second pass writes each of them once, into the table. An entry of the table waits until the one
 * that refers to it is done, so a graph of any size needs no more stack than one of its objects.
 */
export class Sharing {
  readonly table: unknown[] = []
  readonly data = new Repeats()
  /** Values that go through `encode`. What it returns cannot stand for them anywhere else. */
  readonly encoded = new Repeats()
  /** What `encode` returned for a value, if that has cross-references: both passes need the same. */
  readonly graphs = new Map<unknown, unknown>()
  readonly #waiting: (() => void)[] = []
  #next = 0
  #isFirstPass = true

  /** Ends the first pass. Returns whether a second is needed. */
  again(): boolean {
    this.#isFirstPass = false
    this.data.close()
    this.encoded.close()
    return this.data.count + this.encoded.count > 0
  }

  /** The marker for a value that `repeats` has. */
  refer(repeats: Repeats, value: object, write: () => unknown): unknown {
    if (this.#isFirstPass) return null
    let index = repeats.indexes.get(value)!
    if (index < 0) {
      repeats.indexes.set(value, (index = this.table.push(null) - 1))
      this.#waiting.push(() => (this.table[index] = write()))
    }
    return { $shared: index }
  }

  /** In the first pass, gives a value that lies too deep a place in the table, and walks it later. */
  hoist(value: object, walk: () => void): void {
    this.data.indexes.set(value, -1)
    this.#waiting.push(walk)
  }

  /** Writes all that waits. */
  flush(): void {
    const waiting = this.#waiting
    // A task may call this again, and that call goes on from the next task.
    while (this.#next < waiting.length) waiting[this.#next++]!()
    if (this.#next > 0) waiting.length = this.#next = 0
  }
}
