import type { Data } from "../protocol/checks.js"
import { referencesIn } from "../protocol/data-codec.js"
import { type Component, DATA, ENTITY, type Layout } from "../protocol/layout.js"

/** What the host has said of one entity, and the object that shows it in this world. */
export class Mirror {
  readonly entity: Data = {}
  /** Its id on the host. */
  readonly id: number
  readonly numbers: number[]
  readonly texts: string[] = []
  /** The ids that it refers to, as they stand in the index of referrers. */
  targets: readonly number[] | undefined

  constructor(id: number, layout: Layout) {
    this.id = id
    // oxlint-disable-next-line no-new-array -- several times faster than Array.from
    this.numbers = new Array<number>(layout.numbers).fill(0)
  }

  has(component: Component): boolean {
    return this.numbers[component.cell] === 1
  }

  /** The ids that one of its components refers to. */
  targetsOf(component: Component): number[] {
    if (!component.refers || !this.has(component)) return []
    return component.fields.flatMap(({ kind, cell }) => {
      if (kind === DATA) return referencesIn(this.texts[cell]!)
      return kind === ENTITY && this.numbers[cell] !== 0 ? [this.numbers[cell]!] : []
    })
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

  push(mirror: Mirror, component: Component, mask: number): void {
    this.mirrors[this.length] = mirror
    this.components[this.length] = component
    this.masks[this.length++] = mask
  }

  clear(): void {
    this.mirrors.fill(undefined, 0, this.length)
    this.length = 0
  }
}
