// The checks on props and arguments that the core has no need of.
import { Bucket } from "@troupe-ecs/core"
import { foreign, isObject, wrong } from "@troupe-ecs/core/internal"
import type { LiveList } from "./live-list.js"

/** Whether this is a world, a query or a sorted list. */
export function isLiveList(value: unknown): value is LiveList {
  return isObject(value) && "onMembersChanged" in value && (value as Bucket).world instanceof Bucket
}

/** Refuses all but a world, a query or a sorted list. `wanted` is for a caller that takes more. */
export function expectLiveList(
  value: unknown,
  role: string,
  wanted = "a world, a query or a sorted list",
): void {
  if (isLiveList(value)) return
  // What has a bucket's signals and is no bucket comes from a second copy of the core.
  const refuse = isObject(value) && "onEntityAdded" in value ? foreign : wrong
  throw refuse(role, value, wanted)
}

/** Refuses what cannot be an entity, and names the prop or argument that held it. */
export function expectEntity(value: unknown, role: string): void {
  if (!isObject(value)) throw wrong(role, value, "an object", "NOT_AN_OBJECT")
}
