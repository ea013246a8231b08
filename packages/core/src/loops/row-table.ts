import type { Data, EntityRecord, EntityTable } from "../kernel/index.js"
import { grown } from "./buffers.js"

/** In place of a slot: the row has no entity, or has one that has left since `recycle`. */
const FREE = -1
const RETIRED = -2

/** Which entity has which row (F3). It holds only numbers, so it keeps no entity alive. */
export class RowTable {
  readonly capacity: number
  /** One more than the highest row that has been used. */
  length = 0
  /** The highest id that has had a row. */
  highestId = 0
  readonly #entities: EntityTable
  /** The world's ids by slot, as they were when the slots below were noted. */
  #ids: number[]
  /** One more than the row of each slot. */
  #rows = new Int32Array(0)
  /** The slot of each row. */
  readonly #slots: Int32Array
  readonly #free: number[] = []
  /** The rows of the entities that have left since `recycle`, and their ids. */
  readonly #retired: number[] = []
  readonly #retiredIds: number[] = []
  /** The first `#indexed` retired rows by id. Only a reinserted entity fills it. */
  readonly #retiredById = new Map<number, number>()
  #indexed = 0

  constructor(entities: EntityTable, capacity: number) {
    this.#entities = entities
    this.#ids = entities.ids
    this.capacity = capacity
    this.#slots = new Int32Array(capacity)
  }

  /** The number of rows that wait for the next `sync()`. */
  get retired(): number {
    return new Set(this.#retired.filter((row) => this.#slots[row] === RETIRED)).size
  }

  rowAt(slot: number): number {
    if (this.#ids !== this.#entities.ids) this.#renumber()
    return slot < this.#rows.length ? this.#rows[slot]! - 1 : -1
  }

  entityAt(row: number): Data | undefined {
    if (this.#ids !== this.#entities.ids) this.#renumber()
    const slot = row < this.length ? this.#slots[row]! : FREE
    return slot >= 0 ? this.#entities.entities[slot] : undefined
  }

  /** Whether an entity without a row could have one. `id` is set if it is being reinserted. */
  hasRoom(id: number | undefined): boolean {
    return this.#free.length > 0 || this.length < this.capacity || this.#formerRow(id ?? 0) >= 0
  }

  /** With no room, it takes the row of `lastRetired`. */
  assign({ id, slot }: EntityRecord): number {
    let row = id <= this.highestId ? this.#formerRow(id) : -1
    if (row < 0) row = this.#free.pop() ?? (this.length < this.capacity ? this.length++ : -1)
    if (row < 0) row = this.lastRetired()
    if (id > this.highestId) this.highestId = id
    if (slot >= this.#rows.length) this.#rows = grown(this.#rows, slot + 1)
    this.#rows[slot] = row + 1
    this.#slots[row] = slot
    return row
  }

  /** Takes the row from an entity that is leaving. */
  retire({ id, slot }: EntityRecord, row: number): void {
    this.#rows[slot] = 0
    this.#slots[row] = RETIRED
    this.#retired.push(row)
    this.#retiredIds.push(id)
  }

  recycle(): void {
    for (let row; (row = this.#popRetired()) !== undefined;) {
      if (this.#slots[row] !== RETIRED) continue
      this.#slots[row] = FREE
      this.#free.push(row)
    }
  }

  /** The row that was given up last and waits for the next `sync()`, or -1. */
  lastRetired(): number {
    const retired = this.#retired
    while (retired.length > 0 && this.#slots[retired.at(-1)!] !== RETIRED) this.#popRetired()
    return retired.at(-1) ?? -1
  }

  #popRetired(): number | undefined {
    const id = this.#retiredIds.pop()
    if (this.#indexed > this.#retiredIds.length) {
      this.#indexed--
      this.#retiredById.delete(id!)
    }
    return this.#retired.pop()
  }

  #formerRow(id: number): number {
    for (; this.#indexed < this.#retired.length; this.#indexed++) {
      this.#retiredById.set(this.#retiredIds[this.#indexed]!, this.#retired[this.#indexed]!)
    }
    const row = this.#retiredById.get(id)
    return row !== undefined && this.#slots[row] === RETIRED ? row : -1
  }

  /** Follows a compaction of the world's table, which keeps the ids in order. */
  #renumber(): void {
    const { ids } = this.#entities
    const oldIds = this.#ids
    const oldRows = this.#rows
    this.#ids = ids
    this.#rows = new Int32Array(ids.length)
    for (let old = 0, slot = 0; old < oldRows.length; old++) {
      const row = oldRows[old]! - 1
      if (row < 0) continue
      while (ids[slot]! < oldIds[old]!) slot++
      this.#rows[slot] = row + 1
      this.#slots[row] = slot
    }
  }
}
