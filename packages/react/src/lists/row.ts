import type { World } from "@troupe-ecs/core"
import type { ComponentType, ReactNode } from "react"
import { createElement, memo } from "../internal/react.js"
import type { LiveList } from "../internal/live-list.js"
import type { Scope } from "../internal/scope.js"
import { type EntityChildren, useProvider } from "../internal/use-provider.js"
import { stateOf } from "../internal/world-state.js"

/** What all the rows of a list have in common. A new one re-renders them all. */
export interface Template {
  readonly world: World
  readonly outer: Scope | undefined
  readonly as: ComponentType<any> | undefined
  readonly props: { children?: EntityChildren<any> }
  /** What the list follows, unless that is an array. It is boxed, so that a change is no new template. */
  readonly source: {
    /** As of the last commit. */
    bucket?: LiveList | undefined
    /** In the render that is under way. */
    rendering?: LiveList | undefined
  }
}

/** The props of the components that render the rows of each kind of list. */
export interface ListProps<List> {
  list: List
  /** The seconds for which a row outlasts its entity. */
  linger: number
  template: Template
}

/** The props of one row. */
export interface RowProps {
  /** The entity or its copy, and as `low`, its id. A new one re-renders the row. */
  item: { readonly entity: object; readonly low: number | undefined }
  template: Template
}

/** Makes its entity the current one for the template's component or children. */
export const Row = /* @__PURE__ */ memo(function Row({ item, template }: RowProps): ReactNode {
  const { entity, low: id } = item
  const { world, outer, as: As, props } = template
  const source = stateOf(world).leaving.has(entity) ? undefined : template.source
  const children = As ? createElement(As, { ...props, entity }) : props.children
  const row = useProvider(world, entity, id, outer, children, source)
  // React pauses in a transition, and the entity may leave before its turn. React then starts over.
  return source?.rendering?.has(entity) === false ? null : row
})
