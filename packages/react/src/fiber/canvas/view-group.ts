import type { Schedule } from "@troupe-ecs/core"
import type { Vector } from "../poses/pose.js"

/** Something that follows entities. `lag` is the share of the last step that is yet to be shown. */
export interface View {
  beforeStep(): void
  afterStep(): void
  /** Drops the entity's motion in the last step, or takes only `offset` out of it. */
  teleport(entity: object, offset: Vector | undefined): void
  /** Fills `pose` with where the entity is drawn. Returns false if this view does not draw it. */
  readPose(entity: object, lag: number): boolean
  draw(lag: number): void
}

/** The views of one canvas that follow one schedule, behind one set of subscriptions. */
export class ViewGroup {
  readonly #invalidate: () => void
  readonly #views = new Set<View>()
  readonly #exposed = new Set<View>()
  readonly #viewsOfOne = new Map<object, View[]>()
  readonly #viewsOfMany = new Set<View>()
  #schedule: Schedule | undefined
  #stops: (() => void)[] = []
  #isStepping = false
  /** Whether the views have measured a whole step of this schedule, which led to the present. */
  #hasMotion = false

  constructor(invalidate: () => void) {
    this.#invalidate = invalidate
  }

  get isEmpty(): boolean {
    return this.#views.size === 0
  }

  get lag(): number {
    return this.#hasMotion ? 1 - this.#schedule!.alpha : 0
  }

  add(view: View, entity: object | undefined, isExposed: boolean): void {
    this.#views.add(view)
    if (isExposed) this.#exposed.add(view)
    if (!entity) this.#viewsOfMany.add(view)
    else if (!this.#viewsOfOne.get(entity)?.push(view)) this.#viewsOfOne.set(entity, [view])
  }

  remove(view: View, entity: object | undefined): void {
    this.#views.delete(view)
    this.#exposed.delete(view)
    if (!entity) return void this.#viewsOfMany.delete(view)
    const views = this.#viewsOfOne.get(entity)!
    if (views.length === 1) this.#viewsOfOne.delete(entity)
    else views.splice(views.indexOf(view), 1)
  }

  follow(schedule: Schedule | undefined): void {
    if (schedule === this.#schedule) return
    for (const stop of this.#stops.splice(0)) stop()
    this.#schedule = schedule
    this.#isStepping = this.#hasMotion = false
    if (!schedule?.fixedStep) return
    this.#stops = [
      schedule.onBeforeStep.subscribe(() => {
        this.#isStepping = true
        this.#hasMotion = false
        for (const view of this.#views) view.beforeStep()
      }),
      schedule.onAfterStep.subscribe(() => {
        for (const view of this.#views) view.afterStep()
        this.#hasMotion = this.#isStepping
        this.#isStepping = false
      }),
      schedule.onTeleport.subscribe((entity, offset) => {
        // Outside a step, an offset is no part of the motion that was measured.
        if (offset && !this.#isStepping) return
        for (const view of this.#viewsOfOne.get(entity) ?? []) view.teleport(entity, offset)
        for (const view of this.#viewsOfMany) view.teleport(entity, offset)
      }),
      // The last step belongs to a future that was abandoned.
      schedule.onRestored.subscribe(() => {
        this.#isStepping = this.#hasMotion = false
        this.#invalidate()
      }),
    ]
  }

  readPose(entity: object): boolean {
    const { lag } = this
    if (this.#viewsOfOne.get(entity)?.[0]!.readPose(entity, lag)) return true
    for (const view of this.#viewsOfMany) if (view.readPose(entity, lag)) return true
    return false
  }

  drawExposed(): void {
    const { lag } = this
    for (const view of this.#exposed) view.draw(lag)
  }

  drawAll(): void {
    const { lag } = this
    for (const view of this.#views) view.draw(lag)
  }
}
