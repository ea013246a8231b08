// After a correction, an entity is drawn off its pose by an error that shrinks in each fixed step (N7).
// The jump stays part of its step's motion. The error is interpolated over the same step, and so
// cancels it.
import type { World } from "@troupe-ecs/core"
import { placementOf, pose, type Vector } from "@troupe-ecs/core/internal"
import { Quaternion, Vector3 } from "three"
import { EntityMotion } from "./entity-motion.js"

/** The seconds from an entity's last correction until it is drawn where it is. */
const DURATION = 0.3

const NO_TURN = /* @__PURE__ */ new Quaternion()
const point = /* @__PURE__ */ new Vector3()
const shift = /* @__PURE__ */ new Vector3()
const pivot = /* @__PURE__ */ new Vector3()
const rotation = /* @__PURE__ */ new Quaternion()
const turn = /* @__PURE__ */ new Quaternion()

/** How far one entity is drawn from its pose, after the last step and before it. */
class PoseError {
  readonly offset = new Vector3()
  readonly turn = new Quaternion()
  readonly offsetBefore = new Vector3()
  readonly turnBefore = new Quaternion()
  /** What is placed on the entity turns about the place where the entity is drawn. */
  readonly motion = new EntityMotion()
  secondsLeft = DURATION

  constructor(
    readonly entity: object,
    readonly isSameLife: () => boolean,
  ) {}
}

/** The corrections that the views of one schedule are easing out. */
export class Easing {
  readonly #errors = new Map<object, PoseError>()
  /** For each entity, the errors that move it: its own, and then those of its ancestors. */
  readonly #moving = new Map<object, PoseError[]>()
  /** The entities that have teleported in this step, whose motion no error has to cancel. */
  readonly #snapped = new Set<object>()

  /** The entities that `apply` moves. Mostly there are none. */
  get entities(): Iterable<object> {
    return this.#moving.keys()
  }

  has(entity: object): boolean {
    return this.#moving.size > 0 && this.#moving.has(entity)
  }

  /** Moves `pose`, which holds the entity's interpolated pose with a quaternion, to where it is drawn. */
  apply(entity: object, lag: number): void {
    if (!this.has(entity)) return
    point.fromArray(pose)
    rotation.fromArray(pose, 3)
    for (const error of this.#moving.get(entity)!) {
      if (!this.#errors.has(error.entity) || !error.isSameLife()) continue
      if (error.entity === entity) pivot.copy(point)
      else readPivot(error, lag)
      turn.slerpQuaternions(error.turn, error.turnBefore, lag)
      shift.lerpVectors(error.offset, error.offsetBefore, lag)
      point.sub(pivot).applyQuaternion(turn).add(pivot).add(shift)
      rotation.premultiply(turn)
    }
    point.toArray(pose)
    rotation.toArray(pose, 3)
  }

  add(world: World, entity: object, from: Float64Array, to: Float64Array, isInStep: boolean): void {
    if (isInStep && this.#snapped.has(entity)) return
    let error = this.#errors.get(entity)
    if (!error?.isSameLife()) {
      const id = world.id(entity)
      error = new PoseError(entity, () => world.id(entity) === id)
      this.#errors.set(entity, error)
      // The step found the entity where it was before the correction.
      if (isInStep) error.motion.beforeStep({ position: point.fromArray(from) })
    }
    shift.fromArray(from).sub(point.fromArray(to))
    turn.fromArray(from, 3).multiply(rotation.fromArray(to, 3).invert()).normalize()
    error.offset.add(shift)
    error.turn.multiply(turn)
    error.secondsLeft = DURATION
    if (isInStep) return
    error.offsetBefore.add(shift)
    error.turnBefore.multiply(turn)
    this.#findMoving(world)
  }

  beforeStep(): void {
    if (this.#snapped.size > 0) this.#snapped.clear()
    for (const [entity, error] of this.#errors) {
      if (error.secondsLeft === 0 || !error.isSameLife()) this.#errors.delete(entity)
      error.offsetBefore.copy(error.offset)
      error.turnBefore.copy(error.turn)
      error.motion.beforeStep(entity)
    }
  }

  afterStep(world: World, seconds: number): void {
    for (const [entity, error] of this.#errors) {
      const secondsLeft = Math.max(0, error.secondsLeft - seconds)
      // What is left falls with the square of the time that is left, so the entity comes to rest.
      const share = secondsLeft && (secondsLeft / error.secondsLeft) ** 2
      error.secondsLeft = secondsLeft
      error.offset.multiplyScalar(share)
      error.turn.slerp(NO_TURN, 1 - share)
      error.motion.afterStep(entity)
    }
    if (this.#errors.size + this.#moving.size > 0) this.#findMoving(world)
  }

  teleport(entity: object, offset: Vector | undefined): void {
    if (offset) return this.#errors.get(entity)?.motion.teleport(offset)
    this.#errors.delete(entity)
    this.#snapped.add(entity)
  }

  clear(): void {
    this.#errors.clear()
    this.#moving.clear()
    this.#snapped.clear()
  }

  #findMoving(world: World): void {
    const moving = this.#moving
    const placement = placementOf(world)
    moving.clear()
    for (const [entity, error] of this.#errors) moving.set(entity, [error])
    for (const [entity, error] of this.#errors) {
      for (const placed of placement?.placedOn(entity) ?? []) {
        moving.set(placed, [...(moving.get(placed) ?? []), error])
      }
    }
  }
}

/** Sets `pivot`, and leaves the scale in `pose`, which is the only part that `apply` does not write. */
function readPivot({ entity, motion }: PoseError, lag: number): void {
  shift.fromArray(pose, 7)
  motion.read(entity, lag)
  pivot.fromArray(pose)
  shift.toArray(pose, 7)
}
