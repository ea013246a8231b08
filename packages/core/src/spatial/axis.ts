const SAMPLES = 32

/**
 * One direction of a grid. Cells are endless and slots are few: cell `c` lies in slot `c` modulo
 * `slots`. So far-off points cost no memory, and at worst share a slot with others.
 */
export class Axis {
  /** A power of two. */
  slots = 1
  /** The slots that `cover` found: `count` of them from `start` on, wrapping round. */
  start = 0
  count = 0
  readonly #offset: number
  readonly #cellSize: number
  readonly #samples = new Float64Array(SAMPLES)

  /** `offset` is the place of this coordinate in a point. */
  constructor(offset: number, cellSize: number) {
    this.#offset = offset
    this.#cellSize = cellSize
  }

  /** Sizes the axis for the bulk of the points, so that one which falls for ever does not count. */
  fit(points: Float64Array, size: number): void {
    const samples = this.#samples
    for (let i = 0; i < SAMPLES; i++) {
      // The golden ratio never falls in step with a pattern in the order of spawning.
      samples[i] = points[3 * Math.floor(((i * 0.6180339887) % 1) * size) + this.#offset]!
    }
    samples.sort()
    const cells = (1.25 * (samples[SAMPLES - 3]! - samples[2]!)) / this.#cellSize
    this.slots = 1
    while (this.slots < cells && this.slots < size) this.slots *= 2
  }

  /** Finds the slots that a sphere (x, y, z, radius) touches, each once. */
  cover(sphere: Float64Array): void {
    const centre = sphere[this.#offset]!
    // A hair more, for the points that pass the test of distance only by rounding.
    const reach = sphere[3]! * (1 + 1e-12) + 1e-150
    const first = Math.floor((centre - reach) / this.#cellSize)
    const count = Math.floor((centre + reach) / this.#cellSize) - first + 1
    const some = count < this.slots
    this.start = some ? first & (this.slots - 1) : 0
    this.count = some ? count | 0 : this.slots
  }
}
