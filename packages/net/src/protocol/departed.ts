import type { World } from "@troupe-ecs/core"
import { isObject } from "./checks.js"
import { MAX_DEPTH } from "./limits.js"

/**
 * The value without the entities that have left the world, or the very value if it holds none. To
 * a save they look like any other data, and would be sent with all their components.
 */
export function withoutDeparted(value: unknown, world: World, departed: WeakSet<object>): unknown {
  if (!isObject(value)) return value
  const isGone = (part: unknown): boolean =>
    isObject(part) && departed.has(part) && world.id(part) === undefined
  /** What each object has become. One that is still being visited stands for itself. */
  const visited = new Map<object, unknown>()

  function visit(part: unknown, depth: number): unknown {
    if (!isObject(part) || world.id(part) !== undefined) return part
    if (isGone(part)) return undefined
    // A value that is too deep is refused later.
    if (depth > MAX_DEPTH || ArrayBuffer.isView(part)) return part
    if (visited.has(part)) return visited.get(part)
    visited.set(part, part)
    let hasChanged = false
    const inner = (each: unknown): unknown => {
      const result = visit(each, depth + 1)
      hasChanged ||= !Object.is(result, each)
      return result
    }

    let copy: unknown
    if (Array.isArray(part)) copy = part.map(inner)
    else if (part instanceof Set || part instanceof Map) {
      const kept = [...part.entries()].filter((pair) => !pair.some(isGone))
      hasChanged = kept.length < part.size
      if (part instanceof Set) copy = new Set(kept.map(([each]) => inner(each)))
      else copy = new Map(kept.map(([key, each]) => [inner(key), inner(each)]))
    } else {
      const entries = Object.entries(part).map(([key, each]) => [key, inner(each)])
      if (hasChanged)
        copy = Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(part))
    }
    if (hasChanged) visited.set(part, copy)
    return hasChanged ? copy : part
  }
  return visit(value, 0)
}
