import type { Schedule } from "@troupe-ecs/core"
import { ensure, type RunningSystem, systemsOf } from "@troupe-ecs/core/internal"
import { messageOf } from "../values/text.js"

/** How many frames a mean is taken over, since one alone flickers too much to read, and a peak. */
const MEAN_FRAMES = 48
const PEAK_FRAMES = 300

/** One system, as its row shows it. */
export interface SystemRow {
  /** Its place in the running order. */
  index: number
  name: string
  phase: string
  enabled: boolean
  ms: number
  peak: number
  /** What it threw last, and whether it still does. */
  error: string | undefined
  isFailing: boolean
}

/** The systems' times over the last frames. It notes every frame, as a look would miss most spikes. */
export class Profile {
  readonly #schedule: Schedule
  readonly #times = new WeakMap<RunningSystem, number[]>()
  #clock = NaN

  constructor(schedule: Schedule) {
    this.#schedule = schedule
  }

  /** Returns the function that stops it. */
  start(): () => void {
    this.#noteFrame()
    return this.#schedule.world.onSync.subscribe(() => this.#noteFrame())
  }

  readonly read = (): SystemRow[] =>
    systemsOf(this.#schedule).map((system, index) => {
      const { label, phase, enabled, ms, error } = system
      const times = this.#times.get(system) ?? [ms]
      const recent = times.slice(-MEAN_FRAMES)
      const mean = recent.reduce((sum, time) => sum + time, 0) / recent.length
      return {
        index,
        name: label,
        phase,
        enabled,
        // While paused, the frame that was stepped is the one of interest.
        ms: this.#schedule.paused ? ms : mean,
        peak: Math.max(ms, ...times),
        error: error && messageOf(error.cause),
        isFailing: isFailing(system),
      }
    })

  /** Does nothing if the systems have changed since the row was read. */
  setEnabled({ index, name }: SystemRow, enabled: boolean): void {
    const system = systemsOf(this.#schedule)[index]
    if (system?.label === name) system.enabled = enabled
  }

  #noteFrame(): void {
    const { paused, elapsed } = this.#schedule
    if (paused && elapsed === this.#clock) return
    this.#clock = elapsed
    for (const system of systemsOf(this.#schedule)) {
      const times = ensure(this.#times, system, () => [])
      if (times.push(system.ms) > PEAK_FRAMES) times.shift()
    }
  }
}

/** Whether it threw in its latest turn, and is going to have another. */
export function isFailing(system: RunningSystem): boolean {
  return system.isFailing && system.enabled && system.error !== undefined
}
