// Where an entity is drawn, as ten numbers: a position, a quaternion and a scale.
import { TroupeError } from "@troupe-ecs/core"
import { Euler, type EulerOrder, Quaternion } from "three"

interface Vector {
  x: number
  y: number
  z?: number | undefined
}

/** The components that a view follows. `quaternion` goes before `rotation`. */
export interface Placed {
  position?: Vector | null | undefined
  quaternion?: { x: number; y: number; z: number; w: number } | null | undefined
  /** Euler angles, or one angle about z. */
  rotation?: (Partial<Vector> & { order?: EulerOrder | undefined }) | number | null | undefined
  scale?: Vector | number | null | undefined
}

/** The parts of a pose, as bits. */
export const POSITION = 1
export const ROTATION = 2
export const SCALE = 4
export const ALL = POSITION | ROTATION | SCALE

export const POSE_LENGTH = 10

/** The pose that `readPose` fills. Views run one at a time, so they share it. */
export const pose = /* @__PURE__ */ new Float64Array(POSE_LENGTH)

const euler = /* @__PURE__ */ new Euler()
const quaternion = /* @__PURE__ */ new Quaternion()

/** Writes the `wanted` parts that the entity has, leaves the rest of `out`, and returns those parts. */
export function readPose(entity: Placed, wanted: number, out: Float64Array, at: number): number {
  let parts = 0
  const { position, scale } = entity
  if (position != null && wanted & POSITION) {
    if (position.x === undefined) throw misshapen("position", "{ x, y } or { x, y, z }")
    out[at] = position.x
    out[at + 1] = position.y
    out[at + 2] = position.z ?? 0
    parts = POSITION
  }
  const turn = wanted & ROTATION ? (entity.quaternion ?? entity.rotation) : undefined
  if (turn != null) {
    readRotation(turn, turn === entity.quaternion, out, at + 3)
    parts |= ROTATION
  }
  if (scale != null && wanted & SCALE) {
    const isUniform = typeof scale === "number"
    if (!isUniform && scale.x === undefined) throw misshapen("scale", "a number or { x, y, z }")
    out[at + 7] = isUniform ? scale : scale.x
    out[at + 8] = isUniform ? scale : scale.y
    out[at + 9] = isUniform ? scale : (scale.z ?? 1)
    parts |= SCALE
  }
  return parts
}

/** Sets `target` to an entity's `rotation`. */
export function toEuler(rotation: NonNullable<Placed["rotation"]>, target: Euler): Euler {
  if (typeof rotation === "number") return target.set(0, 0, rotation, "XYZ")
  if (Array.isArray(rotation)) throw misshapen("rotation", "a number or { x, y, z }")
  return target.set(rotation.x ?? 0, rotation.y ?? 0, rotation.z ?? 0, rotation.order ?? "XYZ")
}

function readRotation(
  turn: NonNullable<Placed["rotation"]>,
  isQuaternion: boolean,
  out: Float64Array,
  at: number,
): void {
  if (typeof turn === "number" && !isQuaternion) {
    out[at] = out[at + 1] = 0
    out[at + 2] = Math.sin(turn / 2)
    out[at + 3] = Math.cos(turn / 2)
    return
  }
  const { x, y, z, w } = isQuaternion
    ? (turn as Quaternion)
    : quaternion.setFromEuler(toEuler(turn, euler), false)
  if (w === undefined) throw misshapen("quaternion", "{ x, y, z, w }")
  out[at] = x
  out[at + 1] = y
  out[at + 2] = z
  out[at + 3] = w
}

/** Gives the parts of `pose` that are not in `parts` their neutral values. */
export function completePose(parts: number): void {
  if (!(parts & POSITION)) pose[0] = pose[1] = pose[2] = 0
  if (!(parts & ROTATION)) {
    pose[3] = pose[4] = pose[5] = 0
    pose[6] = 1
  }
  if (!(parts & SCALE)) pose[7] = pose[8] = pose[9] = 1
}

function misshapen(name: string, wanted: string): TroupeError {
  return new TroupeError(
    "INVALID_ARGUMENT",
    `A view cannot follow an entity's "${name}". Make it ${wanted}.`,
  )
}
