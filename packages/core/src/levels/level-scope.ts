// A level's share of a schedule: its systems and timers, its pause, and while it is alone there, the clock.
import type { ListedSystem } from "../documents/parse/systems.js"
import { ownerOfLevel } from "../documents/marks.js"
import { ensure, recordsWhere } from "../kernel/index.js"
import { setOwner } from "../owners/owners.js"
import { NO_PROGRESS } from "../schedule/interval.js"
import { timelineOf } from "../schedule/timeline.js"
import type { Schedule, System, SystemKey, SystemOptions } from "../schedule/types.js"
import { attempt, rethrow } from "../support/failures.js"

/** What a scope needs to know of its level. */
export interface ScheduledLevel {
  readonly name: string
  /** Its `state`, but that running and paused are both "started". */
  readonly status: "stopped" | "loading" | "started" | "failed"
  /** Whether the level itself was paused, and not just its schedule. */
  pauseAsked: boolean
  /** Whether a host runs its systems instead. */
  readonly isFollowing: boolean
  /** Tells its listeners, if its state has changed. */
  announce(errors: unknown[]): void
}

/** A system that runs once, in a scope of its own, however many levels list it. */
interface SharedSystem {
  readonly listedAs: string
  /** Its name in the schedule, which differs if that one was taken. */
  readonly name: string
  readonly call: System
  /** The first decides where it runs. */
  readonly holders: Set<LevelScope>
}

export const scopeOfSetup = (level: string): string => `level-setup:${level}`
const scopeOfSystem = ({ name }: { name: string }): string => `level-system:${name}`

export class LevelScope {
  readonly schedule: Schedule
  readonly #level: ScheduledLevel
  readonly #ownScope: string
  readonly #setupScope: string
  /** The levels on this schedule. This one is among them from `setSystems` until `leave`. */
  readonly #members: Set<LevelScope>
  #systems: readonly SharedSystem[] = []

  constructor(schedule: Schedule, level: ScheduledLevel) {
    const all = ensure(schedule.world.context, LevelScope, () => new WeakMap())
    this.schedule = schedule
    this.#level = level
    this.#ownScope = ownerOfLevel(level.name)
    this.#setupScope = scopeOfSetup(level.name)
    this.#members = ensure(all as WeakMap<Schedule, Set<LevelScope>>, schedule, () => new Set())
  }

  /** A schedule that runs again has resumed its levels, also before they have heard of it. */
  get isPaused(): boolean {
    return this.schedule.paused || (this.#level.pauseAsked && !this.#allPaused())
  }

  get ownsClock(): boolean {
    return this.#members.size === 1 && this.#members.has(this)
  }

  /** The scopes whose timers go with this level. */
  get scopes(): string[] {
    const own = this.#systems.filter(({ holders }) => holders.size === 1)
    return [this.#ownScope, this.#setupScope, ...own.map(scopeOfSystem)]
  }

  /** The scopes of those systems that no other level lists, also before they run, as after a restore. */
  scopesOfOwn(listed: readonly ListedSystem[]): string[] {
    const idle = listed.filter(({ name }) => this.#listedAs(name).length === 0)
    return [...this.scopes, ...idle.map(scopeOfSystem)]
  }

  /**
   * Makes these the level's systems, in this order and at the level's place. Those that it had keep
   * their timers and `every`. If they fit no order, it throws and nothing changes.
   */
  setSystems(listed: readonly ListedSystem[]): void {
    const { scopes, add } = this.schedule
    const isPlacedHere = ({ holders: [first = this] }: SharedSystem): boolean => first === this
    const next = new Map<ListedSystem, SharedSystem>()
    const calls = new Map(listed.map(({ name, call }) => [name, call]))
    scopes.define(this.#ownScope, () => {
      for (const system of this.#systems) {
        const isLeft = system.holders.size > 1 && calls.get(system.listedAs) !== system.call
        if (isPlacedHere(system) && !isLeft) scopes.define(scopeOfSystem(system), () => {})
      }
      for (const item of listed) {
        const system = this.#share(item)
        if (system) next.set(item, system)
      }
      const names = new Map<SystemKey, string>([...next.values()].map((s) => [s.listedAs, s.name]))
      const rename = (keys: SystemOptions["before"] = []): SystemKey[] =>
        [keys].flat().map((key) => names.get(key) ?? key)
      for (const [{ call, options }, system] of next) {
        if (!isPlacedHere(system)) continue
        const before = rename(options.before)
        const after = rename(options.after)
        const placing = { ...options, name: system.name, before, after }
        scopes.define(scopeOfSystem(system), () => add(call, placing))
      }
    })
    if (!this.#members.has(this)) this.schedule.onPausedChanged.subscribe(this.#hearSchedule)
    this.#members.add(this)
    this.#hold([...next.values()])
    // Until the level has started, its systems must not run.
    this.suspend()
  }

  /** Runs `setUp`. The systems that it adds are the level's, until `dropSetupSystems`. */
  gatherSystems(setUp: () => void): void {
    this.schedule.scopes.define(this.#setupScope, setUp)
  }

  /** Returns whether there were any. */
  dropSetupSystems(): boolean {
    const { order } = this.schedule.scopes
    const systems = [...order.byScope.get(this.#setupScope)]
    for (const system of systems) order.remove(system)
    return systems.length > 0
  }

  cancelTimers(): void {
    for (const scope of this.scopes) this.schedule.scopes.timers.cancelScope(scope)
  }

  /** Cancels the level's timers. If it has the schedule to itself, it resets the clock too (D5). */
  reset(): void {
    this.cancelTimers()
    if (this.ownsClock)
      timelineOf(this.schedule).reset(({ entity, transient }) => entity ?? transient)
  }

  /** Sets the `every` of each system that no other level lists back to 0. */
  resetIntervals(): void {
    const { byScope } = this.schedule.scopes.order
    for (const scope of this.scopes) {
      for (const { interval } of byScope.get(scope)) interval.set(NO_PROGRESS)
    }
  }

  leave(errors: unknown[]): void {
    const pausedByLevels = this.#allPaused()
    this.#hold([])
    for (const scope of this.scopes) this.schedule.scopes.end(scope)
    if (!this.#members.delete(this)) return
    this.schedule.onPausedChanged.unsubscribe(this.#hearSchedule)
    // A pause that the game made is not a level's to end.
    this.#settle(pausedByLevels && !this.#allPaused(), errors)
  }

  /** Makes the schedule agree with the level, whose status or own pause has just changed. */
  follow(resume: boolean, errors: unknown[]): void {
    const { status, pauseAsked } = this.#level
    // The other levels had paused the schedule, and this one has come to run.
    const joins = status === "started" && !pauseAsked && this.#allPaused(this)
    this.#settle(resume || joins, errors)
  }

  /** Stops the systems and timers of the levels that do not run, and starts the others. */
  suspend(): void {
    const { scopes, paused } = this.schedule
    // A paused schedule runs a system only to end a frame or for `step()`, which should work.
    const waits = (one: LevelScope): boolean => one.#level.pauseAsked && !paused
    const isStarted = (one: LevelScope): boolean => one.#level.status === "started"
    const runs = (one: LevelScope) => isStarted(one) && !waits(one) && !one.#level.isFollowing
    for (const one of this.#members) {
      scopes.setSuspended(one.#ownScope, isStarted(one) && waits(one))
      scopes.setSuspended(one.#setupScope, !runs(one))
    }
    for (const system of new Set([...this.#members].flatMap((one) => one.#systems))) {
      scopes.setSuspended(scopeOfSystem(system), ![...system.holders].some(runs))
    }
  }

  /** Brings the scopes and the listeners up to date. It pauses the schedule if no level runs. */
  #settle(resume: boolean, errors: unknown[]): void {
    if (resume) attempt(errors, this.schedule.resume)
    if (this.#allPaused()) attempt(errors, this.schedule.pause)
    this.suspend()
    for (const one of this.#members) one.#level.announce(errors)
  }

  readonly #hearSchedule = (): void => {
    // Each member listens, and the first acts for all.
    const [first] = this.#members
    if (first !== this) return
    if (!this.schedule.paused && this.#allPaused())
      for (const one of this.#members) one.#level.pauseAsked = false
    const errors: unknown[] = []
    this.#settle(false, errors)
    rethrow(errors)
  }

  /** Whether there are levels, and each has been paused itself. One that has failed does not count. */
  #allPaused(except?: LevelScope): boolean {
    const others = [...this.#members].filter((one) => one !== except).map((one) => one.#level)
    const levels = others.filter(({ status }) => status !== "failed")
    return levels.length > 0 && levels.every((one) => one.status === "started" && one.pauseAsked)
  }

  /** The running systems that any level lists under this name. */
  #listedAs(name: string): SharedSystem[] {
    return [...this.#members].flatMap((one) => one.#systems.filter((it) => it.listedAs === name))
  }

  /** The running system that stands for a listed one, unless the game runs that very one itself. */
  #share({ name: listedAs, call }: ListedSystem): SharedSystem | undefined {
    for (const known of this.#listedAs(listedAs)) if (known.call === call) return known
    const rival = this.schedule.scopes.order.byName.get(listedAs)
    if (rival?.call === call) return undefined
    const name = rival ? `${this.#level.name}/${listedAs}` : listedAs
    return { listedAs, name, call, holders: new Set() }
  }

  #hold(systems: readonly SharedSystem[]): void {
    for (const old of this.#systems) {
      if (!systems.includes(old)) old.holders.delete(this)
      // New code under the same name has taken over the scope, and its timers.
      const isTakenOver = systems.some(({ name }) => name === old.name)
      if (old.holders.size === 0 && !isTakenOver) this.#end(scopeOfSystem(old))
    }
    for (const system of systems) system.holders.add(this)
    this.#systems = systems
  }

  /** What a system has spawned stays the level's when the system goes. */
  #end(scope: string): void {
    const { world, scopes } = this.schedule
    const ownership = { owner: this.#ownScope, ownerKey: undefined }
    scopes.end(scope)
    for (const { entity } of recordsWhere(world, ({ owner }) => owner === scope)) {
      setOwner(world, entity, ownership)
    }
  }
}
