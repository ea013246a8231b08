import { TroupeError } from "../kernel/index.js"
import { describe, expectFunction, expectOptions, wrong } from "../support/arguments.js"
import { suggestInDevelopment } from "../support/suggest.js"
import { expectSeconds } from "./clock.js"
import { Interval } from "./interval.js"
import type { Phase, System, SystemKey, SystemOptions } from "./types.js"

export const PHASES: readonly Phase[] = ["input", "fixed", "update", "late"]
const OPTIONS = ["name", "phase", "first", "before", "after", "every", "when", "group", "wraps"]

/** A turn among the systems that no `before` or `after` moves. A scope's systems share a `place`. */
export interface Position {
  readonly place: number
  readonly rank: number
}

/** A system in a schedule: its checked options, and what the schedule remembers of it. */
export class ScheduledSystem {
  readonly call: System
  readonly name: string | undefined
  /** What timings and errors call it. */
  readonly label: string
  /** What `before` and `after` may call it. */
  readonly keys: SystemKey[]
  readonly phase: Phase
  readonly first: boolean
  readonly before: SystemKey[]
  readonly after: SystemKey[]
  readonly when: (() => unknown) | undefined
  readonly group: string | undefined
  readonly every: number
  interval = new Interval()
  position: Position | undefined
  scope: string | undefined
  active = false
  ms = 0
  error: TroupeError | undefined
  /** Whether `error` is from its latest turn. */
  isFailing = false
  /** The schedule skips it while this is false. */
  enabled = true

  constructor(system: System, options: SystemOptions = {}) {
    expectFunction(system, "a system")
    expectOptions(options, "schedule.add", OPTIONS)
    const {
      name,
      phase = "update",
      first = false,
      every = 0,
      when,
      group,
      wraps = system,
    } = options
    if (name !== undefined) expectName(name, "a system's name")
    if (group !== undefined) expectName(group, "a group")
    if (when !== undefined) expectFunction(when, '"when"')
    if (typeof first !== "boolean") throw wrong('"first"', first, "true or false")
    expectFunction(wraps, '"wraps"')
    expectSeconds(every, '"every"')
    if (!PHASES.includes(phase)) {
      const near = typeof phase === "string" && suggestInDevelopment(phase, PHASES)
      const fix = near || ` The phases are ${PHASES.join(", ")}.`
      throw new TroupeError("UNKNOWN_NAME", `There is no phase ${describe(phase)}.${fix}`)
    }
    this.call = system
    this.name = name
    this.label = name ?? (wraps.name || "anonymous")
    this.keys = [...new Set([system, wraps, name ?? system])]
    this.phase = phase
    this.first = first
    this.before = toKeys(options.before, '"before"')
    this.after = toKeys(options.after, '"after"')
    this.when = when
    this.group = group
    this.every = every
  }

  fail(error: TroupeError): void {
    this.error = error
    this.isFailing = true
  }
}

/** A system as a tool sees it. It is the same object until the system is replaced. */
export type RunningSystem = Pick<
  ScheduledSystem,
  "label" | "phase" | "ms" | "error" | "isFailing" | "enabled"
>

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
  return [...new Set(keys)]
}
