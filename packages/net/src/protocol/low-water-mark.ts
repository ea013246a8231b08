/** The least that a buffer held over a period of steps. That much of it was not needed for jitter. */
export class LowWaterMark {
  readonly #period: number
  #fewest = Infinity
  #steps = 0

  constructor(period: number) {
    this.#period = period
  }

  /** Notes the size after a step. At the end of a period it returns the mark, and starts again. */
  note(size: number): number | undefined {
    const fewest = (this.#fewest = Math.min(this.#fewest, size))
    if (++this.#steps < this.#period) return undefined
    this.#fewest = Infinity
    this.#steps = 0
    return fewest
  }
}
