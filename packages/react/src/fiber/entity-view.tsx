import { applyProps, type ThreeElements } from "@react-three/fiber"
import type { Schedule } from "@troupe-ecs/core"
import { expectSchedule } from "@troupe-ecs/core/internal"
import { type ReactElement, type Ref, useImperativeHandle, useLayoutEffect, useRef } from "react"
import type { Group, Object3D } from "three"
import { useLatest } from "../internal/use-committed.js"
import { useScope } from "../internal/scope.js"
import { useIsInPortal } from "./canvas/r3f-internals.js"
import { Follower } from "./follower.js"
import { useCanvasViews } from "./canvas/canvas-views.js"
import { useViewSchedule } from "./use-game-time.js"

/** The props of `<EntityView>`: those of a `<group>`, and `schedule`. */
export type EntityViewProps = Omit<ThreeElements["group"], "ref"> & {
  ref?: Ref<Group> | undefined
  /** The schedule whose fixed steps are smoothed. The default is the world's. */
  schedule?: Schedule | undefined
}

const MISPLACED_IN_PORTAL =
  "An <Entity> around drei's <View> does not reach into it, so put one inside: <EntityView> must be"
const POSE_PROP = /^(position|quaternion|rotation|scale)(-|$)/

const ENTITIES = /* @__PURE__ */ new WeakMap<Object3D, object>()

/** The entity that an object follows, if it is the group of an `<EntityView>`. */
export function entityOfView(object: Object3D): object | undefined {
  return ENTITIES.get(object)
}

/**
 * A group that follows the current entity's `position`, `quaternion` or `rotation`, and `scale`,
 * without re-rendering. A part that the entity does not have is left to the group's own props.
 */
export function EntityView({ schedule: given, ref, ...props }: EntityViewProps): ReactElement {
  if (given !== undefined) expectSchedule(given)
  const scope = useScope(useIsInPortal() ? MISPLACED_IN_PORTAL : "<EntityView> must be")
  const schedule = useViewSchedule(scope.world, given)
  const views = useCanvasViews()
  const group = useRef<Group>(null)
  const follower = useRef<Follower>(null)
  const latest = useLatest(props)
  const isExposed = !!ref

  useLayoutEffect(() => {
    const view = (follower.current ??= new Follower(group.current!, () => {
      const own = Object.entries(latest.value!).filter(([name]) => POSE_PROP.test(name))
      applyProps(group.current!, Object.fromEntries(own))
    }))
    ENTITIES.set(group.current!, scope.entity)
    const stops = [
      view.follow(scope, views.invalidate),
      views.addView(view, { schedule, entity: scope.entity, isExposed }),
      views.drawBefore(group.current!, "updateMatrix", view, { schedule, isCostly: false }),
    ]
    views.invalidate()
    return () => stops.forEach((stop) => stop())
  }, [scope, views, schedule, isExposed, latest])
  useImperativeHandle(ref, () => group.current!, [])

  return <group {...props} ref={group} />
}
