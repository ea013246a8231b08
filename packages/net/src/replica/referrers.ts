import { MultiMap } from "@troupe-ecs/core/internal"
import type { Layout } from "../protocol/layout.js"
import { type ChangeList, type Mirror, WHOLE } from "./mirror.js"

/** For an id, in view or not, the mirrors that refer to it. */
export class Referrers {
  readonly #referring: Layout["components"]
  #byTarget = new MultiMap<number, Mirror>()

  constructor(layout: Layout) {
    this.#referring = layout.components.filter(({ refers }) => refers)
  }

  /** Catches up with what one mirror refers to. */
  index(mirror: Mirror): void {
    if (mirror.targets === undefined && !this.#referring.some((each) => mirror.has(each))) return
    for (const id of mirror.targets ?? []) this.#byTarget.delete(id, mirror)
    const targets = mirror.hasLeft ? [] : this.#referring.flatMap((each) => mirror.targetsOf(each))
    mirror.targets = targets.length > 0 ? targets : undefined
    for (const id of targets) this.#byTarget.add(id, mirror)
  }

  /** These have come or gone, so what refers to them must be written again. */
  noteChanges(targets: Iterable<Mirror>, changes: ChangeList): void {
    const referrers = new Set<Mirror>()
    for (const { id } of targets) this.#byTarget.get(id).forEach((each) => referrers.add(each))
    for (const mirror of referrers) {
      for (const component of this.#referring) {
        if (mirror.has(component)) changes.push(mirror, component, WHOLE)
      }
    }
  }

  clear(): void {
    this.#byTarget = new MultiMap()
  }
}
