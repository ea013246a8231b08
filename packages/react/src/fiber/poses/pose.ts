// Where an entity is drawn, as ten numbers: a position, a quaternion and a scale.
import { TroupeError } from "@troupe-ecs/core"
import { type Angles, readAngles } from "./angles.js"

/** A place or a size, as a plain object or one of three's vectors. */
export interface Vector {
  /** Along the x axis. */
  x: number
  /** Along the y axis. */
  y: number
  /** Along the z axis. A flat game leaves it out. */
  z?: number | undefined
}

interface QuaternionLike {
  x: number
  y: number
  z: number
  w: number
}

/** The components that a view follows. `quaternion` goes before `rotation`. */
export interface Placed {
  position?: Vector | null | undefined
  quaternion?: QuaternionLike | null | undefined
  rotation?: Angles | QuaternionLike | null | undefined
  scale?: Vector | number | null | undefined
}

/** The parts of a pose, as bits. */
export const POSITION = 1
export const ROTATION = 2
export const SCALE = 4
export const ALL_PARTS = 7
/** Beside the parts: the rotation is still three XYZ angles, as converting them is costly. */
export const AS_ANGLES = 8

export const POSE_LENGTH = 10

/** The pose that was read last. Views run one at a time, so they share it. */
export const pose = /* @__PURE__ */ new Float64Array(POSE_LENGTH)

/**
 * Fills `pose` with the `wanted` parts of an entity, and with neutral values for the rest. Returns
 * those of the wanted parts that the entity has. `interpolate` then makes the rotation a quaternion.
 */
export function readPose(entity: Placed, wanted: number): number {
  const position = wanted & POSITION ? entity.position : undefined
  const quaternion = wanted & ROTATION ? entity.quaternion : undefined
  const rotation = wanted & ROTATION ? (quaternion ?? entity.rotation) : undefined
  const scale = wanted & SCALE ? entity.scale : undefined
  let parts = 0

  if (position == null) pose[0] = pose[1] = pose[2] = 0
  else {
    if (position.x === undefined) throw misshapen("position", "{ x, y } or { x, y, z }")
    pose[0] = position.x
    pose[1] = position.y ?? 0
    pose[2] = position.z ?? 0
    parts = POSITION
  }

  if (rotation == null) {
    pose[3] = pose[4] = pose[5] = 0
    pose[6] = 1
  } else {
    if (isQuaternion(rotation)) {
      pose[3] = rotation.x
      pose[4] = rotation.y
      pose[5] = rotation.z
      pose[6] = rotation.w
    } else if (quaternion != null) throw misshapen("quaternion", "{ x, y, z, w }")
    else if (Array.isArray(rotation)) throw misshapen("rotation", "a number or { x, y, z }")
    else if (readAngles(rotation, pose)) parts |= AS_ANGLES
    parts |= ROTATION
  }

  if (scale == null || typeof scale === "number") pose[7] = pose[8] = pose[9] = scale ?? 1
  else {
    if (scale.x === undefined) throw misshapen("scale", "a number or { x, y, z }")
    pose[7] = scale.x
    pose[8] = scale.y ?? 1
    pose[9] = scale.z ?? 1
  }
  return scale == null ? parts : parts | SCALE
}

/** The entity's rotation, if it is given as angles. */
export function anglesOf({ quaternion, rotation }: Placed): Angles | undefined {
  if (quaternion != null || rotation == null) return undefined
  return isQuaternion(rotation) || Array.isArray(rotation) ? undefined : rotation
}

function isQuaternion(rotation: Angles | QuaternionLike): rotation is QuaternionLike {
  return typeof rotation === "object" && (rotation as Partial<QuaternionLike>).w !== undefined
}

function misshapen(name: string, wanted: string): TroupeError {
  return new TroupeError(
    "INVALID_ARGUMENT",
    `A view cannot follow an entity's "${name}". Make it ${wanted}.`,
  )
}
