// Between Euler angles and quaternions, in place at 3 to 6 of a pose.
import { wrong } from "../kernel/index.js"

/** The orders of three's `Euler`. The first three turn about the axes in their cyclic order. */
export const ORDERS = ["XYZ", "YZX", "ZXY", "XZY", "YXZ", "ZYX"] as const

/** For each order, its axes. */
const AXES = [
  [0, 1, 2],
  [1, 2, 0],
  [2, 0, 1],
  [0, 2, 1],
  [1, 0, 2],
  [2, 1, 0],
] as const

/** A part of a unit quaternion that is smaller than this is only rounding. */
const NEGLIGIBLE = 1e-12

/** The place of an order in `ORDERS`. A missing one is XYZ. */
export function indexOfOrder(order: unknown): number {
  if (order === undefined || order === "XYZ") return 0
  const index = (ORDERS as readonly unknown[]).indexOf(order)
  if (index < 0) throw wrong("the order of a rotation", order, '"XYZ", "YXZ" or the like')
  return index
}

/** Turns three angles and their order into a quaternion. */
export function anglesToQuaternion(pose: Float64Array): void {
  const order = pose[6]! | 0
  const i = 3 + AXES[order]![0]
  const j = 3 + AXES[order]![1]
  const k = 3 + AXES[order]![2]
  const parity = order < 3 ? 1 : -1
  const first = pose[i]! / 2
  const second = pose[j]! / 2
  const third = pose[k]! / 2
  // Most things turn about one axis, and a sine costs more than a branch.
  const s1 = first === 0 ? 0 : Math.sin(first)
  const c1 = first === 0 ? 1 : Math.cos(first)
  const s2 = second === 0 ? 0 : Math.sin(second)
  const c2 = second === 0 ? 1 : Math.cos(second)
  const s3 = third === 0 ? 0 : Math.sin(third)
  const c3 = third === 0 ? 1 : Math.cos(third)
  pose[i] = s1 * c2 * c3 + parity * c1 * s2 * s3
  pose[j] = c1 * s2 * c3 - parity * s1 * c2 * s3
  pose[k] = c1 * c2 * s3 + parity * s1 * s2 * c3
  pose[6] = c1 * c2 * c3 - parity * s1 * s2 * s3
}

/**
 * Turns a quaternion into angles of an order. A turn about one axis stays one angle, where three's
 * `Euler` would spread it over all three once it has passed a right angle.
 */
export function quaternionToAngles(pose: Float64Array, order: number): void {
  const axes = AXES[order]!
  const parity = order < 3 ? 1 : -1
  const side = pose[6]! < 0 ? -1 : 1
  const w = side * pose[6]!
  const a = side * pose[3 + axes[0]]!
  const b = side * pose[3 + axes[1]]!
  const c = side * parity * pose[3 + axes[2]]!
  let first = 0
  let second = 0
  let third = 0
  if (Math.abs(a) + Math.abs(c) < NEGLIGIBLE) second = 2 * Math.atan2(b, w)
  else if (Math.abs(a) + Math.abs(b) < NEGLIGIBLE) third = 2 * Math.atan2(c, w)
  else if (Math.abs(b) + Math.abs(c) < NEGLIGIBLE) first = 2 * Math.atan2(a, w)
  else {
    // Half the sum and half the difference of the outer angles stay exact in a gimbal lock.
    const sum = Math.atan2(a + c, w + b)
    const difference = Math.atan2(a - c, w - b)
    const above = Math.sqrt((w + b) ** 2 + (a + c) ** 2)
    const below = Math.sqrt((w - b) ** 2 + (a - c) ** 2)
    first = 2 * halve(sum + difference)
    second = 2 * Math.atan2(above, below) - Math.PI / 2
    third = 2 * halve(sum - difference)
  }
  pose[3 + axes[0]] = first
  pose[3 + axes[1]] = second
  pose[3 + axes[2]] = parity * third
  pose[6] = order
}

/** Half of the same turn, within ±π/2. */
export function halve(angle: number): number {
  return angle / 2 - Math.PI * Math.floor(angle * (0.5 / Math.PI) + 0.5)
}
