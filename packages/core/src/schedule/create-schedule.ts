import { expectEntity, expectFunction, expectOptions, expectWorld, wrong } from "../support/arguments.js"
import { Signal, type World } from "../kernel/index.js"
import { expectSeconds } from "./clock.js"
import { Entry, expectName, PHASES } from "./scheduled-system.js"
import { Runner } from "./frame-runner.js"
import type { Schedule, ScheduleOptions } from "./types.js"

/** Shorter steps are a slip, and a frame of them would not end. */
const SHORTEST_STEP = 1e-6

const runners = new WeakMap<object, Runner>()

/** The inside of a schedule, for levels, or `undefined` for any other value. */
export function runnerOf(schedule: object): Runner | undefined {
  return runners.get(schedule)
}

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

  const runner = new Runner(world, options.context, fixedStep)
  const { clock, lineup, timers } = runner
  const onPausedChanged = new Signal<[paused: boolean]>()
  const onTeleport = new Signal<[entity: E]>()
  let paused = false
  let timeScale = 1

  function setPaused(value: boolean): void {
    if (paused === value) return
    paused = value
    if (paused) runner.stepsLeft = 0
    onPausedChanged.emit(paused)
  }

  const schedule: Schedule<E, Context> = {
    world,
    fixedStep,
    onPausedChanged,
    onTeleport,
    onBeforeStep: runner.beforeStep,
    onAfterStep: runner.afterStep,

    add(system, systemOptions) {
      const entry = new Entry(system, systemOptions)
      lineup.add(entry)
      return () => lineup.remove(entry)
    },
    run(delta) {
      expectSeconds(delta, "the frame's delta")
      runner.frame(paused ? undefined : Math.min(delta, maxDelta) * timeScale)
    },
    step: () => runner.frame(fixedStep ?? 1 / 60, true),
    pause: () => setPaused(true),
    resume: () => setPaused(false),
    reset: () => runner.reset(),
    enable(group) {
      expectName(group, "a group")
      runner.disabled.delete(group)
    },
    disable(group) {
      expectName(group, "a group")
      runner.disabled.add(group)
    },
    delay(seconds: number, callback: (entity: any) => void, timer?: { entity?: E | undefined }) {
      expectSeconds(seconds, "the delay")
      expectFunction(callback, "a timer's callback")
      expectOptions(timer, "schedule.delay", ["entity"])
      if (timer?.entity !== undefined) expectEntity(timer.entity)
      return timers.set(seconds, callback, timer?.entity)
    },
    teleport(entity) {
      expectEntity(entity)
      onTeleport.emit(entity)
    },

    get paused() {
      return paused
    },
    get elapsed() {
      return clock.elapsed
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
      return PHASES.flatMap((phase) =>
        lineup.of(phase).map(({ label, ms }) => ({ name: label, phase, ms })),
      )
    },
  }
  runners.set(schedule, runner)
  return schedule
}
