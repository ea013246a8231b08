import type { Schedule } from "../schedule/types.js"
import type { Point } from "../spatial/point.js"
import type { Hierarchy } from "./hierarchy.js"
import type { Placed } from "./read-pose.js"

/** Tells views of a jump when the entities that it moves are placed, which is later than the jump. */
export class Teleports {
  readonly #hierarchy: Hierarchy
  readonly #schedule: Schedule
  readonly #stops: (() => void)[]
  /** Since the last update: who has jumped, and by what offset if the motion is to stay smooth. */
  readonly #jumps = new Map<Placed, Point | undefined>()
  /** Since the last update: who has begun to be placed. */
  readonly #arrivals = new Set<Placed>()
  /** Those that views have seen in their old place as the step began, so that they must be told again. */
  readonly #overdue = new Set<Placed>()
  #telling = false

  constructor(hierarchy: Hierarchy, schedule: Schedule) {
    const { members } = hierarchy
    this.#hierarchy = hierarchy
    this.#schedule = schedule
    this.#stops = [
      schedule.onTeleport.subscribe((entity, offset) => this.#jumped(entity, offset)),
      members.onEntityAdded.subscribe((entity) => {
        if (schedule.fixedStep && entity.position) this.#arrivals.add(entity)
      }),
      members.onEntityRemoved.subscribe((entity) => this.#arrivals.delete(entity)),
      schedule.onBeforeStep.subscribe(() => {
        for (const entity of this.#arrivals) this.#jumps.set(entity, undefined)
        for (const entity of this.#jumps.keys()) if (members.has(entity)) this.#overdue.add(entity)
      }),
    ]
  }

  /** Call it after each update. */
  passOn(): void {
    if (this.#arrivals.size > 0) this.#arrivals.clear()
    if (this.#jumps.size === 0) return
    const jumps = this.#jumps
    const moved = [...this.#overdue].map((entity) => [entity, jumps.get(entity)] as const)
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
    this.#overdue.clear()
    this.#telling = true
    try {
      for (const [entity, offset] of moved) this.#schedule.teleport(entity, offset)
    } finally {
      this.#telling = false
    }
  }

  stop(): void {
    for (const stop of this.#stops) stop()
    this.#jumps.clear()
    this.#arrivals.clear()
    this.#overdue.clear()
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
