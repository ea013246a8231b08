import type { World } from "@troupe-ecs/core"
import type { ReactElement, ReactNode } from "react"
import { createElement, useMemo } from "./react.js"
import { type Scope, ScopeContext } from "./scope.js"

/** Nodes, or a function of the entity that returns them. The function may call hooks. */
export type EntityChildren<E> = ReactNode | ((entity: E) => ReactNode)

/** Makes `entity` the current entity of `children`. */
export function useProvider(
  world: World,
  entity: object,
  id: Scope["id"],
  outer: Scope["outer"],
  children: EntityChildren<any>,
  source?: Scope["source"],
): ReactElement {
  const scope = useMemo(
    () => ({ world, entity, id, outer, source }),
    [world, entity, id, outer, source],
  )
  const nodes =
    typeof children === "function" ? createElement(Call, { render: children, entity }) : children
  return createElement(ScopeContext, { value: scope }, nodes)
}

/** Gives the function's hooks a component of their own, inside the scope. */
function Call({
  render,
  entity,
}: {
  render: (entity: object) => ReactNode
  entity: object
}): ReactNode {
  return render(entity)
}
