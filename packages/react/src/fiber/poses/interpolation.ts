// A trail is the way back from where the last fixed step left an entity to where it found it. A
// view draws the entity's present pose, moved back along part of that trail. So only the movement
// made in the step is smoothed, and what other code does to the entity shows at once.
import { pose, POSE_LENGTH, POSITION, ROTATION, SCALE } from "./pose.js"

/** Below this half angle, two terms of a series are exact to what a screen can show. */
const SMALL = 0.05

/** Notes `pose` before a step. */
export function beginTrail(trail: Float64Array, at: number): void {
  for (let i = 0; i < POSE_LENGTH; i++) trail[at + i] = pose[i]!
}

/**
 * With `pose` after the step, makes the trail of some parts: offsets for the position and the scale,
 * and for the rotation an axis and half an angle. Returns those of the parts that moved.
 */
export function measureTrail(parts: number, trail: Float64Array, at: number): number {
  return (
    (parts & POSITION && measureOffset(trail, at, 0) ? POSITION : 0) |
    (parts & ROTATION && measureTurn(trail, at + 3) ? ROTATION : 0) |
    (parts & SCALE && measureOffset(trail, at, 7) ? SCALE : 0)
  )
}

/** Moves `pose` back by the share `lag` of a trail. */
export function followTrail(parts: number, trail: Float64Array, at: number, lag: number): void {
  if (parts & POSITION) for (let i = 0; i < 3; i++) pose[i]! += lag * trail[at + i]!
  if (parts & SCALE) for (let i = 7; i < 10; i++) pose[i]! += lag * trail[at + i]!
  if (parts & ROTATION) {
    const angle = lag * trail[at + 6]!
    const sin = angle < SMALL ? angle - (angle * angle * angle) / 6 : Math.sin(angle)
    const cos = Math.sqrt(1 - sin * sin)
    multiply(1, sin * trail[at + 3]!, sin * trail[at + 4]!, sin * trail[at + 5]!, cos, pose, 3)
  }
}

function measureOffset(trail: Float64Array, at: number, from: number): boolean {
  let length = 0
  for (let i = from; i < from + 3; i++) length += Math.abs((trail[at + i]! -= pose[i]!))
  return length > 0 && length < Infinity
}

function measureTurn(trail: Float64Array, at: number): boolean {
  multiply(-1, trail[at]!, trail[at + 1]!, trail[at + 2]!, trail[at + 3]!, trail, at)
  const x = trail[at]!
  const y = trail[at + 1]!
  const z = trail[at + 2]!
  const w = trail[at + 3]!
  const length = Math.sqrt(x * x + y * y + z * z)
  if (!(length > 1e-12)) return false
  // A quaternion and its negative are one rotation. The one with a positive w is the short way.
  const scale = (w < 0 ? -1 : 1) / length
  trail[at] = x * scale
  trail[at + 1] = y * scale
  trail[at + 2] = z * scale
  trail[at + 3] =
    length < SMALL ? length + (length * length * length) / 6 : Math.atan2(length, Math.abs(w))
  return true
}

/** Writes the product of the quaternion in `pose`, or with `sign` -1 its inverse, and another. */
function multiply(
  sign: number,
  x: number,
  y: number,
  z: number,
  w: number,
  out: Float64Array,
  at: number,
): void {
  const a = sign * pose[3]!
  const b = sign * pose[4]!
  const c = sign * pose[5]!
  const d = pose[6]!
  out[at] = d * x + a * w + b * z - c * y
  out[at + 1] = d * y + b * w + c * x - a * z
  out[at + 2] = d * z + c * w + a * y - b * x
  out[at + 3] = d * w - a * x - b * y - c * z
}
