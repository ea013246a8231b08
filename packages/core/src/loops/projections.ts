import { type Bucket, type EntityRecord, nodeOf } from "../kernel/index.js"
import type { ListBuffer } from "./buffers.js"
import { Projection } from "./projection.js"

/** The projections of one value, such as a component or the row, for each bucket that is asked for. */
export class Projections<List extends ArrayLike<Value>, Value> {
  readonly createBuffer: () => ListBuffer<List, Value>
  readonly valueAt: (slot: number) => Value
  /** No projection has seen this id, or a higher one. */
  horizon = 0
  /** The number of writes to the value so far. */
  writes = 0
  /** The ids of the latest writes. One log serves every bucket, so that a write costs one entry. */
  #log: number[] = []
  #logLimit = 0
  readonly #byBucket = new Map<Bucket, Projection<List, Value>>()
  readonly #onEmpty: (() => void) | undefined

  /** `onEmpty` runs when the last projection has been dropped. */
  constructor(
    createBuffer: () => ListBuffer<List, Value>,
    valueAt: (slot: number) => Value,
    onEmpty?: () => void,
  ) {
    this.createBuffer = createBuffer
    this.valueAt = valueAt
    this.#onEmpty = onEmpty
  }

  /** The projection of a bucket that is awake, made if need be. */
  of(bucket: Bucket): Projection<List, Value> {
    // Past this length, reading every value again is the quicker way for any bucket.
    this.#logLimit = 1000 + nodeOf(bucket).table.records.size
    let projection = this.#byBucket.get(bucket)
    if (!projection) {
      projection = new Projection(bucket, this)
      this.#byBucket.set(bucket, projection)
    }
    return projection
  }

  /** Notes that an entity's value has changed. A new entity costs nothing. */
  invalidate({ id }: EntityRecord): void {
    if (id >= this.horizon) return
    this.writes++
    if (this.#log.push(id) > this.#logLimit) this.#log = []
  }

  /** The ids of the entities of the last `count` writes, unless those are no longer known. */
  lastWritten(count: number): number[] | undefined {
    const log = this.#log
    return count <= log.length ? log.slice(log.length - count) : undefined
  }

  forget(bucket: Bucket): void {
    this.#byBucket.delete(bucket)
    if (this.#byBucket.size === 0) this.#onEmpty?.()
  }

  dropAll(): void {
    for (const projection of this.#byBucket.values()) projection.drop()
  }
}
