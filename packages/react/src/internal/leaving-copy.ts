import type { World } from "@troupe-ecs/core"
import { copy, rulesOf } from "@troupe-ecs/core/internal"
import { stateOf } from "./world-state.js"

/** A leaving entity as it is now, out of reach of a pool. It shares handles and other entities. */
export function copyOf<E extends object>(world: World, entity: E): E {
  const last = copy({ ...entity }, rulesOf(world))
  stateOf(world).leaving.add(Object.setPrototypeOf(last, Object.getPrototypeOf(entity)))
  return last
}
