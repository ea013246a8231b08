import type { Query, World } from "@troupe-ecs/core"

/** Numbers for a world's queries, which React's state can hold without keeping a query alive. */
export class QueryIds {
  readonly #world: World
  readonly #ids = new WeakMap<Query, number>()
  #last = 0

  constructor(world: World) {
    this.#world = world
  }

  of(query: Query): number {
    if (!this.#ids.has(query)) this.#ids.set(query, ++this.#last)
    return this.#ids.get(query)!
  }

  /** The query, if the world still maintains it. Reading one that sleeps would wake it. */
  find(id: number): Query | undefined {
    return this.#world.queries().find(({ query }) => this.#ids.get(query) === id)?.query
  }
}
