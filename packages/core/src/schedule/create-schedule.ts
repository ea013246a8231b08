import { Signal, unlessReplayed, type World } from "../kernel/index.js"
import {
  expectEntity,
  expectFunction,
  expectOptions,
  expectWorld,
  isObject,
  wrong,
} from "../support/arguments.js"
import { expectSeconds } from "./clock.js"
import { systemsOf, WorldSchedules } from "./find-schedule.js"
import { FrameRunner } from "./frame-runner.js"
import { expectName, type RunningSystem, ScheduledSystem } from "./scheduled-system.js"
import { refusePromise } from "./scopes.js"
import type { TimerOptions } from "./timers.js"
import type { Vector } from "../poses/index.js"
import type { Schedule, ScheduleOptions, SystemTiming } from "./types.js"

/** Shorter steps are a mistake, and a frame of them would not end. */
const SHORTEST_STEP = 1e-6
/** More steps than any machine takes in a frame, and few enough to count without rounding. */
const MOST_STEPS = 1e7

/**
 * Makes the schedule that runs a game's systems and timers. It has no loop of its own: call
 * `run(delta)` once a frame, or mount `<Systems>`.
 */
export function createSchedule<E extends object, Context = undefined>(
  world: World<E>,
  options: ScheduleOptions<Context> = {},
): Schedule<E, Context> {
  expectWorld(world)
  expectOptions(options, "createSchedule", ["fixedStep", "maxDelta", "context"])
  const { fixedStep, maxDelta = fixedStep ? Math.max(0.1, 5 * fixedStep) : Infinity } = options
  if (fixedStep !== undefined && !(Number.isFinite(fixedStep) && fixedStep >= SHORTEST_STEP)) {
    throw wrong('"fixedStep"', fixedStep, "the length of a step in seconds, such as 1 / 60")
  }
  if (typeof maxDelta !== "number" || !(maxDelta > 0)) {
    throw wrong('"maxDelta"', maxDelta, "a number of seconds above 0, or Infinity")
  }

  const runner = new FrameRunner(world, options.context, fixedStep, maxDelta)
  const { clock, order, scopes } = runner
  const { timers } = scopes
  const longestFrame = Math.max(maxDelta, MOST_STEPS * (fixedStep ?? Infinity))
  const onPausedChanged = new Signal<[paused: boolean]>()
  const onTeleport = new Signal<[entity: E, offset?: Vector]>()
  let paused = false
  let timeScale = 1

  function setPaused(value: boolean): void {
    if (paused === value) return
    paused = value
    if (paused) runner.skipSteps()
    onPausedChanged.emit(paused)
  }

  function announceTeleport(...jump: [entity: E, offset?: Vector]): void {
    unlessReplayed(world, onTeleport, () => onTeleport.emit(...jump))
  }

  const schedules = WorldSchedules.of(world)
  function frame(delta: number | undefined, showLatestStep?: boolean): void {
    schedules.noteFrame(schedule)
    runner.frame(delta, showLatestStep)
  }

  const schedule: Schedule<E, Context> = {
    world,
    fixedStep,
    maxDelta: options.maxDelta,
    scopes,
    runner,
    onPausedChanged,
    onTeleport,
    onBeforeStep: runner.beforeStep,
    onAfterStep: runner.afterStep,
    onPhaseEnd: runner.phaseEnded,
    onRestored: runner.restored,

    add(call, systemOptions) {
      const system = new ScheduledSystem(call, systemOptions)
      scopes.add(system)
      const progress = order.unclaimed.get(system.name)
      if (progress) system.interval.set(progress)
      order.unclaimed.delete(system.name)
      return () => order.remove(system)
    },
    scope(name, define) {
      expectName(name, "a scope's name")
      expectFunction(define, "what adds a scope's systems")
      scopes.define(name, () => refusePromise(define(), name))
      return {
        get paused() {
          return scopes.paused.has(name)
        },
        pause: () => scopes.setPaused(name, true),
        resume: () => scopes.setPaused(name, false),
        end: () => scopes.end(name),
      }
    },
    run(delta) {
      expectSeconds(delta, "the frame's delta")
      const scaled = Math.min(delta, maxDelta) * timeScale
      frame(paused ? undefined : Math.min(scaled, longestFrame))
    },
    step: () => frame(fixedStep ?? 1 / 60, true),
    pause: () => setPaused(true),
    resume: () => setPaused(false),
    reset: () => runner.reset(),
    enable(group) {
      expectName(group, "a group")
      runner.disabledGroups.delete(group)
    },
    disable(group) {
      expectName(group, "a group")
      runner.disabledGroups.add(group)
    },
    defineTimer(name, handler) {
      expectName(name, "a timer's name")
      expectFunction(handler, "a timer's handler")
      timers.handlers.set(name, handler)
    },
    delay(seconds: number, action: string | ((entity: any) => void), given?: TimerOptions) {
      expectSeconds(seconds, "the delay")
      const isNamed = typeof action === "string"
      if (!isNamed) expectFunction(action, "a timer's callback")
      expectOptions(given, "schedule.delay", ["entity", "transient", ...(isNamed ? ["data"] : [])])
      if (typeof (given?.transient ?? false) !== "boolean") {
        throw wrong('"transient"', given!.transient, "true or false")
      }
      if (given?.entity !== undefined) expectEntity(given.entity)
      const handler = isNamed ? timers.handlers.get(action) : action
      const serial = unlessReplayed(world, handler, () => timers.set(seconds, action, given))
      scopes.noteTimer(serial)
      return () => timers.cancel(serial)
    },
    teleport(entity, offset) {
      expectEntity(entity)
      // `forEach` passes an index, or for a Set the entity again.
      if (offset === undefined || typeof offset === "number" || (offset as object) === entity) {
        return announceTeleport(entity)
      }
      if (!isObject(offset) || ![offset.x, offset.y, offset.z ?? 0].every(Number.isFinite)) {
        throw wrong("the offset", offset, "{ x, y } or { x, y, z }, with finite numbers")
      }
      announceTeleport(entity, offset)
    },

    get paused() {
      return paused
    },
    get elapsed() {
      return clock.elapsed
    },
    get steps() {
      return clock.steps
    },
    get alpha() {
      return clock.alpha
    },
    get timeScale() {
      return timeScale
    },
    set timeScale(value) {
      if (!(Number.isFinite(value) && value >= 0)) {
        throw wrong('"timeScale"', value, "a finite number, 0 or more")
      }
      timeScale = value
    },
    get timings() {
      return systemsOf(schedule).map(toTiming)
    },
    get lastError() {
      const { error, system } = runner.failure ?? {}
      return system?.active === false ? undefined : error
    },
  }
  schedules.noteMade(schedule)
  return schedule
}

function toTiming({ label, phase, ms, error }: RunningSystem): SystemTiming {
  return { name: label, phase, ms, ...(error && { error }) }
}
