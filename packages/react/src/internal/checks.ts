import { Bucket, TroupeError } from "@troupe-ecs/core"
import type { LiveList } from "./live-list.js"

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null
}

export function isLiveList(value: unknown): value is LiveList {
  return (value as Partial<Bucket>)?.world instanceof Bucket && "onMembersChanged" in (value as {})
}

/** The error for an argument or a prop of the wrong kind. */
export function wrong(
  role: string,
  got: unknown,
  wanted: string,
  code: TroupeError["code"] = "INVALID_ARGUMENT",
): TroupeError {
  const kind = got === null || typeof got === "number" ? got : typeof got
  const isForeign = (got as Partial<Bucket>)?.onEntityAdded && !isLiveList(got)
  const fix = isForeign ? "Load only one copy of @troupe-ecs/core" : `Pass ${wanted}`
  return new TroupeError(code, `Got ${kind} as ${role}. ${fix}.`)
}

export function expectEntity(value: unknown, role: string): void {
  if (!isObject(value)) throw wrong(role, value, "an object", "NOT_AN_OBJECT")
}

export function expectFunction(value: unknown, role: string): void {
  if (typeof value !== "function") throw wrong(role, value, "a function", "NOT_A_FUNCTION")
}

export function expectBucket(value: unknown, role: string): void {
  if (!(value instanceof Bucket)) throw wrong(role, value, "a world or a query")
}

export function expectSchedule(value: unknown): void {
  if (!isObject(value) || !("onBeforeStep" in value)) {
    throw wrong("the schedule", value, "the result of createSchedule")
  }
}
