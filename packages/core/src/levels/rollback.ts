// Takes back what a level's start has done to the world, if the start fails.
import type { ComponentRegistry } from "../components/registry.js"
import type { World } from "../kernel/index.js"
import { Backup } from "../loading/backup.js"
import { addedSince, nextId, sweep } from "../loading/sweep.js"
import type { Data } from "../values/properties.js"
import { LEVEL_MARK } from "../documents/marks.js"

export class Rollback {
  readonly #world: World
  readonly #level: string
  readonly #backup: Backup
  /** The first id that the start gave, and the first that was given once the game ran again. */
  readonly #firstOwnId: number
  #firstGameId = Infinity

  constructor(registry: ComponentRegistry, level: string) {
    this.#world = registry.world
    this.#level = level
    // The contents of every component would not fit in memory beside a level at the limit.
    this.#backup = new Backup(registry, this.#world.entities, "components")
    this.#firstOwnId = nextId(this.#world)
  }

  /** Call it before the start waits: what happens from now on is the game's doing, and stays. */
  seal(): void {
    this.#backup.forgetUnchanged()
    this.#firstGameId = nextId(this.#world)
  }

  /** Returns the entities that it has put back. */
  undo(errors: unknown[]): Set<object> {
    const world = this.#world
    const firstDebrisId = nextId(world)
    const isOwn = (entity: Data): boolean => {
      const id = world.id(entity)!
      return id < this.#firstGameId || id >= firstDebrisId || entity[LEVEL_MARK] === this.#level
    }
    const own = (): Data[] => addedSince(world, this.#firstOwnId).filter(isOwn)
    return this.#backup.putBack(() => sweep(world, own(), isOwn), errors)
  }
}
