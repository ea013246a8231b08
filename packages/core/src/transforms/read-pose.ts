// From the forms that a user writes, on an entity or in its `local`, to a pose.
import { isObject, type TroupeError, wrong } from "../kernel/index.js"
import type { EulerCache } from "./euler.js"
import { DEEP, PER_AXIS, type Pose, TILTED } from "./pose.js"
import type { EulerAngles, LocalTransform, Quaternion, Vector } from "./types.js"

/** An entity, as transforms see it. */
export interface Placed extends LocalTransform {
  local?: LocalTransform | undefined
}

/** Reads the entity's `local`, or else its pose in the world. */
export function readPose(entity: Placed, isLocal: boolean, pose: Pose, euler: EulerCache): void {
  const source = isLocal ? entity.local : entity
  if (!isObject(source)) throw misshapen(false, "local", source, LOCAL_SHAPE)
  const { position, quaternion, rotation, scale } = source
  pose.forms = 0
  pose.angle = 0
  pose.hasAxes = false

  if (position == null) {
    const isVector = isLocal && ("x" in source || Array.isArray(source))
    if (isVector) throw misshapen(false, "local", source, LOCAL_SHAPE)
    pose.x = pose.y = pose.z = 0
  } else if (!readPosition(position, pose)) {
    throw misshapen(isLocal, "position", position, "{ x, y } or { x, y, z }")
  }

  if (quaternion != null) {
    if (!readQuaternion(quaternion, pose)) {
      throw misshapen(isLocal, "quaternion", quaternion, "{ x, y, z, w }")
    }
  } else if (rotation == null) {
    pose.qx = pose.qy = pose.qz = 0
    pose.qw = 1
  } else if (typeof rotation === "number") {
    pose.qx = pose.qy = 0
    pose.qz = pose.angle = rotation
    euler.convert(pose, "XYZ")
  } else if (!readAngles(rotation, pose, euler)) {
    throw misshapen(isLocal, "rotation", rotation, "a number or { x, y, z }")
  }

  if (scale == null) pose.sx = pose.sy = pose.sz = 1
  else if (typeof scale === "number") pose.sx = pose.sy = pose.sz = scale
  else if (!readScale(scale, pose))
    throw misshapen(isLocal, "scale", scale, "a number or { x, y, z }")
}

// Each of these returns whether the value had a form that it knows.

export function readPosition({ x, y, z }: Vector, pose: Pose): boolean {
  if (typeof x !== "number" || typeof y !== "number") return false
  pose.x = x
  pose.y = y
  if (typeof z !== "number") {
    pose.z = 0
    return z === undefined
  }
  pose.z = z
  pose.forms |= DEEP
  return true
}

function readQuaternion({ x, y, z, w }: Quaternion, pose: Pose): boolean {
  if (typeof x !== "number" || typeof y !== "number") return false
  if (typeof z !== "number" || typeof w !== "number") return false
  pose.qx = x
  pose.qy = y
  pose.qz = z
  pose.qw = w
  pose.forms |= TILTED
  return true
}

function readAngles(angles: EulerAngles & { w?: unknown }, pose: Pose, euler: EulerCache): boolean {
  if (typeof angles !== "object" || Array.isArray(angles)) return false
  // Rapier calls a quaternion `rotation`.
  if (angles.w !== undefined) return readQuaternion(angles as Quaternion, pose)
  const { x, y, z, order = "XYZ" } = angles
  pose.qx = pose.qy = pose.qz = 0
  if (typeof x === "number") pose.qx = x
  else if (x !== undefined) return false
  if (typeof y === "number") pose.qy = y
  else if (y !== undefined) return false
  if (typeof z === "number") pose.qz = pose.angle = z
  else if (z !== undefined) return false
  if (x !== undefined || y !== undefined) pose.forms |= TILTED
  euler.convert(pose, order)
  return true
}

function readScale({ x, y, z = 1 }: Vector, pose: Pose): boolean {
  if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number") return false
  pose.sx = x
  pose.sy = y
  pose.sz = z
  pose.forms |= PER_AXIS
  return true
}

const LOCAL_SHAPE = "{ position, rotation, quaternion, scale }, or some of those"

function misshapen(isLocal: boolean, name: string, got: unknown, wanted: string): TroupeError {
  return wrong(`an entity's "${isLocal ? "local." : ""}${name}"`, got, wanted)
}
