import { Violation } from "../protocol/bytes.js"
import type { MessageLayout } from "../protocol/layout.js"
import {
  COMMANDS_PER_STEP,
  MAX_COMMANDS,
  MAX_HOLD_UP,
  stepsIn,
  windowOf,
} from "../protocol/limits.js"
import { LowWaterMark } from "../protocol/low-water-mark.js"
import type { Sight } from "../protocol/messages.js"
import type { Cells } from "../protocol/payload.js"

/** The seconds of input that are kept in hand against jitter. More than that is a stall's. */
const MOST_IN_HAND = 0.1
/** Of those, all but one are used up if they have not been needed for this many seconds. */
const MEMORY = 1

/** An input or a command, as it arrived. */
export interface Order {
  /** None for an input. */
  readonly command: MessageLayout | undefined
  readonly cells: Cells
  /** What the player saw, if the host compensates for lag. */
  readonly sight: Sight | undefined
}

/**
 * One client's inputs and commands, in order. Each step earns the right to apply one input, so a
 * client can make up for time in which none arrived, and can never get ahead of the host's clock. It
 * catches up only when it has to, since other players see each step without an input, or with two,
 * as a jerk.
 */
export class InputQueue {
  /** The inputs that were applied since the client was last told. */
  applied = 0
  /** The inputs that wait. */
  size = 0
  readonly #waiting: Order[] = []
  readonly #window: number
  readonly #mostCredit: number
  readonly #mostInHand: number
  readonly #lowWater: LowWaterMark
  #credit = 0
  /** The inputs that it is catching up on. */
  #excess = 0

  constructor(fixedStep: number) {
    this.#window = windowOf(fixedStep)
    this.#mostCredit = stepsIn(MAX_HOLD_UP, fixedStep) + 1
    this.#mostInHand = stepsIn(MOST_IN_HAND, fixedStep) + 1
    this.#lowWater = new LowWaterMark(stepsIn(MEMORY, fixedStep))
  }

  /** The inputs that will stay in the queue, as added latency, until the client sends fewer. */
  get surplus(): number {
    return Math.max(0, this.size - this.#credit)
  }

  push(order: Order): void {
    const commands = this.#waiting.length - this.size
    // A replica never has more than this unanswered, whatever the network does.
    if (order.command ? commands >= MAX_COMMANDS : this.size >= this.#window) {
      throw new Violation("Messages were too frequent.")
    }
    this.#waiting.push(order)
    if (!order.command) this.size++
  }

  /** The inputs and commands for one step. */
  take(): Order[] {
    this.#credit = Math.min(this.#credit + 1, this.#mostCredit)
    if (this.size > this.#mostInHand) this.#excess = this.size - 1
    const mostInputs = Math.min(this.#credit, this.#excess > 0 ? 2 : 1)
    let inputs = 0
    let commands = 0
    for (const { command } of this.#waiting) {
      if (command ? commands === COMMANDS_PER_STEP : inputs === mostInputs) break
      if (command) commands++
      else inputs++
    }
    this.#excess = inputs === 2 ? this.#excess - 1 : 0
    this.#credit -= inputs
    this.size -= inputs
    this.applied += inputs

    const fewest = this.#lowWater.note(this.size)
    if (fewest !== undefined) this.#excess = Math.max(this.#excess, fewest - 1)
    return this.#waiting.splice(0, inputs + commands)
  }

  clear(): void {
    this.#waiting.length = this.size = this.applied = this.#credit = 0
  }
}
