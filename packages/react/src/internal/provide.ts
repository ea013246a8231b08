import type { ReactElement, ReactNode } from "react"
import { createElement } from "./react.js"
import { type Scope, ScopeContext } from "./scope.js"

/** Nodes, or a function of the entity that returns them. The function may call hooks. */
export type EntityChildren<E> = ReactNode | ((entity: E) => ReactNode)

interface CallProps {
  render: (entity: object) => ReactNode
  entity: object
}

/** Makes the scope's entity the current entity of `children`. */
export function provide(scope: Scope, children: EntityChildren<any>): ReactElement {
  const { entity } = scope
  const nodes =
    typeof children === "function" ? createElement(Call, { render: children, entity }) : children
  return createElement(ScopeContext, { value: scope }, nodes)
}

/** Gives the function's hooks a component of their own, inside the scope. */
function Call({ render, entity }: CallProps): ReactNode {
  return render(entity)
}
