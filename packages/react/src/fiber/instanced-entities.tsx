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
import type { AnimationClip, InstancedMesh, Object3D } from "three"
import { shallowEqual } from "../internal/shallow-equal.js"
import { useLatest, useStable } from "../internal/use-committed.js"
import { useCanvasViews } from "./canvas/canvas-views.js"
import type { AttributeReaders } from "./instances/buffers/instance-attributes.js"
import { checkProps, checkRenderer, warnOfWrappedGeometry } from "./instances/check-props.js"
import type { ClipReader } from "./instances/clips/playback.js"
import { extendShaders } from "./instances/clips/shaders.js"
import { Appearance } from "./instances/drawing/appearance.js"
import { type InstanceProps, Instances } from "./instances/instances.js"
import { Model, SETTINGS } from "./instances/model/model.js"
import { useGameTime } from "./use-game-time.js"

/** The handlers of events that hit an instance. */
type HitEvent = Exclude<keyof EventHandlers, "onPointerMissed">

type HitHandlers<E> = {
  [Name in HitEvent]?:
    | ((event: Parameters<NonNullable<EventHandlers[Name]>>[0], entity: E) => void)
    | undefined
}

/** The props of `<InstancedEntities>`: those of an `<instancedMesh>`, and its own. */
export type InstancedEntitiesProps<E extends object> = HitHandlers<E> &
  Omit<ThreeElements["instancedMesh"], HitEvent | "args" | "count" | "ref" | "animations"> & {
    ref?: Ref<InstancedMesh> | undefined
    /** The entities to draw. */
    in: Bucket<E>
    /** The schedule whose steps are smoothed, and whose time clips run on. The default is the world's. */
    schedule?: Schedule | undefined
    /** What to draw for each entity, such as `gltf.scene`. It is read once, and never changed. */
    model?: Object3D | undefined
    /** The clips that `clip` can name, such as `gltf.animations`. The default is the model's own. */
    animations?: readonly AnimationClip[] | undefined
    /** Says what each entity plays, in each frame. `isLeaving` is true while it lingers. */
    clip?: ClipReader<E> | undefined
    /** The seconds over which one clip fades into the next. The default is 0.2. */
    fade?: number | undefined
    /** The seconds of game time for which a copy of an entity is still drawn after it has left. */
    linger?: number | undefined
    /** With `false`, an entity is read only when it has changed through the world. */
    poll?: boolean | undefined
    /** Values for your own shader, by name. Each function is called for each entity in each frame. */
    attributes?: AttributeReaders<E> | undefined
    /** Draws the instances from far to near, which transparent ones need where they overlap. */
    depthSort?: boolean | undefined
  }

const HIT_EVENT = /^on(?!PointerMissed|Update|Before|After)[A-Z]/

/**
 * Draws a bucket's members as instances of one mesh or model, animated or not, with no React work per
 * entity. They follow `position`, `quaternion` or `rotation`, `scale` and `color`, and pointer handlers
 * also get the entity.
 */
export function InstancedEntities<E extends object>(all: InstancedEntitiesProps<E>): ReactElement {
  checkProps(all)
  const {
    in: bucket,
    schedule: givenSchedule,
    model: object,
    animations,
    clip,
    fade = 0.2,
    linger = 0,
    poll = true,
    attributes,
    depthSort = false,
    frustumCulled = true,
    ref,
    ...meshProps
  } = all
  const isAnimated = clip !== undefined
  const model = useMemo(() => object && new Model(object, isAnimated), [object, isAnimated])
  const time = useGameTime(bucket.world, givenSchedule, isAnimated || linger > 0)
  const { schedule } = time
  const props: InstanceProps = {
    animations: useStable(animations ?? object?.animations ?? [], shallowEqual),
    clip,
    fade,
    linger,
    poll,
    attributes,
    depthSort,
    frustumCulled,
    settings: meshProps,
  }
  const latest = useLatest({ props, time })
  const views = useCanvasViews()
  const useCanvas = views.store
  const onDemand = useCanvas((state) => state.frameloop === "demand")
  // In a portal this is the portal's, which may have a camera of its own.
  const store = useStore()
  const mesh = useRef<InstancedMesh>(null)
  const shown = useRef<Instances>(null)

  useLayoutEffect(() => {
    const { gl } = store.getState()
    checkRenderer(gl)
    warnOfWrappedGeometry(mesh.current!)
    if (model?.clips) extendShaders(gl)
    const instances = new Instances(bucket, new Appearance(mesh.current!, model, gl), {
      props: () => latest.value!.props,
      camera: () => store.getState().camera,
      now: () => latest.value!.time.now(),
      keepDrawing() {
        if (!latest.value!.time.isPaused()) views.invalidate()
      },
    })
    const stop = instances.watch()
    try {
      instances.draw(0)
    } catch (error) {
      stop()
      throw error
    }
    shown.current = instances
    return () => {
      // r3f still casts rays at a hidden mesh, whose instances are out of date.
      shown.current = null
      stop()
    }
  }, [bucket, model, views, store, latest])

  // Apart from the above, so that clips go on when the schedule is replaced.
  useLayoutEffect(() => {
    const instances = shown.current
    if (!instances) return
    const stops = [
      views.addView(instances, { schedule }),
      views.drawBefore(mesh.current!, "updateMatrixWorld", instances, { schedule, isCostly: true }),
    ]
    return () => stops.forEach((stop) => stop())
  }, [bucket, model, views, store, schedule])

  useLayoutEffect(() => {
    if (!onDemand) return
    const signals = [bucket.onMembersChanged, bucket.onEntityChanged]
    const stops = signals.map((signal) => signal.subscribe(views.invalidate))
    if (schedule) stops.push(schedule.onPausedChanged.subscribe(views.invalidate))
    return () => stops.forEach((stop) => stop())
  }, [bucket, views, onDemand, schedule])
  // Any prop may change the picture.
  useLayoutEffect(() => views.invalidate())
  // oxlint-disable-next-line react/exhaustive-deps -- each model has a mesh of its own
  useImperativeHandle(ref, () => mesh.current!, [model])

  const first = model?.parts[0]
  const derived: Record<string, unknown> = {
    castShadow: false,
    receiveShadow: false,
    renderOrder: 0,
  }
  for (const name of SETTINGS)
    derived[name] = meshProps[name] ?? first?.settings[name] ?? derived[name]
  for (const [name, handler] of Object.entries(meshProps)) {
    if (typeof handler !== "function" || !HIT_EVENT.test(name)) continue
    derived[name] = (event: ThreeEvent<unknown> & { entity?: object }): void => {
      const entity = event.entity ?? shown.current?.entityAt(event.instanceId)
      if (entity) (handler as (event: unknown, entity: object) => void)(event, entity)
    }
  }

  return (
    <instancedMesh
      key={first?.geometry.uuid}
      raycast={(raycaster, hits) => shown.current?.raycast(raycaster, hits)}
      {...(meshProps as ThreeElements["instancedMesh"])}
      {...derived}
      args={[first?.geometry, first?.material, 0]}
      ref={mesh}
    />
  )
}
