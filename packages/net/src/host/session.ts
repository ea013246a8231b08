// The host's side of one connection: what it takes from a client, and what it owes.
import type { World } from "@troupe-ecs/core"
import { type Connection, expectMessage } from "../connection/connection.js"
import { malformed, Reader, Violation } from "../protocol/bytes.js"
import { attempt, type Data, throwAll } from "../protocol/checks.js"
import type { DataCodec } from "../protocol/data-codec.js"
import { BOOL, type Layout } from "../protocol/layout.js"
import { MAX_INPUT_BYTES, stepsIn, WINDOW_BYTES, windowOf } from "../protocol/limits.js"
import { expectHello, goodbye, HELLO, INPUT, RECEIPT } from "../protocol/messages.js"
import { fromCells, idleInput, type Inbound, readCells } from "../protocol/payload.js"
import { InputQueue } from "./input-queue.js"
import { Interest } from "./interest.js"
import { OwnedEntity } from "./owned-entity.js"
import type { Slots } from "./slots.js"
import type { Client } from "./types.js"
import type { View } from "./view.js"

/** After this many seconds without an input, the last one no longer counts. */
const IDLE_AFTER = 0.25

/** What the sessions of one host share. */
export interface Shared {
  readonly world: World
  readonly layout: Layout
  readonly fixedStep: number
  readonly slots: Slots
  readonly data: DataCodec
  readonly hasInterest: boolean
  readonly onLeave: (session: Session) => void
}

export class Session {
  readonly client: { -readonly [K in keyof Client]: Client[K] }
  readonly owned: OwnedEntity
  readonly inputs: InputQueue
  readonly view: View
  /** The events that wait for a tick to go with, and the tick in which each was emitted. */
  events: { bytes: Uint8Array; tick: number }[] = []
  needsSnapshot = true
  /** The id of its own entity, and that one's exact numbers by cell, as they were last sent. */
  ownId = 0
  readonly exact: number[] = []
  readonly #shared: Shared
  readonly #connection: Connection
  readonly #side: Inbound
  readonly #stops: ((() => void) | undefined)[] = []
  /** The size of each tick that the client has yet to answer, and their sum. */
  readonly #unanswered: number[] = []
  #unansweredBytes = 0
  #stepsWithoutInput = 0
  #isClosed = false

  constructor(shared: Shared, connection: Connection, id: number, data: unknown) {
    const { world, slots } = shared
    this.#shared = shared
    this.#connection = connection
    this.inputs = new InputQueue(shared.fixedStep)
    this.view = shared.hasInterest ? new Interest(slots) : slots
    const input = idleInput(shared.layout.input)
    const close = (reason: unknown = "The host closed the connection."): void =>
      this.close(String(reason))
    const owned = (this.owned = new OwnedEntity(world))
    this.client = {
      ...{ id, data, input, connected: false, close },
      get entity() {
        return owned.get()
      },
      set entity(entity) {
        owned.set(entity)
      },
    }

    // An input can name only what its client sees.
    const translate = (entityId: number): number => {
      const slot = slots.byEntity.get(world.entity(entityId))
      return slot !== undefined && this.view.live.has(slot) ? entityId : 0
    }
    this.#side = { data: shared.data, translate, entityOf: (each) => world.entity(translate(each)) }
  }

  /** A socket's own buffer says nothing of a slow client, so the answers are counted. */
  get isReady(): boolean {
    return (
      this.client.connected &&
      this.#unanswered.length < windowOf(this.#shared.fixedStep) &&
      this.#unansweredBytes < WINDOW_BYTES
    )
  }

  listen(): void {
    const connection = this.#connection
    if (this.#isClosed) return
    this.#stops.push(
      connection.onClose.subscribe(() => this.#end()),
      connection.onDrop?.subscribe(() => this.#reset()),
    )
    // Last, since messages that were waiting may arrive at once, and may end the session.
    const stop = connection.onMessage.subscribe((bytes) => this.#guard(() => this.#receive(bytes)))
    if (this.#isClosed) stop()
    else this.#stops.push(stop)
  }

  /** Applies this step's inputs. */
  step(errors: unknown[]): void {
    const { client } = this
    const { world, layout, fixedStep } = this.#shared
    if (!client.connected) return
    const inputs: Data[] = []
    this.#guard(() => {
      for (const cells of this.inputs.take())
        inputs.push(fromCells(layout.input, cells, this.#side))
    })
    if (this.#isClosed) return
    if (inputs.length === 0) {
      if (++this.#stepsWithoutInput === stepsIn(IDLE_AFTER, fixedStep)) this.#idle()
      return
    }
    this.#stepsWithoutInput = 0
    for (const input of inputs) {
      client.input = input
      if (!layout.control || !world.isEnabled(client.entity)) continue
      attempt(errors, () => layout.control!(client.entity, input, fixedStep, world))
    }
    // Systems see one input in a step. A press in the other must not be lost.
    for (const { name, kind } of inputs.length > 1 ? layout.input : []) {
      if (kind === BOOL && inputs.some((input) => input[name])) {
        client.input = { ...client.input, [name]: true }
      }
    }
  }

  send(tick: Uint8Array): void {
    this.#unanswered.push(tick.length)
    this.#unansweredBytes += tick.length
    try {
      this.#connection.send(tick)
    } catch (error) {
      this.close("A message could not be sent.")
      throw error
    }
  }

  close(reason: string): void {
    if (this.#isClosed) return
    const errors: unknown[] = []
    attempt(errors, () => this.#end())
    // A broken connection cannot be told, and there is nothing more to do about it.
    attempt([], () => this.#connection.send(goodbye(reason)))
    attempt(errors, () => this.#connection.close(reason))
    throwAll(errors)
  }

  #guard(task: () => void): void {
    try {
      if (!this.#isClosed) task()
    } catch (error) {
      if (!(error instanceof Violation)) throw error
      this.close(error.message)
    }
  }

  #receive(bytes: Uint8Array): void {
    const { layout, fixedStep } = this.#shared
    expectMessage(bytes, MAX_INPUT_BYTES)
    const reader = new Reader(bytes)
    const type = reader.uint()
    if (type === HELLO && !this.client.connected) {
      expectHello(reader, layout, fixedStep)
      this.client.connected = true
      return
    }
    if (!this.client.connected || (type !== INPUT && type !== RECEIPT)) {
      throw malformed("its type is unknown or out of turn")
    }
    // Each receipt must answer a tick, so they cannot come faster than ticks go.
    const answered = reader.uint()
    if (answered > this.#unanswered.length || (type === RECEIPT && answered === 0)) {
      throw malformed("it answers a tick that was not sent")
    }
    for (const size of this.#unanswered.splice(0, answered)) this.#unansweredBytes -= size
    const input = type === INPUT ? readCells(reader, layout.input, true) : undefined
    reader.expectEnd()
    if (input) this.inputs.push(input)
  }

  #idle(): void {
    this.client.input = idleInput(this.#shared.layout.input)
  }

  /** Forgets all that was under way. The replica will greet again. */
  #reset(): void {
    this.client.connected = false
    this.needsSnapshot = true
    this.#unanswered.length = this.#unansweredBytes = 0
    this.inputs.clear()
    this.#idle()
  }

  #end(): void {
    if (this.#isClosed) return
    this.#isClosed = true
    for (const stop of this.#stops.splice(0)) stop?.()
    this.#reset()
    this.events = []
    this.#shared.onLeave(this)
  }
}
