export { createSchedule } from "./create-schedule.js"
export { scheduleOf } from "./find-schedule.js"
export type {
  Frame,
  Phase,
  Schedule,
  ScheduleOptions,
  Scope,
  System,
  SystemOptions,
  SystemTiming,
} from "./types.js"
