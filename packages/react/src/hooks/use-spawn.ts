import type { World } from "@troupe-ecs/core"
import { ensure } from "@troupe-ecs/core/internal"
import { useContext, useLayoutEffect, useState } from "../internal/react.js"
import { ScopeContext } from "../internal/scope.js"
import { announce } from "../internal/value-tools.js"
import { spawned } from "../internal/world-state.js"
import { Ownership } from "../ownership/ownership.js"
import { useOwnership } from "../ownership/use-ownership.js"

interface Options {
  saveAs?: string | undefined
}

/** The body of `useSpawn`. */
export function useSpawn<E extends object>(world: World, factory: () => E, options?: Options): E {
  // No index is passed, since the factory may be one that takes overrides, as a prefab's does.
  return useSpawnMany(world, 1, () => factory(), options)[0]!
}

/** The body of `useSpawnMany`. */
export function useSpawnMany<E extends object>(
  world: World,
  count: number,
  factory: (index: number) => E,
  { saveAs }: Options = {},
): readonly E[] {
  const resize = (list: readonly E[]): readonly E[] =>
    Object.freeze(Array.from({ length: count }, (_, i) => list[i] ?? prepare(world, factory(i))))

  const scope = useContext(ScopeContext)
  // State, not a memo: Fast Refresh keeps the one and drops the other. It can also bring a new world.
  const [ownerships] = useState(() => new WeakMap<World, Ownership>())
  const ownership = ensure(ownerships, world, () => new Ownership(world, scope))
  const [stored, store] = useState(() => resize([]))
  const entities = stored.length === count ? stored : resize(stored)
  if (entities !== stored) store(entities)

  useOwnership(ownership)
  useLayoutEffect(() => ownership.hold(entities, saveAs), [ownership, entities, saveAs])
  return entities
}

function prepare<E extends object>(world: World, entity: E): E {
  spawned.add(entity)
  announce(world, entity)
  return entity
}
