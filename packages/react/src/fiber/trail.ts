// A trail is the way back from where the last fixed step left an entity to where it found it. A
// view draws the entity's present pose, moved back along part of that trail. So only the movement
// made in the step is smoothed, and what other code does to the entity shows at once.
import { type Placed, pose, POSITION, readPose, ROTATION, SCALE } from "./pose.js"

/**
 * Turns the pose that was read into `trail` before the step into a trail: offsets for the position
 * and the scale, and for the rotation an axis and half an angle. Returns the parts that moved.
 */
export function measureTrail(entity: Placed, had: number, trail: Float64Array, at: number): number {
  const parts = readPose(entity, had, pose, 0)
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
    const sin = Math.sin(angle)
    const [x, y, z] = [sin * trail[at + 3]!, sin * trail[at + 4]!, sin * trail[at + 5]!]
    multiply(1, x, y, z, Math.cos(angle), pose, 3)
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
  trail[at + 3] = Math.atan2(length, Math.abs(w))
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
