import type { World } from "@troupe-ecs/core"
import type { ReactElement, Ref } from "react"
import { useContext, useImperativeHandle, useLayoutEffect, useMemo } from "../internal/react.js"
import { ScopeContext, scopeOf } from "../internal/scope.js"
import { useBox } from "../internal/use-committed.js"
import { type EntityChildren, provide } from "../internal/provide.js"
import { isLeavingCopy } from "../internal/leaving-copy.js"
import { announce } from "../internal/value-tools.js"
import { isDeclared, spawned, stateOf } from "../internal/world-state.js"
import { Ownership } from "../ownership/ownership.js"
import { useOwnership } from "../ownership/use-ownership.js"

interface Props {
  entity?: object | undefined
  saveAs?: string | undefined
  ref?: Ref<object> | undefined
  children?: EntityChildren<object>
}

/** The body of `<Entity>`. */
export function useEntityElement(world: World, props: Props): ReactElement {
  const outer = useContext(ScopeContext)
  const own = useBox()
  const { entity = own, saveAs, ref, children } = props
  const provider = scopeOf(outer, world, entity)

  const { ownership, isOwner } = useMemo(
    () => ({
      ownership: new Ownership(world, outer, entity === own ? undefined : stateOf(world).released),
      isOwner: provider ? () => false : takeCharge(world, entity),
    }),
    // oxlint-disable-next-line react/exhaustive-deps -- who owns an entity is settled once
    [world, entity],
  )
  useOwnership(ownership)
  // The effects of the children come first, so the entity joins with their components on it (R2).
  useLayoutEffect(() => {
    if (isOwner()) ownership.hold([entity], saveAs)
  }, [ownership, isOwner, entity, saveAs])
  useImperativeHandle(ref, () => entity, [entity])

  const { id, source } = provider ?? {}
  const scope = useMemo(
    () => ({ world, entity, id, outer, source }),
    [world, entity, id, outer, source],
  )
  return provide(scope, children)
}

/** Runs in the render that first shows an object. Once that commits, the function says whether to add it. */
function takeCharge(world: World, entity: object): () => boolean {
  // It only provides what a `useSpawn` answers for, and a lingering row's copy.
  const isSpawned = spawned.has(entity) && isDeclared(world, entity)
  if (isSpawned || isLeavingCopy(entity)) return () => false

  const seen = world.id(entity)
  if (seen === undefined) {
    announce(world, entity)
    return () => true
  }
  // One that the game removed since the render stays removed. One that an `<Entity>` let go of,
  // because its key changed, passes to this one.
  let isHeir: boolean | undefined
  return () => (isHeir ??= seen === stateOf(world).released.get(entity))
}
