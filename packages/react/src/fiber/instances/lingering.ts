/** What is drawn in the place of an entity that has left. */
interface Exit {
  readonly id: unknown
  /** The game time at which it left. */
  readonly since: number
}

/** The copies of entities that have left, for as long as they are still drawn. */
export class Lingering {
  /** By copy, from the oldest to the newest. */
  readonly #exits = new Map<object, Exit>()
  readonly #copiesById = new Map<unknown, object>()

  get size(): number {
    return this.#exits.size
  }

  has(object: object): boolean {
    return this.#exits.size > 0 && this.#exits.has(object)
  }

  add(copy: object, id: unknown, now: number): void {
    this.#exits.set(copy, { id, since: now })
    this.#copiesById.set(id, copy)
  }

  /** Ends the exit of the entity with this id, if it has one, and returns the copy. */
  take(id: unknown): object | undefined {
    const copy = this.#copiesById.get(id)
    this.#copiesById.delete(id)
    if (copy) this.#exits.delete(copy)
    return copy
  }

  /** Ends the exits that have lasted `seconds`, or that began at a time which has been taken back. */
  *expire(now: number, seconds: number): Iterable<object> {
    for (const [copy, { id, since }] of this.#exits) {
      if (since <= now && now < since + seconds) return
      this.take(id)
      yield copy
    }
  }
}
