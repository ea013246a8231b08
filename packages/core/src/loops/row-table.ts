import type { EntityRecord, EntityTable } from "../kernel/index.js"

/** Which entity has which row (F3). */
export class RowTable {
  readonly capacity: number
  readonly #entities: EntityTable
  /** By row. An entity that has left stays here until `recycle`. */
  readonly #records: (EntityRecord | undefined)[] = []
  /** By row: 1 while its entity is in the world. */
  readonly #live: Uint8Array
  readonly #free: number[] = []
  /** The rows of the entities that have left since `recycle`. */
  readonly #retired: number[] = []
  /** The first `#indexed` retired rows by their entities' ids. Only a reinserted entity fills it. */
  readonly #retiredById = new Map<number, number>()
  #indexed = 0
  /** The highest id that has had a row. */
  highestId = 0
  /** One more than the row of each of the world's slots, as `#ids` numbers them. */
  #bySlot = new Int32Array(0)
  #ids: number[] | undefined

  constructor(entities: EntityTable, capacity: number) {
    this.#entities = entities
    this.capacity = capacity
    this.#live = new Uint8Array(capacity)
  }

  /** The number of rows that wait for the next `sync()`. */
  get retired(): number {
    return new Set(this.#retired.filter((row) => this.#live[row] === 0)).size
  }

  /** One more than the highest row that has been used. */
  get length(): number {
    return this.#records.length
  }

  rowAt(slot: number): number {
    if (this.#ids !== this.#entities.ids) this.#renumber()
    return slot < this.#bySlot.length ? this.#bySlot[slot]! - 1 : -1
  }

  recordAt(row: number): EntityRecord | undefined {
    return this.#live[row] === 1 ? this.#records[row] : undefined
  }

  /** Whether an entity without a row could have one. `id` is set if it is being reinserted. */
  hasRoom(id: number | undefined): boolean {
    return (
      this.#free.length > 0 || this.#records.length < this.capacity || this.#formerRow(id ?? 0) >= 0
    )
  }

  /** With no room, it takes the row of `lastRetired`. */
  assign(record: EntityRecord): number {
    const { id, slot } = record
    let row = id <= this.highestId ? this.#formerRow(id) : -1
    if (row < 0) row = this.#free.pop() ?? this.#records.length
    if (row === this.capacity) row = this.lastRetired()
    this.highestId = Math.max(this.highestId, id)
    this.#records[row] = record
    this.#live[row] = 1
    if (slot >= this.#bySlot.length) this.#renumber()
    else this.#bySlot[slot] = row + 1
    return row
  }

  /** Takes the row from an entity that is leaving. Repeats are harmless. */
  retire({ slot }: EntityRecord): void {
    const row = this.rowAt(slot)
    if (row < 0) return
    this.#bySlot[slot] = this.#live[row] = 0
    this.#retired.push(row)
  }

  recycle(): void {
    for (let row; (row = this.#retired.pop()) !== undefined;) {
      if (!this.#records[row] || this.#live[row] === 1) continue
      this.#records[row] = undefined
      this.#free.push(row)
    }
    if (this.#retiredById.size > 0) this.#retiredById.clear()
    this.#indexed = 0
  }

  #formerRow(id: number): number {
    while (this.#indexed < this.#retired.length) {
      const row = this.#retired[this.#indexed++]!
      this.#retiredById.set(this.#records[row]!.id, row)
    }
    const row = this.#retiredById.get(id) ?? -1
    return row >= 0 && this.#records[row]!.id === id ? row : -1
  }

  /** The row that was given up last and waits for the next `sync()`, or -1. */
  lastRetired(): number {
    const retired = this.#retired
    while (retired.length > 0 && this.#live[retired.at(-1)!] === 1) retired.pop()
    this.#indexed = Math.min(this.#indexed, retired.length)
    return retired.at(-1) ?? -1
  }

  #renumber(): void {
    const { ids } = this.#entities
    const records = this.#records
    const bySlot = (this.#bySlot = new Int32Array(2 * ids.length + 1024))
    this.#ids = ids
    for (let row = 0; row < records.length; row++) {
      if (this.#live[row] === 1) bySlot[records[row]!.slot] = row + 1
    }
  }
}
