import type { World } from "@troupe-ecs/core"
import { type Claim, ownerOf, Owners } from "@troupe-ecs/core/internal"
import { randomIdentity } from "../protocol/hash.js"

/** How the keys of every replica start, since a save may be from an earlier page. */
const KEY = "replica:"

/**
 * Keeps the host's entities the same objects through this world's own restores and rewinds, which
 * would otherwise add a copy of each. A claim costs more than a spawn, so there are none until the
 * world is first saved or given a history.
 */
export class Claims {
  readonly stop: () => void
  readonly #world: World
  readonly #owners: Owners
  readonly #claims = new Map<object, Claim>()
  readonly #prefix = `${KEY}${randomIdentity()}:`
  #count = 0

  /** `present` lists the entities to claim when that begins. */
  constructor(world: World, present: () => object[]) {
    this.#world = world
    this.#owners = Owners.of(world)
    this.stop = this.#owners.onRecorded.subscribe(() =>
      present().forEach((entity) => this.keep(entity)),
    )
  }

  keep(entity: object): void {
    const world = this.#world
    const { claim } = this.#owners
    if (!claim || !world.has(entity)) return
    if (this.#claims.has(entity) && ownerOf(world, entity)) return
    this.#claims.set(entity, claim(world, entity, "host", this.#prefix + this.#count++))
  }

  /** Takes an entity out of the world for good. */
  remove(entity: object): void {
    this.#claims.get(entity)?.end()
    this.#claims.delete(entity)
    this.#world.remove(entity)
  }

  /** Removes the copies of a host's entities that a load has brought, and that stand for none now. */
  sweep(): void {
    if (!this.#owners.claim) return
    const world = this.#world
    const isStray = (entity: object): boolean =>
      !this.#claims.has(entity) && !!ownerOf(world, entity)?.key.startsWith(KEY)
    world.removeAll(world.entities.filter(isStray))
  }
}
