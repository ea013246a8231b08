import type { Object3D } from "three"
import type { Scope } from "../scope.js"
import { watchLives } from "../watch-lives.js"
import type { View } from "./crew.js"
import {
  ALL,
  completePose,
  type Placed,
  pose,
  POSE_LENGTH,
  POSITION,
  readPose,
  ROTATION,
  SCALE,
  toEuler,
} from "./pose.js"
import { followTrail, measureTrail } from "./trail.js"

/** Keeps one object where one entity is. */
export class Follower implements View {
  readonly #scope: Scope
  readonly #entity: Placed
  readonly #object: Object3D
  #trail: Float64Array | undefined
  /** The parts that the entity had before the step under way. */
  #had = 0
  /** The parts that the trail is good for. */
  #moved = 0
  /** The parts that were set last time. The others are left to the object's own props. */
  #shown = 0
  #isOver = false

  constructor(scope: Scope, object: Object3D) {
    this.#scope = scope
    this.#entity = scope.entity
    this.#object = object
  }

  /** Returns the function that stops it. */
  watch(onChange: () => void): () => void {
    const { world, entity, id } = this.#scope
    return watchLives(world, entity, () => {
      if (!world.has(entity)) {
        this.#had = this.#moved = 0
        // A row is on screen until React removes it, by when a pool may have reused the object.
        this.#isOver = id !== undefined
      }
      onChange()
    })
  }

  beforeStep(): void {
    this.#trail ??= new Float64Array(POSE_LENGTH)
    this.#had = this.#isOver ? 0 : readPose(this.#entity, ALL, this.#trail, 0)
  }

  afterStep(): void {
    this.#moved = this.#had && measureTrail(this.#entity, this.#had, this.#trail!, 0)
    this.#had = 0
  }

  draw(lag: number, jumped?: ReadonlySet<object>): void {
    if (this.#isOver) return
    const entity = this.#entity
    const object = this.#object
    if (jumped?.size && jumped.has(entity)) this.#moved = 0
    const moved = lag > 0 ? this.#moved : 0

    // Angles are copied as they are when they can be, so that they read back the same.
    const angles = moved & ROTATION || entity.quaternion != null ? undefined : entity.rotation
    const parts = readPose(entity, angles == null ? ALL : POSITION | SCALE, pose, 0)
    if (moved) followTrail(moved & parts, this.#trail!, 0, lag)
    const set = parts | this.#shown
    if (set !== parts) completePose(parts)
    this.#shown = angles == null ? parts : parts | ROTATION

    if (set & POSITION) object.position.set(pose[0]!, pose[1]!, pose[2]!)
    if (angles != null) toEuler(angles, object.rotation)
    else if (set & ROTATION) object.quaternion.set(pose[3]!, pose[4]!, pose[5]!, pose[6]!)
    if (set & SCALE) object.scale.set(pose[7]!, pose[8]!, pose[9]!)
  }
}
