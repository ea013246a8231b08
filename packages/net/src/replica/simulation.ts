// What a replica does in a step: applies the host's ticks, and predicts the player's own entity.
import { type Schedule, Signal } from "@troupe-ecs/core"
import { Misfit } from "../protocol/cells.js"
import { attempt, type Data, isObject, wrong } from "../protocol/checks.js"
import { isPlain } from "../protocol/data-codec.js"
import { DATA, type Layout } from "../protocol/layout.js"
import { type Cells, fromCells, idleInput, toCells } from "../protocol/payload.js"
import type { Link } from "./link.js"
import type { Arrival } from "./tick-buffer.js"
import { type Tick, TickReader } from "./tick-reader.js"
import type { ReplicaOptions } from "./types.js"
import { WorldWriter } from "./world-writer.js"

export class Simulation {
  /** One for each of the protocol's events. */
  readonly signals: Signal<[Data]>[]
  /** The player's own entity, as of the last tick that was applied whole. */
  entity: object | undefined
  readonly #schedule: Schedule
  readonly #layout: Layout
  readonly #input: ReplicaOptions["input"]
  readonly #ticks: TickReader
  readonly #writer: WorldWriter

  constructor(schedule: Schedule, layout: Layout, { input, schema }: ReplicaOptions) {
    this.#schedule = schedule
    this.#layout = layout
    this.#input = input
    this.#ticks = new TickReader(layout)
    this.#writer = new WorldWriter(schedule.world, schema, layout, this.#ticks)
    this.signals = layout.events.map(() => new Signal())
  }

  /** Throws if the tick is malformed. What the game's own code throws goes to `errors`. */
  apply(arrival: Arrival, link: Link, errors: unknown[]): void {
    const { world } = this.#schedule
    const tick = this.#ticks.read(arrival.reader, arrival.isSnapshot, this.#writer.shown.values())
    link.settle(arrival)
    attempt(errors, () =>
      world.batch(() => {
        this.entity = this.#ticks.own?.entity
        this.#writer.apply(tick, errors)
        attempt(errors, () => link.pending.forEach((cells) => this.#control(cells)))
      }),
    )
    for (const { mirror, offset } of tick.jumped) {
      // The player's own entity is ahead of this tick, and may have made that shift already.
      const shift = mirror.entity === this.entity ? undefined : offset
      attempt(errors, () => this.#schedule.teleport(mirror.entity, shift))
    }
    if (tick.events.length > 0) this.#emit(tick, errors)
  }

  /** Sends this step's input, and acts on it at once. */
  predict(link: Link): void {
    const fields = this.#layout.input
    const given = this.#input ? this.#input() : {}
    if (!isObject(given)) throw wrong('the result of "input"', given, "an object")
    const values = idleInput(fields)
    for (const { name } of fields) if (given[name] !== undefined) values[name] = given[name]
    const cells = toCells(fields, values, this.#writer.outbound, "this step")
    fields.forEach(({ kind, path }, i) => {
      if (kind !== DATA || isPlain(JSON.parse(cells[i] as string))) return
      throw new Misfit(path, "a client sends only JSON data and entities.").of("this step")
    })
    link.sendInput(fields, cells)
    this.#control(cells)
  }

  clear(): void {
    this.entity = undefined
    this.#ticks.clear()
    this.#writer.clear()
  }

  stop(): void {
    this.#writer.stop()
  }

  /** From the cells, so that it gets the very numbers that the host will. */
  #control(cells: Cells): void {
    const { control, input } = this.#layout
    const { world, fixedStep } = this.#schedule
    if (!control || !world.isEnabled(this.entity)) return
    control(this.entity, fromCells(input, cells, this.#writer.inbound), fixedStep!, world)
  }

  #emit({ events, left, isNewHost }: Tick, errors: unknown[]): void {
    const { inbound } = this.#writer
    // An event may name an entity that left in its tick, as the hit that destroyed it does.
    const gone = new Map(isNewHost ? [] : left.map(({ id, entity }) => [id, entity]))
    const side = { ...inbound, entityOf: (id: number) => inbound.entityOf(id) ?? gone.get(id) }
    for (const { event, cells } of events) {
      attempt(errors, () => this.signals[event.index]!.emit(fromCells(event.fields, cells, side)))
    }
  }
}
