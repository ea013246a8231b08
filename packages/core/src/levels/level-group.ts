// The levels that share a schedule: the systems that they have in common, and who is paused.
import { ownerOfLevel } from "../documents/marks.js"
import { ensure } from "../kernel/index.js"
import { MultiMap } from "../support/multimap.js"
import type { Schedule, System } from "../schedule/types.js"
import { attempt, rethrow } from "../support/failures.js"

/** What a group needs to know of a level. */
export interface GroupMember {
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
export interface SharedSystem {
  readonly listedAs: string
  /** Its name in the schedule, which differs if that one was taken. */
  readonly name: string
  readonly call: System
  /** The first decides where it runs. */
  readonly holders: Set<GroupMember>
}

export const scopeOfLevel = ({ name }: GroupMember): string => ownerOfLevel(name)
export const scopeOfSetup = ({ name }: GroupMember): string => `level-setup:${name}`
export const scopeOfSystem = ({ name }: { name: string }): string => `level-system:${name}`

export class LevelGroup {
  readonly members = new Set<GroupMember>()
  /** By the name that levels list them under. */
  readonly systems = new MultiMap<string, SharedSystem>()
  readonly held = new Map<GroupMember, readonly SharedSystem[]>()
  readonly #schedule: Schedule

  static of(schedule: Schedule): LevelGroup {
    const { context } = schedule.world
    const groups = ensure(context, LevelGroup, () => new WeakMap()) as WeakMap<Schedule, LevelGroup>
    return ensure(groups, schedule, () => new LevelGroup(schedule))
  }

  private constructor(schedule: Schedule) {
    this.#schedule = schedule
    schedule.onPausedChanged.subscribe(() => {
      if (!schedule.paused && this.allPaused())
        for (const one of this.members) one.pauseAsked = false
      const errors: unknown[] = []
      this.settle(errors)
      rethrow(errors)
    })
  }

  /** Whether there are levels, and each has been paused itself. One that has failed does not count. */
  allPaused(except?: GroupMember): boolean {
    const levels = [...this.members].filter((one) => one.status !== "failed" && one !== except)
    return levels.length > 0 && levels.every((one) => one.status === "started" && one.pauseAsked)
  }

  /** A schedule that runs again has resumed its levels, also before they have heard of it. */
  isPaused(member: GroupMember): boolean {
    return this.#schedule.paused || (member.pauseAsked && !this.allPaused())
  }

  /** Brings the scopes and the listeners up to date. It pauses the schedule if no level runs. */
  settle(errors: unknown[]): void {
    if (this.allPaused()) attempt(errors, this.#schedule.pause)
    this.suspend()
    for (const member of this.members) member.announce(errors)
  }

  /** Stops the systems and timers of the levels that do not run, and starts the others. */
  suspend(): void {
    const schedule = this.#schedule
    // A paused schedule runs a system only to end a frame or for `step()`, which should work.
    const waits = (one: GroupMember): boolean => one.pauseAsked && !schedule.paused
    const runs = (one: GroupMember): boolean =>
      one.status === "started" && !waits(one) && !one.isFollowing
    for (const member of this.members) {
      schedule.scopes.setSuspended(
        scopeOfLevel(member),
        member.status === "started" && waits(member),
      )
      schedule.scopes.setSuspended(scopeOfSetup(member), !runs(member))
      for (const system of this.held.get(member) ?? []) {
        schedule.scopes.setSuspended(scopeOfSystem(system), ![...system.holders].some(runs))
      }
    }
  }
}
