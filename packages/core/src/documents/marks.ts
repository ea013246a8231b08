// A level knows its entities by two ordinary components, so that it knows them after a restore too.
import { ensure, type World } from "../kernel/index.js"
import { sweep } from "../loading/sweep.js"
import type { Data } from "../values/properties.js"

/** The name of the level that made the entity. */
export const LEVEL_MARK = "madeByLevel"
/** The entity's name in that level, if it has one. */
export const NAME_MARK = "nameInLevel"

/** The entities of one level. */
export class LevelEntities {
  readonly #world: World
  readonly #level: string
  /** Who has each level name in this world now. */
  readonly #claims: Map<string, LevelEntities>
  /** While the name is claimed, the entities of each name, oldest first. Clones share one. */
  #index: { named: Map<unknown, Set<Data>>; stop: () => void } | undefined

  constructor(world: World, level: string) {
    this.#world = world
    this.#level = level
    this.#claims = ensure(world.context, LevelEntities, () => new Map()) as Map<string, this>
  }

  /** Whether another level of this name is in the world, so that the marked entities are its own. */
  get isNameTaken(): boolean {
    return (this.#claims.get(this.#level) ?? this) !== this
  }

  /** Takes the level's name and keeps an index, which spares `find` a look at every entity. */
  claim(): void {
    if (this.#index) return
    this.#claims.set(this.#level, this)
    const named = new Map<unknown, Set<Data>>()
    const stop = this.#world.onComponentChanged(NAME_MARK).subscribe((entity, name, previous) => {
      if (name === undefined) named.get(previous)?.delete(entity)
      else this.note(entity)
      if (named.get(previous)?.size === 0) named.delete(previous)
    })
    this.#index = { named, stop }
    for (const entity of this.#world) this.note(entity)
  }

  release(): void {
    this.#claims.delete(this.#level)
    this.#index?.stop()
    this.#index = undefined
  }

  /** Indexes an entity now: inside a listener, the world's event comes later. */
  note(entity: Data): void {
    const [named, name] = [this.#index?.named, entity[NAME_MARK]]
    if (name === undefined || entity[LEVEL_MARK] !== this.#level) return
    named?.set(name, (named.get(name) ?? new Set<Data>()).add(entity))
  }

  find(name: string): Data | undefined {
    for (const entity of this.#index ? (this.#index.named.get(name) ?? []) : this.#world) {
      const matches = entity[NAME_MARK] === name && entity[LEVEL_MARK] === this.#level
      if (matches && this.#world.has(entity)) return entity
    }
    return undefined
  }

  /** Removes them all, and then what listeners spawn in answer, such as debris. */
  sweep(): void {
    const world = this.#world
    const isOwn = (entity: Data): boolean => entity[LEVEL_MARK] === this.#level
    world.batch(() => sweep(world, world.entities.filter(isOwn), isOwn, 100))
  }
}
