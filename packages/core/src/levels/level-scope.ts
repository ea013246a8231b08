// A level's share of a schedule: its systems and timers, and while it is alone there, the clock.
import { recordOf } from "../kernel/index.js"
import { setOwner } from "../owners/owners.js"
import { timelineOf } from "../schedule/timeline.js"
import type { Schedule, SystemKey, SystemOptions } from "../schedule/types.js"
import { attempt } from "../support/failures.js"
import type { ListedSystem } from "../documents/check/systems.js"
import {
  LevelGroup,
  type GroupMember,
  scopeOfLevel,
  scopeOfSetup,
  scopeOfSystem,
  type SharedSystem,
} from "./level-group.js"

export class LevelScope {
  readonly schedule: Schedule
  readonly #level: GroupMember
  readonly #group: LevelGroup

  constructor(schedule: Schedule, level: GroupMember) {
    this.schedule = schedule
    this.#level = level
    this.#group = LevelGroup.of(schedule)
  }

  get isPaused(): boolean {
    return this.#group.isPaused(this.#level)
  }

  /**
   * Makes these the level's systems, in this order and at the level's place. Those that it had keep
   * their timers and `every`. If they fit no order, it throws and nothing changes.
   */
  setSystems(listed: readonly ListedSystem[]): void {
    const { scopes, add } = this.schedule
    const level = this.#level
    const group = this.#group
    const old = this.#systems
    const isPlacedHere = ({ holders: [first = level] }: SharedSystem): boolean => first === level
    const next = new Map<ListedSystem, SharedSystem>()
    const calls = new Map(listed.map(({ name, call }) => [name, call]))
    scopes.define(scopeOfLevel(level), () => {
      for (const system of old) {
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
    group.members.add(level)
    this.#hold([...next.values()])
    // Until the level has started, its systems must not run.
    group.suspend()
  }

  /** Runs `setUp`. The systems that it adds are the level's, until `dropSetupSystems`. */
  gatherSystems(setUp: () => void): void {
    this.schedule.scopes.define(scopeOfSetup(this.#level), setUp)
  }

  /** Returns whether there were any. */
  dropSetupSystems(): boolean {
    const { order } = this.schedule.scopes
    const systems = [...order.byScope.get(scopeOfSetup(this.#level))]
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
    for (const scope of this.scopes) this.schedule.scopes.resetIntervals(scope)
  }

  /** With `stopped`, a level that was alone resets the clock. */
  leave(errors: unknown[], stopped: boolean): void {
    const group = this.#group
    const pausedByLevels = group.allPaused()
    if (stopped) this.reset()
    this.#hold([])
    for (const scope of this.scopes) this.schedule.scopes.end(scope)
    group.held.delete(this.#level)
    if (!group.members.delete(this.#level)) return
    // A pause that the game made is not a level's to end.
    if (pausedByLevels && !group.allPaused()) attempt(errors, this.schedule.resume)
    group.settle(errors)
  }

  /** Makes the schedule agree with the level, whose status or own pause has just changed. */
  follow(resume: boolean, errors: unknown[]): void {
    const level = this.#level
    const group = this.#group
    // The other levels had paused the schedule, and this one has come to run.
    const joins = level.status === "started" && !level.pauseAsked && group.allPaused(level)
    if (resume || joins) attempt(errors, this.schedule.resume)
    group.settle(errors)
  }

  get ownsClock(): boolean {
    const { members } = this.#group
    return members.size === 1 && members.has(this.#level)
  }

  /** The scopes whose timers go with this level. */
  get scopes(): string[] {
    const own = this.#systems.filter(({ holders }) => holders.size === 1)
    return [scopeOfLevel(this.#level), scopeOfSetup(this.#level), ...own.map(scopeOfSystem)]
  }

  /** The scopes of those systems that no other level lists, also before they run, as after a restore. */
  scopesOfOwn(listed: readonly ListedSystem[]): string[] {
    const idle = listed.filter(({ name }) => this.#group.systems.get(name).size === 0)
    return [...this.scopes, ...idle.map(scopeOfSystem)]
  }

  get #systems(): readonly SharedSystem[] {
    return this.#group.held.get(this.#level) ?? []
  }

  /** The running system that stands for a listed one, unless the game runs that very one itself. */
  #share({ name: listedAs, call }: ListedSystem): SharedSystem | undefined {
    for (const known of this.#group.systems.get(listedAs)) if (known.call === call) return known
    const rival = this.schedule.scopes.named(listedAs)
    if (rival?.call === call) return undefined
    const name = rival ? `${this.#level.name}/${listedAs}` : listedAs
    return { listedAs, name, call, holders: new Set() }
  }

  #hold(systems: readonly SharedSystem[]): void {
    const level = this.#level
    const group = this.#group
    const kept = new Set(systems)
    const names = new Set(systems.map(({ name }) => name))
    for (const system of this.#systems) {
      if (kept.has(system) || !system.holders.delete(level) || system.holders.size > 0) continue
      group.systems.delete(system.listedAs, system)
      // New code under the same name has taken over the scope, and its timers.
      if (!names.has(system.name)) this.#end(scopeOfSystem(system))
    }
    for (const system of systems) {
      system.holders.add(level)
      group.systems.add(system.listedAs, system)
    }
    group.held.set(level, systems)
  }

  /** What a system has spawned stays the level's when the system goes. */
  #end(scope: string): void {
    const { world, scopes } = this.schedule
    const ownership = { owner: scopeOfLevel(this.#level), ownerKey: undefined }
    scopes.end(scope)
    for (const entity of world) {
      if (recordOf(world, entity)!.owner === scope) setOwner(world, entity, ownership)
    }
  }
}
