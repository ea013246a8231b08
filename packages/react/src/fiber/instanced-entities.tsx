import { type EventHandlers, type ThreeElements, type ThreeEvent } from "@react-three/fiber"
import type { Bucket, Schedule } from "@troupe-ecs/core"
import { type ReactElement, type Ref, useImperativeHandle, useLayoutEffect, useRef } from "react"
import type { InstancedMesh } from "three"
import { expectBucket, expectSchedule } from "../internal/checks.js"
import { Instances } from "./instances/instances.js"
import { useCanvasViews } from "./canvas/canvas-views.js"

/** The handlers of events that hit an instance. */
type HitEvent = Exclude<keyof EventHandlers, "onPointerMissed">

type HitHandlers<E> = {
  [Name in HitEvent]?:
    | ((event: Parameters<NonNullable<EventHandlers[Name]>>[0], entity: E) => void)
    | undefined
}

/** The props of `<InstancedEntities>`: those of an `<instancedMesh>`, with `in` and `schedule`. */
export type InstancedEntitiesProps<E extends object> = HitHandlers<E> &
  Omit<ThreeElements["instancedMesh"], HitEvent | "args" | "count" | "ref"> & {
    ref?: Ref<InstancedMesh> | undefined
    /** The entities to draw. */
    in: Bucket<E>
    /** The schedule whose fixed steps are smoothed. The default is that of the first `<Systems>`. */
    schedule?: Schedule | undefined
  }

const NO_INSTANCES: [undefined, undefined, number] = [undefined, undefined, 0]
const HIT_EVENT = /^on(?!PointerMissed|Update|Before|After)[A-Z]/

/**
 * One `InstancedMesh` that follows the `position`, `quaternion` or `rotation`, `scale` and `color`
 * of a bucket's members, with no React work per entity. Pointer handlers also get the entity.
 */
export function InstancedEntities<E extends object>({
  in: bucket,
  schedule,
  ref,
  ...props
}: InstancedEntitiesProps<E>): ReactElement {
  expectBucket(bucket, 'the prop "in" of <InstancedEntities>')
  if (schedule !== undefined) expectSchedule(schedule)
  const stage = useCanvasViews()
  const useCanvas = stage.store
  const onDemand = useCanvas((state) => state.frameloop === "demand")
  const mesh = useRef<InstancedMesh>(null)
  const shown = useRef<Instances>(null)

  useLayoutEffect(() => {
    const instances = new Instances(bucket, mesh.current!)
    const unwatch = instances.watch()
    try {
      instances.draw(0)
    } catch (error) {
      unwatch()
      throw error
    }
    const remove = stage.addView(instances, schedule, false)
    shown.current = instances
    return () => {
      // r3f still casts rays at a hidden mesh, whose instances are out of date.
      shown.current = null
      unwatch()
      remove()
    }
  }, [bucket, stage, schedule])

  useLayoutEffect(() => {
    if (!onDemand) return
    stage.invalidate()
    const stops = [bucket.onMembersChanged, bucket.onEntityChanged].map((signal) =>
      signal.subscribe(stage.invalidate),
    )
    return () => stops.forEach((stop) => stop())
  }, [bucket, stage, onDemand])
  useImperativeHandle(ref, () => mesh.current!, [])

  const handlers: Record<string, unknown> = {}
  for (const [name, handler] of Object.entries(props)) {
    if (typeof handler !== "function" || !HIT_EVENT.test(name)) continue
    handlers[name] = (event: ThreeEvent<unknown> & { entity?: object }): void => {
      const entity = event.entity ?? shown.current?.entityAt(event.instanceId)
      if (entity) (handler as (event: unknown, entity: object) => void)(event, entity)
    }
  }

  return (
    <instancedMesh
      frustumCulled={false}
      raycast={(raycaster, hits) => shown.current?.raycast(raycaster, hits)}
      {...(props as ThreeElements["instancedMesh"])}
      {...handlers}
      args={NO_INSTANCES}
      ref={mesh}
    />
  )
}
