import type { World } from "@troupe-ecs/core"
import { isLeavingCopy } from "../internal/leaving-copy.js"
import { useMemo } from "../internal/react.js"
import { watchEntity } from "../internal/watch-entity.js"
import { stateOf } from "../internal/world-state.js"
import { type IsEqual, type Source, useSelection } from "./use-selection.js"

/** The body of `useEntityValue`. */
export function useEntityValue<E extends object, Value>(
  world: World,
  entity: E | null | undefined,
  select: (entity: E) => Value,
  isEqual?: IsEqual<Value>,
): Value | undefined {
  const source = useMemo(() => sourceOf(world, entity ?? undefined), [world, entity])
  return useSelection(source, select, isEqual)
}

function sourceOf<E extends object>(world: World, entity: E | undefined): Source<E> {
  const { joining } = stateOf(world)
  return {
    world,
    watch: (listener) => (entity ? watchEntity(world, entity, listener) : () => {}),
    find() {
      if (!entity) return undefined
      if (!world.has(entity))
        return joining.has(entity) || isLeavingCopy(entity) ? entity : undefined
      // A render that React discarded has left its mark on an object that the game added later.
      joining.delete(entity)
      return entity
    },
  }
}
