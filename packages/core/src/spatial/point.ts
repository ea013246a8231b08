import { isObject, wrong } from "../kernel/index.js"
import type { Vector } from "../poses/index.js"

/** A place in two or three dimensions. A missing `z` is 0. */
export type Point = Readonly<Vector>

/** A place as `[x, y]` or `[x, y, z]`. */
export type Tuple = readonly number[]

/** The values of the option `plane`. */
export const PLANES = ["xy", "xz", "yz"] as const

/** The two coordinates that count, where the third does not. */
export type Plane = (typeof PLANES)[number]

/**
 * Writes a point's coordinates to the start of `out`, those of a plane as x and y. Returns whether
 * the point is anywhere, which one at NaN or infinity is not.
 */
export function readPoint(
  point: Point | Tuple,
  plane: Plane | undefined,
  role: string,
  out: Float64Array,
): boolean {
  if (isObject(point)) {
    const vector = Array.isArray(point)
      ? { x: point[0], y: point[1], z: point[2] }
      : (point as Point)
    const x = plane === "yz" ? vector.y : vector.x
    const y = plane === undefined || plane === "xy" ? vector.y : vector.z
    const z = plane === undefined ? vector.z : 0
    if (typeof x === "number" && typeof y === "number") {
      if (z === undefined || typeof z === "number") {
        out[0] = x
        out[1] = y
        out[2] = z ?? 0
        return isAnywhere(out)
      }
    }
  }
  const numbers = plane ? `${plane[0]} and ${plane[1]}` : "x and y, and z if need be"
  throw wrong(role, point, `an object or a tuple with the numbers ${numbers}`)
}

/** Whether the x, y and z at the start of `point` are all finite. */
export function isAnywhere(point: Float64Array): boolean {
  return Number.isFinite(point[0]) && Number.isFinite(point[1]) && Number.isFinite(point[2])
}
