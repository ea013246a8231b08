// How what is derived from entities learns of direct mutations (D4).
import { APPLYING } from "../events/dispatcher.js"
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

/** Notes that a game's code has run, such as one system, and may have mutated entities. */
export function endTurn(world: World): void {
  world.node.index.turn++
}

/** A number that rises with each `endTurn` and each poll. What was read under another may be stale. */
export function currentTurn(world: World): number {
  return world.node.index.turn
}
