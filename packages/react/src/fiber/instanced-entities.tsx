import {
  type EventHandlers,
  type ThreeElements,
  type ThreeEvent,
  useStore,
} from "@react-three/fiber"
import type { Bucket, Schedule } from "@troupe-ecs/core"
import {
  type ReactElement,
  type Ref,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
} from "react"
import type { InstancedMesh, Object3D } from "three"
import {
  expectBucket,
  expectFunction,
  expectSchedule,
  isObject,
  wrong,
} from "../internal/checks.js"
import { useLatest } from "../internal/use-committed.js"
import { useCanvasViews } from "./canvas/canvas-views.js"
import type { AttributeReaders } from "./instances/buffers/instance-attributes.js"
import { InstanceMeshes } from "./instances/drawing/instance-meshes.js"
import { Instances } from "./instances/instances.js"
import { readModel } from "./instances/model/model.js"

/** The handlers of events that hit an instance. */
type HitEvent = Exclude<keyof EventHandlers, "onPointerMissed">

type HitHandlers<E> = {
  [Name in HitEvent]?:
    | ((event: Parameters<NonNullable<EventHandlers[Name]>>[0], entity: E) => void)
    | undefined
}

/** The props of `<InstancedEntities>`: those of an `<instancedMesh>`, and its own. */
export type InstancedEntitiesProps<E extends object> = HitHandlers<E> &
  Omit<ThreeElements["instancedMesh"], HitEvent | "args" | "count" | "ref"> & {
    ref?: Ref<InstancedMesh> | undefined
    /** The entities to draw. */
    in: Bucket<E>
    /** The schedule whose fixed steps are smoothed. The default is that of the first `<Systems>`. */
    schedule?: Schedule | undefined
    /** What to draw for each entity, such as `gltf.scene`. It is read once, and never changed. */
    model?: Object3D | undefined
    /** Values for your own shader, by name. Each function is called for each entity in each frame. */
    attributes?: AttributeReaders<E> | undefined
    /** Draws the instances from far to near, which transparent ones need where they overlap. */
    depthSort?: boolean | undefined
  }

const HIT_EVENT = /^on(?!PointerMissed|Update|Before|After)[A-Z]/

/**
 * Draws a bucket's members as instances of one mesh or model, with no React work per entity. They
 * follow `position`, `quaternion` or `rotation`, `scale` and `color`, and pointer handlers also get
 * the entity.
 */
export function InstancedEntities<E extends object>({
  in: bucket,
  schedule,
  model,
  attributes,
  depthSort,
  castShadow,
  receiveShadow,
  ref,
  ...props
}: InstancedEntitiesProps<E>): ReactElement {
  expectBucket(bucket, 'the prop "in" of <InstancedEntities>')
  if (schedule !== undefined) expectSchedule(schedule)
  if (attributes !== undefined) expectAttributes(attributes)
  const parts = useMemo(() => (model === undefined ? undefined : readModel(model)), [model])
  const views = useCanvasViews()
  const useCanvas = views.store
  const onDemand = useCanvas((state) => state.frameloop === "demand")
  // In a portal this is the portal's, which may have a camera of its own.
  const store = useStore()
  const latest = useLatest({ attributes, depthSort, castShadow, receiveShadow })
  const mesh = useRef<InstancedMesh>(null)
  const shown = useRef<Instances>(null)

  useLayoutEffect(() => {
    const root = mesh.current!
    warnOfWrappedGeometry(root)
    const meshes = new InstanceMeshes(root, parts, "isWebGPURenderer" in store.getState().gl)
    const instances = new Instances(bucket, root, meshes, () => ({
      ...latest.value!,
      camera: latest.value!.depthSort ? store.getState().camera : undefined,
    }))
    const stops = [instances.watch(), () => meshes.dispose()]
    const stop = (): void => {
      // r3f still casts rays at a hidden mesh, whose instances are out of date.
      shown.current = null
      for (const stopOne of stops) stopOne()
    }
    try {
      instances.draw(0)
    } catch (error) {
      stop()
      throw error
    }
    stops.push(
      views.addView(instances, { schedule }),
      views.drawBefore(root, "updateMatrixWorld", instances, { schedule, isCostly: true }),
    )
    shown.current = instances
    return stop
  }, [bucket, parts, views, store, schedule, latest])

  useLayoutEffect(() => {
    if (!onDemand) return
    const stops = [bucket.onMembersChanged, bucket.onEntityChanged].map((signal) =>
      signal.subscribe(views.invalidate),
    )
    return () => stops.forEach((stop) => stop())
  }, [bucket, views, onDemand])
  useLayoutEffect(
    () => views.invalidate(),
    [views, onDemand, bucket, parts, attributes, depthSort, castShadow, receiveShadow],
  )
  // oxlint-disable-next-line react/exhaustive-deps -- each model has a mesh of its own
  useImperativeHandle(ref, () => mesh.current!, [parts])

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
      key={parts?.[0].geometry.uuid}
      frustumCulled={false}
      castShadow={castShadow ?? parts?.[0].castShadow ?? false}
      receiveShadow={receiveShadow ?? parts?.[0].receiveShadow ?? false}
      raycast={(raycaster, hits) => shown.current?.raycast(raycaster, hits)}
      {...(props as ThreeElements["instancedMesh"])}
      {...handlers}
      args={[parts?.[0].geometry, parts?.[0].material, 0]}
      ref={mesh}
    />
  )
}

/** A `<mesh>` that is kept from an `<EntityView>` would silently be drawn once, at the origin. */
function warnOfWrappedGeometry({ geometry, children }: InstancedMesh): void {
  if (geometry.hasAttribute("position") || !children.some((child) => "isMesh" in child)) return
  console.warn(
    "<InstancedEntities> has a <mesh> but no geometry of its own, so it draws no entity. Remove " +
      "the <mesh> around the geometry and the material.",
  )
}

function expectAttributes(attributes: unknown): void {
  if (!isObject(attributes) || Array.isArray(attributes)) {
    throw wrong(
      'the prop "attributes" of <InstancedEntities>',
      attributes,
      "an object of functions",
    )
  }
  for (const [name, read] of Object.entries(attributes))
    expectFunction(read, `the attribute "${name}"`)
}
