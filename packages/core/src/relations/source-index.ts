import type { World } from "../kernel/index.js"
import { MultiMap } from "../support/multimap.js"
import type { Data, Key } from "../values/properties.js"

/** The way back from a target to its sources. Queries leave disabled entities out, and this does not. */
export abstract class SourceIndex {
  readonly world: World
  readonly key: Key
  readonly kind: "relation" | "cascade" | "links"
  sources = new MultiMap<Data, Data>()

  constructor(world: World, key: Key, kind: SourceIndex["kind"]) {
    this.world = world
    this.key = key
    this.kind = kind
  }

  /** Whether `source` refers to `target` now, whether or not the index has heard of it. */
  abstract pointsAt(source: Data, target: Data): boolean

  /** Tells the world of each source whose component was assigned or changed directly. */
  abstract poll(): void

  isTarget(entity: Data): boolean {
    return this.sources.get(entity).size > 0
  }

  /** In the world's order, so that a restored game does the same as the original. */
  sourcesOf(target: Data): Data[] {
    const { world } = this
    return [...this.sources.get(target)]
      .filter((source) => world.has(source) && this.pointsAt(source, target))
      .sort((a, b) => world.id(a)! - world.id(b)!)
  }

  clear(): void {
    this.sources = new MultiMap()
  }
}
