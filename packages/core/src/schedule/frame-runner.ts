import { attempt, messageOf, rethrow } from "../support/failures.js"
import { Signal, TroupeError, type World } from "../kernel/index.js"
import { Clock } from "./clock.js"
import type { Entry } from "./scheduled-system.js"
import { Lineup } from "./system-order.js"
import { Timers } from "./timers.js"
import type { Phase } from "./types.js"

// Every runtime has it, but the core is compiled without the types of any.
declare const performance: { now(): number }

/** Runs frames. What goes wrong in one is kept until its end, so that everything else still runs. */
export class Runner {
  readonly clock: Clock
  readonly timers: Timers
  readonly lineup = new Lineup()
  readonly disabled = new Set<string | undefined>()
  readonly beforeStep = new Signal()
  readonly afterStep = new Signal()
  /** The steps that this frame has yet to take. A pause or a reset sets it to 0. */
  stepsLeft = 0
  readonly #world: World
  readonly #context: unknown
  readonly #fixedStep: number | undefined
  readonly #errors: unknown[] = []
  #running = false
  /** Set by a reset: the rest of this frame belongs to time that no longer exists. */
  #abandoned = false

  constructor(world: World, context: unknown, fixedStep: number | undefined) {
    this.#world = world
    this.#context = context
    this.#fixedStep = fixedStep
    this.clock = new Clock(fixedStep)
    this.timers = new Timers(world, this.clock)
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
      for (const entry of this.lineup.entries) entry.ms = 0
      this.stepsLeft = this.clock.advance(delta)
      this.#flush()
      this.#phase("input", delta)
      while (this.stepsLeft-- > 0) this.#step(this.#fixedStep ?? delta)
      this.clock.endSteps()
      if (showLatestStep) this.clock.alpha = 1
      this.#phase("update", delta)
      this.#phase("late", delta)
    }
    attempt(this.#errors, () => this.#world.sync())
    this.#running = false
    if (this.#errors.length > 0) rethrow(this.#errors.splice(0))
  }

  reset(): void {
    this.stepsLeft = 0
    this.#abandoned = true
    this.clock.reset()
    this.timers.clear()
    for (const entry of this.lineup.entries) entry.rewind()
  }

  #step(delta: number): void {
    this.clock.beginStep()
    attempt(this.#errors, () => this.beforeStep.emit())
    this.#flush()
    if (!this.#abandoned) this.timers.fire(this.#runTimer)
    this.#phase("fixed", delta)
    attempt(this.#errors, () => this.afterStep.emit())
    this.#flush()
  }

  #phase(phase: Phase, delta: number): void {
    const entries = this.lineup.of(phase)
    if (entries.length === 0) return
    let start = performance.now()
    for (const entry of entries) {
      if (this.#abandoned) return
      if (!entry.active || this.disabled.has(entry.group) || entry.owner?.runs() === false) continue
      this.timers.owner = entry.owner
      try {
        this.#turn(entry, delta)
      } catch (error) {
        this.#blame(`The system "${entry.label}"`, error)
      }
      this.#flush(entry.label)
      this.timers.owner = undefined
      const end = performance.now()
      entry.ms += end - start
      start = end
    }
  }

  #turn(entry: Entry, passed: number): void {
    const { system, when } = entry
    if (when && !when()) return
    const delta = entry.tick(passed)
    if (delta === undefined) return
    const { elapsed, alpha } = this.clock
    system({ world: this.#world, context: this.#context, delta, elapsed, alpha })
  }

  readonly #runTimer = (call: () => void, name: string): void => {
    try {
      call()
    } catch (error) {
      this.#blame(name ? `The timer "${name}"` : "A timer", error)
    }
    this.#flush()
  }

  #flush(author?: string): void {
    try {
      this.#world.queue.flush()
    } catch (error) {
      if (author === undefined) this.#errors.push(error)
      else this.#blame(`A change queued by the system "${author}"`, error)
    }
    this.timers.dropOrphans()
  }

  #blame(culprit: string, cause: unknown): void {
    const message = `${culprit} failed: ${messageOf(cause)}`
    this.#errors.push(new TroupeError("SYSTEM_FAILED", message, { cause }))
  }
}
