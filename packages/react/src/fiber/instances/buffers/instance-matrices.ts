import { pose } from "../../poses/pose.js"
import { InstanceBuffer } from "./instance-buffer.js"

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]

/**
 * The instances' matrices, column-major. A matrix's shape is its rotation and scale: an instance
 * that has neither needs only its three numbers of position written.
 */
export class InstanceMatrices extends InstanceBuffer {
  /** By slot, 1 where the shape may be other than neutral. */
  readonly shaped: Uint8Array
  /** Whether a negative scale has been written since the last call of `splitMirrored`. */
  hasMirrored = false
  /** The matrices of the mirrored instances, once there has been one. */
  mirrored: InstanceBuffer | undefined

  constructor(capacity: number) {
    super(capacity, IDENTITY)
    this.shaped = new Uint8Array(capacity)
  }

  /** Writes the position in `pose`. */
  writePosition(slot: number): void {
    const { values } = this
    values[16 * slot + 12] = pose[0]!
    values[16 * slot + 13] = pose[1]!
    values[16 * slot + 14] = pose[2]!
  }

  /** Writes the quaternion and the scale in `pose`, with no `Matrix4` on the way. */
  writeShape(slot: number): void {
    const out = this.values
    const at = 16 * slot
    const x = pose[3]!
    const y = pose[4]!
    const z = pose[5]!
    const w = pose[6]!
    const sx = pose[7]!
    const sy = pose[8]!
    const sz = pose[9]!
    out[at] = (1 - 2 * (y * y + z * z)) * sx
    out[at + 1] = 2 * (x * y + w * z) * sx
    out[at + 2] = 2 * (x * z - w * y) * sx
    out[at + 4] = 2 * (x * y - w * z) * sy
    out[at + 5] = (1 - 2 * (x * x + z * z)) * sy
    out[at + 6] = 2 * (y * z + w * x) * sy
    out[at + 8] = 2 * (x * z + w * y) * sz
    out[at + 9] = 2 * (y * z - w * x) * sz
    out[at + 10] = (1 - 2 * (x * x + y * y)) * sz
    this.shaped[slot] = 1
    if (sx * sy * sz < 0) this.hasMirrored = true
  }

  clearShape(slot: number): void {
    for (let i = 0; i < 11; i++) this.values[16 * slot + i] = IDENTITY[i]!
    this.shaped[slot] = 0
  }

  /**
   * After `upload`, moves the mirrored instances to `mirrored`, and returns whether there are any.
   * A mirror turns faces inside out, and one draw call has one winding, so they need a second.
   * Each instance keeps its index, and has no size in the call that does not draw it.
   */
  splitMirrored(count: number): boolean {
    if (!this.hasMirrored) return false
    this.hasMirrored = false
    const mirrored = (this.mirrored ??= new InstanceBuffer(this.shaped.length, IDENTITY))
    const m = this.attribute.array as Float32Array
    mirrored.values.set(m.subarray(0, 16 * count))
    for (let at = 0; at < 16 * count; at += 16) {
      const determinant =
        m[at]! * (m[at + 5]! * m[at + 10]! - m[at + 6]! * m[at + 9]!) -
        m[at + 4]! * (m[at + 1]! * m[at + 10]! - m[at + 2]! * m[at + 9]!) +
        m[at + 8]! * (m[at + 1]! * m[at + 6]! - m[at + 2]! * m[at + 5]!)
      const hidden = determinant < 0 ? m : mirrored.values
      for (let i = 0; i < 11; i++) hidden[at + i] = 0
    }
    mirrored.upload(count)
    return true
  }
}
