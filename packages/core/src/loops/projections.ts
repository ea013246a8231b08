import type { Bucket, EntityRecord } from "../kernel/index.js"
import type { ListBuffer } from "./buffers.js"
import { Projection, type ProjectionSource } from "./projection.js"

/** The projections of one value, such as a component or the row, for each bucket that is asked for. */
export class Projections<List, Value> implements ProjectionSource<List, Value> {
  readonly createBuffer: () => ListBuffer<List, Value>
  readonly valueAt: (slot: number) => Value
  horizon = 0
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

  /** The bucket must be awake. */
  read(bucket: Bucket): List {
    let projection = this.#byBucket.get(bucket)
    if (!projection) this.#byBucket.set(bucket, (projection = new Projection(bucket, this)))
    return projection.read()
  }

  /** Notes that an entity's value has changed. A new entity costs nothing, however many buckets there are. */
  invalidate(record: EntityRecord): void {
    if (record.id >= this.horizon) return
    for (const projection of this.#byBucket.values()) projection.invalidate(record)
  }

  forget(bucket: Bucket): void {
    this.#byBucket.delete(bucket)
    if (this.#byBucket.size === 0) this.#onEmpty?.()
  }

  dropAll(): void {
    for (const projection of this.#byBucket.values()) projection.drop()
  }
}
