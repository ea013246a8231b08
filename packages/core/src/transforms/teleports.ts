import type { Schedule } from "../schedule/types.js"
import type { Point } from "../spatial/point.js"
import type { Hierarchy } from "./hierarchy.js"
import type { Placed } from "./read-pose.js"

/** Tells views of a jump when the entities that it moves are placed, which is later than the jump. */
export class Teleports {
  readonly #hierarchy: Hierarchy
  readonly #schedule: Schedule
  readonly #unsubscribe: () => void
  /** Since the last update: who has jumped, and by what offset if the motion is to stay smooth. */
  readonly #jumps = new Map<Placed, Point | undefined>()
  #telling = false

  constructor(hierarchy: Hierarchy, schedule: Schedule) {
    this.#hierarchy = hierarchy
    this.#schedule = schedule
    this.#unsubscribe = schedule.onTeleport.subscribe((entity, by) => this.#jumped(entity, by))
  }

  /** Call it after each update. */
  passOn(): void {
    if (this.#jumps.size === 0) return
    const jumps = this.#jumps
    const moved: [Placed, Point | undefined][] = []
    for (const [entity, offset] of jumps) {
      const below = new Set(this.#hierarchy.nodeOf(entity)?.children)
      for (const node of below) {
        // One that has jumped itself passes on its own jump.
        if (jumps.has(node.entity)) continue
        moved.push([node.entity, offset])
        for (const child of node.children ?? []) below.add(child)
      }
    }
    jumps.clear()
    this.#telling = true
    try {
      for (const [entity, offset] of moved) this.#schedule.teleport(entity, offset)
    } finally {
      this.#telling = false
    }
  }

  stop(): void {
    this.#unsubscribe()
    this.#jumps.clear()
  }

  #jumped(entity: Placed, offset: Point | undefined): void {
    if (this.#telling || !this.#hierarchy.nodeOf(entity)) return
    const sum = this.#jumps.has(entity) ? this.#jumps.get(entity) : { x: 0, y: 0 }
    this.#jumps.set(
      entity,
      sum &&
        offset && { x: sum.x + offset.x, y: sum.y + offset.y, z: (sum.z ?? 0) + (offset.z ?? 0) },
    )
  }
}
