// From the numbers of a pose to the forms that an entity has. Adding 0 turns -0 into 0.
import { isObject } from "../kernel/index.js"
import { isColumnView } from "../values/column-views.js"
import { AS_ANGLES, pose as shared, POSITION, ROTATION, SCALE } from "./pose.js"
import { anglesToQuaternion, indexOfOrder, quaternionToAngles } from "./rotations.js"
import type { EulerAngles, Placed, Quaternion } from "./types.js"

const pose = shared

/**
 * Writes some `parts` of `pose`, as `readPose` returns them, into the values that an entity has, by
 * direct mutation. Both `rotation` and `quaternion` are written. Returns the parts that the entity
 * lacks, has in a form that cannot hold them, or shares with its `local`, which would then drift.
 * It may leave the rotation in `pose` in another form.
 */
export function writePose(entity: Placed, parts: number): number {
  const { position, quaternion, rotation, scale, local } = entity
  let left = 0

  if (parts & POSITION) {
    if (isObject(position) && position !== local?.position) writeVector(position, 0, 0)
    else left = POSITION
  }

  if (parts & ROTATION) {
    const isAngles = (parts & AS_ANGLES) !== 0
    if (quaternion != null && quaternion === local?.quaternion) left |= ROTATION
    else if (rotation != null) left |= writeRotation(entity, rotation, isAngles) ? 0 : ROTATION
    else if (quaternion != null) writeQuaternion(quaternion, isAngles)
    else left |= ROTATION
  }

  if (parts & SCALE) {
    if (isObject(scale) && scale !== local?.scale) writeVector(scale, 7, 1)
    else if (typeof scale !== "number" || !isEvenScale()) left |= SCALE
    else if (scale !== pose[7]) entity.scale = pose[7]! + 0
  }
  return left
}

/** Whether one number can stand for the scale in `pose`. */
function isEvenScale(): boolean {
  return Object.is(pose[7]! + 0, pose[8]! + 0) && Object.is(pose[7]! + 0, pose[9]! + 0)
}

/**
 * Writes the three numbers at `at` of `pose`. A vector gains an axis only where that is not
 * `neutral`. Returns false if it needed one and takes no new fields.
 */
export function writeVector(vector: EulerAngles, at: number, neutral: number): boolean {
  if (vector.x === undefined || vector.y === undefined || vector.z === undefined) {
    return writeSomeAxes(vector, at, neutral)
  }
  vector.x = pose[at]! + 0
  vector.y = pose[at + 1]! + 0
  vector.z = pose[at + 2]! + 0
  return true
}

function writeSomeAxes(vector: EulerAngles | number[], at: number, neutral: number): boolean {
  const x = pose[at]! + 0
  const y = pose[at + 1]! + 0
  const z = pose[at + 2]! + 0
  if (Array.isArray(vector)) {
    vector[0] = x
    vector[1] = y
    if (vector.length > 2 || z !== neutral) vector[2] = z
    return true
  }
  let fits = true
  if (vector.x !== undefined || (x !== neutral && (fits &&= takesFields(vector)))) vector.x = x
  if (vector.y !== undefined || (y !== neutral && (fits &&= takesFields(vector)))) vector.y = y
  if (vector.z !== undefined || (z !== neutral && (fits &&= takesFields(vector)))) vector.z = z
  return fits
}

/** Writes an entity's `rotation`, and its `quaternion` if it has that too. Returns whether it could. */
function writeRotation(entity: Placed, rotation: number | EulerAngles, isAngles: boolean): boolean {
  const { quaternion, local } = entity
  if (isObject(rotation) && rotation === local?.rotation) return false
  const hasAngles = !isQuaternion(rotation)
  let fits = true
  if (hasAngles) fits = writeAngles(entity, rotation, isAngles)
  else writeQuaternion(rotation, isAngles)
  if (quaternion == null) return fits
  writeQuaternion(quaternion, hasAngles)
  // A number that cannot tilt is out of date, but an object has all the angles that it has room for.
  return fits || isObject(rotation)
}

function takesFields(vector: object): boolean {
  return !isColumnView(vector) && Object.isExtensible(vector)
}

function isQuaternion(rotation: Placed["rotation"]): rotation is Quaternion {
  return isObject(rotation) && (rotation as Partial<Quaternion>).w !== undefined
}

function writeQuaternion(quaternion: Quaternion & { set?: unknown }, isAngles: boolean): void {
  if (isAngles) anglesToQuaternion(pose)
  if (Array.isArray(quaternion)) writeTuple(quaternion)
  else if (typeof quaternion.set === "function") {
    // Each setter of three's Quaternion would work out its object's Euler angles again.
    quaternion.set(pose[3]! + 0, pose[4]! + 0, pose[5]! + 0, pose[6]! + 0)
  } else {
    quaternion.x = pose[3]! + 0
    quaternion.y = pose[4]! + 0
    quaternion.z = pose[5]! + 0
    quaternion.w = pose[6]! + 0
  }
}

function writeTuple(quaternion: number[]): void {
  for (let i = 0; i < 4; i++) quaternion[i] = pose[3 + i]! + 0
}

/** Returns whether the entity's `rotation` could hold them. */
function writeAngles(entity: Placed, rotation: number | EulerAngles, isAngles: boolean): boolean {
  const isNumber = typeof rotation === "number"
  const order = isNumber ? 0 : indexOfOrder(Array.isArray(rotation) ? rotation[3] : rotation.order)
  // Angles that need no conversion keep their whole turns.
  if (!isAngles || (pose[6] !== order && !isAboutZ())) {
    if (isAngles) anglesToQuaternion(pose)
    quaternionToAngles(pose, order)
  }
  if (!isNumber) return writeVector(rotation, 3, 0)
  if (isAboutZ()) entity.rotation = pose[5]! + 0
  return isAboutZ()
}

function isAboutZ(): boolean {
  return pose[3] === 0 && pose[4] === 0
}
