// A schedule's state as the JSON of a save, and back.
import { ensure, type ErrorCode } from "../kernel/index.js"
import { describe } from "../support/arguments.js"
import { suggest } from "../support/suggest.js"
import { isRecord } from "../values/kinds.js"
import type { Data } from "../values/properties.js"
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

type Path = (string | number)[]

export interface ClockWriter {
  /** The entity's id in the save. Without one, its timers are left out. */
  idOf(entity: object): number | undefined
  encode(data: unknown, timerIndex: number): unknown
  /** The error for a timer that calls a function. */
  refuse(timer: Timer): Error
}

/** Paths begin inside the saved clock. */
export interface ClockReader {
  entityOf(id: number): object | undefined
  decode(json: unknown, path: Path): unknown
  damaged(path: Path, problem: string, code?: ErrorCode): Error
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

/** Checks a saved clock, and changes nothing. A save without one stands for the start of time. */
export function readClock(schedule: Schedule, json: unknown, reader: ClockReader): ScheduleState {
  if (json === undefined) return schedule.timeline.beginning()
  const clock = new Fields(json, [], reader, CLOCK_KEYS)
  const names = (key: string): string[] =>
    clock.list(key, (name, path) => clock.expect(name, path, NAME))
  const timers = clock.list("timers", (timer, path) =>
    readTimer(new Fields(timer, path, reader, TIMER_KEYS), schedule, reader),
  )
  return {
    clock: readTime(clock, schedule.fixedStep),
    intervals: readIntervals(clock, schedule, reader),
    disabledGroups: names("disabledGroups"),
    pausedScopes: names("pausedScopes"),
    timers: { base: timers, latest: undefined },
  }
}

function readTime(clock: Fields, fixedStep: number | undefined): ClockState {
  const savedStep = clock.optional("fixedStep", SECONDS)
  const [steps, spare] = [clock.get("steps", COUNT), clock.get("spare", NEAR_SECONDS)]
  const alpha = clock.get("alpha", SECONDS)
  if (savedStep === fixedStep && spare < (fixedStep ?? Infinity)) return { steps, spare, alpha }
  // The game has changed its step since. The time is the same, and is cut anew.
  const elapsed = clock.expect(steps * (savedStep ?? 0) + Math.max(0, spare), ["steps"], SECONDS)
  if (fixedStep === undefined) return { steps: 0, spare: elapsed, alpha: 1 }
  const whole = clock.expect(Math.floor(elapsed / fixedStep), ["steps"], COUNT)
  return { steps: whole, spare: elapsed - whole * fixedStep, alpha: 1 }
}

function readIntervals(clock: Fields, schedule: Schedule, reader: ClockReader): IntervalState[] {
  // A function's own name does not survive a minifier, so systems without a name pair up in order.
  const unnamed = new Map<string, IntervalState[]>()
  for (const state of [...schedule.timeline.capture().intervals].reverse()) {
    if (state.name === undefined) ensure(unnamed, state.phase + state.every, () => []).push(state)
  }
  return clock.list("systems", (json, path) => {
    const system = new Fields(json, path, reader, SYSTEM_KEYS)
    const name = system.optional("name", NAME)
    const [phase, every] = [system.get("phase", PHASE), system.get("every", SECONDS)]
    const [credit, sinceCall] = [
      system.get("credit", NEAR_SECONDS),
      system.get("sinceCall", SECONDS),
    ]
    const interval = name === undefined ? unnamed.get(phase + every)?.pop()?.interval : undefined
    return { interval, name, phase, every, credit, sinceCall }
  })
}

function readTimer(timer: Fields, { scopes }: Schedule, reader: ClockReader): Timer {
  const { path, data: json } = timer
  const action = timer.get("name", NAME)
  if (!scopes.timers.handlers.has(action)) {
    const problem = `the schedule has ${scopes.timers.describeUnknown(action)}`
    throw reader.damaged([...path, "name"], problem, "UNKNOWN_NAME")
  }
  const id = timer.optional("entity", COUNT)
  const entity = id === undefined ? undefined : reader.entityOf(id)
  if (id !== undefined && !entity) {
    throw reader.damaged([...path, "entity"], `the save has no entity with the id ${id}.`)
  }
  const data = json.data === undefined ? undefined : reader.decode(json.data, [...path, "data"])
  return {
    serial: scopes.timers.nextSerial(),
    due: timer.get("due", NUMBER),
    held: timer.optional("held", FLAG) ?? false,
    scope: timer.optional("scope", NAME),
    action,
    entity,
    id: undefined,
    data,
  }
}

const CLOCK_KEYS = [
  ...["fixedStep", "steps", "spare", "alpha"],
  ...["systems", "disabledGroups", "pausedScopes", "timers"],
]
const SYSTEM_KEYS = ["name", "phase", "every", "credit", "sinceCall"]
const TIMER_KEYS = ["name", "due", "held", "scope", "entity", "data"]

/** What a field must be, in words and as a test. */
type Kind<T> = readonly [wanted: string, test: (value: unknown) => value is T]

const isNumber = (value: unknown): value is number => Number.isFinite(value)
const NUMBER: Kind<number> = ["a number", isNumber]
const SECONDS: Kind<number> = ["a number, 0 or more", (v): v is number => isNumber(v) && v >= 0]
/** A remainder may have been rounded to just below 0. */
const NEAR_SECONDS: Kind<number> = [SECONDS[0], (v): v is number => isNumber(v) && v > -1e-6]
const COUNT: Kind<number> = [
  "a whole number, 0 or more",
  (v): v is number => Number.isSafeInteger(v) && (v as number) >= 0,
]
const NAME: Kind<string> = ["a text", (v) => typeof v === "string"]
const FLAG: Kind<boolean> = ["true or false", (v) => typeof v === "boolean"]
const PHASE: Kind<Phase> = [
  `one of ${PHASES.join(", ")}`,
  (v): v is Phase => PHASES.includes(v as Phase),
]

/** One object of a saved clock. */
class Fields {
  readonly data: Data
  readonly path: Path
  readonly #reader: ClockReader

  constructor(json: unknown, path: Path, reader: ClockReader, keys: string[]) {
    this.path = path
    this.#reader = reader
    this.data = this.expect(json, path, ["an object", isRecord])
    const stray = Object.keys(this.data).find((key) => !keys.includes(key))
    if (stray === undefined) return
    throw reader.damaged([...path, stray], `this is not a key here.${suggest(stray, keys)}`)
  }

  expect<T>(value: unknown, path: Path, [wanted, test]: Kind<T>): T {
    if (test(value)) return value
    throw this.#reader.damaged(path, `expected ${wanted}, and found ${describe(value)}.`)
  }

  get<T>(key: string, kind: Kind<T>): T {
    return this.expect(this.data[key], [...this.path, key], kind)
  }

  optional<T>(key: string, kind: Kind<T>): T | undefined {
    return this.data[key] === undefined ? undefined : this.get(key, kind)
  }

  list<T>(key: string, read: (item: unknown, path: Path) => T): T[] {
    const items = this.optional<unknown[]>(key, ["an array", Array.isArray]) ?? []
    return Array.from(items, (item, index) => read(item, [...this.path, key, index]))
  }
}
