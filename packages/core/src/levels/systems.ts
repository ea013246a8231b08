// A level's share of a schedule: its systems, and while it is alone there, the pause and the clock.
import { describe, expectFunction, isObject, wrong } from "../arguments.js"
import { attempt } from "../failures.js"
import { lineupOf } from "../schedule/create-schedule.js"
import { Entry } from "../schedule/entry.js"
import type { Schedule, System, SystemOptions } from "../schedule/types.js"
import type { Mention } from "./fields.js"
import type { LevelState } from "./types.js"

interface Listed {
  readonly name: string
  readonly system: System
  readonly options: SystemOptions
}

/** A system that runs once, however many levels list it. */
interface Running {
  readonly system: System
  readonly holders: Set<Share>
  readonly remove: () => void
}

interface Tenancy {
  readonly shares: Set<Share>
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

export class Share {
  readonly #schedule: Schedule
  readonly #level: { readonly name: string; readonly state: LevelState }
  readonly #listed: Listed[]
  readonly #tenancy: Tenancy

  constructor(schedule: Schedule, listed: Listed[], level: { name: string; state: LevelState }) {
    this.#schedule = schedule
    this.#listed = listed
    this.#level = level
    this.#tenancy = tenancies.get(schedule) ?? {
      shares: new Set(),
      running: new Map(),
      paused: false,
    }
    tenancies.set(schedule, this.#tenancy)
  }

  /** Adds the systems. On a restart they get their old places, and otherwise the document's order. */
  join(again: boolean): void {
    const { shares, running } = this.#tenancy
    shares.add(this)
    for (const { name: wanted, system, options } of this.#listed) {
      const clashes = (running.get(wanted)?.system ?? system) !== system
      const name = clashes ? `${this.#level.name}/${wanted}` : wanted
      if (!running.has(name)) {
        const holders = new Set<Share>()
        const when = (): unknown => {
          for (const share of holders)
            if (share.#runs()) return options.when ? options.when() : true
          return false
        }
        if (!again) lineupOf(this.#schedule)!.forget(name)
        const remove = this.#schedule.add(system, { ...options, name, when })
        running.set(name, { system, holders, remove })
      }
      running.get(name)!.holders.add(this)
    }
  }

  leave(errors: unknown[]): void {
    const { shares, running } = this.#tenancy
    if (!shares.delete(this)) return
    for (const [name, { holders, remove }] of running) {
      if (!holders.delete(this) || holders.size > 0) continue
      running.delete(name)
      remove()
    }
    if (shares.size === 0) this.#schedule.reset()
    attempt(errors, () => this.followPause())
  }

  /** Pauses the schedule, and so the timers, while every level on it is paused. */
  followPause(): void {
    const tenancy = this.#tenancy
    const states = Array.from(tenancy.shares, (share) => share.#level.state)
    const paused = states.length > 0 && states.every((state) => state === "paused")
    if (paused === tenancy.paused || (paused && this.#schedule.paused)) return
    tenancy.paused = paused
    if (paused) this.#schedule.pause()
    else this.#schedule.resume()
  }

  /** A paused schedule runs a system only to end a frame or for `step()`, which should work. */
  #runs(): boolean {
    const { state } = this.#level
    return state === "running" || (state === "paused" && this.#schedule.paused)
  }
}
