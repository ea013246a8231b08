import type { Schedule } from "@troupe-ecs/core"
import { EntityMotion } from "../poses/entity-motion.js"
import type { Vector } from "@troupe-ecs/core/internal"
import type { CanvasViews } from "./canvas-views.js"
import { ensureOnCanvas } from "./r3f-internals.js"
import type { View } from "./view-group.js"

const UNDRAWN = /* @__PURE__ */ Symbol("undrawn")

/** Hooks share these. With one each, every `poseOf` would ask every other hook for its entity. */
export function undrawnEntitiesOf(views: CanvasViews, schedule?: Schedule): UndrawnEntities {
  const all = ensureOnCanvas(views.store, UNDRAWN, () => new WeakMap<object, UndrawnEntities>())
  const key = schedule ?? views
  if (!all.has(key)) all.set(key, new UndrawnEntities(views, schedule))
  return all.get(key)!
}

/** Measures the motion of entities that have no view, for as long as each frame asks for them. */
class UndrawnEntities implements View {
  readonly #asked = new Map<object, { motion: EntityMotion; id: unknown; isStale: boolean }>()
  readonly #views: CanvasViews
  readonly #schedule: Schedule | undefined
  #users = 0
  #leaveCanvas: (() => void) | undefined

  constructor(views: CanvasViews, schedule: Schedule | undefined) {
    this.#views = views
    this.#schedule = schedule
  }

  /** It hears of steps until each caller has called the function that this returns. */
  retain(): () => void {
    if (this.#users++ === 0)
      this.#leaveCanvas = this.#views.addView(this, { schedule: this.#schedule })
    return () => {
      if (--this.#users > 0) return
      this.#leaveCanvas!()
      this.#asked.clear()
    }
  }

  /** Fills `pose`. */
  read(entity: object): void {
    // The id tells one life of an object from the next.
    const id = this.#views.scheduleOf(this.#schedule)?.world.id(entity)
    let entry = this.#asked.get(entity)
    if (!entry || entry.id !== id) {
      this.#asked.set(entity, (entry = { motion: new EntityMotion(), id, isStale: false }))
    }
    entry.isStale = false
    const { lag = 0, easing } = this.#views.groupOf(this.#schedule) ?? {}
    entry.motion.read(entity, lag)
    easing?.apply(entity, lag)
  }

  beforeStep(): void {
    for (const [entity, { motion }] of this.#asked) motion.beforeStep(entity)
  }

  afterStep(): void {
    for (const [entity, { motion }] of this.#asked) motion.afterStep(entity)
  }

  teleport(entity: object, offset: Vector | undefined): void {
    this.#asked.get(entity)?.motion.teleport(offset)
  }

  readPose(): boolean {
    return false
  }

  draw(): void {
    for (const [entity, entry] of this.#asked) {
      if (entry.isStale) this.#asked.delete(entity)
      entry.isStale = true
    }
  }
}
