// A schedule's state as the JSON of a save.
import type { Encoder } from "../codec/encoder.js"
import { replay, type Timer } from "../schedule/timer-log.js"
import { timelineOf } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import { describe } from "../support/arguments.js"
import type { SavedClock } from "./format.js"

/** It leaves out transient timers, and those of entities that the save does not have in the world. */
export function encodeClock(schedule: Schedule, encoder: Encoder): SavedClock {
  const { fixedStep } = schedule
  const state = timelineOf(schedule).capture()
  const timers: SavedClock["timers"] = []
  encoder.owner = "a timer"
  encoder.path[0] = "data"
  for (const timer of [...replay(state.timers).values()].sort((a, b) => a.serial - b.serial)) {
    const { action: name, due, held, scope, entity, data } = timer
    const id = entity && (encoder.idOf(entity) ?? -1)
    if (timer.transient || (id !== undefined && id < 0)) continue
    if (typeof name !== "string") throw refusal(timer, encoder)
    timers.push({
      name,
      due,
      ...(held && { held }),
      ...(scope !== undefined && { scope }),
      ...(id !== undefined && { entity: id }),
      ...(data !== undefined && { data: encoder.whole(data) }),
    })
  }
  return {
    ...(fixedStep !== undefined && { fixedStep }),
    ...state.clock,
    systems: state.intervals.map(({ name, phase, every, credit, sinceCall }) => {
      return { ...(name !== undefined && { name }), phase, every, credit, sinceCall }
    }),
    disabledGroups: [...state.disabledGroups],
    pausedScopes: [...state.pausedScopes],
    timers,
  }
}

/** The error for a timer that calls a function. */
function refusal({ action, entity }: Timer, encoder: Encoder): Error {
  const { name } = action as () => void
  const whose = entity ? ` of entity ${encoder.idOf(entity)}` : ""
  encoder.owner = `${name ? `the timer ${describe(name)}` : "a timer"}${whose}`
  const fix = "Name it with schedule.defineTimer, or pass { transient: true } to schedule.delay."
  return encoder.refuse(0, `it calls a function. ${fix}`)
}
