import type { World } from "@troupe-ecs/core"
import { ensure } from "@troupe-ecs/core/internal"

/** What the bindings know about the objects of one world. Every root and every API shares it. */
export interface WorldState {
  /** The objects that a rendered component is going to add when it is shown. */
  readonly joining: WeakSet<object>
  /** The objects that a mounted component has added, also those that the game has removed since. */
  readonly owned: WeakSet<object>
  /** The objects that a `useSpawn` has made. */
  readonly spawned: WeakSet<object>
  /** For each `entity` prop, the id that it had when the unmounting of its `<Entity>` removed it. */
  readonly released: WeakMap<object, number>
  /** For each entity, the state of the components that `<Component>`s name. */
  readonly slots: WeakMap<object, Map<PropertyKey, unknown>>
}

/** The state of this world, made on first use. */
export function stateOf(world: World): WorldState {
  return ensure(world.context, stateOf, createState) as WorldState
}

function createState(): WorldState {
  return {
    joining: new WeakSet(),
    owned: new WeakSet(),
    spawned: new WeakSet(),
    released: new WeakMap(),
    slots: new WeakMap(),
  }
}
