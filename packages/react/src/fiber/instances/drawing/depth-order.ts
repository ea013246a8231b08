import type { Matrix4, Vector3 } from "three"

const LEVELS = 1 << 16

/** Orders instances from far to near, in linear time. Those at one depth keep their order. */
export class DepthOrder {
  #depths = new Float32Array(0)
  #order = new Uint32Array(0)
  readonly #starts = new Uint32Array(LEVELS + 1)

  /** Returns the slots in drawing order. `toCamera` leads from the mesh's space to the camera's. */
  sort(matrices: Float32Array, count: number, toCamera: Matrix4): Uint32Array {
    if (this.#order.length < count) {
      this.#depths = new Float32Array(matrices.length / 16)
      this.#order = new Uint32Array(matrices.length / 16)
    }
    const depths = this.#depths
    const { 2: x, 6: y, 10: z } = toCamera.elements
    let far = Infinity
    let near = -Infinity
    for (let slot = 0, at = 12; slot < count; slot++, at += 16) {
      const depth = Math.fround(x * matrices[at]! + y * matrices[at + 1]! + z * matrices[at + 2]!)
      depths[slot] = depth
      if (!Number.isFinite(depth)) continue
      far = Math.min(far, depth)
      near = Math.max(near, depth)
    }

    const scale = near > far ? (LEVELS - 1) / (near - far) : 0
    const starts = this.#starts.fill(0)
    for (let slot = 0; slot < count; slot++) {
      const level = ((depths[slot]! - far) * scale) | 0
      depths[slot] = level
      starts[level + 1]!++
    }
    for (let level = 1; level < LEVELS; level++) starts[level]! += starts[level - 1]!
    for (let slot = 0; slot < count; slot++) this.#order[starts[depths[slot]!]!++] = slot
    return this.#order
  }
}

/** Sets `center` to the mean position of every `stride`th instance. three sorts a mesh by it. */
export function findCenter(
  matrices: Float32Array,
  count: number,
  stride: number,
  center: Vector3,
): void {
  let [x, y, z, seen] = [0, 0, 0, 0]
  for (let at = 12; at < 16 * count; at += 16 * stride) {
    if (!Number.isFinite(matrices[at]! + matrices[at + 1]! + matrices[at + 2]!)) continue
    x += matrices[at]!
    y += matrices[at + 1]!
    z += matrices[at + 2]!
    seen++
  }
  center.set(x, y, z).divideScalar(seen || 1)
}
