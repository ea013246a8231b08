import { type Bucket, type EntityRecord, nodeOf } from "../kernel/index.js"
import type { ListBuffer } from "./buffers.js"
import { Edits, SlotSnapshot } from "./slot-diff.js"

/** Reads in one frame, with changes between them, that get a used array. Further ones get new arrays. */
const MAX_SPARES = 32
/** The number of syncs without a read after which a projection is given up. */
const PATIENCE = 1024

export interface ProjectionSource<List, Value> {
  /** No projection of this source has seen this id, or a higher one. */
  horizon: number
  createBuffer(): ListBuffer<List, Value>
  valueAt(slot: number): Value
  /** Nobody has read this bucket's projection for so long that starting again is as cheap. */
  forget(bucket: Bucket): void
}

/**
 * An array with one value for each member of a bucket, in order (F1). It is brought up to date
 * when it is read, by closing and opening gaps. An array that was handed out is left alone until
 * the next `sync()`: a later read in that frame edits a copy.
 */
export class Projection<List, Value> {
  readonly #bucket: Bucket
  readonly #source: ProjectionSource<List, Value>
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
  /** The bucket's version, and the world's next id, at the last update. */
  #version = -1
  #horizon = 0
  /** The ids whose values have changed since. */
  #stale: number[] = []

  constructor(bucket: Bucket, source: ProjectionSource<List, Value>) {
    this.#bucket = bucket
    this.#source = source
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

  /** Notes that an entity's value has changed. */
  invalidate({ id }: EntityRecord): void {
    if (id >= this.#horizon) return
    if (this.#stale.push(id) > 1000 + 2 * nodeOf(this.#bucket).table.records.size) this.drop()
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
    // Spares that this frame did not need are emptied. Those of a steady frame keep their storage.
    for (let i = idle > 1 ? 0 : this.#lent; i < this.#spares.length; i++) this.#spares[i]!.resize(0)
    if (idle > 1) this.#update(false)
  }

  #update(isLent: boolean): void {
    const node = nodeOf(this.#bucket)
    if (node.version === this.#version && this.#stale.length === 0) return
    const { table } = node
    const edits = this.#edits
    const stale = this.#stale
    for (let i = 0; i < stale.length; i++) {
      const slot = table.find(stale[i]!)
      stale[i] = table.ids[slot] === stale[i] ? slot : -1
    }
    if (stale.length > 1) stale.sort((a, b) => a - b)
    this.#version = node.version
    this.#horizon = this.#source.horizon = table.nextId

    this.#snapshot.renumber(node, edits)
    if (edits.removed.length > 0) {
      this.#apply(isLent)
      isLent = false
    }
    this.#snapshot.diff(node, stale, edits)
    while (stale.pop() !== undefined);
    if (edits.removed.length + edits.writes.length > 0) this.#apply(isLent)
  }

  #apply(isLent: boolean): void {
    const buffer = isLent ? this.#swap() : this.#buffer
    const { removed, inserted, writes } = this.#edits
    const size = this.#size
    for (let i = 0; i < removed.length; i++) {
      buffer.move(removed[i]! - i, removed[i]! + 1, i + 1 < removed.length ? removed[i + 1]! : size)
    }
    let end = size - removed.length
    buffer.resize((this.#size = end + inserted.length))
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
    return (this.#buffer = copy)
  }
}
