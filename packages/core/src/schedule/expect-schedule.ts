import type { World } from "../kernel/index.js"
import { foreign, isObject } from "../support/arguments.js"
import type { Schedule } from "./types.js"

/** Checks the `schedule` option of a tool, without bringing `createSchedule` into its bundle. */
export function expectSchedule(value: unknown, world: World): asserts value is Schedule {
  if (isObject(value) && "timeline" in value && (value as Schedule).world === world) return
  throw foreign('"schedule"', value, "what createSchedule returned for the same world")
}
