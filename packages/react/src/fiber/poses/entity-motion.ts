import { beginMotion, interpolate, measureMotion, shiftMotion } from "./interpolation.js"
import {
  ALL_PARTS,
  type Placed,
  POSE_LENGTH,
  readPose,
  type Vector,
} from "@troupe-ecs/core/internal"

/** How one entity moved in the last fixed step. */
export class EntityMotion {
  #motion: Float64Array | undefined
  /** The parts that the entity had before the step under way. */
  #had = 0
  /** The parts that changed in the last step. */
  moved = 0

  beforeStep(entity: Placed): void {
    this.moved = 0
    this.#had = readPose(entity, ALL_PARTS)
    beginMotion((this.#motion ??= new Float64Array(POSE_LENGTH)), 0)
  }

  afterStep(entity: Placed): void {
    const had = this.#had
    this.moved = had && measureMotion(had, readPose(entity, had), this.#motion!, 0)
    this.#had = 0
  }

  teleport(offset?: Vector): void {
    if (!offset) this.#had = this.moved = 0
    else if (this.#had) shiftMotion(this.#motion!, 0, offset)
  }

  /** Fills `pose` with where the entity is drawn, with a quaternion. */
  read(entity: Placed, lag: number): void {
    this.interpolate(readPose(entity, ALL_PARTS), lag)
  }

  /** Moves these `parts` of `pose` back by the share `lag` of the last step. */
  interpolate(parts: number, lag: number): void {
    interpolate(lag > 0 ? this.moved : 0, parts, this.#motion!, 0, lag)
  }
}
