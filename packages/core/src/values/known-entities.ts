// Which objects are entities of one world, in it or not, and what made them. Nothing is written on
// an entity: even a private field takes `world.add` off V8's quick way to list an object's keys.
import { ensure, type World } from "../kernel/index.js"

export class KnownEntities {
  readonly #world: World | undefined
  /** Each object that was announced, with its maker or `null`. */
  readonly #announced = new WeakMap<object, object | null>()
  // A `WeakMap` entry costs as much as the rest of a spawn, so most makers are logged by id.
  readonly #ids: number[] = []
  readonly #makers: (object | undefined)[] = []

  static of(world: World): KnownEntities {
    return ensure(world.context, KnownEntities, () => new KnownEntities(world)) as KnownEntities
  }

  constructor(world?: World) {
    this.#world = world
  }

  /** Whether it was announced, is in the world, or was there when this was asked before. */
  has(value: object): boolean {
    if (this.#announced.has(value)) return true
    return this.#world?.id(value) !== undefined && !!this.announce(value)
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

  makerOf(entity: object): object | undefined {
    const announced = this.announcedMaker(entity)
    const id = announced ? undefined : this.#world?.id(entity)
    if (id === undefined) return announced
    const index = this.#indexOf(id)
    return this.#ids[index] === id ? this.#makers[index] : undefined
  }

  /** Adds a new object to the world, and knows its maker for as long as it stays there. */
  add(entity: object, maker: object): void {
    const world = this.#world!
    if (this.#ids.length > 2 * world.size + 1024) this.#forgetRemoved()
    // Logged first, for the listeners of `add`.
    const id = world.node.table.nextId
    if (this.#ids.at(-1) === id) return void world.add(this.announce(entity, maker))
    this.#ids.push(id)
    this.#makers.push(maker)
    try {
      world.add(entity)
    } finally {
      // It was refused, or has to wait, and the id goes to another.
      if (world.id(entity) !== id) this.#unlog(id, entity, maker)
    }
  }

  /** The first index with this id or a higher one. */
  #indexOf(id: number): number {
    let [low, high] = [0, this.#ids.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.#ids[middle]! < id) low = middle + 1
      else high = middle
    }
    return low
  }

  #unlog(id: number, entity: object, maker: object): void {
    const index = this.#indexOf(id)
    if (this.#ids[index] === id) this.#makers[index] = undefined
    this.announce(entity, maker)
  }

  #forgetRemoved(): void {
    const [ids, makers] = [this.#ids, this.#makers]
    let kept = 0
    for (let i = 0; i < ids.length; i++) {
      if (!this.#world!.entity(ids[i]!)) continue
      ids[kept] = ids[i]!
      makers[kept++] = makers[i]
    }
    ids.length = makers.length = kept
  }
}
