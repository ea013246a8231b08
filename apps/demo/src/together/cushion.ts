import type { Vec } from "../rules/entity"

/** The rate at which a ship loses the speed of a knock, so that a late one looks as it does alone. */
const DECAY = 7

/**
 * A page hears of a hit a round trip late, when the knock has already carried the ship a long way.
 * This turns that jump into a glide. The ship is predicted in its true place, and all else in the
 * step, its shots included, finds it where it is drawn.
 */
export class Cushion {
  #position: Vec | undefined
  readonly #truth = { x: 0, y: 0 }
  readonly #offset = { x: 0, y: 0 }

  /** Before the server's ticks: puts the ship in its true place. */
  lift(): void {
    if (this.#position) Object.assign(this.#position, this.#truth)
  }

  /** After them, and before this step's input: whatever has moved the ship is a correction. */
  absorb(): void {
    if (!this.#position) return
    this.#offset.x += this.#truth.x - this.#position.x
    this.#offset.y += this.#truth.y - this.#position.y
  }

  /** After the input: moves the ship to where it is drawn. */
  apply(position: Vec | undefined, delta: number): void {
    const kept = position === this.#position ? 1 - DECAY * delta : 0
    this.#position = position
    if (!position) return
    for (const axis of ["x", "y"] as const) {
      this.#truth[axis] = position[axis]
      position[axis] += this.#offset[axis] *= kept
    }
  }
}
