// From a pose to the forms that a user reads. Objects that an entity has are written in place.
import { isObject, type World } from "../kernel/index.js"
import { columnsOf } from "../loops/columns-of.js"
import { DEEP, PER_AXIS, type Pose, TILTED } from "./pose.js"
import type { Placed } from "./read-pose.js"
import type { EulerAngles, LocalTransform, Quaternion, Vector } from "./types.js"

// The components that an entity lacks, or has in a form that cannot hold its pose.
const POSITION = 1
const ROTATION = 2
const SCALE = 4
const QUATERNION = 8

/** Writes what it can without the world. Returns the parts that are left for `missingParts`, or 0. */
export function writePose(entity: Placed, pose: Pose): number {
  const { position, quaternion, rotation, scale, local } = entity
  let missing = 0

  // An object that is in `local` too would move on by its own offset at each update.
  if (isObject(position) && position !== local?.position) writePosition(position, pose)
  else missing = POSITION

  if (quaternion != null) {
    if (quaternion === local?.quaternion) missing |= QUATERNION
    else writeQuaternion(quaternion, pose)
  }
  if (rotation == null ? quaternion == null : !writeRotation(entity, rotation, pose)) {
    missing |= ROTATION
  }

  if (isObject(scale) && scale !== local?.scale) writeScale(scale, pose)
  else if (typeof scale === "number" && isEven(pose)) {
    if (scale !== pose.sx) entity.scale = pose.sx + 0
  } else missing |= SCALE
  return missing
}

/**
 * The patch that gives an entity the parts that `writePose` could not write. `parentPart` gives
 * what the parent has, or is about to get, under a name.
 */
export function missingParts(
  world: World,
  missing: number,
  pose: Pose,
  entity: Placed,
  parentPart: (name: keyof LocalTransform) => unknown,
): Placed {
  const patch: Record<string, unknown> = {}
  const add = (name: keyof LocalTransform, value: number | object, spelt = value): void => {
    const fields = columnsOf(world, name)?.arrays[name]
    patch[name] = fields ? pick(spelt, fields) : inClassOf(parentPart(name), value)
  }
  const { position, quaternion, rotation, scale } = toLocalTransform(pose)
  if (missing & POSITION) add("position", position!)
  if (missing & SCALE) add("scale", scale!, { x: pose.sx, y: pose.sy, z: pose.sz })
  if (missing & QUATERNION) add("quaternion", quaternionOf(pose))
  if (missing & ROTATION) {
    const fields = columnsOf(world, "rotation")?.arrays["rotation"]
    if (!quaternion && (!fields || "z" in fields)) {
      add("rotation", rotation!, fields?.["w"] ? quaternionOf(pose) : { z: rotation })
    } else {
      if (entity.quaternion == null) add("quaternion", quaternionOf(pose))
      if (typeof entity.rotation === "number" || entity.rotation === entity.local?.rotation)
        patch["rotation"] = undefined
    }
  }
  return patch
}

/** A pose as plain data, in the simplest forms that those it was given in allow. */
export function toLocalTransform(pose: Pose): LocalTransform {
  // Adding 0 turns -0 into 0, here and below.
  const [x, y, z] = [pose.x + 0, pose.y + 0, pose.z + 0]
  const position = pose.forms & DEEP || z !== 0 ? { x, y, z } : { x, y }
  const scale =
    pose.forms & PER_AXIS || !isEven(pose)
      ? { x: pose.sx + 0, y: pose.sy + 0, z: pose.sz + 0 }
      : pose.sx + 0
  if (!(pose.forms & TILTED)) return { position, rotation: pose.angle + 0, scale }
  return { position, quaternion: quaternionOf(pose), scale }
}

function quaternionOf({ qx, qy, qz, qw }: Pose): Quaternion {
  return { x: qx + 0, y: qy + 0, z: qz + 0, w: qw + 0 }
}

/** A vector without a z gains one only when that is needed, and allowed. */
export function writePosition(position: Vector, pose: Pose): void {
  position.x = pose.x + 0
  position.y = pose.y + 0
  if (position.z !== undefined || (pose.z !== 0 && Object.isExtensible(position)))
    position.z = pose.z + 0
}

function writeScale(scale: Vector, pose: Pose): void {
  scale.x = pose.sx + 0
  scale.y = pose.sy + 0
  if (scale.z !== undefined || (pose.sz !== 1 && Object.isExtensible(scale))) scale.z = pose.sz + 0
}

function writeQuaternion(quaternion: Quaternion & { set?: unknown }, pose: Pose): void {
  // Each setter of three's Quaternion would work out its object's Euler angles again.
  if (typeof quaternion.set === "function") {
    quaternion.set(pose.qx + 0, pose.qy + 0, pose.qz + 0, pose.qw + 0)
    return
  }
  quaternion.x = pose.qx + 0
  quaternion.y = pose.qy + 0
  quaternion.z = pose.qz + 0
  quaternion.w = pose.qw + 0
}

/** Returns whether the entity's rotation is now right, or hidden by its quaternion. */
function writeRotation(entity: Placed, rotation: number | EulerAngles, pose: Pose): boolean {
  const isFlat = !(pose.forms & TILTED)
  if (!isObject(rotation)) {
    if (isFlat) entity.rotation = pose.angle + 0
    return isFlat
  }
  if (rotation === entity.local?.rotation) return false
  if ("w" in rotation) writeQuaternion(rotation as Quaternion, pose)
  else if (!isFlat || !("z" in rotation || Object.isExtensible(rotation))) {
    return entity.quaternion != null
  } else {
    if (rotation.x) rotation.x = 0
    if (rotation.y) rotation.y = 0
    rotation.z = pose.angle + 0
  }
  return true
}

function isEven({ sx, sy, sz }: Pose): boolean {
  return Object.is(sx + 0, sy + 0) && Object.is(sx + 0, sz + 0)
}

/** Only the fields that the columns have. */
function pick(value: number | object, fields: object): object {
  return Object.fromEntries(Object.entries(value).filter(([field]) => field in fields))
}

/** Where the parent has one of three's classes, the child's type says so too. */
function inClassOf(model: unknown, value: number | object): unknown {
  if (!isObject(model) || !isObject(value) || !("clone" in model)) return value
  return typeof model.clone === "function" ? Object.assign(model.clone(), value) : value
}
