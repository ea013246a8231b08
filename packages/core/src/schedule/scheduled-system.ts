import { describe, expectFunction, expectOptions, wrong } from "../support/arguments.js"
import { TroupeError } from "../kernel/index.js"
import { suggest } from "../support/suggest.js"
import { expectSeconds, TOLERANCE } from "./clock.js"
import type { Owner } from "./timers.js"
import type { Phase, System, SystemKey, SystemOptions } from "./types.js"

export const PHASES: readonly Phase[] = ["input", "fixed", "update", "late"]
const OPTIONS = ["name", "phase", "before", "after", "every", "when", "group", "wraps"]

/** A system in a schedule: its checked options, and what the schedule remembers of it. */
export class Entry {
  readonly system: System
  readonly name: string | undefined
  /** What timings and errors call it. */
  readonly label: string
  /** What `before` and `after` may call it. */
  readonly keys: SystemKey[]
  readonly phase: Phase
  readonly before: SystemKey[]
  readonly after: SystemKey[]
  readonly when: (() => unknown) | undefined
  readonly group: string | undefined
  readonly #every: number
  /** Its turn among the systems that no `before` or `after` moves. */
  place = 0
  active = false
  owner: Owner | undefined
  ms = 0
  /** Progress toward the next call. It keeps what a late call overshot, so the rate holds. */
  #credit = 0
  #sinceCall = 0

  constructor(system: System, options: SystemOptions = {}) {
    expectFunction(system, "a system")
    expectOptions(options, "schedule.add", OPTIONS)
    const { name, phase = "update", every = 0, when, group, wraps = system } = options
    if (name !== undefined) expectName(name, "a system's name")
    if (group !== undefined) expectName(group, "a group")
    if (when !== undefined) expectFunction(when, '"when"')
    expectFunction(wraps, '"wraps"')
    expectSeconds(every, '"every"')
    if (!PHASES.includes(phase)) {
      const near = typeof phase === "string" && suggest(phase, PHASES)
      const fix = near || ` The phases are ${PHASES.join(", ")}.`
      throw new TroupeError("UNKNOWN_NAME", `There is no phase ${describe(phase)}.${fix}`)
    }
    this.system = system
    this.name = name
    this.label = name ?? (wraps.name || "anonymous")
    this.keys = name === undefined ? [system, wraps] : [system, wraps, name]
    this.phase = phase
    this.before = toKeys(options.before, '"before"')
    this.after = toKeys(options.after, '"after"')
    this.when = when
    this.group = group
    this.#every = every
  }

  /** Lets time pass. If a call is due, returns the time that it has to simulate. */
  tick(delta: number): number | undefined {
    if (this.#every === 0) return delta
    const sinceCall = (this.#sinceCall += delta)
    this.#credit += delta
    const periods = Math.floor((this.#credit + TOLERANCE) / this.#every)
    if (periods < 1) return undefined
    this.#credit -= periods * this.#every
    this.#sinceCall = 0
    return sinceCall
  }

  rewind(): void {
    this.#credit = this.#sinceCall = 0
  }

  /** Goes on where `other` left off, so that adding a system anew never holds back its `every`. */
  succeed(other: Entry): void {
    this.owner = other.owner
    this.#credit = other.#credit
    this.#sinceCall = other.#sinceCall
  }
}

export function expectName(value: unknown, role: string): void {
  if (typeof value !== "string") throw wrong(role, value, "a string")
}

function toKeys(given: SystemOptions["before"], role: string): SystemKey[] {
  const keys = given === undefined ? [] : [given].flat()
  for (const key of keys) {
    if (typeof key !== "string" && typeof key !== "function") {
      throw wrong(role, key, "a system, its name, or an array of these")
    }
  }
  return keys
}
