import { type Reader, Violation } from "../protocol/bytes.js"
import { MAX_TICK_BYTES, stepsIn, WINDOW_BYTES, windowOf } from "../protocol/limits.js"
import { LowWaterMark } from "../protocol/low-water-mark.js"

/** A tick whose header has been read. */
export interface Arrival {
  readonly reader: Reader
  readonly size: number
  readonly isSnapshot: boolean
  /** The inputs that the host applied since its tick before. */
  readonly applied: number
}

/** The ticks that are kept in hand beyond what the jitter has needed. */
const SPARE = 2
/** The buffer shrinks by what it has not needed for this many seconds. */
const MEMORY = 1
/** With more seconds than this in hand, as after a stall, it skips ahead at once. */
const MOST = 0.5

/**
 * Hands out one tick in each step, however unevenly they arrive. Each time that it runs dry, it
 * falls a little further behind the host, and so grows to the size of the jitter.
 */
export class TickBuffer {
  readonly #ticks: Arrival[] = []
  readonly #window: number
  readonly #lowWater: LowWaterMark
  readonly #most: number
  #bytes = 0
  #isDry = false
  /** The ticks that it is shedding. */
  #excess = 0

  constructor(fixedStep: number) {
    this.#window = windowOf(fixedStep)
    this.#lowWater = new LowWaterMark(stepsIn(MEMORY, fixedStep))
    this.#most = stepsIn(MOST, fixedStep) + SPARE
  }

  push(tick: Arrival): void {
    this.#bytes += tick.size
    if (this.#ticks.push(tick) > this.#window || this.#bytes > WINDOW_BYTES + MAX_TICK_BYTES) {
      throw new Violation("The host sent more than it may without an answer.")
    }
  }

  /** The ticks for this step. */
  take(): Arrival[] {
    const { length } = this.#ticks
    // One more step of waiting now spares a second hitch at the next late tick.
    const waits = this.#isDry && length === 1 && !this.#ticks[0]!.isSnapshot
    this.#isDry = length === 0
    let count = waits ? 0 : 1
    if (length > this.#most) count = length - SPARE
    else if (this.#excess > 0 && length > SPARE + 1) count = 2
    this.#excess = count === 2 ? this.#excess - 1 : 0

    const ticks = this.#remove(count)
    const fewest = this.#lowWater.note(this.#ticks.length)
    if (fewest !== undefined) this.#excess = fewest - SPARE
    return ticks
  }

  takeAll(): Arrival[] {
    return this.#remove(this.#ticks.length)
  }

  #remove(count: number): Arrival[] {
    const ticks = this.#ticks.splice(0, count)
    for (const { size } of ticks) this.#bytes -= size
    return ticks
  }
}
