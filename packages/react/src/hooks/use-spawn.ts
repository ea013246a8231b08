import { TroupeError, type World } from "@troupe-ecs/core"
import { useLayoutEffect, useState } from "../internal/react.js"
import { expectEntity, expectFunction, wrong } from "../internal/checks.js"
import { stateOf } from "../internal/world-state.js"
import { createOwnership, type Ownership } from "../ownership/ownership.js"
import { useMountLifetime } from "../ownership/mount-lifetime.js"

export function useSpawn<E extends object>(world: World, factory: () => E): E {
  expectFunction(factory, "a factory")
  // No index is passed, since the factory may be one that takes overrides, as a prefab's does.
  return useSpawnMany(world, 1, () => factory())[0]!
}

export function useSpawnMany<E extends object>(
  world: World,
  count: number,
  factory: (index: number) => E,
): readonly E[] {
  if (!Number.isInteger(count) || count < 0) throw wrong("the count", count, "a whole number")
  expectFunction(factory, "a factory")
  const resize = (list: readonly E[]): readonly E[] =>
    Object.freeze(Array.from({ length: count }, (_, i) => list[i] ?? announce(world, factory(i))))

  // State, not a memo: Fast Refresh keeps the one and drops the other. It can also bring a new world.
  const [ownerships] = useState(() => new WeakMap<World, Ownership>())
  const ownership = ownerships.get(world) ?? createOwnership(world)
  ownerships.set(world, ownership)
  const [stored, store] = useState(() => resize([]))
  const entities = stored.length === count ? stored : resize(stored)
  if (entities !== stored) store(entities)

  useMountLifetime(ownership)
  useLayoutEffect(() => ownership.hold(entities), [ownership, entities])
  return entities
}

function announce<E extends object>(world: World, entity: E): E {
  expectEntity(entity, "the result of a factory")
  const { joining, owned, spawned } = stateOf(world)
  if (world.has(entity) && !owned.has(entity)) {
    throw new TroupeError(
      "INVALID_ARGUMENT",
      "The result of a factory is in the world: leave the adding to useSpawn.",
    )
  }
  spawned.add(entity)
  joining.add(entity)
  return entity
}
