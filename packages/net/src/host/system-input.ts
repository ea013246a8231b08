import { NO_DATA } from "../protocol/data-text.js"
import { BOOL, F64, type Field } from "../protocol/layout.js"
import { stepsIn } from "../protocol/limits.js"
import type { Sight } from "../protocol/messages.js"
import { idleInput, partOf, payloadOf } from "../protocol/payload.js"
import type { Data } from "../protocol/types.js"
import type { Order } from "./input-queue.js"

/** After this many seconds without an input, nothing of the last one counts. */
const IDLE_AFTER = 0.25
/** A field that has kept its value for this many seconds is being held, and is no press. */
const HELD_AFTER = 1

/** An input, and what its player saw. */
export interface Shown {
  readonly input: Data
  readonly sight: Sight | undefined
}

/**
 * Chooses `client.input`. Systems see one input in each step, while a step may apply none or two. So
 * a press is shown in exactly one step, and only inputs without one are repeated or passed over.
 * Fractions are axes, and any other field can be a press.
 */
export class SystemInput {
  readonly #fields: readonly Field[]
  readonly #idle: Data
  readonly #idleAfter: number
  readonly #heldAfter: number
  readonly #backlog: (Shown & { isNews: boolean })[] = []
  /** By field: its latest cell, and for how many inputs it has had that. */
  readonly #cells: (number | string | undefined)[] = []
  readonly #runs: number[] = []
  #last: Shown
  #stepsWithout = 0

  constructor(fields: readonly Field[], fixedStep: number) {
    this.#fields = fields
    this.#idle = idleInput(fields)
    this.#idleAfter = stepsIn(IDLE_AFTER, fixedStep)
    this.#heldAfter = stepsIn(HELD_AFTER, fixedStep)
    this.#last = { input: this.#idle, sight: undefined }
  }

  /** Notes an input that has been applied. */
  push({ cells, sight }: Order, input: Data): void {
    let isNews = false
    for (let i = 0; i < cells.length; i++) {
      if (this.#fields[i]!.kind <= F64) continue
      const cell = cells[i] === 0 || cells[i] === "" || cells[i] === NO_DATA ? undefined : cells[i]
      const isSame = cell === this.#cells[i]
      this.#cells[i] = cell
      this.#runs[i] = isSame ? (this.#runs[i] ?? 0) + 1 : 1
      isNews ||= !isSame || (cell !== undefined && !this.#isHeld(i))
    }
    this.#backlog.push({ input, sight, isNews })
  }

  /** The input for this step's systems. */
  next(): Shown {
    const backlog = this.#backlog
    while (backlog.length > 1 && !backlog[0]!.isNews) backlog.shift()
    if (backlog.length > 0) {
      this.#stepsWithout = 0
      return (this.#last = backlog.shift()!)
    }
    if (++this.#stepsWithout >= this.#idleAfter) {
      return { input: idleInput(this.#fields), sight: undefined }
    }
    const input = payloadOf(this.#fields, (field, i) => {
      const lasts = field.kind <= F64 || (field.kind !== BOOL && this.#isHeld(i))
      return partOf(lasts ? this.#last.input : this.#idle, field)
    })
    return { input, sight: this.#last.sight }
  }

  #isHeld(field: number): boolean {
    return this.#runs[field]! > this.#heldAfter
  }
}
