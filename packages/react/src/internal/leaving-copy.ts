import type { World } from "@troupe-ecs/core"
import { copy } from "./value-tools.js"
import { stateOf } from "./world-state.js"

/** A leaving entity as it is now, out of reach of a pool. It shares handles and other entities. */
export function copyOf<E extends object>(world: World, entity: E): E {
  const last = copy(world, { ...entity })
  stateOf(world).leaving.add(Object.setPrototypeOf(last, Object.getPrototypeOf(entity)))
  return last
}
