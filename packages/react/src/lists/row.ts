import type { World } from "@troupe-ecs/core"
import type { ComponentType, ReactElement } from "react"
import { createElement } from "../internal/react.js"
import { isLeavingCopy } from "../internal/leaving-copy.js"
import { Content, type EntityChildren } from "../internal/entity-children.js"
import { type ListSource, type Scope, ScopeContext } from "../internal/scope.js"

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
export interface Row {
  readonly key: number
  readonly entity: object
  /** The id that the entity had when it got this row. */
  readonly low: number | undefined
  /** The row as the last two templates show it. A transition's may alternate with the committed one. */
  view?: RowView | undefined
  otherView?: RowView | undefined
}

/**
 * A row is no component, since one more fiber for each would slow a mount by a tenth. React passes
 * over an element that it has seen before, so the same row and template give the same one.
 */
export function elementOf(row: Row, template: Template): ReactElement {
  const { view, otherView } = row
  if (view?.template === template) return view.element
  row.otherView = view
  row.view = otherView?.template === template ? otherView : new RowView(row, template, view?.scope)
  return row.view.element
}

/** Makes a row's entity the current one for the template's component or children. */
class RowView implements Iterable<ReactElement> {
  readonly template: Template
  readonly scope: Scope
  readonly element: ReactElement

  constructor({ key, entity, low: id }: Row, template: Template, last: Scope | undefined) {
    const { world, outer } = template
    const source = isLeavingCopy(entity) ? undefined : template.source
    const isSameScope = last?.world === world && last.outer === outer
    this.template = template
    this.scope = isSameScope ? last : { world, entity, id, outer, source }
    this.element = createElement(ScopeContext, { key, value: this.scope }, this)
  }

  /**
   * The provider's children, which React reads only when the row's turn comes. It pauses in a
   * transition, and the entity may have left by then (R4). React then starts over.
   */
  [Symbol.iterator](): Iterator<ReactElement> {
    const { as, props } = this.template
    const { entity, source } = this.scope
    if (source?.rendering?.has(entity) === false) return [].values()
    const content = props.children
    // The hooks of a function must not pass to the nodes that replace it.
    const child = as
      ? createElement(as, { ...props, entity, key: "" })
      : createElement(Content, { entity, content, key: typeof content })
    return [child].values()
  }
}
