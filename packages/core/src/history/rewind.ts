// Makes a world as it was at a checkpoint, with events only for what differs (T2, T3).
import type { Data, World } from "../kernel/index.js"
import { announceLoaded, setClock } from "../loading/ending.js"
import { keepMounted } from "../loading/mount-keeper.js"
import type { Steps } from "../loading/turns.js"
import { type Unclaimed, UnclaimedEntities } from "../loading/unclaimed.js"
import { reclaimRows } from "../loops/internal.js"
import { isPresent, labelOf, Owners } from "../owners/owners.js"
import { beginSuspension } from "../relations/registry.js"
import { attempt, rethrow } from "../support/failures.js"
import { Comparison } from "./comparison.js"
import type { Moment } from "./moment.js"
import { Outsiders } from "./outsiders.js"
import { Pass } from "./pass.js"
import { startsSince } from "./starts.js"

/** Listeners may answer a rewind with changes of their own. Each further pass takes those back. */
const MAX_PASSES = 8

export function* rewind(moment: Moment): Steps {
  const { recorder } = moment
  recorder.prepare(moment)
  const { world, registry, schedule } = recorder
  keepMounted(world)
  const errors: unknown[] = []
  const waiting = new Map<Data, Unclaimed>()
  const { latecomers } = new Comparison(moment)
  const outsiders = new Outsiders(moment, latecomers)
  // This lasts across the waits, in which the answers of listeners must not cascade either.
  const endSuspension = beginSuspension(world, moment.nextId)
  for (let i = 0; i < MAX_PASSES; i++) {
    const pass = new Pass(moment, outsiders, errors, i === 0)
    // What fitted the columns then has to fit now, beside the entities that the rewind removes.
    reclaimRows(world)
    attempt(errors, () => world.batch(() => pass.run()))
    for (const one of pass.waiting) waiting.set(one.entity, one)
    if (!pass.told) break
    yield
  }
  moment.queue.reinstate(errors, (entity) => moment.leavesOut(entity))
  const unclaimed = UnclaimedEntities.of(world)
  const claims = startsSince(world, moment.nextId).map(({ claim }) => claim)
  // What an earlier rewind had parked would otherwise pass from checkpoint to checkpoint for ever.
  const claimed = new Set(claims.map(labelOf))
  const held = moment.waiting.filter((one) => !one.isFromRewind || claimed.has(labelOf(one)))
  const arrivals = [...waiting.values(), ...held]
  const isOutdated = ({ state, entity }: Unclaimed): boolean =>
    waiting.has(entity) || (state !== "joined" && !moment.leavesOut(entity))
  const listParked = () =>
    [...Owners.of(world).parked.keys()].filter((one) => !moment.leavesOut(one))
  outsiders.noteLeaving(listParked())
  unclaimed.update(registry, schedule, isOutdated, arrivals)
  outsiders.noteReturned(listParked())
  attempt(errors, endSuspension)
  recorder.base = moment
  setClock(schedule, moment.clock, (entity) => isPresent(world, entity) && moment.leavesOut(entity))
  attempt(errors, () => outsiders.mendReferences())
  const loaded = new Set<Data>()
  for (const claim of claims)
    attempt(errors, () => unclaimed.adopt(claim) && loaded.add(claim.entity))
  attempt(errors, () => outsiders.mendCascades(loaded))
  if (waiting.size > 0) awaitOwners(world, [...waiting.values()])
  announceLoaded(world, schedule, "rewind", errors)
  rethrow(errors)
}

/** React needs a frame to mount the rows that are back. After that, these entities count as gone. */
function awaitOwners(world: World, waiting: readonly Unclaimed[]): void {
  let syncs = 0
  const stop = world.onSync.subscribe(() => {
    if (++syncs < 2) return
    stop()
    UnclaimedEntities.of(world).stopWaitingFor(waiting)
  })
}
