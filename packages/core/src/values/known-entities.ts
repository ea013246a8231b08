// Which objects are entities of one world, in it or not, and what made them. A maker is not written on
// its entity: even a private field takes `world.add` off V8's quick way to list an object's keys.
import { ensure, isFormerEntity, search, type World } from "../kernel/index.js"
import { firstKey } from "./properties.js"

export class KnownEntities {
  readonly #world: World | undefined
  /** Each object that was announced, with its maker or `null`. */
  readonly #announced = new WeakMap<object, object | null>()
  // A `WeakMap` entry costs as much as the rest of a spawn, so most makers are logged by id.
  readonly #ids: number[] = []
  readonly #makers: object[] = []
  /** The entity whose `add` is under way, which has no place in the log yet. */
  #joining: object | undefined
  #joiningMaker: object | undefined

  static of(world: World): KnownEntities {
    return ensure(world.context, KnownEntities, () => new KnownEntities(world)) as KnownEntities
  }

  constructor(world?: World) {
    this.#world = world
  }

  /** Whether it was announced or removed, is in the world, or was there when this was asked before. */
  has(value: object): boolean {
    if (this.#isOutside(value)) return true
    return this.#world?.id(value) !== undefined && !!this.announce(value)
  }

  /**
   * `has`, for a walk over a whole world that does not change meanwhile. Most objects are data.
   * Their first key says so, and spares a look in the world's large table.
   */
  hasInBulk(): (value: object) => boolean {
    const firstKeys = new Set<string | undefined>()
    for (const entity of this.#world ?? []) firstKeys.add(firstKey(entity))
    return (value) => (firstKeys.has(firstKey(value)) ? this.has(value) : this.#isOutside(value))
  }

  /** Makes an object an entity for good, with the maker that is given or that it has now. */
  announce<T extends object>(entity: T, maker = this.makerOf(entity)): T {
    this.#announced.set(entity, maker ?? null)
    return entity
  }

  /** The maker that an entity was announced with. */
  announcedMaker(entity: object): object | undefined {
    return this.#announced.get(entity) ?? undefined
  }

  /** A caller that has the entity's id spares it a look in the world's large table. */
  makerOf(entity: object, id?: number): object | undefined {
    if (entity === this.#joining) return this.#joiningMaker
    return this.announcedMaker(entity) ?? this.#logged(id ?? this.#world?.id(entity))
  }

  /** Adds a new object to the world, and knows its maker for as long as it stays there. */
  add(entity: object, maker: object): void {
    const world = this.#world!
    // One at a time keeps the log in the order of the ids.
    if (this.#joining) return void world.add(this.announce(entity, maker))
    this.#joining = entity
    this.#joiningMaker = maker
    try {
      world.add(entity)
    } finally {
      this.#joining = this.#joiningMaker = undefined
      const id = world.id(entity)
      // It may be waiting for a change that is under way.
      if (id === undefined) this.announce(entity, maker)
      else this.#log(id, maker)
    }
  }

  #isOutside(value: object): boolean {
    return this.#announced.has(value) || isFormerEntity(value)
  }

  #log(id: number, maker: object): void {
    if (this.#ids.length > 2 * this.#world!.size + 1024) this.#forgetRemoved()
    this.#ids.push(id)
    this.#makers.push(maker)
  }

  #logged(id: number | undefined): object | undefined {
    if (id === undefined) return undefined
    const index = search(this.#ids, 1, id)
    return this.#ids[index] === id ? this.#makers[index] : undefined
  }

  #forgetRemoved(): void {
    const ids = this.#ids
    const makers = this.#makers
    let kept = 0
    for (let i = 0; i < ids.length; i++) {
      if (!this.#world!.entity(ids[i]!)) continue
      ids[kept] = ids[i]!
      makers[kept++] = makers[i]!
    }
    ids.length = makers.length = kept
  }
}
