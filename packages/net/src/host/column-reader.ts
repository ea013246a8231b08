import { columnsOf, type World } from "@troupe-ecs/core"
import type { Component } from "../protocol/layout.js"

/** Finds a component's numbers in the world's columns, which is faster than asking its views. */
export class ColumnReader {
  /** One for each field, or none if the component is not in columns. */
  arrays: ArrayLike<number>[] | undefined
  readonly #component: Component
  #columns: ReturnType<typeof columnsOf>
  /** The row of each slot, or -1. An entity that a rewind brings back may get another. */
  readonly #rows: number[] = []

  constructor(component: Component) {
    this.#component = component
  }

  /** Columns may start and stop at any time, so this is called in each tick. */
  refresh(world: World): void {
    const { name, fields, isRecord } = this.#component
    const columns = isRecord ? columnsOf(world, name) : undefined
    if (columns === this.#columns) return
    this.#columns = columns
    this.#rows.length = 0
    const arrays = fields.map((field) => columns?.arrays[name]?.[field.name])
    this.arrays = columns && arrays.every((array) => array !== undefined) ? arrays : undefined
  }

  /** The entity's row, or -1. */
  rowOf(entity: object, slot: number): number {
    const rows = this.#rows
    while (rows.length <= slot) rows.push(-1)
    return rows[slot]! >= 0 ? rows[slot]! : (rows[slot] = this.#columns!.rowOf(entity))
  }

  forget(slot: number): void {
    if (slot < this.#rows.length) this.#rows[slot] = -1
  }
}
