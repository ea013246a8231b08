import { Violation } from "../protocol/bytes.js"
import { MAX_HOLD_UP, stepsIn, windowOf } from "../protocol/limits.js"
import type { Cells } from "../protocol/payload.js"

/** Inputs that were held up are applied at this rate until they have caught up. */
const MOST_IN_A_STEP = 2

/**
 * One client's inputs, in order. Each step earns the right to apply one, so a client can make up
 * for time in which none arrived, and can never get ahead of the host's clock.
 */
export class InputQueue {
  /** The inputs that were applied since the client was last told. */
  applied = 0
  readonly #waiting: Cells[] = []
  readonly #window: number
  readonly #mostCredit: number
  #credit = 0

  constructor(fixedStep: number) {
    this.#window = windowOf(fixedStep)
    this.#mostCredit = stepsIn(MAX_HOLD_UP, fixedStep) + 1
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
    const inputs = this.#waiting.splice(0, Math.min(this.#credit, MOST_IN_A_STEP))
    this.#credit -= inputs.length
    this.applied += inputs.length
    return inputs
  }

  clear(): void {
    this.#waiting.length = this.applied = this.#credit = 0
  }
}
