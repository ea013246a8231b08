import {
  type Bucket,
  type Data,
  type EntityRecord,
  nodeOf,
  TroupeError,
  type World,
  write,
  type WriteHook,
} from "../kernel/index.js"
import { Cursor } from "./column-view.js"
import { RowBuffer } from "./buffers.js"
import type { Column } from "./column.js"
import { RECLAIMING } from "./columns-of.js"
import { Patrol } from "./patrol.js"
import { Projections } from "./projections.js"
import { RowTable } from "./row-table.js"
import { Slabs } from "./slabs.js"

/** Keeps some components of a world in columns, from inside the kernel's writes. */
export class ColumnStore {
  readonly table: RowTable
  readonly #world: World
  readonly #columns: readonly Column[]
  readonly #fieldCount: number
  /** By row. */
  readonly #cursors: (Cursor | undefined)[] = []
  /** For each row, one byte for each column: 1 if its entity has that component. */
  readonly #present: Uint8Array
  /** The id that last got a row, if it had never had one. It has no views to get back. */
  #newestId = 0
  readonly #projections = new Projections(
    () => new RowBuffer(),
    (slot) => this.table.rowAt(slot),
  )
  /** For each entity with a row but no component in it, which no hook follows: how to stop watching. */
  readonly #bare = new Map<EntityRecord, () => void>()
  readonly #slabs = new Slabs()
  readonly #stops: (() => void)[] = []

  constructor(world: World, columns: readonly Column[], capacity: number) {
    this.#world = world
    this.#columns = columns
    this.#fieldCount = columns.reduce((count, { arrays }) => count + arrays.length, 0)
    this.#present = new Uint8Array(capacity * columns.length)
    this.table = new RowTable(nodeOf(world).table, capacity)
  }

  /** Moves in the entities that the world has. If they do not fit, it throws and changes nothing. */
  start(onAccepted: () => void): void {
    const world = this.#world
    const present = (world.entities as Data[]).filter((entity) => {
      const held = this.#columns.filter((column) => column.valueIn(entity) !== undefined)
      for (const column of held) column.check(entity, column.valueIn(entity))
      return held.length > 0
    })
    if (present.length > this.table.capacity) throw this.#full()

    onAccepted()
    this.#listen()
    world.batch(() => {
      // All have moved before the first listener runs, and so has what `pluck` gives.
      const { index, table } = nodeOf(world)
      const hooks = this.#columns.flatMap(({ key }) => [...index.hook(key).hooks])
      for (const entity of present)
        for (const hook of hooks) hook.commit?.(table.records.get(entity)!)
      for (const entity of present) world.reindex(entity)
    })
  }

  /** Apart from `start`, whose list of entities these closures would keep alive. */
  #listen(): void {
    const patrol = new Patrol(this.#world, this.#columns, this.table)
    this.#stops.push(
      this.#world.onSync.subscribe(() => {
        this.table.recycle()
        patrol.walk()
      }),
    )
    for (const [index, column] of this.#columns.entries()) {
      const { hooks } = nodeOf(this.#world).index.hook(column.key)
      const hook = this.#hookFor(column, index)
      hooks.add(hook)
      this.#stops.push(() => hooks.delete(hook))
    }
  }

  stop(): void {
    for (const stop of [...this.#stops.splice(0), ...this.#bare.values()]) stop()
    this.#projections.dropAll()
    for (const record of nodeOf(this.#world).table.records.values()) {
      // Its numbers move, which a tool that remembers its row has to notice.
      if (this.table.rowAt(record.slot) >= 0) record.revision++
      this.#leave(record)
    }
    this.table.recycle()
  }

  rowOf(entity: object): number {
    const record = nodeOf(this.#world).table.records.get(entity)
    return record === undefined ? -1 : this.table.rowAt(record.slot)
  }

  rows(bucket: Bucket): Int32Array {
    nodeOf(bucket).index.read(bucket)
    return this.#projections.read(bucket)
  }

  #hookFor(column: Column, index: number): WriteHook {
    const { report } = nodeOf(this.#world).index.dispatcher
    return {
      check: (entity, value, id) => {
        column.check(entity, value)
        if (!this.#hasRoom(id) && this.rowOf(entity) < 0) throw this.#full()
      },
      commit: (record, left) => {
        if (left) return this.#leave(record)
        try {
          this.#commit(column, index, record)
        } catch (error) {
          report(error)
        }
      },
    }
  }

  #commit(column: Column, index: number, record: EntityRecord): void {
    const { entity } = record
    const value = column.valueIn(entity)
    let row = this.table.rowAt(record.slot)
    const view = this.#has(row, index) ? column.viewAt(row) : undefined
    if (view ? column.isViewAt(row, value) : value === undefined) {
      // It has been reinserted without this component, and perhaps without the row that it had.
      if (record.revision === 0 && row < 0) this.#projections.invalidate(record)
      return
    }
    if (value === undefined) {
      column.detach(this.#cursors[row]!, this.#slabs)
      this.#present[row * this.#columns.length + index] = 0
      return this.#watchIfBare(record, row)
    }
    try {
      // A value that was assigned directly has met no check.
      if (!column.wasChecked(value)) column.check(entity, value)
      if (row < 0 && !this.#hasRoom(record.id)) throw this.#full()
    } catch (error) {
      write(entity, column.key, view)
      throw error
    }
    if (row < 0) {
      this.#newestId = record.id > this.table.highestId ? record.id : 0
      row = this.table.assign(record)
      this.#cursors[row] = new Cursor(record.id, row)
      this.#projections.invalidate(record)
    }
    const cursor = this.#cursors[row]!
    if (view) column.detach(cursor, this.#slabs)
    this.#present[row * this.#columns.length + index] = 1
    column.attach(entity, cursor, value, record.revision === 0 && record.id === this.#newestId)
    if (this.#bare.size > 0) this.#unwatch(record)
  }

  #leave(record: EntityRecord): void {
    const row = this.table.rowAt(record.slot)
    if (row < 0) return
    const columns = this.#columns
    const cursor = this.#cursors[row]!
    this.#slabs.allot(cursor, 0, this.#fieldCount)
    for (let index = 0; index < columns.length; index++) {
      if (!this.#has(row, index)) continue
      columns[index]!.vacate(row, cursor)
      this.#present[row * columns.length + index] = 0
    }
    this.#cursors[row] = undefined
    this.table.retire(record)
    if (this.#bare.size > 0) this.#unwatch(record)
  }

  #hasRoom(id: number | undefined): boolean {
    const { table } = this
    return table.hasRoom(id) || (this.#world.context.has(RECLAIMING) && table.lastRetired() >= 0)
  }

  #has(row: number, index: number): boolean {
    return row >= 0 && this.#present[row * this.#columns.length + index] === 1
  }

  #watchIfBare(record: EntityRecord, row: number): void {
    if (this.#columns.some((_, index) => this.#has(row, index))) return
    const world = this.#world
    const { entity } = record
    this.#bare.set(
      record,
      world.watch(entity, () => world.has(entity) || this.#leave(record)),
    )
  }

  #unwatch(record: EntityRecord): void {
    this.#bare.get(record)?.()
    this.#bare.delete(record)
  }

  #full(): TroupeError {
    const { capacity, retired } = this.table
    const waiting =
      retired > 0 ? `, or call world.sync() to free the ${retired} of removed entities` : ""
    return new TroupeError(
      "LIMIT_EXCEEDED",
      `The columns have only ${capacity} rows. Raise their capacity${waiting}.`,
    )
  }
}
