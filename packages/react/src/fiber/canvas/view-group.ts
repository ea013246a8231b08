import type { Schedule } from "@troupe-ecs/core"

/** Something on screen that follows entities. */
export interface View {
  beforeStep(): void
  afterStep(): void
  /** `lag` is the share of the last step that is yet to be shown. Those in `jumped` show it all. */
  draw(lag: number, jumped: ReadonlySet<object>): void
}

/** The views of one canvas that follow one schedule, behind one set of subscriptions. */
export class ViewGroup {
  readonly views = new Set<View>()
  /** The views whose objects the user can reach from `useFrame`. */
  readonly exposed = new Set<View>()
  readonly #jumped = new Set<object>()
  #schedule: Schedule | undefined
  #stops: (() => void)[] = []
  /** Whether the views' trails are of this schedule's making. */
  #stepped = false

  follow(schedule: Schedule | undefined): void {
    if (schedule === this.#schedule) return
    for (const stop of this.#stops.splice(0)) stop()
    this.#schedule = schedule
    this.#stepped = false
    if (!schedule?.fixedStep) return
    this.#stops = [
      schedule.onBeforeStep.subscribe(() => {
        this.#stepped = true
        this.#jumped.clear()
        for (const view of this.views) view.beforeStep()
      }),
      schedule.onAfterStep.subscribe(() => {
        for (const view of this.views) view.afterStep()
      }),
      schedule.onTeleport.subscribe((entity) => this.#jumped.add(entity)),
    ]
  }

  draw(views: Set<View>): void {
    const lag = this.#stepped ? 1 - this.#schedule!.alpha : 0
    for (const view of views) view.draw(lag, this.#jumped)
    if (views === this.views && this.#jumped.size > 0) this.#jumped.clear()
  }
}
