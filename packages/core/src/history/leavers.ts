// Takes back the removal of some entities, and nothing else. The inspector's undo is built on it.
import { type Data, disabledNamesOf, type Key, recordOf, type World } from "../kernel/index.js"
import { keepMounted } from "../loading/mount-keeper.js"
import { Owners, type Ownership, setOwner } from "../owners/owners.js"
import type { Schedule } from "../schedule/types.js"
import type { TimerList } from "../schedule/timer-log.js"

/** What the world forgets of an entity as it leaves. */
interface Leaver extends Ownership {
  readonly entity: Data
  readonly enabled: boolean
  readonly disabledNames: Key[]
  readonly wasClaimed: boolean
}

/** Entities that have left. Make it before they do, since it notes the timers that are waiting. */
export class Leavers {
  readonly byId = new Map<number, Leaver>()
  readonly #world: World
  readonly #schedule: Schedule | undefined
  readonly #timers: TimerList | undefined

  constructor(world: World, schedule: Schedule | undefined) {
    keepMounted(world)
    this.#world = world
    this.#schedule = schedule
    this.#timers = schedule?.scopes.timers.capture()
  }

  /** Call it from `onEntityRemoved`, by when the world no longer knows whether it was enabled. */
  note(entity: Data, enabled: boolean): void {
    const world = this.#world
    const { id, disabledMask, owner, ownerKey } = recordOf(world, entity)!
    const disabledNames = disabledNamesOf(world, disabledMask)
    const wasClaimed = Owners.of(world).claims.has(entity)
    this.byId.set(id, { entity, enabled, disabledNames, owner, ownerKey, wasClaimed })
  }

  /** Puts them back with their ids, owners and timers, but for those whose owner has left (D3). */
  bringBack(): void {
    const world = this.#world
    const { claims } = Owners.of(world)
    const returning = [...this.byId].filter(
      ([id, { entity, wasClaimed }]) =>
        !world.entity(id) && !world.has(entity) && (!wasClaimed || claims.has(entity)),
    )
    const entries = returning.map(([id, { entity, enabled, disabledNames }]) => ({
      id,
      entity,
      disabled: !enabled || disabledNames,
    }))
    world.batch(() => {
      world.reinsert(entries)
      for (const [, leaver] of returning) {
        setOwner(world, leaver.entity, leaver)
        for (const key of leaver.disabledNames) world.disableComponent(leaver.entity, key)
      }
    })
    const ids = new Set(entries.map(({ id }) => id))
    this.#schedule?.scopes.timers.revive(this.#timers!, ({ id }) => ids.has(id!))
  }
}
