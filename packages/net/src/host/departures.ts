// The entities that have stopped being replicated since the last tick. One that was removed is encoded
// at once, since a pool may use the object again before the tick.
import type { Bucket } from "@troupe-ecs/core"
import { disabledNamesOf, recordOf } from "@troupe-ecs/core/internal"
import { Writer } from "../protocol/bytes.js"
import type { Layout } from "../protocol/layout.js"
import type { Data } from "../protocol/types.js"
import { blankRows, copyOfRow, type Rows, type RowWriter } from "./rows.js"
import type { Slots } from "./slots.js"

export interface Departure {
  readonly id: number
  /** Where it was in the last tick, or `undefined` if it was never sent. */
  readonly slot: number | undefined
  /** For one that was removed: its last values, and the list of those that differ from what was sent. */
  readonly rows: Rows | undefined
  readonly lastChanges: Uint8Array | undefined
}

export class Departures {
  /** By id, and the id of each object's latest life. */
  readonly byId = new Map<number, Departure>()
  readonly ids = new Map<object, number>()
  /** Those that have a slot and last changes. */
  readonly bySlot = new Map<number, Departure>()
  readonly #bucket: Bucket
  readonly #layout: Layout
  readonly #slots: Slots
  readonly #out = new Writer()

  constructor(bucket: Bucket, layout: Layout, slots: Slots) {
    this.#bucket = bucket
    this.#layout = layout
    this.#slots = slots
  }

  /** An entity's id, also if it has been removed since the last tick, or else 0. */
  readonly idOf = (entity: object): number =>
    this.#bucket.world.id(entity) ?? this.ids.get(entity) ?? 0

  /** Notes an entity that is leaving the bucket. `sent` has the cells of the last tick. */
  note(entity: Data, sent: Rows, writer: RowWriter): void {
    const { world } = this.#bucket
    const record = recordOf(world, entity)
    const id = record?.id ?? this.#slots.ids[this.#slots.byEntity.get(entity) ?? -1]
    if (id === undefined) return
    const slot = this.#slots.slotOf(entity, id)
    let rows
    let lastChanges
    if (!world.has(entity) && (slot !== undefined || this.#layout.events.length > 0)) {
      const disabled = disabledNamesOf(world, record?.disabledMask)
      rows = slot === undefined ? blankRows(this.#layout) : copyOfRow(this.#layout, sent, slot)
      const differs = writer.writeList(
        this.#out,
        rows,
        this.#layout.public,
        ({ name }) => (disabled.includes(name) ? undefined : entity[name]),
        // The replicas keep the last good value, and there is no entity left to mend.
        () => {},
      )
      if (differs) lastChanges = this.#out.take()
      this.#out.length = 0
    }
    const departure = { id, slot, rows, lastChanges }
    this.byId.set(id, departure)
    this.ids.set(entity, id)
    if (slot !== undefined && lastChanges) this.bySlot.set(slot, departure)
  }

  clear(): void {
    if (this.byId.size === 0) return
    this.byId.clear()
    this.ids.clear()
    this.bySlot.clear()
  }
}
