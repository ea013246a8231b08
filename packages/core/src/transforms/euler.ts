import { wrong } from "../kernel/index.js"

/** For each order, the sign of the second term of the quaternion's x, y, z and w. */
const SIGNS = new Map<unknown, readonly [number, number, number, number]>([
  ["XYZ", [1, -1, 1, -1]],
  ["XZY", [-1, -1, 1, 1]],
  ["YXZ", [1, -1, -1, 1]],
  ["YZX", [1, 1, -1, -1]],
  ["ZXY", [-1, 1, 1, -1]],
  ["ZYX", [-1, 1, -1, 1]],
])

/** The quaternion of some Euler angles. Sines cost more than all else, so it keeps the last result. */
export class EulerCache {
  x = 0
  y = 0
  z = 0
  w = 1
  #aboutX = 0
  #aboutY = 0
  #aboutZ = 0
  #order: unknown = "XYZ"

  set(x: number, y: number, z: number, order: unknown): this {
    if (x === this.#aboutX && y === this.#aboutY && z === this.#aboutZ && order === this.#order) {
      return this
    }
    const signs = SIGNS.get(order)
    if (!signs) throw wrong("the order of a rotation", order, '"XYZ", "YXZ" or the like')
    this.#aboutX = x
    this.#aboutY = y
    this.#aboutZ = z
    this.#order = order
    const sx = x === 0 ? 0 : Math.sin(x / 2)
    const cx = x === 0 ? 1 : Math.cos(x / 2)
    const sy = y === 0 ? 0 : Math.sin(y / 2)
    const cy = y === 0 ? 1 : Math.cos(y / 2)
    const sz = z === 0 ? 0 : Math.sin(z / 2)
    const cz = z === 0 ? 1 : Math.cos(z / 2)
    this.x = sx * cy * cz + signs[0] * cx * sy * sz
    this.y = cx * sy * cz + signs[1] * sx * cy * sz
    this.z = cx * cy * sz + signs[2] * sx * sy * cz
    this.w = cx * cy * cz + signs[3] * sx * sy * sz
    return this
  }
}
