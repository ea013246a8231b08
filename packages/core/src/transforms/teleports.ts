import type { Placed, Vector } from "../poses/index.js"
import type { Schedule } from "../schedule/types.js"
import type { Hierarchy } from "./hierarchy.js"

/** Tells views of a jump when the entities that it moves are placed, which is later than the jump. */
export class Teleports {
  readonly #hierarchy: Hierarchy
  readonly #schedule: Schedule
  readonly #unsubscribe: () => void
  /** Since the last update: who has jumped, and by what offset if the motion is to stay smooth. */
  readonly #jumps = new Map<Placed, Vector | undefined>()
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
    // One that has jumped itself passes on its own jump.
    const moved = Array.from(jumps, ([entity, offset]) => ({
      entities: this.#hierarchy.placedOn(entity, (below) => jumps.has(below)),
      offset,
    }))
    jumps.clear()
    this.#telling = true
    try {
      for (const { entities, offset } of moved) {
        for (const entity of entities) this.#schedule.teleport(entity, offset)
      }
    } finally {
      this.#telling = false
    }
  }

  stop(): void {
    this.#unsubscribe()
    this.#jumps.clear()
  }

  #jumped(entity: Placed, offset: Vector | undefined): void {
    if (this.#telling || !this.#hierarchy.nodeOf(entity)) return
    const sum = this.#jumps.has(entity) ? this.#jumps.get(entity) : { x: 0, y: 0 }
    this.#jumps.set(
      entity,
      sum &&
        offset && { x: sum.x + offset.x, y: sum.y + offset.y, z: (sum.z ?? 0) + (offset.z ?? 0) },
    )
  }
}
