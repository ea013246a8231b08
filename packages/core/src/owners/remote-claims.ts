import type { World } from "../kernel/index.js"
import { type Claim, claimEntity, ownerOf, Owners, type RemoteKeeper } from "./owners.js"

/** How the keys of every replica start, since a save may be from an earlier page. */
const KEY = "replica:"

/**
 * Keeps a replica's entities the same objects through its world's own restores and rewinds, which
 * would otherwise add a copy of each.
 */
class RemoteClaims implements RemoteKeeper {
  readonly #world: World
  readonly #claims = new Map<object, Claim>()
  readonly #prefix = `${KEY}${Math.floor(Math.random() * 2 ** 48)}:`
  #count = 0

  constructor(world: World) {
    this.#world = world
  }

  keep(entity: object): void {
    const world = this.#world
    if (!world.has(entity) || (this.#claims.has(entity) && ownerOf(world, entity))) return
    this.#claims.set(entity, claimEntity(world, entity, "host", this.#prefix + this.#count++))
  }

  end(entity: object): void {
    this.#claims.get(entity)?.end()
    this.#claims.delete(entity)
  }

  sweep(): void {
    const world = this.#world
    const isStray = (entity: object): boolean =>
      !this.#claims.has(entity) && !!ownerOf(world, entity)?.key.startsWith(KEY)
    world.removeAll(world.entities.filter(isStray))
  }
}

/** Tells a replica that its claims matter from now on. One costs more than a spawn, so it waits for this. */
export function noteRecorded(world: World): void {
  const owners = Owners.of(world)
  if (owners.remote) return
  owners.remote = new RemoteClaims(world)
  owners.onRecorded.emit()
}
