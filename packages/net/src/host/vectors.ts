// Most of what changes in a game is a position or a velocity. This writes the same bytes for those
// as the general path in capture.ts, at a fraction of the cost, and leaves it whatever is unusual.
import type { Data } from "../protocol/checks.js"
import { SET } from "../protocol/layout.js"
import type { Scan } from "./scan.js"

/** Within this many steps of 0, all the arithmetic stays in small integers. */
const REACH = 2 ** 28

export const UNUSUAL = -1

/**
 * Writes the change of a vector at `start`, and notes it in `numbers`, where the slot's cells begin
 * at `base`. Returns where it ends, or {@link UNUSUAL}. It reads the vector itself, since a fraction
 * that is passed is allocated.
 */
export function writeVector(
  out: DataView,
  start: number,
  { component, columns }: Scan,
  entity: Data,
  slot: number,
  numbers: Float64Array,
  base: number,
): number {
  const { axes, scale } = component
  const at = base + component.cell - axes
  let nextX, nextY, nextZ
  try {
    const value = entity[component.name]
    if (numbers[at + axes] === 0) return value === undefined ? start : UNUSUAL
    if (typeof value !== "object" || value === null) return UNUSUAL
    const { arrays } = columns
    const row = arrays === undefined ? -1 : columns.rowOf(entity, slot)
    if (row >= 0) {
      nextX = Math.floor(arrays![0]![row]! * scale + 0.5)
      nextY = Math.floor(arrays![1]![row]! * scale + 0.5)
      nextZ = axes === 3 ? Math.floor(arrays![2]![row]! * scale + 0.5) : 0
    } else {
      const { x, y } = value
      const z = axes === 3 ? value.z : 0
      if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number") return UNUSUAL
      nextX = Math.floor(x * scale + 0.5)
      nextY = Math.floor(y * scale + 0.5)
      nextZ = Math.floor(z * scale + 0.5)
    }
  } catch {
    // The general path reports what a getter throws.
    return UNUSUAL
  }
  const dx = nextX - numbers[at]!
  const dy = nextY - numbers[at + 1]!
  const dz = axes === 3 ? nextZ - numbers[at + 2]! : 0
  const moved = Math.abs(dx) + Math.abs(dy) + Math.abs(dz)
  if (moved === 0) return start
  if (!(moved + Math.abs(nextX) + Math.abs(nextY) + Math.abs(nextZ) < REACH)) return UNUSUAL

  numbers[at] = nextX
  numbers[at + 1] = nextY
  if (axes === 3) numbers[at + 2] = nextZ
  const x = (dx << 1) ^ (dx >> 31)
  const y = (dy << 1) ^ (dy >> 31)
  const z = (dz << 1) ^ (dz >> 31)
  const mask = ((0 - x) >>> 31) | (((0 - y) >>> 31) << 1) | (((0 - z) >>> 31) << 2)
  let end = put(out, start, 2 * (component.code + SET + mask))
  if (x !== 0) end = put(out, end, x)
  if (y !== 0) end = put(out, end, y)
  if (z !== 0) end = put(out, end, z)
  return end
}

/** Whether a number takes one byte or two is a toss-up, so that is worked out without a branch. */
export function put(out: DataView, at: number, value: number): number {
  for (; value > 0x3fff; value >>= 7) out.setUint8(at++, value | 128)
  const more = (127 - value) >>> 31
  out.setUint16(at, (value & 127) | (more << 7) | ((value >> 7) << 8), true)
  return at + 1 + more
}
