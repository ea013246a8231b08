// Checks of what a game passes in, and the errors for them.
import { type ErrorCode, type Schedule, type Schema, TroupeError } from "@troupe-ecs/core"

export type Data = Record<string, any>

export function isObject(value: unknown): value is Data {
  return typeof value === "object" && value !== null
}

export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
  }
  if (typeof value === "function") return "a function"
  if (isObject(value)) return Array.isArray(value) ? "an array" : "an object"
  return typeof value === "bigint" ? `${value}n` : String(value)
}

export function wrong(
  role: string,
  got: unknown,
  wanted: string,
  code: ErrorCode = "INVALID_ARGUMENT",
): TroupeError {
  return new TroupeError(code, `Got ${describe(got)} as ${role}. Pass ${wanted}.`)
}

export function expectFunction(value: unknown, role: string): void {
  if (typeof value !== "function") throw wrong(role, value, "a function", "NOT_A_FUNCTION")
}

export function expectOptions(options: unknown, owner: string, names: readonly string[]): void {
  if (!isObject(options)) throw wrong(`the options of ${owner}`, options, "an object")
  for (const name of Object.keys(options)) {
    if (names.includes(name)) continue
    const message = `${owner} has no option ${describe(name)}. It takes ${names.join(", ")}.`
    throw new TroupeError("INVALID_ARGUMENT", message)
  }
}

/** Returns the schedule's fixed step. */
export function expectSchedule(schedule: Schedule, schema: Schema | undefined): number {
  if (typeof schedule?.add !== "function" || !schedule.onAfterStep) {
    throw wrong("the schedule", schedule, "what createSchedule returned")
  }
  if (schedule.fixedStep === undefined) {
    const fix = "Give createSchedule the same one on both sides, such as { fixedStep: 1 / 30 }."
    throw new TroupeError("INVALID_ARGUMENT", `The schedule has no fixed step. ${fix}`)
  }
  if (schema !== undefined && schema?.world !== schedule.world) {
    throw wrong('"schema"', schema, "a schema of the schedule's world")
  }
  return schedule.fixedStep
}

/** Runs a game's own code, and keeps what it throws for later, so that all else still happens. */
export function attempt(errors: unknown[], task: () => void): void {
  try {
    task()
  } catch (error) {
    errors.push(error)
  }
}

/** Empties the list, and throws one error as it is or several together. */
export function throwAll(errors: unknown[]): void {
  if (errors.length === 0) return
  const all = errors.splice(0)
  if (all.length === 1) throw all[0]
  throw new AggregateError(all, `${all.length} errors. The first: ${messageOf(all[0])}`)
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : describe(error)
}
