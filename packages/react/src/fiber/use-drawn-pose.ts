import type { Schedule } from "@troupe-ecs/core"
import { useCallback, useLayoutEffect, useState } from "react"
import { Quaternion, Vector3 } from "three"
import { expectEntity, expectSchedule } from "../internal/checks.js"
import { useCanvasViews } from "./canvas/canvas-views.js"
import type { View } from "./canvas/view-group.js"
import { EntityMotion } from "./poses/entity-motion.js"
import { ALL_PARTS, pose, type Vector } from "./poses/pose.js"

/** Where an entity is drawn. An `Object3D` is one too. */
export interface DrawnPose {
  /** Its place, between the last two fixed steps. */
  readonly position: Vector3
  /** How it is turned, whichever form the entity has. */
  readonly quaternion: Quaternion
  /** Its size on each axis, 1 if the entity has no `scale`. */
  readonly scale: Vector3
}

/**
 * Returns `poseOf(entity, out?)`, which gives the smoothed pose at which an entity is drawn in this
 * frame, instanced or not. Call it in `useFrame`. Without `out`, each call makes a new object.
 * `schedule` smooths the entities that have no view, and defaults to that of the first `<Systems>`.
 */
export function useDrawnPose(schedule?: Schedule): (entity: object, out?: DrawnPose) => DrawnPose {
  if (schedule !== undefined) expectSchedule(schedule)
  const views = useCanvasViews()
  const [undrawn] = useState(() => new UndrawnEntities())
  useLayoutEffect(() => views.addView(undrawn, { schedule }), [views, undrawn, schedule])

  return useCallback(
    (entity, out = createPose()) => {
      expectEntity(entity, "the entity of poseOf")
      if (!views.readPose(entity)) {
        const id = views.scheduleOf(schedule)?.world.id(entity)
        undrawn.read(entity, id, views.lagOf(schedule))
      }
      // `entities.map(poseOf)` passes an index.
      const target = typeof out === "object" ? out : createPose()
      target.position.set(pose[0]!, pose[1]!, pose[2]!)
      target.quaternion.set(pose[3]!, pose[4]!, pose[5]!, pose[6]!)
      target.scale.set(pose[7]!, pose[8]!, pose[9]!)
      return target
    },
    [views, undrawn, schedule],
  )
}

function createPose(): DrawnPose {
  return { position: new Vector3(), quaternion: new Quaternion(), scale: new Vector3() }
}

/** Measures the motion of entities that have no view, for as long as each frame asks for them. */
class UndrawnEntities implements View {
  readonly #asked = new Map<object, { motion: EntityMotion; id: unknown; isStale: boolean }>()

  /** `id` tells one life of an object from the next. */
  read(entity: object, id: number | undefined, lag: number): void {
    let entry = this.#asked.get(entity)
    if (!entry || entry.id !== id) {
      this.#asked.set(entity, (entry = { motion: new EntityMotion(), id, isStale: false }))
    }
    entry.isStale = false
    entry.motion.read(entity, ALL_PARTS, lag)
  }

  beforeStep(): void {
    for (const [entity, { motion }] of this.#asked) motion.beforeStep(entity)
  }

  afterStep(): void {
    for (const [entity, { motion }] of this.#asked) motion.afterStep(entity)
  }

  teleport(entity: object, offset: Vector | undefined): void {
    this.#asked.get(entity)?.motion.teleport(offset)
  }

  readPose(): boolean {
    return false
  }

  draw(): void {
    for (const [entity, entry] of this.#asked) {
      if (entry.isStale) this.#asked.delete(entity)
      entry.isStale = true
    }
  }
}
