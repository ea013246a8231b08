import type { Bucket, World } from "@troupe-ecs/core"
import { type ComponentType, memo, type ReactNode } from "react"
import { type EntityChildren, useProvider } from "../internal/use-provider.js"
import type { Scope } from "../internal/scope.js"

/** What all the rows of a list have in common. A new one re-renders them all. */
export interface Template {
  readonly world: World
  readonly outer: Scope | undefined
  readonly as: ComponentType<any> | undefined
  readonly props: { children?: EntityChildren<any> }
  /** The bucket of the render that is under way. It is boxed, so that a new one is no new template. */
  readonly source: { bucket?: Bucket }
}

interface Props {
  /** The entity, and as `low`, the id of its life. A new one re-renders the row. */
  item: { readonly entity: object; readonly low: number | undefined }
  template: Template
}

export const Row = /* @__PURE__ */ memo(function Row({ item, template }: Props): ReactNode {
  const { entity, low: id } = item
  const { world, outer, as: As, props } = template
  const children = As ? <As {...props} entity={entity} /> : props.children
  const row = useProvider(world, entity, id, outer, children)
  // React pauses in a transition, and the entity may leave before its turn. React then starts over.
  return template.source.bucket?.has(entity) === false ? null : row
})
