import { useFrame } from "@react-three/fiber"
import type { Schedule } from "@troupe-ecs/core"
import { useLayoutEffect } from "react"
import { expectSchedule } from "../internal/checks.js"
import { SYSTEMS_PRIORITY, useCanvasViews } from "./canvas/canvas-views.js"

/**
 * Runs a schedule in each frame, ahead of your own `useFrame` callbacks. The first one in a
 * `<Canvas>` is also the schedule by which its views smooth their motion.
 */
export function Systems({ schedule }: { schedule: Schedule }): null {
  expectSchedule(schedule)
  const views = useCanvasViews()
  useLayoutEffect(() => views.addSchedule(schedule), [views, schedule])
  // r3f's delta is negative when `advance` is given an earlier time, or its clock is restarted.
  useFrame((_, delta) => schedule.run(delta > 0 ? delta : 0), SYSTEMS_PRIORITY)
  return null
}
