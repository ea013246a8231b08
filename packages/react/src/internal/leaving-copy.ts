import type { World } from "@troupe-ecs/core"
import { copy } from "./value-tools.js"

const copies = /* @__PURE__ */ new WeakSet<object>()

/** A leaving entity as it is now, out of reach of a pool. It shares handles and other entities. */
export function copyOf<E extends object>(world: World, entity: E): E {
  const last = copy(world, { ...entity })
  copies.add(Object.setPrototypeOf(last, Object.getPrototypeOf(entity)))
  return last
}

/** Whether this is what a lingering row or instance shows in place of its entity. */
export function isLeavingCopy(object: object): boolean {
  return copies.has(object)
}
