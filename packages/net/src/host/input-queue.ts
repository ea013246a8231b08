import { Violation } from "../protocol/bytes.js"
import { MAX_HOLD_UP, stepsIn, windowOf } from "../protocol/limits.js"
import { LowWaterMark } from "../protocol/low-water-mark.js"
import type { Cells } from "../protocol/payload.js"

/** The seconds of input that are kept in hand against jitter. More than that is a stall's. */
const MOST_IN_HAND = 0.1
/** Of those, all but one are used up if they have not been needed for this many seconds. */
const MEMORY = 1

/**
 * One client's inputs, in order. Each step earns the right to apply one, so a client can make up
 * for time in which none arrived, and can never get ahead of the host's clock. It catches up
 * only when it has to, since other players see each step without an input, or with two, as a jerk.
 */
export class InputQueue {
  /** The inputs that were applied since the client was last told. */
  applied = 0
  readonly #waiting: Cells[] = []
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

  get size(): number {
    return this.#waiting.length
  }

  /** The inputs that will stay in the queue, as added latency, until the client sends fewer. */
  get surplus(): number {
    return Math.max(0, this.#waiting.length - this.#credit)
  }

  push(input: Cells): void {
    // A replica never has more than this unanswered, whatever the network does.
    if (this.#waiting.length >= this.#window) throw new Violation("Messages were too frequent.")
    this.#waiting.push(input)
  }

  /** The inputs for one step. */
  take(): Cells[] {
    this.#credit = Math.min(this.#credit + 1, this.#mostCredit)
    if (this.size > this.#mostInHand) this.#excess = this.size - 1
    const inputs = this.#waiting.splice(0, Math.min(this.#credit, this.#excess > 0 ? 2 : 1))
    this.#excess = inputs.length === 2 ? this.#excess - 1 : 0
    this.#credit -= inputs.length
    this.applied += inputs.length

    const fewest = this.#lowWater.note(this.size)
    if (fewest !== undefined) this.#excess = Math.max(this.#excess, fewest - 1)
    return inputs
  }

  clear(): void {
    this.#waiting.length = this.applied = this.#credit = 0
  }
}
