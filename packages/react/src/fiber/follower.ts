import {
  ALL_PARTS,
  AS_ANGLES,
  ORDERS,
  type Placed,
  pose as shared,
  POSITION,
  readPose,
  ROTATION,
  SCALE,
  type Vector,
} from "@troupe-ecs/core/internal"
import type { Object3D } from "three"
import type { Scope } from "../internal/scope.js"
import { watchEntity } from "../internal/watch-entity.js"
import type { View } from "./canvas/view-group.js"
import type { Easing } from "./poses/easing.js"
import { EntityMotion } from "./poses/entity-motion.js"

const pose = shared

/** Keeps one object where one entity is. */
export class Follower implements View {
  readonly #object: Object3D
  readonly #onRelease: () => void
  readonly #motion = new EntityMotion()
  #scope: Scope | undefined
  #entity: Placed = {}
  /** The parts that were set last time. The others are left to the object's own props. */
  #shown = 0
  /** Whether the entity had left this view's row when that was last asked. */
  #hasLeft = false

  /** `onRelease` hears that the entity has lost a part, which is now neutral. */
  constructor(object: Object3D, onRelease: () => void) {
    this.#object = object
    this.#onRelease = onRelease
  }

  /** Places the object, and returns the function that stops listening to the entity. */
  follow(scope: Scope, onChange: () => void): () => void {
    const { world, entity } = scope
    this.#scope = scope
    this.#entity = entity
    this.#motion.teleport()
    this.#hasLeft = false
    this.draw(0)
    return watchEntity(world, entity, () => {
      if (!world.has(entity)) this.#motion.teleport()
      this.#hasLeft = hasLeftRow(scope)
      onChange()
    })
  }

  beforeStep(): void {
    if (!this.#hasLeft) this.#motion.beforeStep(this.#entity)
  }

  afterStep(): void {
    this.#motion.afterStep(this.#entity)
  }

  teleport(_: object, offset: Vector | undefined): void {
    this.#motion.teleport(offset)
  }

  readPose(entity: object, lag: number): boolean {
    if (!this.#hasLeft) this.#motion.read(entity, lag)
    return !this.#hasLeft
  }

  draw(lag: number, easing?: Easing): void {
    if ((this.#hasLeft &&= hasLeftRow(this.#scope!))) return
    const entity = this.#entity
    const object = this.#object

    const found = readPose(entity, ALL_PARTS)
    const parts = found & ALL_PARTS
    const isEased = easing?.has(entity) ?? false
    const isTurning = isEased || (lag > 0 && (this.#motion.moved & ROTATION) !== 0)
    // Angles are copied as they are when they can be, so that they read back the same.
    const keepsAngles = (found & AS_ANGLES) !== 0 && !isTurning
    if (lag > 0 || isTurning) this.#motion.interpolate(keepsAngles ? parts ^ ROTATION : found, lag)
    if (isEased) easing!.apply(entity, lag)
    const set = parts | this.#shown
    this.#shown = parts

    if (set & POSITION) object.position.set(pose[0]!, pose[1]!, pose[2]!)
    if (keepsAngles) object.rotation.set(pose[3]!, pose[4]!, pose[5]!, ORDERS[pose[6]! | 0])
    else if (set & ROTATION) object.quaternion.set(pose[3]!, pose[4]!, pose[5]!, pose[6]!)
    if (set & SCALE) object.scale.set(pose[7]!, pose[8]!, pose[9]!)
    if (set === parts) return
    this.#onRelease()
    // The props may have covered the parts that the entity still has.
    this.draw(lag, easing)
  }
}

/**
 * A row is on screen until React commits, by when its entity may have lost its position, or have
 * been reused by a pool. Its view holds still meanwhile.
 */
function hasLeftRow({ world, entity, id, source }: Scope): boolean {
  return id !== undefined && (id !== world.id(entity) || source?.bucket?.has(entity) === false)
}
