import { TroupeError, type World } from "@troupe-ecs/core"

/**
 * The entity that a client controls, for one life. A pool may bring the same object back as
 * another player's ship, which the first must not steer, see, or take along on leaving.
 */
export class OwnedEntity {
  readonly #world: World
  #entity: object | undefined
  /** Its id, from when it is first found in the world. */
  #id: number | undefined
  #isChecked = true

  constructor(world: World) {
    this.#world = world
  }

  /** A removed entity is still returned, so that a game can read what became of it. */
  get(): object | undefined {
    const id = this.#entity && this.#world.id(this.#entity)
    this.#id ??= id
    return id === undefined || id === this.#id ? this.#entity : undefined
  }

  set(entity: object | undefined): void {
    const id = entity && this.#world.id(entity)
    this.#isChecked &&= id !== undefined || entity === this.#entity
    this.#entity = entity
    this.#id = id
  }

  /** Throws once if it has not joined the world. Until the end of a step, its `add` may be queued. */
  check(clientId: number): void {
    if (this.#isChecked) return
    this.#isChecked = true
    if (!this.get() || this.#id !== undefined) return
    const problem = `The entity of client ${clientId} is not in the world.`
    throw new TroupeError("INVALID_ARGUMENT", `${problem} Add it first, or spawn it.`)
  }
}
