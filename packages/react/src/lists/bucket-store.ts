import type { Bucket } from "@troupe-ecs/core"
import { build, createRow, drop, NO_ROWS, put, rowsOf, type Segment } from "./row-tree.js"

/** Keeps a tree of rows in step with one bucket. */
export class BucketStore {
  readonly #bucket: Bucket
  #rows: Segment
  /** The bucket's version when the rows were last right, for as long as nothing listens. */
  #version = -1
  /** The lives that came or went since the last render. It exists while the feed listens. */
  #touched: Map<number, object> | undefined
  #heard = 0

  /** It starts from the rows of the list's last bucket, so that those which stay keep their place. */
  constructor(bucket: Bucket, last: BucketStore | undefined) {
    this.#bucket = bucket
    this.#rows = last && last.#bucket.world === bucket.world ? last.#rows : NO_ROWS
  }

  /** It counts events too, since `flushSync` in a listener renders before they have all arrived. */
  readonly version = (): number => this.#bucket.version + this.#heard

  readonly subscribe = (listener: () => void): (() => void) => {
    const bucket = this.#bucket
    this.rows()
    const touched = (this.#touched = new Map())
    const touch = (entity: object): void => {
      touched.set(bucket.world.id(entity), entity)
      this.#heard++
    }
    const stops = [
      bucket.onEntityAdded.subscribe(touch),
      bucket.onEntityRemoved.subscribe(touch),
      bucket.onMembersChanged.subscribe(listener),
    ]
    return () => {
      this.#touched = undefined
      stops.forEach((stop) => stop())
    }
  }

  rows(): Segment {
    const bucket = this.#bucket
    const touched = this.#touched
    for (const [id, entity] of touched ?? []) {
      const stays = bucket.has(entity) && bucket.world.id(entity) === id
      this.#rows = stays ? put(this.#rows, id, entity) : drop(this.#rows, id)
    }
    touched?.clear()
    if (touched ? this.#rows.size !== bucket.size : this.#version !== bucket.version) {
      this.show(bucket)
      this.#version = bucket.version
    }
    return this.#rows
  }

  /** Makes the rows these members, by comparing them all. */
  show(members: Iterable<object>): Segment {
    const { world } = this.#bucket
    const gone = new Set(rowsOf(this.#rows).map((row) => row.low))
    const come = [...members].filter((entity) => !gone.delete(world.id(entity)!))
    for (const id of gone) this.#rows = drop(this.#rows, id)
    if (this.#rows.size === 0)
      this.#rows = build(come.map((entity) => createRow(world.id(entity)!, entity)))
    else for (const entity of come) this.#rows = put(this.#rows, world.id(entity)!, entity)
    this.#version = -1
    return this.#rows
  }
}
