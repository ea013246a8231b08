// How what is derived from entities learns of direct mutations (D4).
import { APPLYING } from "../events/dispatcher.js"
import { visibleOf } from "../storage/entity-table.js"
import type { World } from "../world.js"

/**
 * Brings all that is derived up to date: predicates and keys are asked again now, and a grid reads
 * its positions at its next search. It throws what predicates and listeners throw, once all have run.
 */
export function refreshDerived(world: World): void {
  const { index } = world.node
  const { dispatcher } = index
  if (dispatcher.mode === APPLYING) dispatcher.defer(world, () => refreshDerived(world))
  else dispatcher.call(APPLYING, () => index.poll())
}

/** `refreshDerived` for one entity, at the cost of one change. Unlike `reindex`, it reports no change of data. */
export function refreshEntity(world: World, entity: object): void {
  const { index } = world.node
  const record = index.table.records.get(entity)
  if (!record) return
  const shape = visibleOf(record)
  index.dispatcher.call(APPLYING, () => index.move(record, shape, shape, "quiet"))
}

/** Notes that a game's code has run, such as one system, and may have mutated entities. */
export function endTurn(world: World): void {
  world.node.index.turn++
}

/** A number that rises with each `endTurn` and each poll. What was read under another may be stale. */
export function currentTurn(world: World): number {
  return world.node.index.turn
}
