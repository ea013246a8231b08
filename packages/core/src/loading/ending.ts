// What a restore and a rewind both do once the entities are in place.
import { type Command, refreshDerived, type World } from "../kernel/index.js"
import { type LoadKind, onLoaded } from "../owners/owners.js"
import { type ScheduleState, timelineOf } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import { attempt } from "../support/failures.js"
import type { Data } from "../values/properties.js"

/** Whether a queued command is outside what `filter` picks (D5). A function is for no one entity. */
export function isLeftAlone({ kind, entity }: Command, filter: (entity: any) => unknown): boolean {
  return kind === "run" || !filter(entity)
}

/**
 * Sets the clock, to zero if none is given. Transient timers go on as they are, and so do those of
 * the entities that `stays` picks.
 */
export function setClock(
  schedule: Schedule | undefined,
  clock: ScheduleState | undefined,
  stays: (entity: Data) => unknown,
): void {
  const timeline = schedule && timelineOf(schedule)
  timeline?.reinstate(
    clock ?? timeline.beginning(),
    ({ transient, entity }) => transient || (entity && stays(entity as Data)),
  )
}

/** Brings what is derived up to date (D4), and tells those who follow loads. */
export function announceLoaded(
  world: World,
  schedule: Schedule | undefined,
  kind: LoadKind,
  errors: unknown[],
): void {
  attempt(errors, () => refreshDerived(world))
  attempt(errors, () => schedule?.runner.restored.emit())
  attempt(errors, () => onLoaded(world).emit(kind))
}
