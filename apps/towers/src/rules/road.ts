import { sortBy } from "@troupe-ecs/core"
import type { Vector3 } from "three"
import { world } from "../world"

export const road = sortBy(world.with("waypoint", "position"), (e) => e.waypoint)

/** Sets `out` to the point that far along the road. Returns the heading there, or nothing past the end. */
export function alongRoad(distance: number, out: Vector3): number | undefined {
  let from: Vector3 | undefined
  for (const { position: to } of road.entities) {
    const length = from?.distanceTo(to) ?? 0
    if (from && distance < length) {
      out.lerpVectors(from, to, distance / length)
      return Math.atan2(to.x - from.x, to.z - from.z)
    }
    distance -= length
    out.copy((from = to))
  }
  return undefined
}

/** Turns part of the way to a heading, the short way round. */
export function turn(from: number, to: number, part: number): number {
  return from + Math.atan2(Math.sin(to - from), Math.cos(to - from)) * Math.min(1, part)
}
