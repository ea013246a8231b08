import type { Object3D } from "three"
import { isOutlived, type Scope } from "../internal/scope.js"
import { watchEntity } from "../internal/watch-entity.js"
import { toEuler } from "./poses/angles.js"
import type { View } from "./canvas/view-group.js"
import {
  type Placed,
  pose,
  POSE_LENGTH,
  PoseReader,
  POSITION,
  ROTATION,
  SCALE,
} from "./poses/pose.js"
import { beginTrail, followTrail, measureTrail } from "./poses/interpolation.js"

/** Keeps one object where one entity is. */
export class Follower implements View {
  readonly #object: Object3D
  readonly #onRelease: () => void
  #entity: Placed = {}
  readonly #reader = new PoseReader()
  #trail: Float64Array | undefined
  /** The parts that the entity had before the step under way. */
  #had = 0
  /** The parts that the trail is good for. */
  #moved = 0
  /** The parts that were set last time. The others are left to the object's own props. */
  #shown = 0
  #isOver = false

  /** `onRelease` hears that the entity has lost a part, which is now neutral. */
  constructor(object: Object3D, onRelease: () => void) {
    this.#object = object
    this.#onRelease = onRelease
  }

  /** Places the object, and returns the function that stops listening to the entity. */
  follow(scope: Scope, onChange: () => void): () => void {
    const { world, entity } = scope
    this.#entity = entity
    this.#had = this.#moved = 0
    this.#isOver = false
    this.draw(0)
    return watchEntity(world, entity, () => {
      if (!world.has(entity)) this.#had = this.#moved = 0
      // A row is on screen until React removes it, by when a pool may have reused the object.
      this.#isOver ||= isOutlived(scope)
      onChange()
    })
  }

  beforeStep(): void {
    if (this.#isOver) return
    this.#had = this.#reader.read(this.#entity, 0)
    beginTrail((this.#trail ??= new Float64Array(POSE_LENGTH)), 0)
  }

  afterStep(): void {
    const parts = this.#had && this.#had & this.#reader.read(this.#entity, 0)
    this.#moved = parts && measureTrail(parts, this.#trail!, 0)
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
    const parts = this.#reader.read(entity, 0, angles == null)
    if (moved) followTrail(moved & parts, this.#trail!, 0, lag)
    const set = parts | this.#shown
    this.#shown = parts

    if (set & POSITION) object.position.set(pose[0]!, pose[1]!, pose[2]!)
    if (angles != null) toEuler(angles, object.rotation)
    else if (set & ROTATION) object.quaternion.set(pose[3]!, pose[4]!, pose[5]!, pose[6]!)
    if (set & SCALE) object.scale.set(pose[7]!, pose[8]!, pose[9]!)
    if (set === parts) return
    this.#onRelease()
    // The props may have covered the parts that the entity still has.
    this.draw(lag)
  }
}
