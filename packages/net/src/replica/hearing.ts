// Tells the game of events: the player's own at once, and the host's after their tick.
import { Signal } from "@troupe-ecs/core"
import { attempt } from "@troupe-ecs/core/internal"
import { type Layout, type MessageLayout, named } from "../protocol/layout.js"
import { stepsIn } from "../protocol/limits.js"
import { fromCells, type Inbound } from "../protocol/payload.js"
import type { Data } from "../protocol/types.js"
import type { Emitted } from "./prediction.js"
import type { Tick } from "./tick-reader.js"

/** The seconds by which the host's `control` may emit later than this side's, as the same event. */
const DRIFT = 0.5

export class Hearing {
  readonly #layout: Layout
  readonly #drift: number
  readonly #signals: Signal<[Data]>[]
  /** What the player has heard ahead of the host, and so must not hear from it again. */
  #early: { event: MessageLayout; input: number }[] = []

  constructor(layout: Layout, fixedStep: number) {
    this.#layout = layout
    this.#drift = stepsIn(DRIFT, fixedStep)
    this.#signals = layout.events.map(() => new Signal())
  }

  signalOf(name: string): Signal<[Data]> {
    return this.#signals[named(this.#layout.events, name, "event").index]!
  }

  hearOwn(emitted: Emitted[], input: number, errors: unknown[]): void {
    for (const [event, payload] of emitted) {
      this.#early.push({ event, input })
      attempt(errors, () => this.#signals[event.index]!.emit(payload))
    }
  }

  hearHost({ events }: Tick, side: Inbound, errors: unknown[]): void {
    for (const { event, cells, isOwn } of events) {
      const at = isOwn ? this.#early.findIndex((each) => each.event === event) : -1
      if (at >= 0) this.#early.splice(at, 1)
      else
        attempt(errors, () =>
          this.#signals[event.index]!.emit(fromCells(event.fields, cells, side)),
        )
    }
  }

  /** Gives up on what the host should have emitted well before this input. */
  expire(answered: number): void {
    while (this.#early[0] && this.#early[0].input + this.#drift < answered) this.#early.shift()
  }

  clear(): void {
    this.#early = []
  }
}
