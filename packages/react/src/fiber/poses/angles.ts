import { Euler, type EulerOrder, Quaternion } from "three"

/** Euler angles, or one angle about z. */
export type Angles = { x?: number; y?: number; z?: number; order?: EulerOrder | undefined } | number

const euler = /* @__PURE__ */ new Euler()
const quaternion = /* @__PURE__ */ new Quaternion()

export function toEuler(angles: Angles, target: Euler): Euler {
  if (typeof angles === "number") return target.set(0, 0, angles, "XYZ")
  return target.set(angles.x ?? 0, angles.y ?? 0, angles.z ?? 0, angles.order ?? "XYZ")
}

/**
 * Writes the angles at `out[3]` to `out[5]`, and returns true. Those of another order than XYZ are
 * written as a quaternion.
 */
export function readAngles(angles: Angles, out: Float64Array): boolean {
  if (typeof angles === "number") {
    out[3] = out[4] = 0
    out[5] = angles
  } else if ((angles.order ?? "XYZ") === "XYZ") {
    out[3] = angles.x ?? 0
    out[4] = angles.y ?? 0
    out[5] = angles.z ?? 0
  } else {
    quaternion.setFromEuler(toEuler(angles, euler), false).toArray(out as never, 3)
    return false
  }
  return true
}

/**
 * Turns the XYZ angles at `out[3]` to `out[5]` into a quaternion, in place. They come in the array
 * because V8 allocates for each fraction that is passed to a function which it has not inlined.
 */
export function convertAngles(out: Float64Array): void {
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

/** Half of the same turn, within ±π/2. */
export function halve(angle: number): number {
  return angle / 2 - Math.PI * Math.floor(angle * (0.5 / Math.PI) + 0.5)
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
