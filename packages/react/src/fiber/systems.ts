import { useFrame } from "@react-three/fiber"
import { type Schedule, Signal, TroupeError, type World } from "@troupe-ecs/core"
import {
  expectSchedule,
  expectWorld,
  scheduleFor,
  withEachSchedule,
} from "@troupe-ecs/core/internal"
import { useCallback, useLayoutEffect } from "react"
import { type Subscribe, useStore } from "../internal/use-store.js"
import { type CanvasViews, SYSTEMS_PRIORITY, useCanvasViews } from "./canvas/canvas-views.js"
import { ensureOnCanvas } from "./canvas/r3f-internals.js"

type SystemsProps =
  | {
      /** The schedule to run. */
      schedule: Schedule
      world?: undefined
    }
  | {
      /** The world whose schedule to run, also one that is made later or by hot reload. */
      world: World
      schedule?: undefined
    }

/** The seconds that a frame counts for at most, where the schedule sets no limit. */
const LONGEST_FRAME = 0.25

const CHANGED = /* @__PURE__ */ Symbol("systems changed")

/**
 * Runs a schedule in each frame, ahead of your own `useFrame` callbacks. The first one in a
 * `<Canvas>` is also the schedule of its views, and of each `useSystem` that names none.
 */
export function Systems({ schedule: given, world }: SystemsProps): null {
  if (given === undefined && world !== undefined) expectWorld(world)
  else expectSchedule(given, 'the prop "schedule" of <Systems>')
  if (given && world) {
    throw new TroupeError("CONFLICTING_PROPS", '<Systems> has "schedule" and "world". Keep one.')
  }
  const find = (): Schedule | undefined => given ?? scheduleFor(world)
  const schedule = useStore(useScheduleNews(world), find)

  const views = useCanvasViews()
  useLayoutEffect(() => {
    if (!schedule) return
    const remove = views.addSchedule(schedule)
    onSystemsChanged(views).emit()
    return () => {
      remove()
      onSystemsChanged(views).emit()
    }
  }, [views, schedule])

  useFrame((_, delta) => {
    // Asked anew: one more frame of a schedule that hot reload has replaced would bring it back.
    try {
      const current = find()
      current?.run(lengthOfFrame(current, delta))
    } catch (error) {
      views.report(error)
    }
  }, SYSTEMS_PRIORITY)
  return null
}

/** Fires when a `<Systems>` of this canvas comes or goes. */
export function onSystemsChanged(views: CanvasViews): Signal {
  return ensureOnCanvas(views.store, CHANGED, () => new Signal())
}

/** A subscription that hears of each schedule that is made for this world. */
export function useScheduleNews(world: World | undefined): Subscribe {
  return useCallback(
    (listener) => {
      if (!world) return () => {}
      return withEachSchedule(world, undefined, () => {
        // A schedule may be made in the render of another component, which may not update this one.
        queueMicrotask(listener)
        return () => {}
      })
    },
    [world],
  )
}

function lengthOfFrame({ maxDelta, fixedStep }: Schedule, delta: number): number {
  // r3f's delta is negative when `advance` is given an earlier time, or its clock is restarted.
  if (!(delta > 0)) return 0
  // A hidden tab's first frame is as long as it was hidden. A fixed step brings a limit of its own.
  const hasLimit = maxDelta !== undefined || fixedStep !== undefined
  return hasLimit ? delta : Math.min(delta, LONGEST_FRAME)
}
