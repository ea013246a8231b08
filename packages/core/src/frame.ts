export { createSchedule } from "./schedule/create-schedule.js"
export type { Frame, Schedule, ScheduleOptions, System, SystemOptions } from "./schedule/types.js"
