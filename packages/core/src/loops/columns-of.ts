// How the rest of the library finds the columns of a component, without bundling them.
import { type Bucket, type ComponentName, type Key, toKey, type World } from "../kernel/index.js"
import { expectWorld } from "../support/arguments.js"
import type { NumberArray } from "./column-view.js"
import type { Column } from "./column.js"
import type { Columns } from "./types.js"

/** The key in `world.context` of the column of each component. */
export const COLUMNS: unique symbol = Symbol("columns")

/** The columns that hold a component of this world, if any do. For renderers and other tools. */
export function columnsOf<E extends object>(
  world: World<E>,
  name: ComponentName<E>,
): Columns<E> | undefined {
  expectWorld(world)
  return columnOf(world, toKey(name))?.columns
}

/** Where one component's numbers are, if it is in columns. */
export function columnOf(world: World, name: Key): Column | undefined {
  return (world.context.get(COLUMNS) as Map<Key, Column> | undefined)?.get(name)
}

/**
 * The quick way to one component of a bucket's members: the array of each field, and the members'
 * rows in the bucket's order. Returns nothing unless columns hold that component of every member.
 */
export function bucketColumns(
  bucket: Bucket,
  name: Key,
): { fields: Record<string, NumberArray>; rows: Int32Array } | undefined {
  const column = columnOf(bucket.world, name)
  // A member that lacks the component may still have a row, for another one.
  if (!column || bucket.with(name).size !== bucket.size) return undefined
  return { fields: column.byField, rows: column.columns.rows(bucket) }
}

/** A key that is in `world.context` from `reclaimRows` until the next `sync()`. */
export const RECLAIMING: unique symbol = Symbol("reclaiming")

/**
 * Lets what a load brings take removed entities' rows, if no others are free. That lasts until `sync()`
 * frees those, since a level's `setup` and its transforms ask for rows after its entities have joined.
 */
export function reclaimRows(world: World): void {
  world.context.set(RECLAIMING, true)
}
