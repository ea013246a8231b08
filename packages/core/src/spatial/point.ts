import { isObject, wrong } from "../kernel/index.js"

/** A place in two or three dimensions. A missing `z` is 0. */
export interface Point {
  /** The first coordinate. */
  readonly x: number
  /** The second coordinate. */
  readonly y: number
  /** The third coordinate. A missing one counts as 0. */
  readonly z?: number | undefined
}

export const PLANES = ["xy", "xz", "yz"] as const

/** The two coordinates that count, where the third does not. */
export type Plane = (typeof PLANES)[number]

/**
 * Writes a point's coordinates to the start of `out`, those of a plane as x and y. Returns whether
 * the point is anywhere, which one at NaN or infinity is not.
 */
export function readPoint(
  point: Point,
  plane: Plane | undefined,
  role: string,
  out: Float64Array,
): boolean {
  if (isObject(point)) {
    const x = plane === "yz" ? point.y : point.x
    const y = plane === undefined || plane === "xy" ? point.y : point.z
    const z = plane === undefined ? point.z : 0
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
  throw wrong(role, point, `an object with the numbers ${numbers}`)
}

export function isAnywhere(point: Float64Array): boolean {
  return Number.isFinite(point[0]) && Number.isFinite(point[1]) && Number.isFinite(point[2])
}
