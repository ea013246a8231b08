import { referencesIn } from "../protocol/data-text.js"
import { type Component, DATA, ENTITY, type Field, type Layout } from "../protocol/layout.js"
import type { Data } from "../protocol/types.js"

/** What the host has said of one entity, and the object that shows it in this world. */
export class Mirror {
  /** A new object, unless this world has one already: a level's, a predicted spawn or a resource. */
  entity: Data = {}
  /** Its id on the host. */
  readonly id: number
  readonly numbers: number[]
  readonly texts: string[] = []
  /** By cell, the fractions that are known as they were before rounding. */
  exact: (number | undefined)[] | undefined
  /** The ids that it refers to, as they stand in the index of referrers. */
  targets: readonly number[] | undefined
  /** While a prediction has taken the entity beyond the host's values, those are not written. */
  isAhead = false
  hasLeft = false
  /** Whether it has only left the view, and so has not died. */
  isHidden = false

  constructor(id: number, layout: Layout) {
    this.id = id
    this.numbers = layout.blankRow()
  }

  has(component: Component): boolean {
    return this.numbers[component.cell] === 1
  }

  /** The ids that one of its components refers to. */
  targetsOf(component: Component): number[] {
    if (!component.refers || !this.has(component)) return []
    return component.fields.flatMap((field) => this.targetsIn(field))
  }

  targetsIn({ kind, cell }: Field): number[] {
    if (kind === DATA) return referencesIn(this.texts[cell]!)
    return kind === ENTITY && this.numbers[cell] !== 0 ? [this.numbers[cell]!] : []
  }
}

/** Stands for all of a component's fields, and for its being there at all. */
export const WHOLE = -1

/** The components that changed in one tick. Its arrays are used again, as there may be thousands. */
export class ChangeList {
  readonly mirrors: (Mirror | undefined)[] = []
  readonly components: Component[] = []
  /** The fields, one bit each, or {@link WHOLE}. */
  readonly masks: number[] = []
  length = 0
  readonly #layout: Layout

  constructor(layout: Layout) {
    this.#layout = layout
  }

  push(mirror: Mirror, component: Component, mask: number): void {
    this.mirrors[this.length] = mirror
    this.components[this.length] = component
    this.masks[this.length++] = mask
  }

  pushAll(mirror: Mirror): void {
    for (const component of this.#layout.components) this.push(mirror, component, WHOLE)
  }

  clear(): void {
    this.mirrors.fill(undefined, 0, this.length)
    this.length = 0
  }
}
