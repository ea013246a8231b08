// Where an entity is drawn, as ten numbers: a position, a quaternion and a scale.
import { TroupeError } from "@troupe-ecs/core"
import { Angles, type Rotation } from "./angles.js"

interface Vector {
  x: number
  y: number
  z?: number | undefined
}

/** The components that a view follows. `quaternion` goes before `rotation`. */
export interface Placed {
  position?: Vector | null | undefined
  quaternion?: { x: number; y: number; z: number; w: number } | null | undefined
  rotation?: Rotation | null | undefined
  scale?: Vector | number | null | undefined
}

/** The parts of a pose, as bits. */
export const POSITION = 1
export const ROTATION = 2
export const SCALE = 4

export const POSE_LENGTH = 10

/** The pose that was read last. Views run one at a time, so they share it. */
export const pose = /* @__PURE__ */ new Float64Array(POSE_LENGTH)

/** Reads the poses of one view's entities, each of which has a slot. */
export class PoseReader {
  readonly #angles = new Angles()

  /**
   * Fills `pose`, with neutral values where a part is absent, and returns the parts that are there.
   * A caller that can use `rotation` as it is may skip its conversion.
   */
  read(entity: Placed, slot: number, convertAngles = true): number {
    const { position, quaternion, rotation, scale } = entity
    let parts = 0

    if (position == null) pose[0] = pose[1] = pose[2] = 0
    else {
      if (position.x === undefined) throw misshapen("position", "{ x, y } or { x, y, z }")
      pose[0] = position.x
      pose[1] = position.y
      pose[2] = position.z ?? 0
      parts = POSITION
    }

    if (quaternion != null) {
      if (quaternion.w === undefined) throw misshapen("quaternion", "{ x, y, z, w }")
      pose[3] = quaternion.x
      pose[4] = quaternion.y
      pose[5] = quaternion.z
      pose[6] = quaternion.w
      parts |= ROTATION
    } else if (rotation != null) {
      if (Array.isArray(rotation)) throw misshapen("rotation", "a number or { x, y, z }")
      if (convertAngles) this.#angles.read(rotation, slot, pose, 3)
      parts |= ROTATION
    } else {
      pose[3] = pose[4] = pose[5] = 0
      pose[6] = 1
    }

    if (scale == null || typeof scale === "number") pose[7] = pose[8] = pose[9] = scale ?? 1
    else {
      if (scale.x === undefined) throw misshapen("scale", "a number or { x, y, z }")
      pose[7] = scale.x
      pose[8] = scale.y
      pose[9] = scale.z ?? 1
    }
    return scale == null ? parts : parts | SCALE
  }
}

function misshapen(name: string, wanted: string): TroupeError {
  return new TroupeError(
    "INVALID_ARGUMENT",
    `A view cannot follow an entity's "${name}". Make it ${wanted}.`,
  )
}
