// Most of what changes in a game is a position or a velocity. This writes the same bytes for those
// as the general path in capture.ts, at a third of the cost, and leaves it whatever is unusual.
import type { Writer } from "../protocol/bytes.js"
import type { Data } from "../protocol/checks.js"
import { type Component, SET } from "../protocol/layout.js"

/** Within this many steps of 0, all the arithmetic stays in small integers. */
const REACH = 2 ** 28

export const UNUSUAL = -2

/**
 * Writes the change of a vector that was sent before, and notes it in `numbers`, where its cells
 * start at `at`. Returns the place of the entity's last header, or {@link UNUSUAL}. It reads the
 * vector itself, from `arrays` if it has a `row`, since a fraction that is passed is allocated.
 */
export function writeVector(
  out: Writer,
  header: number,
  { code, axes, scale }: Component,
  numbers: Float64Array,
  at: number,
  value: Data,
  arrays: ArrayLike<number>[] | undefined,
  row: number,
): number {
  let nextX, nextY, nextZ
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
  const dx = nextX - numbers[at]!
  const dy = nextY - numbers[at + 1]!
  const dz = axes === 3 ? nextZ - numbers[at + 2]! : 0
  const moved = Math.abs(dx) + Math.abs(dy) + Math.abs(dz)
  if (moved === 0) return header
  if (!(moved + Math.abs(nextX) + Math.abs(nextY) + Math.abs(nextZ) < REACH)) return UNUSUAL

  numbers[at] = nextX
  numbers[at + 1] = nextY
  if (axes === 3) numbers[at + 2] = nextZ
  const bytes = out.reserve(20)
  const start = out.length
  if (header >= 0) bytes[header]! |= 1
  const mask = (dx !== 0 ? 1 : 0) | (dy !== 0 ? 2 : 0) | (dz !== 0 ? 4 : 0)
  let end = put(bytes, start, 2 * (code + SET + mask))
  if (dx !== 0) end = put(bytes, end, (dx << 1) ^ (dx >> 31))
  if (dy !== 0) end = put(bytes, end, (dy << 1) ^ (dy >> 31))
  if (dz !== 0) end = put(bytes, end, (dz << 1) ^ (dz >> 31))
  out.length = end
  return start
}

/** Whether a change takes one byte or two is a toss-up, so that is worked out without a branch. */
function put(bytes: Uint8Array, at: number, value: number): number {
  for (; value > 0x3fff; value >>= 7) bytes[at++] = value | 128
  const more = (127 - value) >>> 31
  bytes[at] = (value & 127) | (more << 7)
  bytes[at + 1] = value >> 7
  return at + 1 + more
}
