// A level's share of a schedule: its systems and timers, and while it is alone there, the clock.
import { describe, expectFunction, isObject, wrong } from "../../support/arguments.js"
import { attempt } from "../../support/failures.js"
import { runnerOf } from "../../schedule/create-schedule.js"
import { Entry } from "../../schedule/scheduled-system.js"
import type { Runner } from "../../schedule/frame-runner.js"
import type { Owner } from "../../schedule/timers.js"
import type { Schedule, System, SystemKey, SystemOptions } from "../../schedule/types.js"
import type { Mention } from "../parse/fields.js"
import type { LevelState } from "../types.js"

interface Listed {
  readonly name: string
  readonly system: System
  readonly options: SystemOptions
}

/** A system that runs once, however many levels list it. */
interface Running extends Owner {
  readonly system: System
  readonly holders: Set<LevelScope>
}

interface Tenancy {
  readonly scopes: Set<LevelScope>
  readonly running: Map<string, Running>
  /** Whether levels paused the schedule. A pause that the game made is not theirs to end. */
  paused: boolean
}

const tenancies = new WeakMap<Schedule, Tenancy>()

/** Finds the code for each system that a level lists. */
export function listSystems(names: Iterable<Mention>, given: unknown = {}): Listed[] {
  if (!isObject(given) || Array.isArray(given)) {
    throw wrong('"systems"', given, "an object with a system for each name")
  }
  const known = new Map(Object.entries(given).map(([name, code]) => [name.normalize(), code]))
  return Array.from(names, ({ name, place }) => {
    if (!known.has(name)) throw place.unknown("system", name, known.keys())
    const code: unknown = known.get(name)
    const { system, ...options } = (isObject(code) ? code : { system: code }) as { system: System }
    expectFunction(system, `the system ${describe(name)}`)
    // Refuses bad options now, and not after the assets have loaded.
    new Entry(system, options)
    return { name, system, options }
  })
}

export class LevelScope implements Owner {
  readonly #schedule: Schedule
  readonly #runner: Runner
  readonly #level: { readonly name: string; readonly state: LevelState }
  readonly #listed: Listed[]
  readonly #tenancy: Tenancy

  constructor(schedule: Schedule, listed: Listed[], level: { name: string; state: LevelState }) {
    const runner = runnerOf(schedule)!
    this.#schedule = schedule
    this.#runner = runner
    this.#listed = listed
    this.#level = level
    if (!tenancies.has(schedule)) {
      tenancies.set(schedule, { scopes: new Set(), running: new Map(), paused: false })
      schedule.onPausedChanged.subscribe(() => runner.timers.review())
    }
    this.#tenancy = tenancies.get(schedule)!
  }

  /** A paused schedule runs a system only to end a frame or for `step()`, which should work. */
  runs(): boolean {
    const { state } = this.#level
    return state === "running" || (state === "paused" && this.#schedule.paused)
  }

  isHeld(): boolean {
    return this.#level.state === "paused" && !this.#schedule.paused
  }

  /** Runs `action`, and takes the timers that it sets as the level's own. */
  own<Result>(action: () => Result): Result {
    const { timers } = this.#runner
    const outer = timers.owner
    timers.owner = this
    try {
      return action()
    } finally {
      timers.owner = outer
    }
  }

  /** Adds the systems. On a restart they get their old places, and otherwise the document's order. */
  join(again: boolean): void {
    const { lineup } = this.#runner
    const { scopes, running } = this.#tenancy
    scopes.add(this)
    const renamed = new Map<SystemKey, string>()
    for (const { name, system } of this.#listed) {
      const rival = running.get(name) ?? lineup.named(name)
      if (rival && rival.system !== system) renamed.set(name, `${this.#level.name}/${name}`)
    }
    const rename = (keys: SystemOptions["before"] = []): SystemKey[] =>
      [keys].flat().map((key) => renamed.get(key) ?? key)

    for (const { name: wanted, system, options } of this.#listed) {
      const name = renamed.get(wanted) ?? wanted
      if (!running.has(name)) {
        // The game runs this very system itself, and goes on doing so after the level.
        if (lineup.named(name)?.system === system) continue
        const [before, after] = [rename(options.before), rename(options.after)]
        const entry = new Entry(system, { ...options, name, before, after })
        if (!again) lineup.forget(name)
        lineup.add(entry)
        running.set(name, (entry.owner = shareSystem(system)))
      }
      running.get(name)!.holders.add(this)
    }
  }

  leave(errors: unknown[]): void {
    const { lineup, timers } = this.#runner
    const { scopes, running } = this.#tenancy
    if (!scopes.delete(this)) return
    timers.clear(this)
    for (const [name, shared] of running) {
      if (!shared.holders.delete(this) || shared.holders.size > 0) continue
      running.delete(name)
      timers.clear(shared)
      // By name, since hot reload may have put another system in its place.
      const entry = lineup.named(name)
      if (entry?.owner === shared) lineup.remove(entry)
    }
    if (scopes.size === 0) this.#schedule.reset()
    attempt(errors, () => this.followPause())
  }

  /** Pauses the schedule while every level on it is paused, and otherwise only their timers. */
  followPause(): void {
    const tenancy = this.#tenancy
    const states = Array.from(tenancy.scopes, (scope) => scope.#level.state)
    const paused = states.length > 0 && states.every((state) => state === "paused")
    this.#runner.timers.review()
    if (paused === tenancy.paused || (paused && this.#schedule.paused)) return
    tenancy.paused = paused
    if (paused) this.#schedule.pause()
    else this.#schedule.resume()
  }
}

function shareSystem(system: System): Running {
  const holders = new Set<LevelScope>()
  return {
    system,
    holders,
    runs() {
      for (const scope of holders) if (scope.runs()) return true
      return false
    },
    isHeld: () => holders.size > 0 && [...holders].every((scope) => scope.isHeld()),
  }
}
