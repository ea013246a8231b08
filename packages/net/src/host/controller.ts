// Applies the players' inputs and commands, and the protocol's `moves`, at the start of each step.
import { Signal } from "@troupe-ecs/core"
import { attempt, refreshEntity } from "@troupe-ecs/core/internal"
import { runRule, signatureOf } from "../protocol/control.js"
import { type MessageLayout, named } from "../protocol/layout.js"
import { copyPayload, fromCells, idleInput } from "../protocol/payload.js"
import type { Data } from "../protocol/types.js"
import type { Events } from "./events.js"
import type { Order } from "./input-queue.js"
import type { Player } from "./player.js"
import type { Shared } from "./shared.js"
import type { Client } from "./types.js"

export class Controller {
  readonly #shared: Shared
  readonly #events: Events
  /** For `host.on`: one for each event and command. */
  readonly #signals = new Map<MessageLayout, Signal<[Data, Client]>>()

  constructor(shared: Shared, events: Events) {
    this.#shared = shared
    this.#events = events
    const { layout } = shared
    for (const message of [...layout.events, ...layout.commands]) {
      this.#signals.set(message, new Signal())
    }
  }

  signalOf(name: string): Signal<[Data, Client]> {
    return this.#signals.get(named([...this.#signals.keys()], name, "event or command"))!
  }

  /** `tick` is the one that this step will end in. */
  step(player: Player, tick: number, errors: unknown[]): void {
    const { session } = player
    session.step()
    player.stepsWithoutInput++
    for (const order of session.isConnected ? session.inputs.take() : []) {
      // A listener may send the player away, and a transport may drop them, between two orders.
      if (!session.isConnected) break
      attempt(errors, () => session.guard(() => this.#apply(player, order, tick, errors)))
    }
    if (session.isClosed) return
    if (player.isSilent) {
      player.sight = undefined
      this.#control(player, idleInput(this.#shared.layout.input), 0, tick, errors)
    }
    const { input, sight } = player.systemInput.next()
    player.input = input
    player.sight = sight
  }

  /** Runs the protocol's `moves`, once all inputs of the step have been applied. */
  move(errors: unknown[]): void {
    const { world, layout, fixedStep } = this.#shared
    for (const [name, move] of layout.moves) {
      const moveAll = (): void => {
        const failures: unknown[] = []
        for (const entity of world.with(name))
          attempt(failures, () => move(entity, fixedStep, world))
        // A slip in the rule fails for every entity, and once is enough to hear of it.
        if (failures.length > 0) throw failures[0]
      }
      attempt(errors, () => runRule(`moves.${name}`, world, undefined, moveAll))
    }
  }

  #apply(player: Player, order: Order, tick: number, errors: unknown[]): void {
    const { command, cells } = order
    player.sight = order.sight
    if (command) {
      player.commanded++
      const payload = fromCells(command.fields, cells, player.inbound)
      return this.#signals.get(command)!.emit(payload, player.client)
    }
    const number = player.nextInput++
    player.stepsWithoutInput = 0
    const input = fromCells(this.#shared.layout.input, cells, player.inbound)
    player.systemInput.push(order, input)
    this.#control(player, input, number, tick, errors)
  }

  #control(player: Player, input: Data, number: number, tick: number, errors: unknown[]): void {
    const { world, layout, fixedStep } = this.#shared
    const { control } = layout
    const entity = player.owned.get()
    player.input = input
    if (!control || !world.isEnabled(entity)) return

    const added: Data[] = []
    const emitted: [MessageLayout, Data][] = []
    function noteAdded(other: Data, change: string): boolean {
      if (change === "add" && !world.has(other)) added.push(other)
      return true
    }
    const emit = (name: string, payload: Data): void => {
      const event = named(layout.events, name, "event")
      this.#events.emit(event, payload, { emitter: player })
      emitted.push([event, copyPayload(event.fields, payload)])
    }
    attempt(errors, () =>
      runRule("control", world, { allows: noteAdded }, () =>
        control(entity, input, fixedStep, world, emit),
      ),
    )
    // All players move in one system. A search in a listener, or in the next `control`, has to find
    // this one where it is now, without reading every position again.
    attempt(errors, () => refreshEntity(world, entity!))

    for (const spawn of added) {
      const id = world.id(spawn)
      const signature = signatureOf(layout, spawn)
      if (id === undefined || signature === 0) continue
      player.spawns.set(id, { entity: spawn, input: number, signature, born: tick })
    }
    for (const [event, payload] of emitted) {
      attempt(errors, () => this.#signals.get(event)!.emit(payload, player.client))
    }
  }
}
