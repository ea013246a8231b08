import { put } from "../protocol/bytes.js"
import { SET } from "../protocol/layout.js"
import { MOVED, ROOM, Scan } from "./scan.js"

/** Within this many steps of 0, all the arithmetic stays in small integers. */
const REACH = 2 ** 28

/**
 * Most of what changes in a game is a position or a velocity. This encodes the same bytes for those
 * as the general path, and notes them as sent. It is one function, since a fraction that is passed
 * to another is allocated.
 */
export class VectorScan extends Scan {
  protected compare(count: number): void {
    const { columns, bytes, lengths } = this
    const { name, axes, scale, cell, code } = this.component
    const { entities, partlyDisabled } = this.scene.slots
    const { numbers } = this.scene.sent
    const stride = this.scene.layout.numbers
    const [xs, ys, zs] = columns.arrays ?? []
    const { block, found } = this.scene
    for (let i = 0; i < count; i++) {
      const slot = block[i]!
      const at = slot * stride + cell - axes
      const entity = entities[slot]
      if (entity === undefined) continue
      const value = entity[name]
      const wasSent = numbers[at + axes] === 1
      if (!wasSent || value === undefined || value === null || partlyDisabled[slot] === true) {
        if (wasSent || value !== undefined) this.doubt(i)
        continue
      }

      let nextX = NaN
      let nextY = 0
      let nextZ = 0
      const row = xs === undefined ? -1 : columns.rowOf(entity, slot)
      if (row >= 0) {
        nextX = Math.floor(xs![row]! * scale + 0.5)
        nextY = Math.floor(ys![row]! * scale + 0.5)
        if (axes === 3) nextZ = Math.floor(zs![row]! * scale + 0.5)
      } else {
        const { x, y } = value
        const z = axes === 3 ? value.z : 0
        if (typeof x === "number" && typeof y === "number" && typeof z === "number") {
          nextX = Math.floor(x * scale + 0.5)
          nextY = Math.floor(y * scale + 0.5)
          nextZ = Math.floor(z * scale + 0.5)
        }
      }
      const dx = nextX - numbers[at]!
      const dy = nextY - numbers[at + 1]!
      const dz = axes === 3 ? nextZ - numbers[at + 2]! : 0
      const moved = Math.abs(dx) + Math.abs(dy) + Math.abs(dz)
      if (moved === 0) continue
      if (!(moved + Math.abs(nextX) + Math.abs(nextY) + Math.abs(nextZ) < REACH)) {
        this.doubt(i)
        continue
      }

      numbers[at] = nextX
      numbers[at + 1] = nextY
      if (axes === 3) numbers[at + 2] = nextZ
      const mask = (dx !== 0 ? 1 : 0) | (dy !== 0 ? 2 : 0) | (dz !== 0 ? 4 : 0)
      let end = put(bytes, ROOM * i, 2 * (code + SET + mask))
      if (mask & 1) end = put(bytes, end, (dx << 1) ^ (dx >> 31))
      if (mask & 2) end = put(bytes, end, (dy << 1) ^ (dy >> 31))
      if (mask & 4) end = put(bytes, end, (dz << 1) ^ (dz >> 31))
      lengths[i] = end - ROOM * i
      found[i]! |= MOVED
    }
  }
}
