// The checks that the toolkit's functions make on their arguments.
import { Bucket, type ErrorCode, TroupeError, World } from "./kernel/index.js"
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

export function expectWorld(value: unknown): void {
  if (!(value instanceof World)) throw wrong("the world", value, "a World")
}

export function expectBucket(value: unknown): void {
  if (!(value instanceof Bucket)) throw wrong("the bucket", value, "a world or a query")
}

export function expectEntity(value: unknown): void {
  if (!isObject(value)) throw wrong("an entity", value, "an object", "NOT_AN_OBJECT")
}

export function expectFunction(value: unknown, role: string): void {
  if (typeof value !== "function") throw wrong(role, value, "a function", "NOT_A_FUNCTION")
}

/** Refuses a misspelt option, which would otherwise do nothing in silence. */
export function expectOptions(options: unknown, owner: string, known: readonly string[]): void {
  if (options === undefined) return
  if (!isObject(options)) throw wrong(`the options of ${owner}`, options, "an object")
  const stray = Object.keys(options).find((key) => !known.includes(key))
  if (stray === undefined) return
  const fix = suggest(stray, known) || ` Its options are ${known.join(", ")}.`
  throw new TroupeError("INVALID_ARGUMENT", `${owner} has no option ${describe(stray)}.${fix}`)
}
