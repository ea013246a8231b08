// The entities that have stopped being replicated since the last tick. One that was removed is encoded
// at once, since a pool may use the object again before the tick.
import { disabledNamesOf, recordOf } from "@troupe-ecs/core/internal"
import { Writer } from "../protocol/bytes.js"
import type { Component } from "../protocol/layout.js"
import type { Data } from "../protocol/types.js"
import { RowWriter } from "./row-writer.js"
import { Rows } from "./rows.js"
import type { Shared } from "./shared.js"

export interface Departure {
  readonly id: number
  /** Where it was in the last tick, or `undefined` if it was never sent. */
  readonly slot: number | undefined
  /** That of the same object's life before, if it ended in this tick too. */
  readonly earlier: Departure | undefined
  /** For one that was removed: the row of its last values, and their list once an event has named it. */
  readonly row: number | undefined
  lastValues: Uint8Array | undefined
}

export class Departures {
  /** Each object's latest. */
  readonly byEntity = new Map<object, Departure>()
  /** By slot, the list of the last values that differ from what was sent, if any do. */
  readonly lastChanges = new Map<number, Uint8Array>()
  readonly #shared: Shared
  readonly #out = new Writer()
  readonly #writer: RowWriter
  readonly #rows: Rows
  #rowCount = 0

  constructor(shared: Shared) {
    this.#shared = shared
    this.#rows = new Rows(shared.layout)
    // In last values, a reference to what was removed a moment before still holds. A bad one is not
    // reported: the replicas keep the last good value, and there is no entity left to mend.
    this.#writer = new RowWriter(shared, this.idOf)
  }

  /** An entity's id, also if it has been removed since the last tick, or else 0. */
  readonly idOf = (entity: object): number =>
    this.#shared.world.id(entity) ?? this.byEntity.get(entity)?.id ?? 0

  /** That of one life of an entity. It keeps its last values beyond this tick. */
  find(entity: object, id: number): Departure | undefined {
    let departure = this.byEntity.get(entity)
    while (departure && departure.id !== id) departure = departure.earlier
    if (departure?.row !== undefined && !departure.lastValues) {
      this.#rows.write(this.#out, departure.row)
      departure.lastValues = this.#out.take()
    }
    return departure
  }

  /** Notes an entity that is leaving the bucket. `sent` has the cells of the last tick. */
  note(entity: Data, sent: Rows): void {
    const { world, layout, slots } = this.#shared
    const record = recordOf(world, entity)
    const id = record?.id ?? slots.ids[slots.byEntity.get(entity) ?? -1]
    if (id === undefined) return
    const slot = slots.slotOf(entity, id)
    let row
    if (!world.has(entity) && (slot !== undefined || layout.events.length > 0)) {
      row = this.#rowCount++
      this.#rows.reserve(this.#rowCount)
      if (slot === undefined) this.#rows.clear(row)
      else this.#rows.copy(row, sent, slot)
      const disabled = disabledNamesOf(world, record?.disabledMask)
      const valueOf = ({ name }: Component) => (disabled.includes(name) ? undefined : entity[name])
      const differs = this.#writer.writeList(this.#out, this.#rows, row, id, layout.public, valueOf)
      if (differs && slot !== undefined) this.lastChanges.set(slot, this.#out.take())
      this.#out.length = 0
    }
    const earlier = this.byEntity.get(entity)
    this.byEntity.set(entity, { id, slot, earlier, row, lastValues: undefined })
  }

  clear(): void {
    if (this.byEntity.size === 0) return
    this.byEntity.clear()
    this.lastChanges.clear()
    this.#rows.texts.length = this.#rowCount = 0
  }
}
