import { POSE_LENGTH, pose, type Vector } from "@troupe-ecs/core/internal"
import { Object3D } from "three"
import { EntityMotion } from "../../poses/entity-motion.js"
import type { InstanceColors } from "../buffers/instance-colors.js"
import type { InstanceMatrices } from "../buffers/instance-matrices.js"
import type { Instanced, InstancePoses } from "./instance-poses.js"

const STILL = /* @__PURE__ */ new EntityMotion()
const before = /* @__PURE__ */ new Object3D()

/** For `poll={false}`: reads only the entities that the world has said are new or changed. */
export class ReportedPoses implements InstancePoses {
  readonly #entities: readonly (Instanced | undefined)[]
  /** By slot, the entities to read in the next frame. Each stays until it has come to rest. */
  readonly #awake = new Map<number, EntityMotion>()
  /** By slot, the pose that was drawn. A change is heard of afterwards, and its motion starts there. */
  #drawn = new Float64Array(0)
  #isStepping = false

  constructor(entities: readonly (Instanced | undefined)[]) {
    this.#entities = entities
  }

  enter(slot: number): void {
    this.#awake.set(slot, new EntityMotion())
  }

  examine(slot: number): void {
    if (this.#awake.has(slot)) return
    this.enter(slot)
    if (!this.#isStepping) return
    const at = slot * POSE_LENGTH
    before.position.fromArray(this.#drawn, at)
    before.quaternion.fromArray(this.#drawn, at + 3)
    before.scale.fromArray(this.#drawn, at + 7)
    this.#awake.get(slot)!.beforeStep(before)
  }

  move(from: number, to: number): void {
    this.#awake.set(to, this.#awake.get(from) ?? new EntityMotion())
    this.#awake.delete(from)
  }

  beforeStep(): void {
    this.#isStepping = true
    for (const [slot, motion] of this.#awake) {
      const entity = this.#entities[slot]
      if (entity) motion.beforeStep(entity)
    }
  }

  afterStep(): void {
    this.#isStepping = false
    for (const [slot, motion] of this.#awake) {
      const entity = this.#entities[slot]
      if (entity) motion.afterStep(entity)
    }
  }

  teleport(slot: number, offset: Vector | undefined): void {
    this.examine(slot)
    this.#awake.get(slot)!.teleport(offset)
  }

  read(slot: number, lag: number): void {
    const motion = this.#awake.get(slot) ?? STILL
    motion.read(this.#entities[slot]!, lag)
  }

  draw(lag: number, matrices: InstanceMatrices, colors: InstanceColors): number[] {
    this.#makeRoom(matrices.capacity)
    const read: number[] = []
    for (const [slot, motion] of this.#awake) {
      const entity = this.#entities[slot]
      if (!entity) continue
      motion.read(entity, lag)
      matrices.writePose(slot)
      this.#drawn.set(pose, slot * POSE_LENGTH)
      colors.set(slot, entity.color)
      read.push(slot)
    }
    // Only now, so that an entity which makes the frame throw is read again.
    for (const [slot, { moved }] of this.#awake) {
      if (!moved || !this.#entities[slot]) this.#awake.delete(slot)
    }
    return read
  }

  #makeRoom(capacity: number): void {
    const old = this.#drawn
    if (old.length === capacity * POSE_LENGTH) return
    this.#drawn = new Float64Array(capacity * POSE_LENGTH)
    this.#drawn.set(old)
  }
}
