// A level's states. User code runs at every turn and may call back in, so each step checks its run.
import { Signal } from "../../kernel/index.js"
import { attempt, rethrow } from "../../support/failures.js"
import type { LevelState } from "../types.js"
import type { Member } from "./level-group.js"
import type { LevelRuntime } from "./level-runtime.js"
import type { Script } from "./run.js"

/** Why a level loads. A restart also ends a pause, and a reload that fails lets the level go on. */
type Occasion = "start" | "restart" | "reload"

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
  #reloads = 0
  #announced: LevelState = "stopped"
  #closing = false
  /** What `start` and `restart` return while the level loads. */
  #waiting: { promise: Promise<void>; end: (errors: unknown[]) => void } | undefined
  /** What listeners throw while it loads. They do not fail the level, and the promise reports them. */
  readonly #errors: unknown[] = []

  constructor(runtime: LevelRuntime, setUp: () => unknown) {
    this.name = runtime.name
    this.#runtime = runtime
    this.#setUp = setUp
  }

  get state(): LevelState {
    if (this.stage !== "started") return this.stage
    return (this.#runtime.scope?.isPaused ?? this.pauseAsked) ? "paused" : "running"
  }

  start(): Promise<void> {
    const idle = this.#closing || this.stage === "stopped" || this.stage === "failed"
    return idle ? this.#begin("start") : (this.#waiting?.promise ?? Promise.resolve())
  }

  restart(): Promise<void> {
    return this.#begin("restart")
  }

  /** The level goes on as it is until the new assets have loaded. A later reload overtakes this one. */
  async reload(script: Script, keepState: boolean): Promise<void> {
    const [runtime, ticket] = [this.#runtime, ++this.#reloads]
    const isStopped = (): boolean => this.stage === "stopped"
    if (isStopped()) return void (runtime.script = script)
    const loaded = runtime.load(script)
    const errors: unknown[] = []
    await loaded.lease.loaded.catch((error: unknown) => errors.push(error))
    // Whoever began that start hears how it ends.
    while (this.#waiting) await this.#waiting.promise.catch(() => {})
    const isWanted = errors.length === 0 && ticket === this.#reloads
    if (!isWanted || isStopped()) {
      if (isWanted) runtime.script = script
      loaded.lease.release(errors)
      return rethrow(errors)
    }
    if (keepState && this.stage === "started") return runtime.patch(loaded)
    runtime.stage(loaded, this.#errors)
    return this.#begin(this.stage === "started" ? "reload" : "start")
  }

  stop(): void {
    if (this.#closing) return
    const errors: unknown[] = []
    this.#end(() => this.#runtime.close(errors))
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

  #begin(occasion: Occasion): Promise<void> {
    // Such as from a listener that restarts when the player is gone: the stop has the last word.
    if (this.#closing) return Promise.resolve()
    if (!this.#waiting) {
      let end!: (errors: unknown[]) => void
      const promise = new Promise<unknown[]>((resolve) => (end = resolve)).then(rethrow)
      this.#waiting = { promise, end }
    }
    const { promise } = this.#waiting
    if (occasion !== "reload") this.pauseAsked = false
    void this.#load(++this.#run, occasion)
    return promise
  }

  async #load(run: number, occasion: Occasion): Promise<void> {
    const isCurrent = (): boolean => run === this.#run
    const [runtime, errors] = [this.#runtime, this.#errors]
    try {
      const loaded = runtime.open(() => {
        if (this.stage === "loading") attempt(errors, () => this.changed.emit())
      })
      this.#enter("loading", errors, occasion === "restart")
      // Also without assets, so that the system or listener which asked for a restart ends first.
      await loaded
      if (!isCurrent()) return
      const result = await runtime.populate(isCurrent, this.#setUp, errors)
      const cleanUp = typeof result === "function" ? (result as () => void) : undefined
      if (!isCurrent()) return cleanUp?.()
      runtime.commit(errors, cleanUp)
      if (isCurrent()) this.#finish("started")
    } catch (error) {
      if (!isCurrent()) return
      errors.unshift(error)
      const goesOn = this.#end(() => runtime.rollBack(errors)) && occasion === "reload"
      if (!goesOn) this.error = error
      this.#finish(goesOn ? "started" : "failed")
    }
  }

  /** Ends the present run, and ignores the listeners that would begin another meanwhile. */
  #end<Result>(action: () => Result): Result {
    this.#run++
    this.#closing = true
    try {
      return action()
    } finally {
      this.#closing = false
    }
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
