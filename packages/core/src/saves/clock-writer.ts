// A schedule's state as the JSON of a save.
import { replay, type Timer } from "../schedule/timer-log.js"
import type { Phase, Schedule } from "../schedule/types.js"

/** The clock in a save: game time, each `every`, what is turned off, and the timers by name. */
export interface SavedClock {
  /** The length of a step, if the schedule had one. */
  fixedStep?: number
  /** The fixed steps that were taken. */
  steps: number
  /** The seconds that no step has taken. Without `fixedStep`, that is all of game time. */
  spare: number
  /** `schedule.alpha`. */
  alpha: number
  /** The systems with `every`. One without a name is known by its phase, `every` and order. */
  systems: { name?: string; phase: Phase; every: number; credit: number; sinceCall: number }[]
  /** The groups that are off. */
  disabledGroups: string[]
  /** The scopes that are paused. */
  pausedScopes: string[]
  /** In the order set. `due` is a time on the clock, or with `held`, the time that is left. */
  timers: { name: string; due: number; held?: true; scope?: string; entity?: number; data?: any }[]
}

export interface ClockWriter {
  /** The entity's id in the save. Without one, its timers are left out. */
  idOf(entity: object): number | undefined
  encode(data: unknown): unknown
  /** The error for a timer that calls a function. */
  refuse(timer: Timer): Error
}

export function writeClock(schedule: Schedule, writer: ClockWriter): SavedClock {
  const { timeline, fixedStep } = schedule
  const state = timeline.capture()
  const timers: SavedClock["timers"] = []
  for (const timer of [...replay(state.timers).values()].sort((a, b) => a.serial - b.serial)) {
    const { action: name, due, held, scope, entity, data } = timer
    const id = entity && writer.idOf(entity)
    if (timer.transient || (entity && id === undefined)) continue
    if (typeof name !== "string") throw writer.refuse(timer)
    timers.push({
      name,
      due,
      ...(held && { held }),
      ...(scope !== undefined && { scope }),
      ...(id !== undefined && { entity: id }),
      ...(data !== undefined && { data: writer.encode(data) }),
    })
  }
  return {
    ...(fixedStep !== undefined && { fixedStep }),
    ...state.clock,
    systems: state.intervals.map(({ name, phase, every, credit, sinceCall }) => {
      return { ...(name !== undefined && { name }), phase, every, credit, sinceCall }
    }),
    disabledGroups: [...state.disabledGroups],
    pausedScopes: [...state.pausedScopes],
    timers,
  }
}
