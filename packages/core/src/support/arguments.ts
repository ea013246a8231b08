// The checks that the toolkit's functions make on their arguments: the kernel's, and a few more.
import {
  Bucket,
  describe,
  type ErrorCode,
  isObject,
  TroupeError,
  World,
  wrong,
} from "../kernel/index.js"
import { suggestInDevelopment } from "./suggest.js"

export {
  describe,
  expectEntity,
  expectFunction,
  expectIterable,
  isObject,
  wrong,
} from "../kernel/index.js"

/** The error for what should be one of the core's own objects, which another copy's is not. */
export function foreign(role: string, got: unknown, wanted: string): TroupeError {
  const copies = ". If it is one, two copies of @troupe-ecs/core are loaded: keep only one"
  return wrong(role, got, isObject(got) ? wanted + copies : wanted)
}

/** The error for a call that needs the world's schema or schedule, where the world has several (D1). */
export function ambiguous(part: "schema" | "schedule"): TroupeError {
  const message = `This world has several ${part}s. Pass the one that is meant as { ${part} }, or { ${part}: false } for none.`
  return new TroupeError("AMBIGUOUS", message)
}

export function expectWorld(value: unknown): void {
  if (!(value instanceof World)) throw foreign("the world", value, "a World")
}

export function expectBucket(value: unknown, role = "the bucket"): void {
  if (!(value instanceof Bucket)) throw foreign(role, value, "a world or a query")
}

/** Refuses a misspelt option, which would otherwise do nothing in silence. */
export function expectOptions(
  options: unknown,
  owner: string,
  known: readonly string[],
  code: ErrorCode = "INVALID_ARGUMENT",
): void {
  if (options === undefined) return
  if (!isObject(options) || Array.isArray(options))
    throw wrong(`the options of ${owner}`, options, "an object")
  const stray = Object.keys(options).find((key) => !known.includes(key))
  if (stray === undefined) return
  const fix = suggestInDevelopment(stray, known) || ` Its options are ${known.join(", ")}.`
  throw new TroupeError(code, `${owner} has no option ${describe(stray)}.${fix}`)
}
