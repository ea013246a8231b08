import type { World } from "@troupe-ecs/core"
import { type ReactElement, type ReactNode, useMemo } from "react"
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
): ReactElement {
  const scope = useMemo(() => ({ world, entity, id, outer }), [world, entity, id, outer])
  return (
    <ScopeContext value={scope}>
      {typeof children === "function" ? <Call render={children} entity={entity} /> : children}
    </ScopeContext>
  )
}

/** Gives the function's hooks a component of their own, inside the scope. */
function Call(props: { render: (entity: object) => ReactNode; entity: object }): ReactNode {
  return props.render(props.entity)
}
