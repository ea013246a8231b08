import type { ReadonlySignal, TroupeError, World } from "../kernel/index.js"
import type { Vector } from "../poses/index.js"
import type { FrameRunner } from "./frame-runner.js"
import type { Scopes } from "./scopes.js"

/** The parts of a frame, in the order in which they run. */
export type Phase = "input" | "fixed" | "update" | "late"

/** What a system is called with. Times are in seconds of game time. */
export interface Frame<E extends object = any, Context = any> {
  /** The schedule's world. */
  readonly world: World<E>
  /** The `context` that was given to `createSchedule`. */
  readonly context: Context
  /** The time to simulate: a fixed step, a frame, or with `every`, all since the last call. */
  readonly delta: number
  /** The time on the schedule's clock at the end of this step or frame. */
  readonly elapsed: number
  /** How far the frame is between the last two fixed steps, from 0 to 1. In a step it is 1. */
  readonly alpha: number
}

/** A function that a schedule calls. Its result is ignored, so a promise is not awaited. */
export type System<E extends object = any, Context = any> = (frame: Frame<E, Context>) => void

/** A system, by its function or by the `name` that it was added under. */
export type SystemKey = string | ((frame: never) => void)

/** Options of `schedule.add`. */
export interface SystemOptions {
  /** Replaces the system that has this name, in its place. A function's own name does not count. */
  name?: string | undefined
  /** The default is `"update"`. */
  phase?: Phase | undefined
  /** Runs ahead of its phase's other systems, whenever they were added. `before` and `after` win. */
  first?: boolean | undefined
  /** Systems that must run later. They need not have been added yet. */
  before?: SystemKey | readonly SystemKey[] | undefined
  /** Systems that must run earlier. They need not have been added yet. */
  after?: SystemKey | readonly SystemKey[] | undefined
  /** Runs once in this many seconds, and at most once in a step or frame. */
  every?: number | undefined
  /** Asked before each turn. While it is falsy the system is skipped, and misses that time. */
  when?: (() => unknown) | undefined
  /** A name for `schedule.disable` and `schedule.enable`. */
  group?: string | undefined
  /** For a wrapper: the function inside, by which `before`, `after` and `timings` then know it. */
  wraps?: ((frame: never) => void) | undefined
}

/** Options of `createSchedule`. */
export interface ScheduleOptions<Context = any> {
  /** The length of a fixed step in seconds. Without it, each frame is one step of its own length. */
  fixedStep?: number | undefined
  /**
   * A longer frame counts as this many seconds. The default is no limit without `fixedStep`, and
   * with it, five steps or a tenth of a second, whichever is longer.
   */
  maxDelta?: number | undefined
  /** Anything that the systems share, such as input or a random generator. */
  context?: Context | undefined
}

/** One entry of `schedule.timings`. */
export interface SystemTiming {
  /** What the system is called. */
  readonly name: string
  /** The phase that it runs in. */
  readonly phase: Phase
  /** Real milliseconds in the last frame, over all its steps, with the flush after each call. */
  readonly ms: number
  /** The latest error, if it has thrown. It stays until the system is replaced, or a `reset`. */
  readonly error?: TroupeError
}

/** Systems and timers that pause and end together, from `schedule.scope`. No method needs `this`. */
export interface Scope {
  /** Skips its systems, and holds its timers with the time that they have left. */
  pause(this: void): void
  /** Lets its systems and timers go on. */
  resume(this: void): void
  /** Whether it is between `pause()` and `resume()`. */
  readonly paused: boolean
  /** Removes its systems, and cancels its timers. */
  end(this: void): void
}

/** The systems and timers of a game, and its clock. No method needs `this`. */
export interface Schedule<E extends object = any, Context = any> {
  /** The world that the systems get, and that each frame syncs. */
  readonly world: World<E>
  /** Adds a system, and returns the function that removes it, unless it has been replaced since. */
  add(this: void, system: System<E, Context>, options?: SystemOptions): () => void
  /**
   * Gathers the systems that `define` adds, and the timers that they set, to pause and end together.
   * The same name again replaces its systems in place and drops the others, as hot reload needs.
   */
  scope(this: void, name: string, define: () => void): Scope
  /** Runs a frame of `delta` seconds. While paused, it only calls `world.sync()`. */
  run(this: void, delta: number): void
  /** Runs a frame of exactly one step (1/60 s without `fixedStep`), paused or not. */
  step(this: void): void
  /** Stops systems, timers and the clock. A frame under way ends, but takes no further step. */
  pause(this: void): void
  /** Ends a pause. The paused time is not made up. */
  resume(this: void): void
  /** Whether it is between `pause()` and `resume()`. */
  readonly paused: boolean
  /** Fires when `paused` changes, with its new value. */
  readonly onPausedChanged: ReadonlySignal<[paused: boolean]>
  /**
   * Cancels the timers, and sets the clock and each `every` back to 0. Systems and a pause stay.
   * A frame under way runs no further system.
   */
  reset(this: void): void
  /**
   * Game seconds per real second. It changes how many fixed steps run, not their length. Steps that
   * the machine cannot fit into a frame are dropped.
   */
  timeScale: number
  /** Lets the systems of a group run again. */
  enable(this: void, group: string): void
  /** Skips the systems of a group, also those that are added later. */
  disable(this: void, group: string): void
  /**
   * Gives a name to what a timer does, so that a save can hold the timer. Defining a name again
   * replaces its handler, also for the timers that are waiting.
   */
  defineTimer<T extends E | undefined = E, Data = any>(
    this: void,
    name: string,
    handler: (entity: T, data: Data) => void,
  ): void
  /**
   * Calls `callback` once, after `seconds` of game time, at the start of a step. With `entity`, it
   * is cancelled if that entity leaves the world. A save cannot hold a function: name
   * the timer with `defineTimer`, or make it `transient`, so that saves and rewinds leave it alone.
   * Returns the function that cancels it.
   */
  delay<T extends E>(
    this: void,
    seconds: number,
    callback: (entity: T) => void,
    options: { entity: T; transient?: boolean | undefined },
  ): () => void
  /** Sets a timer that `defineTimer` has named. Its handler gets `entity` and a copy of `data`. */
  delay(
    this: void,
    seconds: number,
    name: string,
    options?: { entity?: E | undefined; data?: unknown; transient?: boolean | undefined },
  ): () => void
  delay(
    this: void,
    seconds: number,
    callback: () => void,
    options?: { entity?: E | undefined; transient?: boolean | undefined },
  ): () => void
  /** Seconds of game time since the start or the last `reset`. */
  readonly elapsed: number
  /** The fixed steps taken in that time, with the one under way. */
  readonly steps: number
  /** The length of a fixed step in seconds, if the schedule has one. */
  readonly fixedStep: number | undefined
  /** The `maxDelta` that was given to `createSchedule`, if one was. */
  readonly maxDelta: number | undefined
  /** How far the frame is between the last two fixed steps. It is 1 when there is no such gap. */
  readonly alpha: number
  /** Fires before each step's timers and systems: the moment to remember where things were. */
  readonly onBeforeStep: ReadonlySignal
  /** Fires after each step, once its queued changes have been applied. */
  readonly onAfterStep: ReadonlySignal
  /** Fires when a `restore` or a rewind has put the clock back or forward. */
  readonly onRestored: ReadonlySignal
  /**
   * Tells views that this entity has jumped, so that they do not draw it on the way. With `offset`,
   * how far it was shifted, the rest of its motion stays smooth. A number there is ignored.
   */
  teleport(this: void, entity: E, offset?: Vector | number): void
  /** Fires with what was given to `teleport`. */
  readonly onTeleport: ReadonlySignal<[entity: E, offset?: Vector]>
  /** Each system, in running order, with its time. Every read makes a new array. */
  readonly timings: readonly SystemTiming[]
  /** The latest error in a frame, for tools. It goes with the system that threw it, or at a `reset`. */
  readonly lastError: unknown
  /** @internal Fires after a phase's systems and their flush: for `fixed`, before `onAfterStep`. */
  readonly onPhaseEnd: ReadonlySignal<[phase: Phase]>
  /** @internal What levels are built on. */
  readonly scopes: Scopes
  /** @internal What `timelineOf` is built on. */
  readonly runner: FrameRunner
}
