import { wrong } from "../kernel/index.js"
import type { Pose } from "./pose.js"

/** For each order, the sign of the second term of the quaternion's x, y, z and w. */
const SIGNS = new Map<unknown, readonly [number, number, number, number]>([
  ["XYZ", [1, -1, 1, -1]],
  ["XZY", [-1, -1, 1, 1]],
  ["YXZ", [1, -1, -1, 1]],
  ["YZX", [1, 1, -1, -1]],
  ["ZXY", [-1, 1, 1, -1]],
  ["ZYX", [-1, 1, -1, 1]],
])

/** Three angles, and their quaternion. */
const STRIDE = 7

/** Turns Euler angles into quaternions. Sines cost more than all else, so each slot keeps its last. */
export class EulerCache {
  /** Which slot the next conversion uses. Any will do, but the same angles should get the same. */
  slot = 0
  #numbers = new Float64Array(0)
  readonly #orders: unknown[] = []

  /** The angles come in `qx`, `qy` and `qz`, since V8 allocates for a fraction that is an argument. */
  convert(pose: Pose, order: unknown): void {
    const { qx: x, qy: y, qz: z } = pose
    const at = STRIDE * this.slot
    if (at >= this.#numbers.length) this.#grow()
    const numbers = this.#numbers
    const isKnown = numbers[at] === x && numbers[at + 1] === y && numbers[at + 2] === z
    if (!isKnown || this.#orders[this.slot] !== order) {
      numbers[at] = x
      numbers[at + 1] = y
      numbers[at + 2] = z
      this.#compute(order)
    }
    pose.qx = numbers[at + 3]!
    pose.qy = numbers[at + 4]!
    pose.qz = numbers[at + 5]!
    pose.qw = numbers[at + 6]!
  }

  #grow(): void {
    const slots = 2 * this.slot + 1
    this.#numbers = new Float64Array(STRIDE * slots).fill(NaN)
    while (this.#orders.length < slots) this.#orders.push(undefined)
  }

  #compute(order: unknown): void {
    const signs = SIGNS.get(order)
    this.#orders[this.slot] = signs && order
    if (!signs) throw wrong("the order of a rotation", order, '"XYZ", "YXZ" or the like')
    const numbers = this.#numbers
    const at = STRIDE * this.slot
    const x = numbers[at]! / 2
    const y = numbers[at + 1]! / 2
    const z = numbers[at + 2]! / 2
    const sx = x === 0 ? 0 : Math.sin(x)
    const cx = x === 0 ? 1 : Math.cos(x)
    const sy = y === 0 ? 0 : Math.sin(y)
    const cy = y === 0 ? 1 : Math.cos(y)
    const sz = z === 0 ? 0 : Math.sin(z)
    const cz = z === 0 ? 1 : Math.cos(z)
    numbers[at + 3] = sx * cy * cz + signs[0] * cx * sy * sz
    numbers[at + 4] = cx * sy * cz + signs[1] * sx * cy * sz
    numbers[at + 5] = cx * cy * sz + signs[2] * sx * sy * cz
    numbers[at + 6] = cx * cy * cz + signs[3] * sx * sy * sz
  }
}
