import type { Schedule } from "@troupe-ecs/core"
import { expectSchedule, pose, wrong } from "@troupe-ecs/core/internal"
import { useCallback, useLayoutEffect } from "react"
import { Quaternion, Vector3 } from "three"
import { expectEntity } from "../internal/checks.js"
import { useCanvasViews } from "./canvas/canvas-views.js"
import { undrawnEntitiesOf } from "./canvas/undrawn-entities.js"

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
  const undrawn = undrawnEntitiesOf(views, schedule)
  useLayoutEffect(() => undrawn.retain(), [undrawn])

  return useCallback(
    (entity, out = createPose()) => {
      expectEntity(entity, "the entity of poseOf")
      // `entities.map(poseOf)` passes an index.
      const target = typeof out === "number" ? createPose() : out
      if (!target?.position?.set || !target.quaternion?.set || !target.scale?.set) {
        throw wrong("the pose to fill", out, "an Object3D, or what poseOf has returned")
      }
      if (!views.readPose(entity)) undrawn.read(entity)
      target.position.set(pose[0]!, pose[1]!, pose[2]!)
      target.quaternion.set(pose[3]!, pose[4]!, pose[5]!, pose[6]!)
      target.scale.set(pose[7]!, pose[8]!, pose[9]!)
      return target
    },
    [views, undrawn],
  )
}

function createPose(): DrawnPose {
  return { position: new Vector3(), quaternion: new Quaternion(), scale: new Vector3() }
}
