import {
  currentOwner,
  endTurn,
  refreshDerived,
  setCurrentOwner,
  Signal,
  TroupeError,
  type World,
} from "../kernel/index.js"
import { attempt, messageOf, rethrow } from "../support/failures.js"
import { Clock, TIME_ZERO } from "./clock.js"
import { NO_PROGRESS } from "./interval.js"
import type { ScheduledSystem } from "./scheduled-system.js"
import { Scopes } from "./scopes.js"
import { SystemOrder } from "./system-order.js"
import type { Phase } from "./types.js"

// Every runtime has it, but the core is compiled without the types of any.
declare const performance: { now(): number }

/** A frame may always take this many steps, so that a modest `timeScale` never depends on the machine. */
const GUARANTEED_STEPS = 20

/** Runs frames. What goes wrong in one is kept until its end, so that everything else still runs. */
export class FrameRunner {
  readonly clock: Clock
  readonly scopes: Scopes
  readonly order = new SystemOrder()
  readonly disabledGroups = new Set<string>()
  readonly beforeStep = new Signal()
  readonly afterStep = new Signal()
  readonly phaseEnded = new Signal<[Phase]>()
  readonly restored = new Signal()
  /** The latest error of a frame, and the system that threw it. */
  failure: { error: unknown; system: ScheduledSystem | undefined } | undefined
  readonly #world: World
  readonly #context: unknown
  readonly #maxDelta: number
  readonly #errors: unknown[] = []
  /** The steps that this frame has yet to take. */
  #stepsLeft = 0
  #running = false
  /** Set by a reset or a rewind: the rest of this frame belongs to time that no longer exists. */
  #abandoned = false
  /** Whether any of the game's code has run since predicates and keys were last asked. */
  #mayHaveMutated = false

  constructor(world: World, context: unknown, fixedStep: number | undefined, maxDelta: number) {
    this.#world = world
    this.#context = context
    this.#maxDelta = maxDelta
    this.clock = new Clock(fixedStep)
    this.scopes = new Scopes(world, this.clock, this.order)
  }

  /** Runs a frame. Without `delta` it is a paused one, in which the world only syncs. */
  frame(delta: number | undefined, showLatestStep = false): void {
    if (this.#running) {
      throw new TroupeError(
        "INVALID_STATE",
        "The schedule is in a frame already. Call run and step from outside its systems and timers.",
      )
    }
    this.#running = true
    this.#abandoned = false
    if (delta !== undefined) {
      for (const system of this.order.all) system.ms = 0
      this.#stepsLeft = this.clock.advance(delta)
      this.#endTurn()
      this.#phase("input", delta)
      const passed = delta - this.#takeSteps(this.clock.fixedStep ?? delta)
      if (!this.#abandoned) this.clock.endSteps()
      if (showLatestStep) this.clock.alpha = 1
      this.#phase("update", passed)
      this.#phase("late", passed)
    }
    attempt(this.#errors, () => this.#world.sync())
    this.#running = false
    if (this.#errors.length === 0) return
    // A system that fails in several steps remembers its last error, so that is the one to report.
    const error = this.#errors.at(-1)
    this.failure = { error, system: [...this.order.all].find((system) => system.error === error) }
    rethrow(this.#errors.splice(0))
  }

  /** Makes the step that is under way the last of its frame. */
  skipSteps(): void {
    this.#stepsLeft = 0
  }

  abandonFrame(): void {
    this.#stepsLeft = 0
    this.#abandoned = true
  }

  /** Goes back to the start of time. Groups and pauses stay as they are. */
  reset(): void {
    const { timers } = this.scopes
    this.abandonFrame()
    this.clock.reinstate(TIME_ZERO)
    for (const { serial } of timers) timers.cancel(serial)
    for (const system of this.order.all) {
      system.interval.set(NO_PROGRESS)
      system.error = undefined
    }
    this.order.unclaimed.clear()
    this.failure = undefined
  }

  /**
   * Returns the time that had to be dropped. Steps beyond what `maxDelta` pays for come from
   * `timeScale`, and stop after `maxDelta` of real time: else each slow frame makes a slower one.
   */
  #takeSteps(step: number): number {
    const guaranteed = Math.max(GUARANTEED_STEPS, this.#maxDelta / step + 1)
    const deadline =
      this.#stepsLeft > guaranteed ? performance.now() + this.#maxDelta * 1000 : Infinity
    for (let taken = 0; this.#stepsLeft > 0; taken++) {
      if (taken >= guaranteed && performance.now() > deadline) return this.#stepsLeft * step
      this.#stepsLeft--
      this.#step(step)
    }
    return 0
  }

  #step(delta: number): void {
    this.clock.beginStep()
    this.#emit(this.beforeStep)
    this.#refresh()
    if (!this.#abandoned) this.scopes.timers.fire(this.#runTimer)
    this.#refresh()
    this.#phase("fixed", delta)
    // Within the step, so that what listeners do about it is in the step's checkpoint.
    this.#refresh()
    this.#emit(this.afterStep)
  }

  /** Lets queries see the direct mutations so far (D4). */
  #refresh(): void {
    if (!this.#mayHaveMutated) return
    attempt(this.#errors, () => refreshDerived(this.#world))
    this.#endTurn()
    this.#mayHaveMutated = false
  }

  #emit<Args extends unknown[]>(signal: Signal<Args>, ...args: Args): void {
    if (signal.size === 0) return
    attempt(this.#errors, () => signal.emit(...args))
    this.#endTurn()
  }

  #phase(phase: Phase, delta: number): void {
    const { scopes, disabledGroups } = this
    const world = this.#world
    const systems = this.order.of(phase)
    const outer = currentOwner(world)
    let start = systems.length > 0 ? performance.now() : 0
    for (const system of systems) {
      if (this.#abandoned) break
      if (!system.active || !system.enabled) continue
      if (disabledGroups.has(system.group!) || scopes.isHalted(system.scope)) continue
      setCurrentOwner(world, system.scope)
      try {
        this.#runSystem(system, delta)
      } catch (error) {
        system.fail(this.#blame(`The system "${system.label}"`, error))
      }
      this.#endTurn(system)
      const end = performance.now()
      system.ms += end - start
      start = end
    }
    setCurrentOwner(world, outer)
    if (!this.#abandoned) this.#emit(this.phaseEnded, phase)
  }

  #runSystem(system: ScheduledSystem, passed: number): void {
    const { call, when, every, interval } = system
    if (when && !when()) {
      system.isFailing = false
      return
    }
    const delta = every === 0 ? passed : interval.tick(passed, every)
    if (delta === undefined) return
    system.isFailing = false
    const { elapsed, alpha } = this.clock
    call({ world: this.#world, context: this.#context, delta, elapsed, alpha })
  }

  readonly #runTimer = (call: () => void, name: string): boolean => {
    try {
      call()
    } catch (error) {
      this.#blame(name ? `The timer "${name}"` : "A timer", error)
    }
    this.#endTurn()
    return !this.#abandoned
  }

  /** Follows each piece of the game's code: a system, a timer or the listeners of a signal. */
  #endTurn(author?: ScheduledSystem): void {
    try {
      this.#world.queue.flush()
    } catch (error) {
      if (!author) this.#errors.push(error)
      else author.fail(this.#blame(`A change queued by the system "${author.label}"`, error))
    }
    this.scopes.timers.entities.dropOrphans()
    this.#mayHaveMutated = true
    endTurn(this.#world)
  }

  #blame(culprit: string, cause: unknown): TroupeError {
    const error = new TroupeError("SYSTEM_FAILED", `${culprit} failed: ${messageOf(cause)}`, {
      cause,
    })
    this.#errors.push(error)
    return error
  }
}
