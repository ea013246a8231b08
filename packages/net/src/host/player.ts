// All that a host keeps for one client.
import { expectEntity, isObject, wrong } from "@troupe-ecs/core/internal"
import type { Connection } from "../connection/connection.js"
import { MAX_HOLD_UP, stepsIn } from "../protocol/limits.js"
import type { Greeting, Sight } from "../protocol/messages.js"
import { idleInput, type Inbound } from "../protocol/payload.js"
import type { Data } from "../protocol/types.js"
import type { Delivery } from "./events.js"
import { Interest } from "./interest.js"
import { OwnedEntity } from "./owned-entity.js"
import type { Told } from "./owner-writer.js"
import { Session } from "./session.js"
import type { Shared } from "./shared.js"
import { SystemInput } from "./system-input.js"
import type { Client } from "./types.js"
import type { View } from "./view.js"

/** An entity that a player's `control` has made. */
export interface Spawn {
  readonly entity: Data
  /** The number of the input, or 0 if the replica did not send it. */
  input: number
  readonly signature: number
  /** The first tick that has it. */
  readonly born: number
}

export class Player {
  readonly client: Client
  readonly session: Session
  readonly owned: OwnedEntity
  readonly view: View
  /** Finds the entities that its inputs name, which can be only those that it sees. */
  readonly inbound: Inbound
  readonly systemInput: SystemInput
  /** `client.input`, and what the player saw for the input or command under way. */
  input: Data
  sight: Sight | undefined
  stepsWithoutInput = 0
  /** The number of its next input, and how many of its commands have run. */
  nextInput = 1
  commanded = 0
  predicts = false
  /** Whether its entity has teleported in a tick that it was not sent. */
  hasMissedJump = false
  /** By id. */
  readonly spawns = new Map<number, Spawn>()
  /** The events that wait for a tick to go with. */
  events: Delivery[] = []
  /** What it has been sent that is for it alone. None while it needs a snapshot. */
  told: Told | undefined
  readonly #shared: Shared
  #identity: number | undefined

  constructor(shared: Shared, connection: Connection, id: number, data: unknown) {
    const { world, slots, layout, registry } = shared
    this.#shared = shared
    this.session = new Session(shared, connection, this)
    this.owned = new OwnedEntity(world)
    this.view = shared.options.interest ? new Interest(slots) : slots
    this.systemInput = new SystemInput(layout.input, shared.fixedStep)
    this.input = idleInput(layout.input)
    this.client = clientOf(this, id, data)
    const entityOf = (entityId: number): object | undefined => {
      const entity = world.entity(entityId)
      return this.sees(entity, entityId) ? entity : undefined
    }
    this.inbound = { registry, entityOf }
  }

  /** Whether it has sent no input for longer than a stall that the host would make good. */
  get isSilent(): boolean {
    return this.stepsWithoutInput > stepsIn(MAX_HOLD_UP, this.#shared.fixedStep)
  }

  /** Whether this life of an entity is in its view. */
  sees(entity: object, id: number): boolean {
    const slot = this.#shared.slots.slotOf(entity, id)
    return slot !== undefined && this.view.live.has(slot)
  }

  /** Asks the game's `interest`. */
  askInterest(): readonly object[] {
    const { interest } = this.#shared.options
    const seen = interest!(this.client)
    if (!isObject(seen) || !(Symbol.iterator in seen)) {
      throw wrong('the result of "interest"', seen, "an array or another iterable of entities")
    }
    return Array.isArray(seen) ? seen : [...seen]
  }

  onGreeting({ identity, firstInput, predicts }: Greeting): void {
    this.nextInput = firstInput
    this.predicts = predicts
    if (identity === this.#identity) return
    // The page has been loaded again, and knows nothing of what the last one sent.
    this.#identity = identity
    this.commanded = 0
    for (const spawn of this.spawns.values()) spawn.input = 0
  }

  /** All that was under way is lost. */
  onDrop(): void {
    // The replica forgets which of its own events it has heard ahead of the host.
    this.events = this.events.filter(({ audience }) => audience !== "emitter")
  }

  onEnd(): void {
    this.events = []
    this.spawns.clear()
    this.input = idleInput(this.#shared.layout.input)
    this.#shared.onLeave(this)
  }
}

function clientOf(player: Player, id: number, data: unknown): Client {
  return {
    id,
    data,
    get entity() {
      return player.owned.get()
    },
    set entity(entity) {
      if (entity !== undefined && entity !== null) expectEntity(entity)
      player.owned.set(entity ?? undefined)
    },
    get input() {
      return player.input
    },
    get connected() {
      return player.session.isConnected
    },
    get silent() {
      return player.isSilent || !player.session.isConnected
    },
    close: (reason: unknown = "The host closed the connection.") =>
      player.session.close(String(reason)),
  }
}
