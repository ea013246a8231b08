// A level's states. User code runs at every turn and may call back in, so each step checks its run.
import { attempt, rethrow } from "../../support/failures.js"
import { Signal } from "../../kernel/index.js"
import type { LevelRuntime } from "./level-runtime.js"
import type { LevelState } from "../types.js"

export class Lifecycle {
  readonly changed = new Signal()
  readonly name: string
  state: LevelState = "stopped"
  error: unknown
  readonly #runtime: LevelRuntime
  readonly #setUp: () => unknown
  /** Rises with each start, restart, stop and failure. */
  #run = 0
  #beginPaused = false
  #closing = false
  /** What `start` and `restart` return while the level loads. */
  #waiting: { promise: Promise<void>; end: (errors: unknown[]) => void } | undefined
  /** What listeners throw while it loads. They do not fail the level, and the promise reports them. */
  readonly #errors: unknown[] = []

  constructor(name: string, runtime: LevelRuntime, setUp: () => unknown) {
    this.name = name
    this.#runtime = runtime
    this.#setUp = setUp
  }

  start(): Promise<void> {
    const idle = this.#closing || this.state === "stopped" || this.state === "failed"
    return idle ? this.restart() : (this.#waiting?.promise ?? Promise.resolve())
  }

  restart(): Promise<void> {
    // Such as from a listener that restarts when the player is gone: the stop has the last word.
    if (this.#closing) return Promise.resolve()
    if (!this.#waiting) {
      let end!: (errors: unknown[]) => void
      const promise = new Promise<unknown[]>((resolve) => (end = resolve)).then(rethrow)
      this.#waiting = { promise, end }
    }
    const { promise } = this.#waiting
    this.#beginPaused = false
    void this.#load(++this.#run)
    return promise
  }

  stop(): void {
    if (this.#closing) return
    const errors: unknown[] = []
    this.#close(errors)
    this.#finish("stopped", errors)
    rethrow(errors)
  }

  setPaused(paused: boolean): void {
    this.#beginPaused = paused
    if (this.#closing || this.state !== (paused ? "running" : "paused")) return
    const errors: unknown[] = []
    this.#enter(paused ? "paused" : "running", errors)
    rethrow(errors)
  }

  async #load(run: number): Promise<void> {
    const isCurrent = (): boolean => run === this.#run
    const runtime = this.#runtime
    try {
      const loaded = runtime.open(() => {
        if (this.state === "loading") attempt(this.#errors, () => this.changed.emit())
      })
      this.#enter("loading", this.#errors)
      // Also without assets, so that the system or listener which asked for a restart ends first.
      await loaded
      if (isCurrent()) runtime.populate(isCurrent)
      if (!isCurrent()) return
      const cleanUp = await runtime.own(this.#setUp)
      if (typeof cleanUp === "function") {
        if (isCurrent()) runtime.cleanUp = cleanUp as () => void
        else cleanUp()
      }
      if (isCurrent()) this.#finish(this.#beginPaused ? "paused" : "running")
    } catch (error) {
      if (!isCurrent()) return
      this.#errors.unshift(error)
      this.#close(this.#errors)
      this.error = error
      this.#finish("failed")
    }
  }

  #close(errors: unknown[]): void {
    this.#run++
    this.#closing = true
    this.#runtime.close(errors)
    this.#closing = false
  }

  /** Ends the wait for a start. Errors go to `caller` if there is one, and else to the promise. */
  #finish(state: LevelState, caller?: unknown[]): void {
    const [waiting, errors] = [this.#waiting, this.#errors.splice(0)]
    this.#waiting = undefined
    this.#enter(state, caller ?? errors)
    waiting?.end(errors)
  }

  #enter(state: LevelState, errors: unknown[]): void {
    if (state === this.state) return
    this.state = state
    if (state !== "failed") this.error = undefined
    attempt(errors, () => this.#runtime.scope?.followPause())
    attempt(errors, () => this.changed.emit())
  }
}
