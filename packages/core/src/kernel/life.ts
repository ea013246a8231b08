import { baseOf, type Data } from "./properties.js"
import type { Component, Shape } from "./shapes.js"
import type { Signal } from "./signal.js"

/** What the world knows of an entity, from one `add` to the `remove` that follows. */
export class Life {
  readonly entity: Data
  readonly id: number
  /** The components that it has. */
  shape: Shape
  /** The components that queries see: `shape`, less what is disabled. */
  view: Shape
  enabled = true
  /** The disabled components. */
  off: Set<Component> | undefined
  watchers: Signal<[Data]> | undefined
  /** A class's accessors can make a write to one name add or remove another. */
  readonly inherits: boolean

  constructor(entity: Data, id: number, shape: Shape, view: Shape) {
    this.entity = entity
    this.id = id
    this.shape = shape
    this.view = view
    this.inherits = baseOf(entity) !== null
  }
}
