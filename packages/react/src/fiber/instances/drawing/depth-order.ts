import { type Camera, Matrix4, type Object3D } from "three"
import type { InstanceMatrices } from "../buffers/instance-matrices.js"

const LEVELS = 1 << 16
const toCamera = /* @__PURE__ */ new Matrix4()

/** Orders instances from far to near, in linear time. Those at one depth keep their order. */
export class DepthOrder {
  #depths = new Float32Array(0)
  readonly #starts = new Uint32Array(LEVELS + 1)

  /** Returns a new list of `slots`, in drawing order. `root` is the mesh in whose space they are. */
  sort(
    { values: matrices, capacity }: InstanceMatrices,
    slots: Int32Array,
    root: Object3D,
    camera: Camera,
  ): Int32Array {
    const count = slots.length
    if (this.#depths.length < count) this.#depths = new Float32Array(capacity)
    toCamera.copy(camera.matrixWorld).invert().multiply(root.matrixWorld)
    const depths = this.#depths
    const { 2: x, 6: y, 10: z } = toCamera.elements
    let far = Infinity
    let near = -Infinity
    for (let i = 0; i < count; i++) {
      const at = 16 * slots[i]! + 12
      const depth = Math.fround(x * matrices[at]! + y * matrices[at + 1]! + z * matrices[at + 2]!)
      depths[i] = depth
      if (!Number.isFinite(depth)) continue
      far = Math.min(far, depth)
      near = Math.max(near, depth)
    }

    const scale = near > far ? (LEVELS - 1) / (near - far) : 0
    const starts = this.#starts.fill(0)
    for (let i = 0; i < count; i++) {
      const level = ((depths[i]! - far) * scale) | 0
      depths[i] = level
      starts[level + 1]!++
    }
    for (let level = 1; level < LEVELS; level++) starts[level]! += starts[level - 1]!
    const order = new Int32Array(count)
    for (let i = 0; i < count; i++) order[starts[depths[i]!]!++] = slots[i]!
    return order
  }
}
