// A level's states. User code runs at every turn and may call back in, so each step checks its run.
import { attempt, rethrow } from "../../support/failures.js"
import { Signal } from "../../kernel/index.js"
import type { Member } from "./level-group.js"
import type { LevelRuntime } from "./level-runtime.js"
import type { LevelState } from "../types.js"

export class Lifecycle implements Member {
  readonly changed = new Signal()
  readonly name: string
  stage: Member["stage"] = "stopped"
  pauseAsked = false
  error: unknown
  readonly #runtime: LevelRuntime
  readonly #setUp: () => unknown
  /** Rises with each start, restart, stop and failure. */
  #run = 0
  #announced: LevelState = "stopped"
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

  get state(): LevelState {
    if (this.stage !== "started") return this.stage
    return (this.#runtime.scope?.isPaused ?? this.pauseAsked) ? "paused" : "running"
  }

  start(): Promise<void> {
    const idle = this.#closing || this.state === "stopped" || this.state === "failed"
    return idle ? this.restart(false) : (this.#waiting?.promise ?? Promise.resolve())
  }

  restart(resume = true): Promise<void> {
    // Such as from a listener that restarts when the player is gone: the stop has the last word.
    if (this.#closing) return Promise.resolve()
    if (!this.#waiting) {
      let end!: (errors: unknown[]) => void
      const promise = new Promise<unknown[]>((resolve) => (end = resolve)).then(rethrow)
      this.#waiting = { promise, end }
    }
    const { promise } = this.#waiting
    this.pauseAsked = false
    void this.#load(++this.#run, resume)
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
    if (this.#closing || this.stage === "stopped" || this.stage === "failed") return
    const errors: unknown[] = []
    this.pauseAsked = paused
    this.#enter(this.stage, errors, !paused)
    rethrow(errors)
  }

  announce(errors: unknown[]): void {
    const { state } = this
    if (state === this.#announced) return
    this.#announced = state
    attempt(errors, () => this.changed.emit())
  }

  async #load(run: number, resume: boolean): Promise<void> {
    const isCurrent = (): boolean => run === this.#run
    const runtime = this.#runtime
    try {
      const loaded = runtime.open(() => {
        if (this.state === "loading") attempt(this.#errors, () => this.changed.emit())
      })
      this.#enter("loading", this.#errors, resume)
      // Also without assets, so that the system or listener which asked for a restart ends first.
      await loaded
      if (isCurrent()) runtime.populate(isCurrent)
      if (!isCurrent()) return
      const cleanUp = await runtime.own(this.#setUp)
      if (typeof cleanUp === "function") {
        if (isCurrent()) runtime.cleanUp = cleanUp as () => void
        else cleanUp()
      }
      if (isCurrent()) this.#finish("started")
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
  #finish(stage: Member["stage"], caller?: unknown[]): void {
    const [waiting, errors] = [this.#waiting, this.#errors.splice(0)]
    this.#waiting = undefined
    this.#enter(stage, caller ?? errors)
    waiting?.end(errors)
  }

  #enter(stage: Member["stage"], errors: unknown[], resume = false): void {
    this.stage = stage
    if (stage !== "failed") this.error = undefined
    this.#runtime.scope?.follow(resume, errors)
    this.announce(errors)
  }
}
