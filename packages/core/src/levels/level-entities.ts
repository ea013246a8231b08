import { isPooled } from "../components/origin.js"
import { LEVEL_MARK, NAME_MARK, ownerOfLevel } from "../documents/marks.js"
import { ensure, recordOf, type World } from "../kernel/index.js"
import { mountedIn } from "../owners/mounted.js"
import { NOBODY, Owners, setOwner } from "../owners/owners.js"
import { resourcesOf } from "../resource/resource.js"
import { MultiMap } from "../support/multimap.js"
import { type Data, get, type Key, keysOf, toKey } from "../values/properties.js"

/** The entities of one level. */
export class LevelEntities {
  readonly #world: World
  readonly #level: string
  /** Who has each level name in this world now. */
  readonly #claims: Map<string, LevelEntities>
  /** While the name is claimed, the entities of each name, oldest first. Clones share one. */
  #named: MultiMap<unknown, Data> | undefined
  #stops: (() => void)[] = []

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
    if (this.#named) return
    this.#claims.set(this.#level, this)
    const named = (this.#named = new MultiMap())
    const world = this.#world
    const stopIndexing = world.onComponentChanged(NAME_MARK).subscribe((entity, name, previous) => {
      if (name === undefined) named.delete(previous, entity)
      else this.note(entity)
    })
    // To take the mark off an entity is the way to carry it over to another level.
    const stopDisowning = world.onComponentChanged(LEVEL_MARK).subscribe((entity, mark) => {
      if (mark !== undefined || !world.has(entity)) return
      const isOwn = recordOf(world, entity)!.owner === ownerOfLevel(this.#level)
      if (isOwn) setOwner(world, entity, NOBODY)
    })
    this.#stops = [stopIndexing, stopDisowning]
    for (const entity of this.#world) this.note(entity)
  }

  release(): void {
    this.#claims.delete(this.#level)
    for (const stop of this.#stops.splice(0)) stop()
    this.#named = undefined
  }

  /** Indexes an entity now: inside a listener, the world's event comes later. */
  note(entity: Data): void {
    const name = entity[NAME_MARK]
    if (name !== undefined && entity[LEVEL_MARK] === this.#level) this.#named?.add(name, entity)
  }

  find(name: string): Data | undefined {
    for (const entity of this.#named?.get(name) ?? this.#world) {
      const matches = entity[NAME_MARK] === name && entity[LEVEL_MARK] === this.#level
      if (matches && this.#world.has(entity)) return entity
    }
    return undefined
  }

  /**
   * Where the level has made an entity of nothing but a resource's component, removes the holder that
   * the resource has made. Otherwise the value would depend on whether a system had read it before.
   */
  replaceResources(made: readonly { entity: Data }[]): void {
    const world = this.#world
    for (const [name, holder] of resourcesOf(world)) {
      const isOwned = holder[LEVEL_MARK] !== undefined || mountedIn(world).entities.has(holder)
      if (isOwned || !hasOnly(holder, toKey(name))) continue
      if (made.some(({ entity }) => hasOnly(entity, toKey(name)) && world.has(entity)))
        world.remove(holder)
    }
  }

  /** Returns a test of whether an entity is the level's: by its mark, or without one, by its owner. */
  testFor(owners: readonly string[]): (entity: Data) => boolean {
    const world = this.#world
    const known = new Set<unknown>(owners)
    const { claims } = Owners.of(world)
    const mounted = mountedIn(world).entities
    return (entity) => {
      if (entity[LEVEL_MARK] !== undefined) return entity[LEVEL_MARK] === this.#level
      if (!known.has(recordOf(world, entity)?.owner)) return false
      // The level's code has only respawned what a component or a player owns.
      return !(claims.has(entity) || mounted.has(entity)) || isPooled(world, entity)
    }
  }
}

function hasOnly(entity: Data, name: Key): boolean {
  const isOther = (key: Key): boolean =>
    key !== name && key !== LEVEL_MARK && key !== NAME_MARK && entity[key] !== undefined
  return get(entity, name) !== undefined && !keysOf(entity).some(isOther)
}
