import type { ReactElement, ReactNode } from "react"
import { type Scope, ScopeContext } from "../scope.js"

/** Nodes, or a function of the entity that returns them. The function may call hooks. */
export type EntityChildren<E> = ReactNode | ((entity: E) => ReactNode)

export function provide(scope: Scope, children: EntityChildren<any>): ReactElement {
  return (
    <ScopeContext value={scope}>
      {typeof children === "function" ? <Call render={children} entity={scope.entity} /> : children}
    </ScopeContext>
  )
}

/** Gives the function's hooks a component of their own, inside the scope. */
function Call(props: { render: (entity: object) => ReactNode; entity: object }): ReactNode {
  return props.render(props.entity)
}
