import { ScheduledSystem } from "../../schedule/scheduled-system.js"
import type { System, SystemOptions } from "../../schedule/types.js"
import { describe, expectFunction, isObject, wrong } from "../../support/arguments.js"
import type { Mentions } from "./mentions.js"

/** A system that a level lists, with its code. */
export interface ListedSystem {
  readonly name: string
  readonly call: System
  readonly options: SystemOptions
}

/** Finds the code for each system that a level lists. */
export function listSystems(mentions: Mentions, given: unknown): ListedSystem[] {
  const names = [...mentions.of("system")]
  const [first, firstPlace] = names[0] ?? []
  if (firstPlace && given === undefined) {
    const fix = "Pass { systems } to createLevel, or { systems: false } if a host runs them."
    throw firstPlace.error(`there is no system ${describe(first)}. ${fix}`, "UNKNOWN_NAME")
  }
  if (given === undefined || given === false) return []
  if (!isObject(given) || Array.isArray(given)) {
    throw wrong('"systems"', given, "an object with a system for each name")
  }
  const known = new Map(Object.entries(given).map(([name, code]) => [name.normalize(), code]))
  return names.map(([name, place]) => {
    if (!known.has(name)) throw place.unknown("system", name, known.keys())
    const code: unknown = known.get(name)
    const { system, ...options } = (isObject(code) ? code : { system: code }) as { system: System }
    expectFunction(system, `the system ${describe(name)}`)
    // Refuses bad options now, and not after the assets have loaded.
    new ScheduledSystem(system, options)
    return { name, call: system, options }
  })
}
