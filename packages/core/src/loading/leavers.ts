// Takes back the removal of some entities, and nothing else. The inspector's undo is built on it.
import { renew } from "../components/freed.js"
import type { ComponentRegistry } from "../components/registry.js"
import type { Data, World } from "../kernel/index.js"
import { bringBack, type Life, lifeOf } from "./lives.js"
import { keepMounted } from "./mount-keeper.js"
import { KeyMoves } from "../owners/key-moves.js"
import { Owners } from "../owners/owners.js"
import { timelineOf } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import type { TimerList } from "../schedule/timer-log.js"

/** Entities that have left. Make it before they do, since it notes the timers that are waiting. */
export class Leavers {
  readonly byId = new Map<number, Life & { readonly wasClaimed: boolean }>()
  readonly #registry: ComponentRegistry
  readonly #world: World
  readonly #schedule: Schedule | undefined
  readonly #keyMoves: KeyMoves
  readonly #timers: TimerList | undefined

  constructor(registry: ComponentRegistry, schedule: Schedule | undefined) {
    const { world } = registry
    keepMounted(world)
    this.#registry = registry
    this.#world = world
    this.#schedule = schedule
    this.#keyMoves = KeyMoves.now(world)
    this.#timers = schedule && timelineOf(schedule).capture().timers
  }

  /** Call it from `onEntityRemoved`, by when the world no longer knows whether it was enabled. */
  note(entity: Data, enabled: boolean): void {
    const life = lifeOf(this.#world, entity)!
    const wasClaimed = Owners.of(this.#world).claims.has(entity)
    this.byId.set(life.id, { ...life, disabled: !enabled, wasClaimed })
  }

  /** Puts them back with their ids, owners and timers, but for those whose owner has left (D3). */
  bringBack(): void {
    const world = this.#world
    const { claims } = Owners.of(world)
    const returning = [...this.byId.values()].filter(
      ({ id, entity, wasClaimed }) =>
        !world.entity(id) && !world.has(entity) && (!wasClaimed || claims.has(entity)),
    )
    for (const { entity } of returning) renew(this.#registry, entity)
    bringBack(
      world,
      returning.map((life) => ({ ...life, ownerKey: this.#keyMoves.follow(life) })),
    )
    const ids = new Set(returning.map(({ id }) => id))
    if (this.#schedule) timelineOf(this.#schedule).revive(this.#timers!, ({ id }) => ids.has(id!))
  }
}
