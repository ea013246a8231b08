import { lowest, type SlotSet } from "../storage/slot-set.js"

/**
 * One pass over members (K2). Each step yields the next member in the entity table that had joined when
 * the pass began, so no change can make it repeat, miss or gain an entity.
 */
export class QueryIterator<E> implements IterableIterator<E> {
  // `#private` fields would make `next` longer, and V8 inlines only so much into one system. Fields
  // without `declare` would start as `undefined`, and V8 would check their type at every step.
  declare private readonly members: SlotSet
  /** The roll as it was when `bits` was copied. */
  declare private entities: unknown[]
  declare private ids: number[]
  /** The members' version at the start, and when `bits` was copied. */
  declare private readonly began: number
  declare private seen: number
  /** The first id, and the first slot, that the pass does not reach. The id is 0 once it is over. */
  declare private horizon: number
  declare private end: number
  /** What is left of one word, and its base. */
  declare private bits: number
  declare private base: number
  /** The slot after the last of `bits`. */
  declare private after: number

  constructor(members: SlotSet) {
    const { table } = members
    this.members = members
    this.entities = table.entities
    this.ids = table.ids
    this.began = this.seen = members.version
    this.horizon = members.horizon = table.nextId
    this.end = table.ids.length
    this.bits = this.base = this.after = 0
    members.iterators++
  }

  next(): IteratorResult<E> {
    let { bits } = this
    if (bits === 0 || this.seen !== this.members.version) bits = this.refill()
    this.bits = bits & (bits - 1)
    const done = bits === 0
    const value = done ? undefined : this.entities[this.base + 31 - Math.clz32(bits & -bits)]
    // With a single place that makes the result, V8 never allocates it.
    return { value, done } as IteratorResult<E>
  }

  return(): IteratorResult<E> {
    const { members } = this
    if (this.horizon > 0 && --members.iterators === 0) {
      members.horizon = 0
      members.late = undefined
    }
    this.horizon = this.bits = 0
    return { value: undefined, done: true }
  }

  [Symbol.iterator](): this {
    return this
  }

  /** The next word that has members left to visit, or 0 at the end. */
  private refill(): number {
    if (this.horizon === 0) return 0
    const { members, began } = this
    const { table, cells } = members
    let from = this.bits ? this.base + lowest(this.bits) : this.after
    if (this.ids !== table.ids) {
      if (from > 0) from = table.find(this.ids[from - 1]! + 1)
      this.end = table.find(this.horizon)
      this.entities = table.entities
      this.ids = table.ids
    }
    this.seen = members.version

    let bits = 0
    let empty = 0
    for (let at = members.seek(from); bits === 0 && cells[at]! < this.end; at += 2) {
      const base = cells[at]!
      this.base = base
      bits = cells[at + 1]!
      if (bits === 0) empty++
      if (base < from) bits &= -1 << (from - base)
      if (this.end - base < 32) bits &= ~(-1 << (this.end - base))
      if (members.lastLate > began) {
        while (bits && (members.late?.get(this.ids[base + lowest(bits)]!) ?? 0) > began)
          bits &= bits - 1
        // One at a time, since only this one has been checked.
        bits &= -bits
      }
    }
    this.after = this.base + 32 - Math.clz32(bits)
    if (empty > 0) members.waste(empty)
    if (bits === 0) this.return()
    return bits
  }
}
