import { type Schedule, TroupeError } from "@troupe-ecs/core"
import { wrong } from "@troupe-ecs/core/internal"

/** Returns the schedule's fixed step. */
export function expectSchedule(schedule: Schedule): number {
  if (typeof schedule?.add !== "function" || !schedule.onAfterStep) {
    throw wrong("the schedule", schedule, "what createSchedule returned")
  }
  if (schedule.fixedStep === undefined) {
    const fix = "Give createSchedule the same one on both sides, such as { fixedStep: 1 / 30 }."
    throw new TroupeError("INVALID_ARGUMENT", `The schedule has no fixed step. ${fix}`)
  }
  return schedule.fixedStep
}
