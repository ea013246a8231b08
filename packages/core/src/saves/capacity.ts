// Refuses a save that the columns have no room for, before anything has changed.
import { damaged } from "../codec/decoder.js"
import type { World } from "../kernel/index.js"
import { columnsOf } from "../loops/columns-of.js"
import { type Data, get } from "../values/properties.js"

/** A row goes to no other entity before the next `sync()` (F3), so the old ones count too. */
export function expectRows(world: World, names: Iterable<string>, arriving: readonly Data[]): void {
  for (const columns of new Set(Array.from(names, (name) => columnsOf(world, name)))) {
    if (!columns || arriving.length + world.size <= columns.capacity) continue
    const keys = Object.keys(columns.arrays)
    const hasRow = (entity: Data) => keys.some((key) => get(entity, key) !== undefined)
    const needed = arriving.filter(hasRow).length
    const used = world.entities.filter((entity) => columns.rowOf(entity) >= 0).length
    if (needed + used <= columns.capacity) continue
    const free =
      needed <= columns.capacity ? ", or remove the old entities and call world.sync() first" : ""
    const problem = `it needs ${needed} rows in the columns of ${keys.join(", ")}, which have ${columns.capacity}, and ${used} stay in use until the next sync(). Raise their capacity to ${needed + used}${free}.`
    throw damaged([], problem, "LIMIT_EXCEEDED")
  }
}
