import { ensure, type World } from "../kernel/index.js"

/** The timers that end with one life of an entity. They share a watcher, however many they are. */
interface Life {
  readonly entity: object
  readonly serials: Set<number>
  readonly unwatch: () => void
}

/** Ends the timers of an entity that leaves the world. */
export class TimerEntities {
  readonly #world: World
  readonly #cancel: (serial: number) => void
  readonly #living = new Map<unknown, Life>()
  /** Objects that were not in the world when their timers were set: their `add` may be queued. */
  readonly #awaited = new Map<unknown, Life>()
  #stopWaiting: (() => void) | undefined

  constructor(world: World, cancel: (serial: number) => void) {
    this.#world = world
    this.#cancel = cancel
  }

  /** Ties a timer to an entity, and returns the function that unties it. */
  tie(serial: number, entity: object): () => void {
    const world = this.#world
    const [lives, key] = world.has(entity)
      ? [this.#living, world.id(entity)]
      : [this.#awaited, entity]
    const life: Life = ensure(lives, key, () => ({
      entity,
      serials: new Set(),
      unwatch: world.watch(entity, () => this.#endIfGone(life)),
    }))
    life.serials.add(serial)
    if (lives === this.#awaited) {
      // After any sync, this schedule's or not, a pool may give the object a new life.
      this.#stopWaiting ??= world.onSync.subscribe(() => {
        if (world.queue.size === 0) this.dropOrphans()
      })
    }
    return () => {
      life.serials.delete(serial)
      if (life.serials.size > 0) return
      life.unwatch()
      if (lives.get(key) === life) lives.delete(key)
    }
  }

  /** After a flush, an entity that has still not joined is one that had left already. */
  dropOrphans(): void {
    if (!this.#stopWaiting) return
    this.#stopWaiting()
    this.#stopWaiting = undefined
    for (const life of this.#awaited.values()) this.#endIfGone(life)
    this.#awaited.clear()
  }

  #endIfGone({ entity, serials }: Life): void {
    if (!this.#world.has(entity)) for (const serial of serials) this.#cancel(serial)
  }
}
