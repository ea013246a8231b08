import { ensure, type World } from "../kernel/index.js"
import { isPresent } from "../owners/owners.js"

/** The timers that end when one entity is removed. They share a watcher, however many they are. */
interface EntityTimers {
  readonly entity: object
  readonly serials: Set<number>
  readonly unwatch: () => void
}

/** Ends the timers of an entity that leaves the world. */
export class TimerEntities {
  readonly #world: World
  readonly #cancel: (serial: number) => void
  readonly #inWorld = new Map<unknown, EntityTimers>()
  /** Objects that were not in the world when their timers were set: their `add` may be queued. */
  readonly #awaited = new Map<unknown, EntityTimers>()
  #stopWaiting: (() => void) | undefined

  constructor(world: World, cancel: (serial: number) => void) {
    this.#world = world
    this.#cancel = cancel
  }

  /** Attaches a timer to an entity, and returns the function that detaches it. */
  attach(serial: number, entity: object): () => void {
    const world = this.#world
    const [byKey, key] = world.has(entity)
      ? [this.#inWorld, world.id(entity)]
      : [this.#awaited, entity]
    const timers: EntityTimers = ensure(byKey, key, () => ({
      entity,
      serials: new Set(),
      unwatch: world.watch(entity, () => this.#endIfGone(timers)),
    }))
    timers.serials.add(serial)
    if (byKey === this.#awaited) {
      // After any sync, this schedule's or not, a pool may hand the object out again.
      this.#stopWaiting ??= world.onSync.subscribe(() => {
        if (world.queue.size === 0) this.dropOrphans()
      })
    }
    return () => {
      timers.serials.delete(serial)
      if (timers.serials.size > 0) return
      timers.unwatch()
      if (byKey.get(key) === timers) byKey.delete(key)
    }
  }

  /** After a flush, an entity that has still not joined is one that had left already. */
  dropOrphans(): void {
    if (!this.#stopWaiting) return
    this.#stopWaiting()
    this.#stopWaiting = undefined
    for (const timers of this.#awaited.values()) this.#endIfGone(timers)
    this.#awaited.clear()
  }

  #endIfGone({ entity, serials }: EntityTimers): void {
    if (isPresent(this.#world, entity)) return
    for (const serial of serials) this.#cancel(serial)
  }
}
