// A schedule's state as the JSON of a save, and back.
import { ensure } from "../kernel/index.js"
import {
  ANY,
  COUNT,
  type Field,
  type Fields,
  FLAG,
  NAMES,
  NUMBER,
  oneOf,
  optional,
  readField,
  readList,
  readObject,
  TEXT,
} from "../support/json/fields.js"
import type { SourceLocation } from "../support/json/location.js"
import type { ClockState } from "./clock.js"
import { PHASES } from "./scheduled-system.js"
import type { IntervalState, ScheduleState } from "./timeline.js"
import { replay, type Timer } from "./timer-log.js"
import type { Phase, Schedule } from "./types.js"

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
  encode(data: unknown, timerIndex: number): unknown
  /** The error for a timer that calls a function. */
  refuse(timer: Timer): Error
}

export interface ClockReader {
  entityOf(id: number): object | undefined
  decode(data: unknown, timer: SourceLocation): unknown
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
      ...(data !== undefined && { data: writer.encode(data, timers.length) }),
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

const SECONDS: Field<number> = {
  wanted: "a number, 0 or more",
  fits: (value) => Number.isFinite(value) && (value as number) >= 0,
}
/** A remainder may have been rounded to just below 0. */
const REMAINDER: Field<number> = {
  wanted: SECONDS.wanted,
  fits: (value) => Number.isFinite(value) && (value as number) > -1e-6,
}

const CLOCK = {
  fixedStep: optional(SECONDS),
  steps: COUNT,
  spare: REMAINDER,
  alpha: SECONDS,
  systems: ANY,
  disabledGroups: optional(NAMES),
  pausedScopes: optional(NAMES),
  timers: ANY,
}
const SYSTEM = {
  name: optional(TEXT),
  phase: oneOf(PHASES),
  every: SECONDS,
  credit: REMAINDER,
  sinceCall: SECONDS,
}
const TIMER = {
  name: TEXT,
  due: NUMBER,
  held: optional(FLAG),
  scope: optional(TEXT),
  entity: optional(COUNT),
  data: ANY,
}

/** Checks a saved clock, and changes nothing. A save without one stands for the start of time. */
export function readClock(
  schedule: Schedule,
  json: unknown,
  place: SourceLocation,
  reader: ClockReader,
): ScheduleState {
  if (json === undefined) return schedule.timeline.beginning()
  const clock = readObject(json, place, CLOCK)
  const timers = readList(clock.timers, place.at("timers"), (timer, at) =>
    readTimer(timer, at, schedule, reader),
  )
  return {
    clock: readTime(clock, place.at("steps"), schedule.fixedStep),
    intervals: readIntervals(clock.systems, place.at("systems"), schedule),
    disabledGroups: [...(clock.disabledGroups ?? [])],
    pausedScopes: [...(clock.pausedScopes ?? [])],
    timers: { base: timers, latest: undefined },
  }
}

function readTime(
  { fixedStep: savedStep, steps, spare, alpha }: Fields<typeof CLOCK>,
  place: SourceLocation,
  fixedStep: number | undefined,
): ClockState {
  if (savedStep === fixedStep && spare < (fixedStep ?? Infinity)) return { steps, spare, alpha }
  // The game has changed its step since. The time is the same, and is cut anew.
  const elapsed = readField(steps * (savedStep ?? 0) + Math.max(0, spare), place, SECONDS)
  if (fixedStep === undefined) return { steps: 0, spare: elapsed, alpha: 1 }
  const whole = readField(Math.floor(elapsed / fixedStep), place, COUNT)
  return { steps: whole, spare: elapsed - whole * fixedStep, alpha: 1 }
}

function readIntervals(json: unknown, place: SourceLocation, schedule: Schedule): IntervalState[] {
  // A function's own name does not survive a minifier, so systems without a name pair up in order.
  const unnamed = new Map<string, IntervalState[]>()
  for (const state of [...schedule.timeline.capture().intervals].reverse()) {
    if (state.name === undefined) ensure(unnamed, state.phase + state.every, () => []).push(state)
  }
  return readList(json, place, (system, at) => {
    const { name, phase, every, credit, sinceCall } = readObject(system, at, SYSTEM)
    const interval = name === undefined ? unnamed.get(phase + every)?.pop()?.interval : undefined
    return { interval, name, phase, every, credit, sinceCall }
  })
}

function readTimer(
  json: unknown,
  place: SourceLocation,
  { scopes: { timers } }: Schedule,
  reader: ClockReader,
): Timer {
  const { name, due, held = false, scope, entity: id, data } = readObject(json, place, TIMER)
  if (!timers.handlers.has(name)) {
    throw place.at("name").error(`the schedule has ${timers.describeUnknown(name)}`, "UNKNOWN_NAME")
  }
  const entity = id === undefined ? undefined : reader.entityOf(id)
  if (id !== undefined && !entity) {
    throw place.at("entity").error(`the save has no entity with the id ${id}.`)
  }
  return {
    serial: timers.nextSerial(),
    due,
    held,
    scope,
    action: name,
    entity,
    id: undefined,
    data: data === undefined ? undefined : reader.decode(data, place),
  }
}
