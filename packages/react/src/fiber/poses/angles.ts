import { anglesToQuaternion, halve } from "@troupe-ecs/core/internal"

/** `anglesToQuaternion`, but faster for the usual order, and only as exact as a screen needs. */
export function convertAngles(out: Float64Array): void {
  if (out[6] !== 0) return anglesToQuaternion(out)
  let x = 0
  let y = 0
  let z = 0
  let w = 1
  for (let axis = 3; axis < 6; axis++) {
    const angle = out[axis]!
    if (angle === 0) continue
    const half = halve(angle)
    const sin = sine(half)
    const cos = cosine(half)
    if (axis === 3) {
      x = sin
      w = cos
    } else if (axis === 4) {
      y = w * sin
      z = x * sin
      x *= cos
      w *= cos
    } else {
      const turnedX = x * cos + y * sin
      const turnedZ = z * cos + w * sin
      y = y * cos - x * sin
      w = w * cos - z * sin
      x = turnedX
      z = turnedZ
    }
  }
  out[3] = x
  out[4] = y
  out[5] = z
  out[6] = w
}

// Math.sin and Math.cos would be most of what an instance costs. Within ±π/2 these series are right
// to eight places, which is more than a matrix on the GPU holds.

export function sine(a: number): number {
  const s = a * a
  const tail = 1 / 362_880 - s * (1 / 39_916_800 - s * (1 / 6_227_020_800))
  return a * (1 - s * (1 / 6 - s * (1 / 120 - s * (1 / 5040 - s * tail))))
}

export function cosine(a: number): number {
  const s = a * a
  const tail = 1 / 40_320 - s * (1 / 3_628_800 - s * (1 / 479_001_600))
  return 1 - s * (1 / 2 - s * (1 / 24 - s * (1 / 720 - s * tail)))
}
