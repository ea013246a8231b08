import {
  type Bucket,
  type Data,
  type EntityRecord,
  ensure,
  TroupeError,
  type World,
  write,
  type WriteHook,
} from "../kernel/index.js"
import { RowBuffer } from "./buffers.js"
import type { Column } from "./column.js"
import { Projection } from "./projection.js"
import { RowTable } from "./row-table.js"

/** Keeps some components of a world in columns, from inside the kernel's writes. */
export class ColumnStore {
  readonly table: RowTable
  readonly #world: World
  readonly #columns: readonly Column[]
  readonly #projections = new Map<Bucket, Projection<Int32Array, number>>()
  /** For each entity with a row but no component in it, which no hook follows: how to stop watching. */
  readonly #bare = new Map<EntityRecord, () => void>()
  readonly #stops: (() => void)[] = []

  constructor(world: World, columns: readonly Column[], capacity: number) {
    this.#world = world
    this.#columns = columns
    this.table = new RowTable(world.node.table, capacity)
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
    this.#stops.push(world.onSync.subscribe(() => this.table.recycle()))
    for (const column of this.#columns) {
      const { hooks } = world.node.index.hook(column.key)
      const hook = this.#hookFor(column)
      hooks.add(hook)
      this.#stops.push(() => hooks.delete(hook))
    }
    world.batch(() => present.forEach((entity) => world.reindex(entity)))
  }

  stop(): void {
    for (const stop of [...this.#stops.splice(0), ...this.#bare.values()]) stop()
    for (const projection of this.#projections.values()) projection.drop()
    for (const record of this.#world.node.table.records.values()) this.#leave(record)
  }

  rowOf(entity: object): number {
    const record = this.#world.node.table.records.get(entity)
    return record === undefined ? -1 : this.table.rowAt(record.slot)
  }

  rows(bucket: Bucket): Int32Array {
    return (this.#projections.get(bucket) ?? this.#project(bucket)).read()
  }

  #project(bucket: Bucket): Projection<Int32Array, number> {
    bucket.node.index.read(bucket)
    return ensure(
      this.#projections,
      bucket,
      () =>
        new Projection(
          bucket,
          () => new RowBuffer(),
          (slot) => this.table.rowAt(slot),
          () => this.#projections.delete(bucket),
        ),
    )
  }

  #hookFor(column: Column): WriteHook {
    const { table } = this
    const { report } = this.#world.node.index.dispatcher
    return {
      check: (entity, value, id) => {
        column.check(entity, value)
        if (!table.hasRoom(id) && this.rowOf(entity) < 0) throw this.#full()
      },
      commit: (record, left) => {
        if (left) return this.#leave(record)
        try {
          this.#commit(column, record)
        } catch (error) {
          report(error)
        }
      },
    }
  }

  #commit(column: Column, record: EntityRecord): void {
    const { entity } = record
    const value = column.valueIn(entity)
    let row = this.table.rowAt(record.slot)
    const view = column.viewAt(row)
    if (value === view) return
    if (value === undefined) {
      column.detach(record.id, row)
      return this.#watchIfBare(record, row)
    }
    try {
      // A value that was assigned directly, or by another guard, has met no check.
      column.check(entity, value)
      if (row < 0 && !this.table.hasRoom(record.id)) throw this.#full()
    } catch (error) {
      write(entity, column.key, view)
      throw error
    }
    if (row < 0) {
      row = this.table.assign(record)
      this.#invalidate(record)
    }
    column.attach(record, row, value as Data)
    if (this.#bare.size > 0) this.#unwatch(record)
  }

  #leave(record: EntityRecord): void {
    const row = this.table.rowAt(record.slot)
    if (row < 0) return
    for (const column of this.#columns) column.detach(record.id, row)
    this.table.retire(record)
    this.#invalidate(record)
    if (this.#bare.size > 0) this.#unwatch(record)
  }

  #invalidate(record: EntityRecord): void {
    for (const projection of this.#projections.values()) projection.invalidate(record)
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
