import { TroupeError, type World } from "@troupe-ecs/core"
import { type Claim, claimEntity, ownerOf } from "@troupe-ecs/core/internal"

/**
 * The entity that a client controls, for one life. A pool may bring the same object back as
 * another player's ship, which the first must not steer, see, or take along on leaving. The client
 * claims it, so that restores and rewinds write into it (D3).
 */
export class OwnedEntity {
  /** What a save knows the player by. */
  key = ""
  readonly #world: World
  #entity: object | undefined
  /** Its id, from when it is first found in the world. */
  #id: number | undefined
  #claim: Claim | undefined
  /** Whom the entity belongs to in a save: this client, or the level that lists it. */
  #owner: ReturnType<typeof ownerOf>
  #isChecked = true

  constructor(world: World) {
    this.#world = world
  }

  /** A removed entity is still returned, so that a game can read what became of it. */
  get(): object | undefined {
    const id = this.#entity && this.#world.id(this.#entity)
    this.#id ??= id
    if (id === undefined || id === this.#id) return this.#entity
    if (!this.#isOwners(this.#entity!)) return undefined
    this.#id = id
    return this.#entity
  }

  set(entity: object | undefined): void {
    const id = entity && this.#world.id(entity)
    if (entity === this.get() && id === this.#id) return
    this.letGo()
    this.#isChecked &&= id !== undefined || entity === this.#entity
    this.#entity = entity
    this.#id = id
    this.#claimIfFree()
  }

  /** Throws once if it has not joined the world. Until the end of a step, its `add` may be queued. */
  check(clientId: number): void {
    if (!this.#claim) this.#claimIfFree()
    if (this.#isChecked) return
    this.#isChecked = true
    if (!this.get() || this.#id !== undefined) return
    const problem = `The entity of client ${clientId} is not in the world.`
    throw new TroupeError("INVALID_ARGUMENT", `${problem} Add it first, or spawn it.`)
  }

  /** After a restore or a level's restart, finds what stands for an entity that is a level's. */
  follow(): void {
    if (this.#claim || !this.#owner || this.#world.has(this.get())) return
    const successor = this.#world.entities.find((entity) => this.#isOwners(entity))
    if (successor) this.set(successor)
  }

  /** Ends the claim, and leaves the entity as it is. */
  letGo(): void {
    this.#claim?.end()
    this.#claim = this.#owner = undefined
  }

  #claimIfFree(): void {
    const entity = this.get()
    if (!entity || !this.#world.has(entity)) return
    this.#owner = ownerOf(this.#world, entity)
    if (this.#owner) return
    this.#owner = { owner: "host", key: this.key }
    this.#claim = claimEntity(this.#world, entity, "host", this.key)
  }

  #isOwners(entity: object): boolean {
    const its = ownerOf(this.#world, entity)
    return its !== undefined && its.owner === this.#owner?.owner && its.key === this.#owner.key
  }
}
