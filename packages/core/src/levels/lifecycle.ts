// A level's states. User code runs at every turn and may call back in, so each step checks
// that it has not been overtaken.
import type { Plan } from "../documents/parse/plan.js"
import { Signal } from "../kernel/index.js"
import { attempt, rethrow } from "../support/failures.js"
import { AssetLease } from "./asset-lease.js"
import type { LevelState } from "./types.js"
import type { ScheduledLevel } from "./level-scope.js"
import type { LevelRuntime } from "./level-runtime.js"

/** Why a level loads. A restart also ends a pause, and a reload that fails lets the level go on. */
type LoadReason = "start" | "restart" | "reload"

export interface LifecycleHooks {
  /** Runs as the level begins to load, and may refuse that. */
  readonly prepare: () => void
  readonly setUp: () => unknown
  /** Runs when a start, a reload or a stop has ended, however it went. */
  readonly settled: () => void
}

export class Lifecycle implements ScheduledLevel {
  readonly changed = new Signal()
  readonly name: string
  status: ScheduledLevel["status"] = "stopped"
  pauseAsked = false
  isFollowing = false
  error: unknown
  readonly #runtime: LevelRuntime
  readonly #hooks: LifecycleHooks
  /** Rises with each start, restart, stop and failure. */
  #generation = 0
  #reloads = 0
  #announced: LevelState = "stopped"
  #closing = false
  /** What `start` and `restart` return while the level loads. */
  #waiting: { promise: Promise<void>; end: (errors: unknown[]) => void } | undefined
  /** What listeners throw while it loads. They do not fail the level, and the promise reports them. */
  readonly #errors: unknown[] = []

  constructor(runtime: LevelRuntime, hooks: LifecycleHooks) {
    this.name = runtime.name
    this.#runtime = runtime
    this.#hooks = hooks
  }

  get state(): LevelState {
    if (this.status !== "started") return this.status
    return (this.#runtime.scope?.isPaused ?? this.pauseAsked) ? "paused" : "running"
  }

  start(): Promise<void> {
    const idle = this.#closing || this.status === "stopped" || this.status === "failed"
    return idle ? this.#begin("start") : (this.#waiting?.promise ?? Promise.resolve())
  }

  restart(): Promise<void> {
    return this.#begin("restart")
  }

  /** The level goes on as it is until the new assets have loaded. A later reload overtakes this one. */
  async reload(plan: Plan, keepState: boolean): Promise<void> {
    const runtime = this.#runtime
    const reloadId = ++this.#reloads
    const isStopped = (): boolean => this.status === "stopped"
    if (isStopped()) return void (runtime.plan = plan)
    const lease = new AssetLease(runtime.loader, plan)
    const errors: unknown[] = []
    await lease.loaded.catch((error: unknown) => errors.push(error))
    // Whoever began that start hears how it ends.
    while (this.#waiting) await this.#waiting.promise.catch(() => {})
    const isWanted = errors.length === 0 && reloadId === this.#reloads
    if (!isWanted || isStopped()) {
      if (isWanted) runtime.plan = plan
      lease.release(errors)
      return rethrow(errors)
    }
    if (keepState && this.status === "started") {
      runtime.patch(lease)
      return this.#hooks.settled()
    }
    runtime.stage(lease, this.#errors)
    return this.#begin(this.status === "started" ? "reload" : "start")
  }

  stop(): void {
    if (this.#closing) return
    const errors: unknown[] = []
    this.#end(() => this.#runtime.close(errors))
    this.#finish("stopped", errors)
    rethrow(errors)
  }

  setPaused(paused: boolean): void {
    if (this.#closing || this.status === "stopped" || this.status === "failed") return
    const errors: unknown[] = []
    this.pauseAsked = paused
    this.#enter(this.status, errors, !paused)
    rethrow(errors)
  }

  announce(errors: unknown[]): void {
    const { state } = this
    if (state === this.#announced) return
    this.#announced = state
    attempt(errors, () => this.changed.emit())
  }

  #begin(reason: LoadReason): Promise<void> {
    // Such as from a listener that restarts when the player is gone: the stop has the last word.
    if (this.#closing) return Promise.resolve()
    if (!this.#waiting) {
      let end!: (errors: unknown[]) => void
      const promise = new Promise<unknown[]>((resolve) => (end = resolve)).then(rethrow)
      this.#waiting = { promise, end }
    }
    const { promise } = this.#waiting
    if (reason !== "reload") this.pauseAsked = false
    void this.#load(++this.#generation, reason)
    return promise
  }

  async #load(generation: number, reason: LoadReason): Promise<void> {
    const isCurrent = (): boolean => generation === this.#generation
    const runtime = this.#runtime
    const errors = this.#errors
    try {
      this.#hooks.prepare()
      const loaded = runtime.open(() => {
        if (this.status === "loading") attempt(errors, () => this.changed.emit())
      })
      this.#enter("loading", errors, reason === "restart")
      // Also without assets, so that the system or listener which asked for a restart ends first.
      await loaded
      if (!isCurrent()) return
      const result = await runtime.populate(isCurrent, this.#hooks.setUp, errors)
      const cleanUp = typeof result === "function" ? (result as () => void) : undefined
      if (!isCurrent()) return cleanUp?.()
      runtime.commit(errors, cleanUp)
      if (isCurrent()) this.#finish("started")
    } catch (error) {
      if (!isCurrent()) return
      errors.unshift(error)
      const goesOn = this.#end(() => runtime.rollBack(errors)) && reason === "reload"
      if (!goesOn) this.error = error
      this.#finish(goesOn ? "started" : "failed")
    }
  }

  /** Overtakes any start under way, and ignores the listeners that would begin one meanwhile. */
  #end<Result>(action: () => Result): Result {
    this.#generation++
    this.#closing = true
    try {
      return action()
    } finally {
      this.#closing = false
    }
  }

  /** Ends the wait for a start. Errors go to `caller` if there is one, and else to the promise. */
  #finish(status: ScheduledLevel["status"], caller?: unknown[]): void {
    const waiting = this.#waiting
    const errors = this.#errors.splice(0)
    this.#waiting = undefined
    attempt(caller ?? errors, this.#hooks.settled)
    this.#enter(status, caller ?? errors)
    waiting?.end(errors)
  }

  #enter(status: ScheduledLevel["status"], errors: unknown[], resume = false): void {
    this.status = status
    if (status !== "failed") this.error = undefined
    this.#runtime.scope?.follow(resume, errors)
    this.announce(errors)
  }
}
