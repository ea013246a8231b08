import { type Bucket, TroupeError } from "@troupe-ecs/core"
import { MAX_ENTITIES } from "../protocol/limits.js"
import type { Data } from "../protocol/types.js"
import { SlotBits } from "./slot-bits.js"

/**
 * Gives each replicated entity a small number, by which messages name it. A slot stays empty for a
 * tick between two entities, and a client that misses a tick gets a snapshot, so a slot that is in
 * two views in a row holds the same entity.
 */
export class Slots {
  readonly entities: (Data | undefined)[] = []
  readonly ids: number[] = []
  readonly byEntity = new Map<object, number>()
  /** The slots that are in use, and those that were in the tick before. */
  readonly live = new SlotBits()
  readonly before = new SlotBits()
  /** The slots that were emptied in this tick, and those whose entity is new or may have been away. */
  readonly vacated: number[] = []
  readonly settled: number[] = []
  readonly #bucket: Bucket
  readonly #free: number[] = []
  /** Settled once a tick, so that an entity which leaves and returns in between keeps its slot. */
  #touched: Set<Data>
  #isFull = false

  constructor(bucket: Bucket) {
    this.#bucket = bucket
    this.#touched = new Set(bucket)
  }

  /** Hears of an entity that has come, gone, or been enabled or disabled. */
  readonly touch = (entity: Data): void => void this.#touched.add(entity)

  /** The slot of one life of an entity, as of the latest tick. */
  slotOf(entity: object, id: number): number | undefined {
    const slot = this.byEntity.get(entity)
    return slot !== undefined && this.ids[slot] === id ? slot : undefined
  }

  /** Catches up with the bucket. */
  update(errors: unknown[]): void {
    const { world } = this.#bucket
    const { vacated, settled } = this
    vacated.length = settled.length = 0
    this.before.words.set(this.live.words)
    const touched = this.#touched
    if (touched.size === 0) return
    this.#touched = new Set()
    const arrivals: Data[] = []
    for (const entity of touched) {
      const id = this.#bucket.has(entity) && world.isEnabled(entity) ? world.id(entity) : undefined
      const slot = this.byEntity.get(entity)
      // A pool brings an object back under a new id, as another entity.
      if (slot !== undefined && this.ids[slot] === id) settled.push(slot)
      else {
        if (slot !== undefined) this.#vacate(entity, slot)
        if (id !== undefined) arrivals.push(entity)
      }
    }
    for (const entity of arrivals) {
      if (this.byEntity.size < MAX_ENTITIES) settled.push(this.#take(entity, world.id(entity)!))
      else this.touch(entity)
    }
    for (const slot of vacated) this.#free.push(slot)

    const wasFull = this.#isFull
    this.#isFull = this.#touched.size > 0
    if (!this.#isFull || wasFull) return
    const message = `A host replicates at most ${MAX_ENTITIES} entities. Narrow its "entities".`
    errors.push(new TroupeError("LIMIT_EXCEEDED", message))
  }

  #vacate(entity: Data, slot: number): void {
    this.vacated.push(slot)
    this.entities[slot] = undefined
    this.byEntity.delete(entity)
    this.live.delete(slot)
  }

  #take(entity: Data, id: number): number {
    const slot = this.#free.pop() ?? this.entities.length
    if (slot >> 5 === this.live.words.length) {
      for (const bits of [this.live, this.before]) bits.reserve(1.25 * slot + 32)
    }
    this.entities[slot] = entity
    this.ids[slot] = id
    this.byEntity.set(entity, slot)
    this.live.add(slot)
    return slot
  }
}
