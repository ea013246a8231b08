// A view draws an entity's present pose, moved back along part of its motion: the way from where
// the last fixed step left the entity to where that step found it. So only the movement made in the
// step is interpolated, and what other code does to the entity shows at once.
import {
  AS_ANGLES,
  halve,
  pose as shared,
  POSE_LENGTH,
  POSITION,
  ROTATION,
  SCALE,
  type Vector,
} from "@troupe-ecs/core/internal"
import { convertAngles } from "./angles.js"

const pose = shared

/** Below this half angle, two terms of a series are exact to what a screen can show. */
const SMALL = 0.05
/** Up to this change of three angles in a step, interpolating each looks as the arc does. */
export const SMALL_TURN = 0.1

const scratch = /* @__PURE__ */ new Float64Array(POSE_LENGTH)

/** Notes `pose` before a step. */
export function beginMotion(motion: Float64Array, at: number): void {
  for (let i = 0; i < POSE_LENGTH; i++) motion[at + i] = pose[i]!
}

/** During a step, moves the position that was noted by as much as the entity has been shifted. */
export function shiftMotion(motion: Float64Array, at: number, offset: Vector): void {
  motion[at]! += offset.x ?? 0
  motion[at + 1]! += offset.y ?? 0
  motion[at + 2]! += offset.z ?? 0
}

/**
 * With `pose` after the step, measures the motion of the parts that the entity `had` and still
 * `has`. Position and scale get offsets. So do angles where that is right, and any other rotation
 * gets an axis and half an angle. Returns the parts that moved.
 */
export function measureMotion(had: number, has: number, motion: Float64Array, at: number): number {
  const parts = had & has
  let moved = parts & POSITION && measureOffset(motion, at, 0) ? POSITION : 0
  if (parts & SCALE && measureOffset(motion, at, 7)) moved |= SCALE
  if (!(parts & ROTATION)) return moved
  const turned = parts & AS_ANGLES ? measureAngles(motion, at) : undefined
  if (turned !== undefined) return turned ? moved | ROTATION | AS_ANGLES : moved

  if (has & AS_ANGLES) convertAngles(pose)
  if (had & AS_ANGLES) {
    for (let i = 3; i < 7; i++) scratch[i] = motion[at + i]!
    convertAngles(scratch)
    for (let i = 3; i < 7; i++) motion[at + i] = scratch[i]!
  }
  return measureTurn(motion, at + 3) ? moved | ROTATION : moved
}

/** Moves `pose`, which `has` some parts, back by the share `lag` of a motion, as a quaternion. */
export function interpolate(
  moved: number,
  has: number,
  motion: Float64Array,
  at: number,
  lag: number,
): void {
  const parts = moved & has
  if (parts & POSITION) for (let i = 0; i < 3; i++) pose[i]! += lag * motion[at + i]!
  if (parts & SCALE) for (let i = 7; i < 10; i++) pose[i]! += lag * motion[at + i]!
  if (parts & AS_ANGLES) for (let i = 3; i < 6; i++) pose[i]! += lag * motion[at + i]!
  if (has & AS_ANGLES) convertAngles(pose)
  if (parts & ROTATION && !(moved & AS_ANGLES)) interpolateTurn(motion, at, lag)
}

function interpolateTurn(motion: Float64Array, at: number, lag: number): void {
  const angle = lag * motion[at + 6]!
  const sin = angle < SMALL ? angle - (angle * angle * angle) / 6 : Math.sin(angle)
  const cos = Math.sqrt(1 - sin * sin)
  multiply(1, sin * motion[at + 3]!, sin * motion[at + 4]!, sin * motion[at + 5]!, cos, pose, 3)
}

/** Returns whether the angles changed, or `undefined`, having written nothing, if offsets won't do. */
function measureAngles(motion: Float64Array, at: number): boolean | undefined {
  if (motion[at + 6] !== pose[6]) return undefined
  const x = motion[at + 3]! - pose[3]!
  const y = motion[at + 4]! - pose[4]!
  const z = motion[at + 5]! - pose[5]!
  const square = x * x + y * y + z * z
  const isSmall = square < SMALL_TURN * SMALL_TURN
  if (!isSmall && !(x === 0 && y === 0 && square < Infinity)) return undefined
  motion[at + 3] = x
  motion[at + 4] = y
  motion[at + 5] = isSmall ? z : 2 * halve(z)
  return square > 0
}

function measureOffset(motion: Float64Array, at: number, from: number): boolean {
  let length = 0
  for (let i = from; i < from + 3; i++) length += Math.abs((motion[at + i]! -= pose[i]!))
  return length > 0 && length < Infinity
}

function measureTurn(motion: Float64Array, at: number): boolean {
  multiply(-1, motion[at]!, motion[at + 1]!, motion[at + 2]!, motion[at + 3]!, motion, at)
  const x = motion[at]!
  const y = motion[at + 1]!
  const z = motion[at + 2]!
  const w = motion[at + 3]!
  const length = Math.sqrt(x * x + y * y + z * z)
  if (!(length > 1e-12)) return false
  // A quaternion and its negative are one rotation. The one with a positive w is the short way.
  const scale = (w < 0 ? -1 : 1) / length
  motion[at] = x * scale
  motion[at + 1] = y * scale
  motion[at + 2] = z * scale
  motion[at + 3] =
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
