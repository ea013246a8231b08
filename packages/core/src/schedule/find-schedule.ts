// How a tool finds its world's schedule (D1), without bringing `createSchedule` into its bundle.
import { ensure, Signal, TroupeError, type World } from "../kernel/index.js"
import { ambiguous, expectWorld, foreign, isObject, wrong } from "../support/arguments.js"
import { PHASES, type RunningSystem } from "./scheduled-system.js"
import type { Schedule } from "./types.js"

/** What a tool takes as `schedule`: one, `false` for none, or nothing for the world's own. */
export type ScheduleOption<E extends object = any, Context = any> =
  | Schedule<E, Context>
  | false
  | undefined

/**
 * The schedules that are in use in one world. Nothing tells it of a hot reload, so it goes by what
 * runs: a schedule that is left out here counts again from its next frame.
 */
export class WorldSchedules {
  readonly inUse = new Set<Schedule>()
  /** Fires for each schedule that is made, or that counts again. */
  readonly onInUse = new Signal<[Schedule]>()
  readonly #haveRun = new WeakSet<Schedule>()

  static of(world: World): WorldSchedules {
    return ensure(world.context, WorldSchedules, () => new WorldSchedules()) as WorldSchedules
  }

  /** A schedule that is made while the game runs takes the place of the others, as in hot reload. */
  noteMade(schedule: Schedule): void {
    for (const other of this.inUse) if (this.#haveRun.has(other)) this.inUse.delete(other)
    this.#use(schedule)
  }

  /** One that has never run and has no timer is a spare, such as StrictMode makes. */
  noteFrame(schedule: Schedule): void {
    this.#haveRun.add(schedule)
    if (!this.inUse.has(schedule)) this.#use(schedule)
    if (this.inUse.size === 1) return
    for (const other of this.inUse) {
      if (!this.#haveRun.has(other) && other.scopes.timers.size === 0) this.inUse.delete(other)
    }
  }

  #use(schedule: Schedule): void {
    this.inUse.add(schedule)
    this.onInUse.emit(schedule)
  }
}

/** Refuses all but a schedule. */
export function expectSchedule(value: unknown, role = "the schedule"): void {
  if (!isSchedule(value)) throw wrong(role, value, "what createSchedule returned")
}

export function expectScheduleOption(option: unknown, world: World): void {
  if (option === undefined || option === false) return
  if (isSchedule(option) && option.world === world) return
  throw foreign('"schedule"', option, "what createSchedule returned for the same world, or false")
}

/** The schedule that a `schedule` option stands for. Ask at each use, since one may be made later. */
export function scheduleFor(world: World, option?: ScheduleOption): Schedule | undefined {
  expectScheduleOption(option, world)
  if (option !== undefined) return option || undefined
  const [only, rival] = WorldSchedules.of(world).inUse
  if (rival) throw ambiguous("schedule")
  return only
}

/** The world's schedule, for code that is given only the world, such as a protocol's `control`. */
export function scheduleOf<E extends object>(world: World<E>): Schedule<E, unknown> {
  expectWorld(world)
  const schedule = scheduleFor(world)
  if (schedule) return schedule
  throw new TroupeError("INVALID_STATE", "This world has no schedule. Call createSchedule first.")
}

/**
 * Calls `attach` with the schedule that was given, or else with each of the world's while that is in
 * use. Returns the function that ends this, and calls what `attach` returned.
 */
export function withEachSchedule(
  world: World,
  option: ScheduleOption,
  attach: (schedule: Schedule) => () => void,
): () => void {
  expectScheduleOption(option, world)
  if (option !== undefined) return option ? attach(option) : () => {}
  const { inUse, onInUse } = WorldSchedules.of(world)
  const attached = new Map<Schedule, () => void>()
  const join = (schedule: Schedule): void => void ensure(attached, schedule, () => attach(schedule))
  function dropUnused(): void {
    for (const [schedule, detach] of attached) {
      if (inUse.has(schedule)) continue
      attached.delete(schedule)
      detach()
    }
  }
  inUse.forEach(join)
  const stops = [onInUse.subscribe(join), world.onSync.subscribe(dropUnused)]
  return () => {
    for (const stop of [...stops, ...attached.values()]) stop()
    attached.clear()
  }
}

/** A schedule's systems, in the order in which they run. */
export function systemsOf(schedule: Schedule): RunningSystem[] {
  return PHASES.flatMap((phase) => schedule.runner.order.of(phase))
}

function isSchedule(value: unknown): value is Schedule {
  return isObject(value) && "runner" in value
}
