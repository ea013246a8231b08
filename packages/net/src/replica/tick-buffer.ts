import { type Reader, Violation } from "../protocol/bytes.js"
import {
  EVENT_LIFE,
  MAX_TICK_BYTES,
  MOST_WINDOWS,
  stepsIn,
  WINDOW_BYTES,
  windowOf,
} from "../protocol/limits.js"
import { LowWaterMark } from "../protocol/low-water-mark.js"

/** A tick whose header has been read. */
export interface Arrival {
  readonly reader: Reader
  readonly size: number
  readonly isSnapshot: boolean
  /** The inputs that the host applied since its tick before. */
  readonly applied: number
  /** Whether it came while the tab was hidden, so long ago that its events are of no use. */
  isStale: boolean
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
  readonly #eventLife: number
  #bytes = 0
  #isDry = false
  #hasStarted = false
  /** The steps without a tick in the present stall, and those since the last of them. */
  #drySteps = 0
  #stepsSinceDry = 0
  /** The ticks that it is shedding. */
  #excess = 0

  constructor(fixedStep: number) {
    this.#window = windowOf(fixedStep)
    this.#lowWater = new LowWaterMark(stepsIn(MEMORY, fixedStep))
    this.#most = stepsIn(MOST, fixedStep) + SPARE
    this.#eventLife = stepsIn(EVENT_LIFE, fixedStep)
  }

  push(tick: Arrival): void {
    this.#bytes += tick.size
    const count = this.#ticks.push(tick)
    if (count > MOST_WINDOWS * this.#window || this.#bytes > WINDOW_BYTES + MAX_TICK_BYTES) {
      throw new Violation("The host sent more than it may without an answer.")
    }
  }

  /** The ticks for this step. */
  take(): Arrival[] {
    const { length } = this.#ticks
    this.#markStale()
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

  /** Ticks that a stall has held up were waited for. Any others piled up while no steps were taken. */
  #markStale(): void {
    const ticks = this.#ticks
    if (ticks.length > this.#drySteps + this.#eventLife + this.#most) {
      // After a whole window the host may have stopped sending, and then even the last is old.
      const end = ticks.length >= this.#window ? ticks.length : ticks.length - this.#eventLife
      // The first holds what the host had to say on joining.
      for (const tick of ticks.slice(this.#hasStarted ? 0 : 1, end)) tick.isStale = true
    }
    this.#hasStarted ||= ticks.length > 0
    if (ticks.length === 0) {
      this.#drySteps++
      this.#stepsSinceDry = 0
    } else if (++this.#stepsSinceDry > this.#eventLife) this.#drySteps = 0
  }

  #remove(count: number): Arrival[] {
    const ticks = this.#ticks.splice(0, count)
    for (const { size } of ticks) this.#bytes -= size
    return ticks
  }
}
