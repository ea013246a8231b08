import { useFrame } from "@react-three/fiber"
import { type Schedule, TroupeError, type World } from "@troupe-ecs/core"
import { scheduleFor } from "@troupe-ecs/core/internal"
import { useRef } from "react"
import { useStore } from "../internal/use-store.js"
import { SYSTEMS_PRIORITY, useCanvasViews } from "./canvas/canvas-views.js"
import { useScheduleNews } from "./systems.js"

/** The time that a view goes by. */
export interface GameTime {
  /** The prop, or the world's own. Without either, a view follows the first `<Systems>`. */
  readonly schedule: Schedule | undefined
  /** In seconds. With no schedule at all, they are those of the canvas's frames. */
  now(): number
  isPaused(): boolean
}

/** `isNeeded` says that the view plays clips or lingers, and so cannot do without the right schedule. */
export function useGameTime(
  world: World,
  given: Schedule | undefined,
  isNeeded: boolean,
): GameTime {
  const views = useCanvasViews()
  const schedule = useViewSchedule(world, given)
  const frameTime = useRef(0)
  useFrame((_, delta) => {
    if (views.scheduleOf(schedule)) return
    // This throws if the world has several.
    if (isNeeded) scheduleFor(world)
    frameTime.current += Math.max(0, delta)
  }, SYSTEMS_PRIORITY)
  return {
    schedule,
    now: () => views.scheduleOf(schedule)?.elapsed ?? frameTime.current,
    isPaused: () => views.scheduleOf(schedule)?.paused ?? false,
  }
}

/** A view's `schedule` prop, or else its world's own, also one that is made later. */
export function useViewSchedule(world: World, given: Schedule | undefined): Schedule | undefined {
  return useStore(useScheduleNews(world), () => given ?? onlyScheduleOf(world))
}

function onlyScheduleOf(world: World): Schedule | undefined {
  try {
    return scheduleFor(world)
  } catch (error) {
    // Among several, `<Systems>` decides.
    if (error instanceof TroupeError && error.code === "AMBIGUOUS") return undefined
    throw error
  }
}
