// From every form that a user may write to the numbers of a pose.
import { isObject, type TroupeError, wrong } from "../kernel/index.js"
import {
  AS_ANGLES,
  DEEP,
  PER_AXIS,
  pose as shared,
  POSE_FIELDS,
  type PoseName,
  POSITION,
  ROTATION,
  SCALE,
  TILTED,
} from "./pose.js"
import { indexOfOrder } from "./rotations.js"
import type { Placed } from "./types.js"

const pose = shared

/** What `readAxes` returns: the axes that were given, as bits, or all bits if it is no vector. */
const X = 1
const Y = 2
const Z = 4
const MISSHAPEN = -1

type Axes = { x?: unknown; y?: unknown; z?: unknown }

const SHAPES: Record<PoseName, string> = {
  position: "{ x, y, z } or [x, y, z]",
  rotation: "a number, { x, y, z } or [x, y, z]",
  quaternion: "{ x, y, z, w } or [x, y, z, w]",
  scale: "a number, { x, y, z } or [x, y, z]",
}

/**
 * Fills `pose` with the `wanted` parts of an entity, and with neutral values for the rest. A missing
 * axis is neutral too. Returns the wanted parts that the entity has, with `AS_ANGLES` if need be, and
 * with those of their forms that are wanted. `prefix` goes before a part's name in an error.
 */
export function readPose(entity: Placed, wanted: number, prefix = ""): number {
  const position = wanted & POSITION ? entity.position : undefined
  const quaternion = wanted & ROTATION ? entity.quaternion : undefined
  const rotation = wanted & ROTATION ? entity.rotation : undefined
  const scale = wanted & SCALE ? entity.scale : undefined
  let found = 0

  if (position == null) pose[0] = pose[1] = pose[2] = 0
  else {
    const axes = readAxes(position, 0, 0)
    if (axes === MISSHAPEN) throw misshapen(prefix, "position", position)
    found = axes & Z ? POSITION | DEEP : POSITION
  }

  if (quaternion != null) {
    if (!readQuaternion(quaternion)) throw misshapen(prefix, "quaternion", quaternion)
    found |= ROTATION | TILTED
  } else if (rotation == null) {
    pose[3] = pose[4] = pose[5] = 0
    pose[6] = 1
  } else if (typeof rotation === "number") {
    pose[3] = pose[4] = pose[6] = 0
    pose[5] = rotation
    found |= ROTATION | AS_ANGLES
  } else found |= readRotation(rotation, prefix)

  if (scale == null) pose[7] = pose[8] = pose[9] = 1
  else if (typeof scale === "number") {
    pose[7] = pose[8] = pose[9] = scale
    found |= SCALE
  } else {
    if (readAxes(scale, 7, 1) === MISSHAPEN) throw misshapen(prefix, "scale", scale)
    found |= SCALE | PER_AXIS
  }
  return found & (wanted | AS_ANGLES)
}

/** Fills the position of `pose` from a vector. `role` names it in an error. */
export function readPoint(point: unknown, role: string): void {
  if (point == null || readAxes(point, 0, 0) === MISSHAPEN)
    throw wrong(role, point, SHAPES.position)
}

function readRotation(rotation: { w?: unknown; order?: unknown }, prefix: string): number {
  // Rapier calls a quaternion `rotation`.
  if (rotation.w !== undefined && readQuaternion(rotation)) return ROTATION | TILTED
  const axes = rotation.w === undefined ? readAxes(rotation, 3, 0) : MISSHAPEN
  if (axes === MISSHAPEN) throw misshapen(prefix, "rotation", rotation)
  const order: unknown = Array.isArray(rotation) ? rotation[3] : rotation.order
  pose[6] = order === undefined ? 0 : indexOfOrder(order)
  return ROTATION | AS_ANGLES | (axes & (X | Y) ? TILTED : 0)
}

function readQuaternion(quaternion: { w?: unknown; order?: unknown }): boolean {
  const w: unknown = Array.isArray(quaternion) ? quaternion[3] : quaternion.w
  if (typeof w === "number") pose[6] = w
  else if (w == null && quaternion.order === undefined) pose[6] = 1
  else return false
  return readAxes(quaternion, 3, 0) !== MISSHAPEN
}

/** Small enough for V8 to inline, and so only for the usual forms. */
function readAxes(value: unknown, at: number, neutral: number): number {
  const { x, y, z } = value as Axes
  if (typeof x !== "number" || typeof y !== "number") return readSomeAxes(value, at, neutral)
  pose[at] = x
  pose[at + 1] = y
  if (typeof z === "number") {
    pose[at + 2] = z
    return X | Y | Z
  }
  pose[at + 2] = neutral
  return z == null ? X | Y : MISSHAPEN
}

function readSomeAxes(value: unknown, at: number, neutral: number): number {
  if (!isObject(value)) return MISSHAPEN
  const isTuple = Array.isArray(value)
  const x = readAxis(isTuple ? value[0] : (value as Axes).x, at, neutral, X)
  const y = readAxis(isTuple ? value[1] : (value as Axes).y, at + 1, neutral, Y)
  const z = readAxis(isTuple ? value[2] : (value as Axes).z, at + 2, neutral, Z)
  return x | y | z || (hasOtherFields(value) ? MISSHAPEN : 0)
}

function readAxis(value: unknown, at: number, neutral: number, axis: number): number {
  if (typeof value === "number") {
    pose[at] = value
    return axis
  }
  pose[at] = neutral
  return value == null ? 0 : MISSHAPEN
}

/** `{}` is neutral, but `{ row, column }` is no vector. */
function hasOtherFields(value: object): boolean {
  return Object.keys(value).some((field) => !POSE_FIELDS.includes(field))
}

function misshapen(prefix: string, name: PoseName, got: unknown): TroupeError {
  return wrong(`an entity's "${prefix}${name}"`, got, SHAPES[name])
}
