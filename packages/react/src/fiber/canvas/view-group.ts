import type { Schedule } from "@troupe-ecs/core"
import { onCorrected, type Vector } from "@troupe-ecs/core/internal"
import { Easing } from "../poses/easing.js"

/** Something that follows entities. `lag` is the share of the last step that is yet to be shown. */
export interface View {
  beforeStep(): void
  afterStep(): void
  /** Drops the entity's motion in the last step, or takes only `offset` out of it. */
  teleport(entity: object, offset: Vector | undefined): void
  /** Fills `pose` with where the entity is drawn. Returns false if this view does not draw it. */
  readPose(entity: object, lag: number): boolean
  /** `easing` has the entities that are to be drawn off their pose, after a correction. */
  draw(lag: number, easing: Easing): void
}

/** The views of one canvas that follow one schedule, behind one set of subscriptions. */
export class ViewGroup {
  readonly easing = new Easing()
  readonly #invalidate: () => void
  readonly #report: (error: unknown) => void
  readonly #views = new Set<View>()
  readonly #exposed = new Set<View>()
  readonly #viewsOfOne = new Map<object, View[]>()
  readonly #viewsOfMany = new Set<View>()
  #schedule: Schedule | undefined
  #stops: (() => void)[] = []
  #isStepping = false
  /** Whether the views have measured a whole step of this schedule, which led to the present. */
  #hasMotion = false

  constructor(invalidate: () => void, report: (error: unknown) => void) {
    this.#report = report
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
    const { easing } = this
    easing.clear()
    if (!schedule?.fixedStep) return
    const { world, fixedStep } = schedule
    this.#stops = [
      onCorrected(world).subscribe((entity, before, after) => {
        easing.add(world, entity, before, after, this.#isStepping)
      }),
      schedule.onBeforeStep.subscribe(() => {
        this.#isStepping = true
        this.#hasMotion = false
        for (const view of this.#views) view.beforeStep()
        easing.beforeStep()
      }),
      schedule.onAfterStep.subscribe(() => {
        for (const view of this.#views) view.afterStep()
        easing.afterStep(world, fixedStep)
        this.#hasMotion = this.#isStepping
        this.#isStepping = false
      }),
      schedule.onTeleport.subscribe((entity, offset) => {
        // Outside a step, an offset is no part of the motion that was measured.
        if (offset && !this.#isStepping) return
        easing.teleport(entity, offset)
        for (const view of this.#viewsOfOne.get(entity) ?? []) view.teleport(entity, offset)
        for (const view of this.#viewsOfMany) view.teleport(entity, offset)
      }),
      // The last step belongs to a future that was abandoned.
      schedule.onRestored.subscribe(() => {
        this.#isStepping = this.#hasMotion = false
        easing.clear()
        this.#invalidate()
      }),
    ]
  }

  readPose(entity: object): boolean {
    const { lag } = this
    let isDrawn = this.#viewsOfOne.get(entity)?.[0]!.readPose(entity, lag) ?? false
    for (const view of this.#viewsOfMany) isDrawn ||= view.readPose(entity, lag)
    if (isDrawn) this.easing.apply(entity, lag)
    return isDrawn
  }

  draw(view: View): void {
    this.#drawEach([view])
  }

  drawExposed(): void {
    this.#drawEach(this.#exposed)
  }

  drawAll(): void {
    this.#drawEach(this.#views)
  }

  /** A view that throws stops no other. Thousands may, so only the first is reported. */
  #drawEach(views: Iterable<View>): void {
    const { lag, easing } = this
    let failure: { error: unknown } | undefined
    for (const view of views) {
      try {
        view.draw(lag, easing)
      } catch (error) {
        failure ??= { error }
      }
    }
    if (failure) this.#report(failure.error)
  }
}
