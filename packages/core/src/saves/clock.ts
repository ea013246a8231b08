// The schedule's part of a save.
import { type Decoder, inSave } from "../codec/decoder.js"
import type { Encoder } from "../codec/encoder.js"
import { readClock } from "./clock-reader.js"
import { type SavedClock, writeClock } from "./clock-writer.js"
import type { ScheduleState } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import { describe } from "../support/arguments.js"

export function encodeClock(schedule: Schedule, encoder: Encoder): SavedClock {
  encoder.owner = "a timer"
  return writeClock(schedule, {
    idOf(entity) {
      const id = encoder.idOf(entity) ?? -1
      return id < 0 ? undefined : id
    },
    refuse({ action, entity }) {
      const { name } = action as () => void
      const whose = entity ? ` of entity ${encoder.idOf(entity)}` : ""
      encoder.owner = `${name ? `the timer ${describe(name)}` : "a timer"}${whose}`
      const fix =
        "Name it with schedule.defineTimer, or pass { transient: true } to schedule.delay."
      return encoder.refuse(0, `it calls a function. ${fix}`)
    },
    encode(data) {
      encoder.path[0] = "data"
      return encoder.whole(data)
    },
  })
}

/** A migration need not know of the clock: the timers of an entity that it dropped go with it. */
export function decodeClock(
  schedule: Schedule,
  json: unknown,
  decoder: Decoder,
  migrated: boolean,
): ScheduleState {
  return readClock(schedule, json, inSave(["clock"]), {
    entityOf: (id) => decoder.entityOf(id) ?? (migrated ? {} : undefined),
    decode(data, timer) {
      decoder.root = timer.path
      decoder.path[0] = "data"
      return decoder.value(data, 1)
    },
  })
}
