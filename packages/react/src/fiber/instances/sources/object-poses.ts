import {
  ALL_PARTS,
  AS_ANGLES,
  type Placed,
  pose,
  POSE_LENGTH,
  POSITION,
  readPose,
  type Vector,
} from "@troupe-ecs/core/internal"
import { beginMotion, interpolate, measureMotion, shiftMotion } from "../../poses/interpolation.js"
import type { InstanceColors } from "../buffers/instance-colors.js"
import type { InstanceMatrices } from "../buffers/instance-matrices.js"
import type { Instanced, InstancePoses } from "./instance-poses.js"

/** Reads poses from the entities themselves. */
export class ObjectPoses implements InstancePoses {
  readonly #entities: readonly (Instanced | undefined)[]
  #motions = new Float64Array(0)
  /** By slot: during a step the parts that the entity had, and after it those that moved. */
  #parts = new Uint8Array(0)
  #isStepping = false

  constructor(entities: readonly (Instanced | undefined)[]) {
    this.#entities = entities
  }

  enter(slot: number): void {
    if (slot < this.#parts.length) this.#parts[slot] = 0
  }

  examine(): void {}

  move(from: number, to: number): void {
    this.enter(to)
    if (!this.#parts[from]) return
    this.#parts[to] = this.#parts[from]
    this.#motions.copyWithin(to * POSE_LENGTH, from * POSE_LENGTH, (from + 1) * POSE_LENGTH)
  }

  /** `wanted` has the parts to read, by slot, where they are not all. */
  beforeStep(wanted?: Uint8Array): void {
    const entities = this.#entities
    if (this.#parts.length < entities.length) {
      this.#parts = new Uint8Array(2 * entities.length)
      this.#motions = new Float64Array(2 * entities.length * POSE_LENGTH)
    }
    const parts = this.#parts
    const motions = this.#motions
    for (let slot = 0; slot < entities.length; slot++) {
      const entity = entities[slot]
      const at = slot * POSE_LENGTH
      const position = entity && !wanted ? lonePositionOf(entity) : undefined
      if (position) {
        parts[slot] = POSITION
        motions[at] = position.x
        motions[at + 1] = position.y
        motions[at + 2] = position.z ?? 0
      } else {
        parts[slot] = entity ? readPose(entity, wanted ? wanted[slot]! : ALL_PARTS) : 0
        if (parts[slot]) beginMotion(motions, at)
      }
    }
    this.#isStepping = true
  }

  afterStep(): void {
    if (!this.#isStepping) return
    this.#isStepping = false
    const entities = this.#entities
    const parts = this.#parts
    const motions = this.#motions
    for (let slot = 0; slot < Math.min(entities.length, parts.length); slot++) {
      const entity = entities[slot]
      const had = parts[slot]!
      if (!entity || !had) continue
      const at = slot * POSE_LENGTH
      const position = had === POSITION ? lonePositionOf(entity) : undefined
      if (position) {
        const x = (motions[at]! -= position.x)
        const y = (motions[at + 1]! -= position.y)
        const z = (motions[at + 2]! -= position.z ?? 0)
        if (!Number.isFinite(x + y + z)) parts[slot] = 0
      } else parts[slot] = measureMotion(had, readPose(entity, had), motions, at)
    }
  }

  teleport(slot: number, offset: Vector | undefined): void {
    if (!offset) this.enter(slot)
    else if (this.#parts[slot]) shiftMotion(this.#motions, slot * POSE_LENGTH, offset)
  }

  read(slot: number, lag: number, wanted = ALL_PARTS): number {
    const parts = readPose(this.#entities[slot]!, wanted)
    const moved = lag > 0 && slot < this.#parts.length ? this.#parts[slot]! : 0
    interpolate(moved, parts, this.#motions, slot * POSE_LENGTH, lag)
    return parts
  }

  draw(lag: number, matrices: InstanceMatrices, colors: InstanceColors): void {
    const entities = this.#entities as Instanced[]
    const { values, shapeKeys, hasShapes, isRewriting } = matrices
    const moved = this.#parts
    const motions = this.#motions
    const measured = lag > 0 ? moved.length : 0
    let hasColors = !!colors.buffer
    for (let slot = 0; slot < entities.length; slot++) {
      const entity = entities[slot]!
      const { color } = entity
      const position =
        hasShapes === true && shapeKeys[slot] !== 0 ? undefined : lonePositionOf(entity)
      if (position) {
        let { x, y } = position
        let z = position.z ?? 0
        if (slot < measured && moved[slot]! & POSITION) {
          x += lag * motions[slot * POSE_LENGTH]!
          y += lag * motions[slot * POSE_LENGTH + 1]!
          z += lag * motions[slot * POSE_LENGTH + 2]!
        }
        const at = 16 * slot + 12
        if (isRewriting === true) {
          values[at] = x
          values[at + 1] = y
          values[at + 2] = z
        } else if (
          Math.fround(x) !== values[at] ||
          Math.fround(y) !== values[at + 1] ||
          Math.fround(z) !== values[at + 2]
        ) {
          pose[0] = x
          pose[1] = y
          pose[2] = z
          matrices.move(slot)
        }
      } else if (slot < measured && moved[slot] !== 0) {
        this.read(slot, lag)
        matrices.writePose(slot)
      } else matrices.writePose(slot, (readPose(entity, ALL_PARTS) & AS_ANGLES) !== 0)
      if (hasColors === true || color !== undefined) {
        colors.set(slot, color)
        hasColors = true
      }
    }
  }
}

/** The position of an entity that has no other part. Such entities are many, and take a short cut. */
function lonePositionOf({ position, quaternion, rotation, scale }: Placed): Vector | undefined {
  const isLone = quaternion === undefined && rotation === undefined && scale === undefined
  if (!isLone || position == null) return undefined
  const { x, y } = position as Partial<Vector>
  return x !== undefined && y !== undefined ? (position as Vector) : undefined
}
