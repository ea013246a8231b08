import { type ComponentName, type Key, toKey, type World } from "../kernel/index.js"
import { expectWorld } from "../support/arguments.js"
import type { NumberArray } from "./column-view.js"
import type { Columns } from "./types.js"

/** The key in `world.context` of the columns that hold each component. */
export const COLUMNS: unique symbol = Symbol("columns")
export type ColumnsByName = Map<Key, Columns>

/** The columns that hold a component of this world, if any do. For renderers and other tools. */
export function columnsOf<E extends object>(
  world: World<E>,
  name: ComponentName<E>,
): Columns<E> | undefined {
  expectWorld(world)
  return (world.context.get(COLUMNS) as ColumnsByName | undefined)?.get(toKey(name))
}

/** The array of each field of a component, if columns hold it. */
export function columnArraysOf(world: World, name: Key): Record<string, NumberArray> | undefined {
  return columnsOf(world, name)?.arrays[name]
}

/** A key that is in `world.context` during `reclaimingRows`. */
export const RECLAIMING: unique symbol = Symbol("reclaiming")

/** Runs `change` with the right to take removed entities' rows before `sync()`, if no others are free. */
export function reclaimingRows(world: World, change: () => void): void {
  world.context.set(RECLAIMING, true)
  try {
    change()
  } finally {
    world.context.delete(RECLAIMING)
  }
}
