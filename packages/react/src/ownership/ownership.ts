import type { World } from "@troupe-ecs/core"
import { stateOf } from "../internal/world-state.js"
import type { Lifetime } from "./mount-lifetime.js"

/** Adds entities once, and removes them at the end, unless the game has done so by then (R1). */
export interface Ownership extends Lifetime {
  /** Adds those that are new to it, and removes those that it held and that are not among them. */
  readonly hold: (entities: readonly object[]) => void
}

/** With `released`, it notes there the id of each entity that it removes. */
export function createOwnership(world: World, released?: WeakMap<object, number>): Ownership {
  const { joining, owned } = stateOf(world)
  /** The id that each entity was added under. One that was in the world already has none. */
  const ids = new Map<object, number | undefined>()

  // In a batch, what a listener throws waits until every entity has been dealt with.
  const hold = (entities: readonly object[] = []): void =>
    world.batch(() => {
      const kept = new Set(entities)
      for (const [entity, id] of ids) {
        if (kept.has(entity)) continue
        ids.delete(entity)
        if (id === undefined) continue
        owned.delete(entity)
        if (world.id(entity) !== id) continue
        released?.set(entity, id)
        world.remove(entity)
      }
      for (const entity of entities) {
        joining.delete(entity)
        if (ids.has(entity)) continue
        ids.set(entity, undefined)
        if (world.has(entity)) continue
        // A listener may have removed it again by now, and no entity has the id 0.
        ids.set(entity, world.id(world.add(entity)) ?? 0)
        owned.add(entity)
      }
    })
  return { hold, end: hold }
}
