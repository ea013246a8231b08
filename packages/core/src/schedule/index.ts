export { createSchedule } from "./create-schedule.js"
export type {
  Frame,
  Phase,
  Schedule,
  ScheduleOptions,
  System,
  SystemOptions,
  SystemTiming,
} from "./types.js"
