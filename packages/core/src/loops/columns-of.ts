import { type ComponentName, type Data, type Key, toKey, type World } from "../kernel/index.js"
import { expectWorld } from "../support/arguments.js"
import type { NumberArray } from "./column-view.js"
import type { Column } from "./column.js"
import type { Columns } from "./types.js"

/** The key in `world.context` of the columns that hold each component. */
export const COLUMNS: unique symbol = Symbol("columns")
export type ColumnsByName = Map<Key, { columns: Columns; column: Column }>

/** The columns that hold a component of this world, if any do. For renderers and other tools. */
export function columnsOf<E extends object>(
  world: World<E>,
  name: ComponentName<E>,
): Columns<E> | undefined {
  expectWorld(world)
  return homeOf(world, toKey(name))?.columns
}

function homeOf(world: World, name: Key): ReturnType<ColumnsByName["get"]> {
  return (world.context.get(COLUMNS) as ColumnsByName | undefined)?.get(name)
}

/** The array of each field of a component, if columns hold it. */
export function columnArraysOf(world: World, name: Key): Record<string, NumberArray> | undefined {
  return homeOf(world, name)?.columns.arrays[name]
}

/**
 * The numbers that a component's columns would hold for a value: with its defaults, and rounded as
 * their arrays round. Returns nothing if it is not in columns, or the value does not fit them.
 */
export function asStored(
  world: World,
  name: Key,
  value: unknown,
): Record<string, number> | undefined {
  const column = homeOf(world, name)?.column
  if (!column) return undefined
  const { names, defaults } = column.fields
  let numbers: Data
  try {
    numbers = column.fields.fit(value)
  } catch {
    return undefined
  }
  const stored = column.arrays.map((array, i) => {
    return array.slice(0, 1).fill((numbers[names[i]!] as number | undefined) ?? defaults[i]!)[0]!
  })
  return Object.fromEntries(names.map((field, i) => [field, stored[i]!]))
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
