import { anglesToQuaternion, pose as shared } from "../poses/index.js"

const pose = shared

/** Three angles and their order, and then their quaternion. */
const STRIDE = 8

/** Turns Euler angles into quaternions. Sines cost more than all else, so each slot keeps its last. */
export class EulerCache {
  /** Which slot the next conversion uses. Any will do, but the same angles should get the same. */
  slot = 0
  #numbers = new Float64Array(0)

  /** Does `anglesToQuaternion(pose)`. */
  convert(): void {
    const at = STRIDE * this.slot
    if (at >= this.#numbers.length) this.#numbers = new Float64Array(2 * at + STRIDE).fill(NaN)
    const numbers = this.#numbers
    const isKnown =
      numbers[at] === pose[3] &&
      numbers[at + 1] === pose[4] &&
      numbers[at + 2] === pose[5] &&
      numbers[at + 3] === pose[6]
    if (!isKnown) return this.#compute(at)
    pose[3] = numbers[at + 4]!
    pose[4] = numbers[at + 5]!
    pose[5] = numbers[at + 6]!
    pose[6] = numbers[at + 7]!
  }

  #compute(at: number): void {
    this.#note(at)
    anglesToQuaternion(pose)
    this.#note(at + 4)
  }

  #note(at: number): void {
    const numbers = this.#numbers
    numbers[at] = pose[3]!
    numbers[at + 1] = pose[4]!
    numbers[at + 2] = pose[5]!
    numbers[at + 3] = pose[6]!
  }
}
