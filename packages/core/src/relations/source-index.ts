import { ensure, type World } from "../kernel/index.js"
import type { Data, Key } from "../values/properties.js"

/** The way back from a target to its sources. Queries leave disabled entities out, and this does not. */
export abstract class SourceIndex {
  readonly world: World
  readonly key: Key
  protected readonly sources = new Map<Data, Set<Data>>()

  constructor(world: World, key: Key) {
    this.world = world
    this.key = key
  }

  /** Whether `source` refers to `target` now, whether or not the index has heard of it. */
  abstract pointsAt(source: Data, target: Data): boolean

  /** Tells the world of each source whose component was assigned or changed directly. */
  abstract poll(): void

  get targets(): Data[] {
    return [...this.sources.keys()]
  }

  isTarget(entity: Data): boolean {
    return this.sources.has(entity)
  }

  /** In the world's order, so that a restored game does the same as the original. */
  sourcesOf(target: Data): Data[] {
    const { world } = this
    return [...(this.sources.get(target) ?? [])]
      .filter((source) => world.has(source) && this.pointsAt(source, target))
      .sort((a, b) => world.id(a)! - world.id(b)!)
  }

  clear(): void {
    this.sources.clear()
  }

  protected addSource(source: Data, target: Data): void {
    ensure(this.sources, target, () => new Set<Data>()).add(source)
  }

  protected removeSource(source: Data, target: Data): void {
    const siblings = this.sources.get(target)
    if (siblings?.delete(source) && siblings.size === 0) this.sources.delete(target)
  }
}
