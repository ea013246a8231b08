// What made the entities that are in a world, by id. A `WeakMap` entry costs as much as the rest of a
// spawn, and even a private field takes `world.add` off V8's quick way to list an object's keys.
import { risingIdTest, search, type World } from "../kernel/index.js"
import { KnownEntities } from "./known-entities.js"

export class MakerLog {
  readonly #world: World
  readonly #ids: number[] = []
  readonly #makers: object[] = []
  /** The entity whose `add` is under way, which has no place in the log yet. */
  #joining: object | undefined
  #joiningMaker: object | undefined

  constructor(world: World) {
    this.#world = world
  }

  makerOf(entity: object, id = this.#world.id(entity)): object | undefined {
    if (entity === this.#joining) return this.#joiningMaker
    if (id === undefined) return undefined
    const index = search(this.#ids, 1, id)
    return this.#ids[index] === id ? this.#makers[index] : undefined
  }

  /** Adds a new object to the world, and knows its maker for as long as it stays there. */
  add(entity: object, maker: object): void {
    const world = this.#world
    // One at a time keeps the log in the order of the ids.
    if (this.#joining) return void world.add(KnownEntities.of(world).announce(entity, maker))
    this.#joining = entity
    this.#joiningMaker = maker
    try {
      world.add(entity)
    } finally {
      this.#joining = this.#joiningMaker = undefined
      const id = world.id(entity)
      // It may be waiting for a change that is under way.
      if (id === undefined) KnownEntities.of(world).announce(entity, maker)
      else this.#log(id, maker)
    }
  }

  #log(id: number, maker: object): void {
    if (this.#ids.length > 2 * this.#world.size + 1024) this.#forgetRemoved()
    this.#ids.push(id)
    this.#makers.push(maker)
  }

  #forgetRemoved(): void {
    const ids = this.#ids
    const makers = this.#makers
    const isHere = risingIdTest(this.#world)
    let kept = 0
    for (let i = 0; i < ids.length; i++) {
      if (!isHere(ids[i]!)) continue
      ids[kept] = ids[i]!
      makers[kept++] = makers[i]!
    }
    ids.length = makers.length = kept
  }
}
