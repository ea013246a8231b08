import {
  addWriteHook,
  type Bucket,
  type Data,
  type EntityRecord,
  nodeOf,
  TroupeError,
  type World,
  write,
  type WriteHook,
} from "../kernel/index.js"
import { RowBuffer } from "./buffers.js"
import type { Column } from "./column.js"
import { RECLAIMING } from "./columns-of.js"
import { Patrol } from "./patrol.js"
import { Projections } from "./projections.js"
import { RowTable } from "./row-table.js"

/** Keeps some components of a world in columns, from inside the kernel's writes. */
export class ColumnStore {
  readonly table: RowTable
  readonly #world: World
  readonly #columns: readonly Column[]
  /** The id that last got a row, if it had never had one. It has no views to get back. */
  #newestId = 0
  readonly #projections = new Projections(
    () => new RowBuffer(),
    (slot) => this.table.rowAt(slot),
  )
  /** For each entity with a row but no component in it, which no hook follows: how to stop watching. */
  readonly #bare = new Map<EntityRecord, () => void>()
  readonly #stops: (() => void)[] = []

  constructor(world: World, columns: readonly Column[], capacity: number) {
    this.#world = world
    this.#columns = columns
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
      const hooks = this.#columns.flatMap(({ key }) => index.track(key).hooks)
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
        this.#world.context.delete(RECLAIMING)
        patrol.walk()
      }),
    )
    for (const column of this.#columns) {
      this.#stops.push(addWriteHook(this.#world, column.key, this.#hookFor(column)))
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
    return this.#projections.of(bucket).read()
  }

  #hookFor(column: Column): WriteHook {
    const { index } = nodeOf(this.#world)
    const component = index.track(column.key)
    return {
      check: (entity, value, id) => {
        column.check(entity, value)
        if (!this.#hasRoom(id) && this.rowOf(entity) < 0) throw this.#full()
      },
      commit: (record, left) => {
        if (left) return this.#leave(record)
        try {
          this.#commit(column, record, index.shapes.peek(record.entity, component))
        } catch (error) {
          index.dispatcher.report(error)
        }
      },
    }
  }

  #commit(column: Column, record: EntityRecord, value: unknown): void {
    const { entity, id } = record
    let row = this.table.rowAt(record.slot)
    const view = column.viewAt(row)
    if (view ? column.isViewAt(row, value) : value === undefined) {
      // It has been reinserted without this component, and perhaps without the row that it had.
      if (record.revision === 0 && row < 0) this.#projections.invalidate(record)
      return
    }
    if (value === undefined) {
      column.detach(row, id)
      return this.#watchIfBare(record, row)
    }
    try {
      // A value that was assigned directly has met no check.
      if (!column.wasChecked(value)) column.check(entity, value)
      if (row < 0 && !this.#hasRoom(id)) throw this.#full()
    } catch (error) {
      write(entity, column.key, view)
      throw error
    }
    if (row < 0) {
      this.#newestId = id > this.table.highestId ? id : 0
      row = this.table.assign(record)
      this.#projections.invalidate(record)
    }
    if (view) column.detach(row, id)
    const isNew = record.revision === 0 && id === this.#newestId
    column.attach(entity, row, value, isNew ? undefined : id)
    if (this.#bare.size > 0) this.#unwatch(record)
  }

  #leave(record: EntityRecord): void {
    const row = this.table.rowAt(record.slot)
    if (row < 0) return
    for (const column of this.#columns) column.detach(row, record.id)
    this.table.retire(record, row)
    if (this.#bare.size > 0) this.#unwatch(record)
  }

  #hasRoom(id: number | undefined): boolean {
    const { table } = this
    return table.hasRoom(id) || (this.#world.context.has(RECLAIMING) && table.lastRetired() >= 0)
  }

  #watchIfBare(record: EntityRecord, row: number): void {
    if (this.#columns.some((column) => column.viewAt(row))) return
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
