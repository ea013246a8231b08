import { Euler, type EulerOrder, Quaternion } from "three"

/** Euler angles, or one angle about z. */
export type Rotation =
  | { x?: number; y?: number; z?: number; order?: EulerOrder | undefined }
  | number

const euler = /* @__PURE__ */ new Euler()
const quaternion = /* @__PURE__ */ new Quaternion()

export function toEuler(rotation: Rotation, target: Euler): Euler {
  if (typeof rotation === "number") return target.set(0, 0, rotation, "XYZ")
  return target.set(rotation.x ?? 0, rotation.y ?? 0, rotation.z ?? 0, rotation.order ?? "XYZ")
}

/**
 * Turns angles into quaternions. Sines are most of what an instance costs, and few angles change
 * between two readings, so it keeps each slot's last three angles with their half sine and cosine.
 */
export class Angles {
  #memory = new Float64Array(0)

  read(rotation: Rotation, slot: number, out: Float64Array, at: number): void {
    const isAboutZ = typeof rotation === "number"
    if (!isAboutZ && (rotation.order ?? "XYZ") !== "XYZ") {
      quaternion.setFromEuler(toEuler(rotation, euler), false).toArray(out as never, at)
      return
    }
    const from = 9 * slot
    if (from >= this.#memory.length) this.#memory = new Float64Array(2 * from + 9).fill(NaN)
    const memory = this.#memory
    remember(memory, from, isAboutZ ? 0 : (rotation.x ?? 0))
    remember(memory, from + 3, isAboutZ ? 0 : (rotation.y ?? 0))
    remember(memory, from + 6, isAboutZ ? rotation : (rotation.z ?? 0))

    const sinX = memory[from + 1]!
    const cosX = memory[from + 2]!
    const sinZ = memory[from + 7]!
    const cosZ = memory[from + 8]!
    // The turn about x times the turn about y, and then that times the turn about z.
    const x = sinX * memory[from + 5]!
    const y = cosX * memory[from + 4]!
    const z = sinX * memory[from + 4]!
    const w = cosX * memory[from + 5]!
    out[at] = x * cosZ + y * sinZ
    out[at + 1] = y * cosZ - x * sinZ
    out[at + 2] = z * cosZ + w * sinZ
    out[at + 3] = w * cosZ - z * sinZ
  }
}

function remember(memory: Float64Array, at: number, angle: number): void {
  if (memory[at] === angle) return
  memory[at] = angle
  memory[at + 1] = Math.sin(angle / 2)
  memory[at + 2] = Math.cos(angle / 2)
}
