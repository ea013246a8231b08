// The checks that the toolkit's functions make on their arguments.
import { Bucket, type ErrorCode, TroupeError, World } from "../kernel/index.js"
import { suggest } from "./suggest.js"

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null
}

/** A short name for any value, for use in a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60))
  if (typeof value === "function") return "a function"
  if (isObject(value)) return Array.isArray(value) ? "an array" : "an object"
  return String(value)
}

/** The error for an argument of the wrong kind. */
export function wrong(
  role: string,
  got: unknown,
  wanted: string,
  code: ErrorCode = "INVALID_ARGUMENT",
): TroupeError {
  return new TroupeError(code, `Got ${describe(got)} as ${role}. Pass ${wanted}.`)
}

/** The error for what should be one of the core's own objects, which another copy's is not. */
export function foreign(role: string, got: unknown, wanted: string): TroupeError {
  const copies = ". If it is one, two copies of @troupe-ecs/core are loaded: keep only one"
  return wrong(role, got, isObject(got) ? wanted + copies : wanted)
}

export function expectWorld(value: unknown): void {
  if (!(value instanceof World)) throw foreign("the world", value, "a World")
}

export function expectBucket(value: unknown): void {
  if (!(value instanceof Bucket)) throw foreign("the bucket", value, "a world or a query")
}

export function expectEntity(value: unknown): void {
  if (!isObject(value)) throw wrong("an entity", value, "an object", "NOT_AN_OBJECT")
}

export function expectFunction(value: unknown, role: string): void {
  if (typeof value !== "function") throw wrong(role, value, "a function", "NOT_A_FUNCTION")
}

/** Refuses a misspelt option, which would otherwise do nothing in silence. */
export function expectOptions(
  options: unknown,
  owner: string,
  known: readonly string[],
  code: ErrorCode = "INVALID_ARGUMENT",
): void {
  if (options === undefined) return
  if (!isObject(options)) throw wrong(`the options of ${owner}`, options, "an object")
  const stray = Object.keys(options).find((key) => !known.includes(key))
  if (stray === undefined) return
  const fix = suggest(stray, known) || ` Its options are ${known.join(", ")}.`
  throw new TroupeError(code, `${owner} has no option ${describe(stray)}.${fix}`)
}
