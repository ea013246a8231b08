const LEAST_CAPACITY = 16

/**
 * Gives each member a slot, which it keeps unless it is the last and fills a gap. r3f tells hovered
 * instances apart by their slot, so the bucket's own order would not do.
 */
export class Slots {
  /** By slot. Gaps stay until they are closed, so that slots match the matrices that a ray hits. */
  readonly entities: (object | undefined)[] = []
  /** How many slots the buffers have room for. It is a power of two, and never shrinks. */
  capacity = LEAST_CAPACITY
  readonly #slots = new Map<object, number>()
  readonly #gaps: number[] = []

  /** Whether gaps have piled up, as they do in a hidden tab, where no frame is drawn. */
  get isSparse(): boolean {
    return this.#gaps.length > this.#slots.size + 10_000
  }

  slotOf(entity: object): number | undefined {
    return this.#slots.get(entity)
  }

  add(entity: object): number {
    const slot = this.entities.push(entity) - 1
    this.#slots.set(entity, slot)
    return slot
  }

  remove(entity: object): void {
    const gap = this.#slots.get(entity)!
    this.#slots.delete(entity)
    this.entities[gap] = undefined
    this.#gaps.push(gap)
  }

  /** Hands an entity's slot to another object, and returns the slot. */
  replace(entity: object, successor: object): number {
    const slot = this.#slots.get(entity)!
    this.#slots.delete(entity)
    this.#slots.set((this.entities[slot] = successor), slot)
    return slot
  }

  /** Also raises `capacity` to what is needed then. */
  closeGaps(onMove: (from: number, to: number) => void): void {
    const { entities } = this
    for (const gap of this.#gaps) {
      while (entities.length > 0 && !entities.at(-1)) entities.pop()
      if (gap >= entities.length) continue
      this.#slots.set((entities[gap] = entities.pop()!), gap)
      onMove(entities.length, gap)
    }
    this.#gaps.length = 0
    while (this.capacity < entities.length) this.capacity *= 2
  }
}
