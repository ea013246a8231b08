import type { World } from "@troupe-ecs/core"
import type { ComponentType, ReactNode } from "react"
import { createElement, memo } from "../internal/react.js"
import { isLeavingCopy } from "../internal/leaving-copy.js"
import { type EntityChildren, provide } from "../internal/provide.js"
import type { ListSource, Scope } from "../internal/scope.js"

/** What all the rows of a list have in common. A new one re-renders them all. */
export interface Template {
  readonly world: World
  readonly outer: Scope | undefined
  readonly as: ComponentType<any> | undefined
  readonly props: { children?: EntityChildren<any> }
  readonly source: ListSource
}

/** The props of the components that render the rows of each kind of list. */
export interface ListProps<List> {
  list: List
  /** The seconds for which a row outlasts its entity. */
  linger: number
  template: Template
}

/** One entity of a list, or its lingering copy. A new one re-renders the row. */
export interface RowItem {
  readonly entity: object
  /** The id that the entity had when it got this row. */
  readonly low: number | undefined
  /** It is kept here, since a hook in each row would slow a mount by a tenth. */
  scope?: Scope | undefined
}

/** The props of one row. */
export interface RowProps {
  item: RowItem
  template: Template
}

/** Makes its entity the current one for the template's component or children. */
export const Row = /* @__PURE__ */ memo(function Row({ item, template }: RowProps): ReactNode {
  const { entity, low: id } = item
  const { world, outer, as: As, props } = template
  const source = isLeavingCopy(entity) ? undefined : template.source
  // React pauses in a transition, and the entity may leave before its turn. React then starts over.
  if (source?.rendering?.has(entity) === false) return null
  if (item.scope?.world !== world || item.scope.outer !== outer) {
    // oxlint-disable-next-line react/immutability -- it is only a cache
    item.scope = { world, entity, id, outer, source }
  }
  return provide(item.scope, As ? createElement(As, { ...props, entity }) : props.children)
})
