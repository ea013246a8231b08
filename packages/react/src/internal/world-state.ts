import type { World } from "@troupe-ecs/core"
import { ensure, mountedIn } from "@troupe-ecs/core/internal"

/** What the bindings know about the objects of one world. Every root and every API shares it. */
export interface WorldState {
  /** The objects that a rendered component is going to add when it is shown. */
  readonly joining: WeakSet<object>
  /** For each `entity` prop, the id that it had when the unmounting of its `<Entity>` removed it. */
  readonly released: WeakMap<object, number>
  /** For each entity, the state of the components that `<Component>`s name. */
  readonly slots: WeakMap<object, Map<PropertyKey, unknown>>
}

/** The objects that a `useSpawn` has made, for any world. */
export const spawned = /* @__PURE__ */ new WeakSet<object>()

/** The state of this world, made on first use. */
export function stateOf(world: World): WorldState {
  return ensure(world.context, stateOf, (): WorldState => ({
    joining: new WeakSet(),
    released: new WeakMap(),
    slots: new WeakMap(),
  })) as WorldState
}

/** Whether a component is about to add this object, or has added it, even if the game has removed it since. */
export function isDeclared(world: World, entity: object): boolean {
  return stateOf(world).joining.has(entity) || mountedIn(world).entities.has(entity)
}
