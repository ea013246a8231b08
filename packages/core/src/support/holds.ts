// Tells a pool which removed entities something still refers to, so that it does not reuse them yet.
import { ensure, type World } from "../kernel/index.js"

/** Whether its owner still refers to this entity as it was before its removal. */
type Hold = (entity: any) => boolean

const HOLDS = Symbol("holds")

/** Returns the function that ends the hold. */
export function addHold(world: World, hold: Hold): () => void {
  const holds = ensure(world.context, HOLDS, () => new Set()) as Set<Hold>
  holds.add(hold)
  return () => void holds.delete(hold)
}

export function isHeld(world: World, entity: object): boolean {
  const holds = world.context.get(HOLDS) as Set<Hold> | undefined
  if (holds) for (const hold of holds) if (hold(entity)) return true
  return false
}
