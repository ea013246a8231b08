// From the forms that a user writes, on an entity or in its `local`, to a pose.
import { isObject, type TroupeError, wrong } from "../kernel/index.js"
import { EulerCache } from "./euler.js"
import { DEEP, PER_AXIS, type Pose, TILTED } from "./pose.js"
import type { EulerAngles, LocalTransform, Quaternion, Vector } from "./types.js"

/** An entity, as transforms see it. */
export interface Placed extends LocalTransform {
  local?: LocalTransform | undefined
}

/** Where one reader keeps its last angles. */
export interface AngleMemory {
  euler: EulerCache | undefined
}

/** Reads the entity's `local`, or else its pose in the world. */
export function readPose(entity: Placed, isLocal: boolean, pose: Pose, memory: AngleMemory): void {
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
  } else if (!readRotation(rotation, pose, (memory.euler ??= new EulerCache()))) {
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

function readRotation(rotation: number | EulerAngles, pose: Pose, euler: EulerCache): boolean {
  if (typeof rotation === "number") {
    pose.setQuaternion(euler.set(0, 0, (pose.angle = rotation), "XYZ"))
    return true
  }
  if (!isObject(rotation) || Array.isArray(rotation)) return false
  // Rapier calls a quaternion `rotation`.
  if ("w" in rotation) return readQuaternion(rotation as Quaternion, pose)
  const { x = 0, y = 0, z = 0, order = "XYZ" } = rotation
  if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number") return false
  if ("x" in rotation || "y" in rotation) pose.forms |= TILTED
  pose.setQuaternion(euler.set(x, y, (pose.angle = z), order))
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
