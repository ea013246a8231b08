import type { ReactNode } from "react"

/** Nodes, or a function of the entity that returns them. The function may call hooks. */
export type EntityChildren<E> = ReactNode | ((entity: E) => ReactNode)

interface Props {
  entity: object
  content: EntityChildren<object>
}

/** Gives a function's hooks a component of their own, inside the entity's scope. */
export function Content({ entity, content }: Props): ReactNode {
  return typeof content === "function" ? content(entity) : content
}
