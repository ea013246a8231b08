// All of a schedule that decides its future, as one value: for checkpoints, saves and rollbacks.
// Whoever needs it asks `timelineOf`, so a game without those does not ship it.
import { type Data, ensure, type World } from "../kernel/index.js"
import { isPresent, Owners } from "../owners/owners.js"
import { copy } from "../values/copy.js"
import { rulesOf } from "../values/rules.js"
import { type ClockState, TIME_ZERO } from "./clock.js"
import type { FrameRunner } from "./frame-runner.js"
import { type Interval, NO_PROGRESS, type Progress } from "./interval.js"
import type { ScheduledSystem } from "./scheduled-system.js"
import { replay, type Timer, type TimerList, TimerLog } from "./timer-log.js"
import type { Timers } from "./timers.js"
import type { Phase, Schedule } from "./types.js"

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

const timelines = new WeakMap<Schedule, Timeline>()

export function timelineOf(schedule: Schedule): Timeline {
  return ensure(timelines, schedule, () => new Timeline(schedule))
}

class Timeline {
  readonly #world: World
  readonly #runner: FrameRunner
  readonly #timers: Timers
  readonly #log = new TimerLog()

  constructor({ world, runner }: Schedule) {
    this.#world = world
    this.#runner = runner
    this.#timers = runner.scopes.timers
    this.#timers.log = this.#log
  }

  /** Costs the systems and the timers that have changed, so it suits every frame. */
  capture(): ScheduleState {
    const { clock, order, disabledGroups, scopes } = this.#runner
    const intervals = this.#periodic.map(({ interval, name, phase, every }) => {
      const { credit, sinceCall } = interval
      return { interval, name, phase, every, credit, sinceCall }
    })
    return {
      clock: clock.capture(),
      intervals: [...intervals, ...order.unclaimed.values()],
      disabledGroups: [...disabledGroups],
      pausedScopes: [...scopes.paused],
      timers: this.#log.capture(() => [...this.#timers]),
    }
  }

  /**
   * Puts the schedule back, and ends the frame that is under way. Call it once the entities are
   * back: a timer whose entity is missing is dropped. The timers that `stays` picks go on as they
   * are, with the time that they have left.
   */
  reinstate(state: ScheduleState, stays: (timer: Timer) => unknown = () => false): void {
    const loaded = [...replay(state.timers).values()].filter((timer) => !stays(timer))
    this.#apply({
      ...state,
      timers: { base: [...loaded, ...this.#hold(stays)], latest: undefined },
    })
  }

  /** Takes back a load that has failed. If that left the schedule alone, the frame goes on. */
  revert(state: ScheduleState): void {
    const { clock, timers } = this.capture()
    const isSameTime = clock.steps === state.clock.steps && clock.spare === state.clock.spare
    if (isSameTime && timers === state.timers) return this.#setIntervals(state.intervals)
    this.#apply(state)
    this.#runner.restored.emit()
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

  /** `schedule.reset`, through which the timers that `stays` picks go on. */
  reset(stays: (timer: Timer) => unknown): void {
    const base = this.#hold(stays)
    this.#runner.reset()
    this.#setTimers(this.#living({ base, latest: undefined }))
  }

  /** Brings back those timers of an earlier moment that pass `test`, and leaves the others alone. */
  revive(list: TimerList, test: (timer: Timer) => boolean): void {
    for (const timer of this.#living(list).values()) if (test(timer)) this.#timers.arm(timer)
  }

  /** Brings back the `every` that the named systems of these scopes had at an earlier moment. */
  reviveIntervals({ intervals }: ScheduleState, scopes: ReadonlySet<unknown>): void {
    for (const { interval, name, scope } of this.#periodic) {
      if (name === undefined || !scopes.has(scope)) continue
      interval.set(intervals.find((state) => state.name === name) ?? NO_PROGRESS)
    }
  }

  /** Passes a timer from its entity to any replacement of that, and gives it `data` to carry. */
  rewrite(serial: number, replace: <T>(value: T) => T, data: unknown): void {
    const world = this.#world
    const timers = this.#timers
    const timer = timers.get(serial)
    if (!timer) return
    timers.cancel(serial)
    const entity = replace(timer.entity)
    if (entity && !isPresent(world, entity)) return
    timers.arm({ ...timer, entity, id: entity && world.id(entity), data })
  }

  get #periodic(): ScheduledSystem[] {
    return [...this.#runner.order.all].filter(({ every }) => every > 0)
  }

  /** The timers that `test` picks, each with the time that it has left. */
  #hold(test: (timer: Timer) => unknown): Timer[] {
    const { elapsed } = this.#runner.clock
    return [...this.#timers]
      .filter(test)
      .map((timer) => (timer.held ? timer : { ...timer, held: true, due: timer.due - elapsed }))
  }

  #apply(state: ScheduleState): void {
    const { clock, disabledGroups, scopes } = this.#runner
    this.#runner.abandonFrame()
    clock.reinstate(state.clock)
    refill(disabledGroups, state.disabledGroups)
    refill(scopes.paused, state.pausedScopes)
    this.#setIntervals(state.intervals)
    this.#setTimers(this.#living(state.timers))
  }

  #setTimers(wanted: Map<number, Timer>): void {
    const timers = this.#timers
    for (const { serial } of timers) if (!wanted.has(serial)) timers.cancel(serial)
    for (const timer of wanted.values()) {
      // A walk over data from a save learns its entities now, while they are sure to be in the world.
      if (!timers.get(timer.serial)) copy(timer.data, rulesOf(this.#world))
      timers.arm(timer)
    }
  }

  /** The timers of a list but for those whose entity is gone, or has been added again. */
  #living(list: TimerList): Map<number, Timer> {
    const world = this.#world
    const { claims, parked } = Owners.of(world)
    const timers = replay(list)
    for (const [serial, timer] of timers) {
      const { entity, id } = timer
      if (!entity || parked.has(entity as Data)) continue
      const isSameLife = id === undefined || id === world.id(entity) || claims.has(entity)
      if (!world.has(entity) || !isSameLife) timers.delete(serial)
    }
    return timers
  }

  #setIntervals(states: readonly IntervalState[]): void {
    const { unclaimed } = this.#runner.order
    const known = new Map(states.map((state) => [state.interval, state]))
    unclaimed.clear()
    for (const state of states) if (state.name !== undefined) unclaimed.set(state.name, state)
    for (const { interval, name } of this.#periodic) {
      interval.set(known.get(interval) ?? unclaimed.get(name) ?? NO_PROGRESS)
      unclaimed.delete(name)
    }
  }
}

function refill(set: Set<string>, names: readonly string[]): void {
  set.clear()
  for (const name of names) set.add(name)
}
