// Reads a schedule's state from the JSON of a save.
import { type Decoder, inSave } from "../codec/decoder.js"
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
import type { ClockState } from "../schedule/clock.js"
import { PHASES } from "../schedule/scheduled-system.js"
import { type IntervalState, type ScheduleState, timelineOf } from "../schedule/timeline.js"
import { suggest } from "../support/suggest.js"
import type { Timer } from "../schedule/timer-log.js"
import type { Schedule } from "../schedule/types.js"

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
export function decodeClock(
  schedule: Schedule,
  json: unknown,
  decoder: Decoder,
  migrated: boolean,
): ScheduleState {
  if (json === undefined) return timelineOf(schedule).beginning()
  const place = inSave(["clock"])
  const clock = readObject(json, place, CLOCK)
  const timers = readList(clock.timers, place.at("timers"), (timer, at) =>
    readTimer(timer, at, schedule, decoder, migrated),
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
  for (const state of [...timelineOf(schedule).capture().intervals].reverse()) {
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
  decoder: Decoder,
  migrated: boolean,
): Timer {
  const { name, due, held = false, scope, entity: id, data } = readObject(json, place, TIMER)
  if (!timers.handlers.has(name)) {
    throw place
      .at("name")
      .error(`the schedule has ${timers.describeUnknown(name, suggest)}`, "UNKNOWN_NAME")
  }
  let entity: object | undefined
  if (id !== undefined) {
    // A migration need not know of the clock: the timers of an entity that it dropped go with it.
    entity = decoder.entityOf(id) ?? (migrated ? {} : undefined)
    if (!entity) throw place.at("entity").error(`the save has no entity with the id ${id}.`)
  }
  decoder.root = place.path
  decoder.path[0] = "data"
  return {
    serial: timers.nextSerial(),
    due,
    held,
    scope,
    action: name,
    entity,
    id: undefined,
    data: decoder.value(data, 1),
  }
}
