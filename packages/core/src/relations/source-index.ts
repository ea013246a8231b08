import type { World } from "../kernel/index.js"
import { isPresent, Owners, type Parking } from "../owners/owners.js"
import { MultiMap } from "../support/multimap.js"
import type { Data, Key } from "../values/properties.js"

/** The way back from a target to its sources. Unlike a query, it has disabled and parked entities. */
export abstract class SourceIndex {
  readonly world: World
  readonly key: Key
  readonly kind: "relation" | "cascade" | "links"
  readonly owners: Owners
  sources = new MultiMap<Data, Data>()

  constructor(world: World, key: Key, kind: SourceIndex["kind"]) {
    this.world = world
    this.key = key
    this.kind = kind
    this.owners = Owners.of(world)
  }

  /** Whether `source` refers to `target` now, whether or not the index has heard of it. */
  abstract pointsAt(source: Data, target: Data): boolean

  /** Tells the world of each source whose component was assigned or changed directly. */
  abstract poll(): void

  isTarget(entity: Data): boolean {
    return this.sources.get(entity).size > 0
  }

  /** Whether an entity is in the world or is parked. */
  has(entity: Data): boolean {
    return isPresent(this.world, entity)
  }

  /** An entity's parking, if it is not in the world. */
  parkingOf(entity: Data): Parking | undefined {
    return this.world.has(entity) ? undefined : this.owners.parked.get(entity)
  }

  isEnabled(entity: Data): boolean {
    return this.world.isEnabled(entity) || this.parkingOf(entity)?.disabled === false
  }

  sourcesOf(target: Data): Data[] {
    const sources = [...this.sources.get(target)]
    return this.inOrder(sources.filter((one) => this.has(one) && this.pointsAt(one, target)))
  }

  /** Sorts by the world's order, so that a restored game does the same as the original. */
  inOrder(entities: Data[]): Data[] {
    const { world } = this
    return entities.sort((a, b) => (world.id(a) ?? 0) - (world.id(b) ?? 0))
  }

  clear(): void {
    this.sources = new MultiMap()
  }
}
