// All of a schedule that decides its future, as one value: for checkpoints, saves and rollbacks.
import { Signal } from "../kernel/index.js"
import { type ClockState, TIME_ZERO } from "./clock.js"
import type { FrameRunner } from "./frame-runner.js"
import { type Interval, NO_PROGRESS, type Progress } from "./interval.js"
import type { ScheduledSystem } from "./scheduled-system.js"
import { replay, type Timer, type TimerList } from "./timer-log.js"
import type { Phase } from "./types.js"

/** How far one system with `every` had come, and what to know it by. */
export interface IntervalState extends Progress {
  /** The counter itself, if this is from the running program and not from a save. */
  readonly interval: Interval | undefined
  readonly name: string | undefined
  readonly phase: Phase
  readonly every: number
}

/** A schedule at one moment. It never changes. Systems, `paused` and `timeScale` are no part of it. */
export interface ScheduleState {
  readonly clock: ClockState
  readonly intervals: readonly IntervalState[]
  readonly disabledGroups: readonly string[]
  readonly pausedScopes: readonly string[]
  readonly timers: TimerList
}

export class Timeline {
  readonly restored = new Signal()
  readonly #runner: FrameRunner
  /** Progress for names that had no system at the last `reinstate`: React may mount them later. */
  readonly #unclaimed = new Map<string | undefined, IntervalState>()

  constructor(runner: FrameRunner) {
    this.#runner = runner
  }

  /** Costs the systems with `every` and the timers that have changed, so it suits every frame. */
  capture(): ScheduleState {
    const { clock, order, disabledGroups, scopes } = this.#runner
    const intervals = Array.from(order.periodic, ({ interval, name, phase, every }) => {
      const { credit, sinceCall } = interval
      return { interval, name, phase, every, credit, sinceCall }
    })
    return {
      clock: clock.capture(),
      intervals: [...intervals, ...this.#unclaimed.values()],
      disabledGroups: [...disabledGroups],
      pausedScopes: [...scopes.paused],
      timers: scopes.timers.capture(),
    }
  }

  /**
   * Puts the schedule back, and ends the frame that is under way. Call it once the entities are
   * back: a timer whose entity is missing is dropped. The timers that `stays` picks go on as they
   * are, with the time that they have left.
   */
  reinstate(state: ScheduleState, stays: (timer: Timer) => unknown = () => false): void {
    this.#apply({ ...state, timers: this.#keeping(state.timers, stays) })
  }

  /** Takes back a load that has failed. If that left the schedule alone, the frame goes on. */
  revert(state: ScheduleState): void {
    const { clock, timers } = this.capture()
    const isSameTime = clock.steps === state.clock.steps && clock.spare === state.clock.spare
    if (isSameTime && timers === state.timers) return this.#setIntervals(state.intervals)
    this.#apply(state)
    this.restored.emit()
  }

  /** The state at the start of time. Groups and pauses are as they are now. */
  beginning(): ScheduleState {
    const { disabledGroups, scopes } = this.#runner
    return {
      clock: TIME_ZERO,
      intervals: [],
      disabledGroups: [...disabledGroups],
      pausedScopes: [...scopes.paused],
      timers: { base: [], latest: undefined },
    }
  }

  /** Goes back to the start of time, and forgets errors. */
  reset(stays?: (timer: Timer) => unknown): void {
    this.reinstate(this.beginning(), stays)
    this.#runner.failure = undefined
    for (const system of this.#runner.order.all) system.error = undefined
  }

  /** Gives a system that has just been added the progress that waits under its name. */
  claim({ name, interval }: ScheduledSystem): void {
    const progress = this.#unclaimed.get(name)
    if (progress) interval.set(progress)
    this.#unclaimed.delete(name)
  }

  #keeping(list: TimerList, isKept: (timer: Timer) => unknown): TimerList {
    const { clock, scopes } = this.#runner
    const kept = [...scopes.timers]
      .filter(isKept)
      .map((timer) =>
        timer.held ? timer : { ...timer, held: true, due: timer.due - clock.elapsed },
      )
    const base = [...replay(list).values()].filter((timer) => !isKept(timer)).concat(kept)
    return { base, latest: undefined }
  }

  #apply(state: ScheduleState): void {
    const { clock, disabledGroups, scopes } = this.#runner
    this.#runner.abandonFrame()
    clock.reinstate(state.clock)
    refill(disabledGroups, state.disabledGroups)
    refill(scopes.paused, state.pausedScopes)
    this.#setIntervals(state.intervals)
    scopes.timers.reinstate(state.timers)
  }

  #setIntervals(states: readonly IntervalState[]): void {
    const unclaimed = this.#unclaimed
    const known = new Map(states.map((state) => [state.interval, state]))
    unclaimed.clear()
    for (const state of states) if (state.name !== undefined) unclaimed.set(state.name, state)
    for (const { interval, name } of this.#runner.order.periodic) {
      interval.set(known.get(interval) ?? unclaimed.get(name) ?? NO_PROGRESS)
      unclaimed.delete(name)
    }
  }
}

function refill(set: Set<string>, names: readonly string[]): void {
  set.clear()
  for (const name of names) set.add(name)
}
