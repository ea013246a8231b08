import type { World } from "@troupe-ecs/core"
import type { ReactElement, Ref } from "react"
import { expectEntity } from "../internal/checks.js"
import { useContext, useImperativeHandle, useLayoutEffect, useMemo } from "../internal/react.js"
import { ScopeContext, scopeOf } from "../internal/scope.js"
import { useBox } from "../internal/use-committed.js"
import { type EntityChildren, useProvider } from "../internal/use-provider.js"
import { stateOf } from "../internal/world-state.js"
import { useMountLifetime } from "../ownership/mount-lifetime.js"
import { createOwnership } from "../ownership/ownership.js"

interface Props {
  entity?: object | undefined
  ref?: Ref<object> | undefined
  children?: EntityChildren<object>
}

export function useEntityElement(world: World, props: Props): ReactElement {
  const outer = useContext(ScopeContext)
  const own = useBox()
  const { entity = own, ref, children } = props
  expectEntity(entity, 'the prop "entity"')
  const provider = scopeOf(outer, world, entity)

  const [ownership, begin] = useMemo(
    () => takeCharge(world, entity, entity !== own, !!provider),
    // oxlint-disable-next-line react/exhaustive-deps -- who owns an entity is settled once
    [world, entity],
  )
  useMountLifetime(ownership)
  // The effects of the children come first, so the entity joins with their components on it (R2).
  useLayoutEffect(begin, [begin])
  useImperativeHandle(ref, () => entity, [entity])

  return useProvider(world, entity, provider?.id, outer, children, provider?.source)
}

/** Runs in the render that first shows an object. The function adds it, if that falls to this `<Entity>`. */
function takeCharge(world: World, entity: object, isGiven: boolean, isProvided: boolean) {
  const { joining, owned, spawned, leaving, released } = stateOf(world)
  const ownership = createOwnership(world, isGiven ? released : undefined)
  const seen = world.id(entity)
  // It only provides what an outer scope or a `useSpawn` answers for, and a lingering row's copy.
  let isDecided =
    isProvided ||
    leaving.has(entity) ||
    (spawned.has(entity) && (joining.has(entity) || owned.has(entity)))
  if (!isDecided && !seen) joining.add(entity)

  const begin = (): void => {
    if (isDecided) return
    isDecided = true
    // One that the game removed since the render stays removed. One that an `<Entity>` let go of,
    // because its key changed, passes to this one.
    if (!seen || seen === released.get(entity)) ownership.hold([entity])
  }
  return [ownership, begin] as const
}
