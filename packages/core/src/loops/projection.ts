import { type Bucket, LAST, lowest, nodeOf } from "../kernel/index.js"
import type { ListBuffer } from "./buffers.js"
import type { Projections } from "./projections.js"
import { Edits, SlotSnapshot } from "./slot-diff.js"

/** Reads in one frame, with changes between them, that get a used array. Further ones get new arrays. */
const MAX_SPARES = 32
/** The number of syncs without a read after which a projection is given up. */
const PATIENCE = 1024

/** Reading a member's value again costs about this share of looking up a write. */
const REREAD_COST = 1 / 4

/**
 * An array with one value for each member of a bucket, in order (F1). It is brought up to date
 * when it is read, by closing and opening gaps. An array that was handed out is left alone until
 * the next `sync()`: a later read in that frame edits a copy.
 */
export class Projection<List extends ArrayLike<Value>, Value> {
  readonly #bucket: Bucket
  readonly #source: Projections<List, Value>
  readonly #unsubscribe: () => void
  readonly #snapshot = new SlotSnapshot()
  readonly #edits = new Edits()
  #buffer: ListBuffer<List, Value>
  #size = 0
  /** Earlier buffers. The first `#lent` of them were handed out in the frame `#readAt`. */
  readonly #spares: ListBuffer<List, Value>[] = []
  #lent = 0
  /** The number of syncs at the last read. */
  #readAt = -1
  /** The bucket's version, and the source's number of writes, at the last update. */
  #version = -1
  #writes: number

  constructor(bucket: Bucket, source: Projections<List, Value>) {
    this.#bucket = bucket
    this.#source = source
    this.#writes = source.writes
    this.#buffer = source.createBuffer()
    this.#unsubscribe = bucket.world.onSync.subscribe(() => this.#tidy())
  }

  read(): List {
    const { index } = nodeOf(this.#bucket)
    const isLent = this.#readAt === index.syncs
    if (!isLent) this.#lent = 0
    this.#readAt = index.syncs
    this.#update(isLent)
    return this.#buffer.list
  }

  /** Reads these rising slots again, after a `read`. */
  mend(slots: number[]): void {
    this.#edit(slots, true)
  }

  drop(): void {
    this.#unsubscribe()
    this.#source.forget(this.#bucket)
  }

  /** Lets go of what removed entities left in arrays that nobody has asked for in this frame (K8). */
  #tidy(): void {
    const node = nodeOf(this.#bucket)
    const idle = node.index.syncs - this.#readAt
    if (idle > PATIENCE || !node.bucket) return this.drop()
    if (idle === 0) return
    // A steady frame keeps the spares that it needs.
    const needed = idle > 1 ? 0 : this.#lent
    if (this.#spares.length > needed) this.#spares.length = needed
    if (idle > 1) this.#update(false)
  }

  /** Costs the writes since the last update or the members, whichever is less. */
  #update(isLent: boolean): void {
    const node = nodeOf(this.#bucket)
    const source = this.#source
    const missed = source.writes - this.#writes
    if (node.version === this.#version && missed === 0) return
    this.#version = node.version
    this.#writes = source.writes
    source.horizon = node.table.nextId

    const ids = missed <= this.#size * REREAD_COST ? source.lastWritten(missed) : undefined
    const isStillLent = this.#edit(ids ? this.#slotsOf(ids) : [], isLent)
    if (!ids) this.#edit(this.differing(), isStillLent)
  }

  /** The rising slots of those of these entities that are still in the world. */
  #slotsOf(ids: number[]): number[] {
    const { table } = nodeOf(this.#bucket)
    const slots: number[] = []
    for (const id of ids) {
      const slot = table.find(id)
      if (table.ids[slot] === id) slots.push(slot)
    }
    return slots.length > 1 ? slots.sort((a, b) => a - b) : slots
  }

  /** The slots of the members whose value is not the one in the array, which has the right members. */
  differing(): number[] {
    const { cells } = nodeOf(this.#bucket)
    const { list } = this.#buffer
    const slots: number[] = []
    let index = 0
    for (let at = 0; cells[at] !== LAST; at += 2) {
      for (let bits = cells[at + 1]!; bits !== 0; bits &= bits - 1) {
        const slot = cells[at]! + lowest(bits)
        if (!Object.is(list[index++], this.#source.valueAt(slot))) slots.push(slot)
      }
    }
    return slots
  }

  /** Follows the members, and reads `stale` slots again. Returns whether a reader still has the buffer. */
  #edit(stale: number[], isLent: boolean): boolean {
    const node = nodeOf(this.#bucket)
    const edits = this.#edits
    this.#snapshot.renumber(node, edits)
    if (edits.removed.length > 0) {
      this.#apply(isLent)
      isLent = false
    }
    this.#snapshot.diff(node, stale, edits)
    if (edits.removed.length + edits.writes.length === 0) return isLent
    this.#apply(isLent)
    return false
  }

  #apply(isLent: boolean): void {
    const buffer = isLent ? this.#swap() : this.#buffer
    const { removed, inserted, writes } = this.#edits
    const size = this.#size
    for (let i = 0; i < removed.length; i++) {
      buffer.move(removed[i]! - i, removed[i]! + 1, i + 1 < removed.length ? removed[i + 1]! : size)
    }
    let end = size - removed.length
    this.#size = end + inserted.length
    buffer.resize(this.#size)
    for (let i = inserted.length - 1; i >= 0; i--) {
      const start = inserted[i]! - i
      if (start < end) buffer.move(start + i + 1, start, end)
      end = start
    }
    for (let i = 0; i < writes.length; i += 2)
      buffer.set(writes[i]!, this.#source.valueAt(writes[i + 1]!))
    this.#edits.clear()
  }

  /** Goes on in a copy, since the present buffer is in a reader's hands. */
  #swap(): ListBuffer<List, Value> {
    const lent = this.#buffer
    const copy = this.#spares[this.#lent] ?? this.#source.createBuffer()
    if (this.#lent < MAX_SPARES) this.#spares[this.#lent++] = lent
    copy.copyFrom(lent)
    this.#buffer = copy
    return copy
  }
}
