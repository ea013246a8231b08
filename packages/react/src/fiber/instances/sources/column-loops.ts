// The loops that write matrices straight from columns. Each keeps its arrays and numbers in local
// variables and calls nothing large, which is what makes it as fast as a loop written for one game.
import { halve, POSITION, ROTATION, SCALE } from "@troupe-ecs/core/internal"
import { cosine, sine } from "../../poses/angles.js"
import { SMALL_TURN } from "../../poses/interpolation.js"
import { BLOCK_BITS } from "../buffers/instance-buffer.js"
import { type InstanceMatrices, rotationKey, scaleKey } from "../buffers/instance-matrices.js"
import type { PoseColumns } from "./pose-columns.js"

/** Some slots of a view: the row of each, and the parts that it has in the columns. */
export interface Block {
  from: number
  to: number
  readonly rows: Int32Array
  readonly parts: Uint8Array
  readonly lag: number
}

/** From this dot product on, the chord between two quaternions looks as the arc does. */
const NEAR = 0.995

/** Writes positions as they are, in a round in which all count as changed. */
export function rewritePositions({ position }: PoseColumns, block: Block, out: Float32Array): void {
  const { from, to, rows } = block
  const x = position.x.now
  const y = position.y.now
  const z = position.z.now
  for (let slot = from, at = 16 * from + 12; slot < to; slot++, at += 16) {
    const row = rows[slot]!
    out[at] = x[row]!
    out[at + 1] = y[row]!
    out[at + 2] = z[row]!
  }
}

/** The same where the block's rows follow one another. Not looking each up saves a quarter of the time. */
export function rewriteRun({ position }: PoseColumns, block: Block, out: Float32Array): void {
  const { from, to, rows } = block
  const x = position.x.now
  const y = position.y.now
  const z = position.z.now
  const end = rows[from]! + to - from
  for (let row = rows[from]!, at = 16 * from + 12; row < end; row++, at += 16) {
    out[at] = x[row]!
    out[at + 1] = y[row]!
    out[at + 2] = z[row]!
  }
}

/** `rewritePositions`, with each taken back by a share of its last step. */
export function rewriteSmoothPositions(
  { position }: PoseColumns,
  block: Block,
  out: Float32Array,
): void {
  const { from, to, rows, lag } = block
  const { now: x, before: x0, after: x1, hasMoved: movesX } = position.x
  const { now: y, before: y0, after: y1, hasMoved: movesY } = position.y
  const { now: z, before: z0, after: z1, hasMoved: movesZ } = position.z
  for (let slot = from, at = 16 * from + 12; slot < to; slot++, at += 16) {
    const row = rows[slot]!
    out[at] = movesX === true ? x[row]! + lag * (x0[row]! - x1[row]!) : x[row]!
    out[at + 1] = movesY === true ? y[row]! + lag * (y0[row]! - y1[row]!) : y[row]!
    out[at + 2] = movesZ === true ? z[row]! + lag * (z0[row]! - z1[row]!) : z[row]!
  }
}

/** Returns the first slot of a block that is not where its columns say, or the block's end. */
export function findMoved({ position }: PoseColumns, block: Block, out: Float32Array): number {
  const { from, to, rows } = block
  const x = position.x.now
  const y = position.y.now
  const z = position.z.now
  for (let slot = from, at = 16 * from + 12; slot < to; slot++, at += 16) {
    const row = rows[slot]!
    if (out[at] !== Math.fround(x[row]!)) return slot
    if (out[at + 1] !== Math.fround(y[row]!)) return slot
    if (out[at + 2] !== Math.fround(z[row]!)) return slot
  }
  return to
}

/** Writes the positions that have changed, smoothed or not. It is `InstanceMatrices.move`, in a loop. */
export function movePositions(
  { position }: PoseColumns,
  block: Block,
  matrices: InstanceMatrices,
): void {
  const { from, to, rows, lag } = block
  const { now: x, before: x0, after: x1 } = position.x
  const { now: y, before: y0, after: y1 } = position.y
  const { now: z, before: z0, after: z1 } = position.z
  const { values: out, versions, nextVersion, movement } = matrices
  const { jump, loose, isLoose } = movement
  let { longestStep, looseCount } = movement
  let changed = -1
  for (let slot = from, at = 16 * from + 12; slot < to; slot++, at += 16) {
    const row = rows[slot]!
    const px = Math.fround(lag > 0 ? x[row]! + lag * (x0[row]! - x1[row]!) : x[row]!)
    const py = Math.fround(lag > 0 ? y[row]! + lag * (y0[row]! - y1[row]!) : y[row]!)
    const pz = Math.fround(lag > 0 ? z[row]! + lag * (z0[row]! - z1[row]!) : z[row]!)
    const step = Math.abs(px - out[at]!) + Math.abs(py - out[at + 1]!) + Math.abs(pz - out[at + 2]!)
    if (step === 0) continue
    out[at] = px
    out[at + 1] = py
    out[at + 2] = pz
    versions[(changed = slot) >> BLOCK_BITS] = nextVersion
    if (step <= longestStep) continue
    if (step <= jump) longestStep = step
    else if (isLoose[slot] === 0) {
      isLoose[slot] = 1
      loose[looseCount++] = slot
    }
  }
  movement.longestStep = longestStep
  movement.looseCount = looseCount
  if (changed >= 0) matrices.touch(changed)
}

/** Writes rotations and scales. It adds to `sharp` the slots that turn too far for it to smooth. */
export function writeShapes(
  { rotation, scale, isQuaternion }: PoseColumns,
  { from, to, rows, parts, lag }: Block,
  matrices: InstanceMatrices,
  sharp: number[],
): void {
  const { values: out, shapeKeys, sizes, isRewriting } = matrices
  matrices.hasShapes = true
  const { now: rx, before: rx0, after: rx1 } = rotation.x
  const { now: ry, before: ry0, after: ry1 } = rotation.y
  const { now: rz, before: rz0, after: rz1 } = rotation.z
  const { now: rw, before: rw0, after: rw1 } = rotation.w
  const { now: kx, before: kx0, after: kx1 } = scale.x
  const { now: ky, before: ky0, after: ky1 } = scale.y
  const { now: kz, before: kz0, after: kz1 } = scale.z

  for (let slot = from; slot < to; slot++) {
    const has = parts[slot]!
    if (has <= POSITION && shapeKeys[slot] === 0) continue
    const row = rows[slot]!
    let x = 0
    let y = 0
    let z = 0
    let w = 1
    let isSharp = false

    if (has & ROTATION) {
      x = rx[row]!
      y = ry[row]!
      z = rz[row]!
      if (isQuaternion) w = rw[row]!
      if (lag > 0 && isQuaternion) {
        const x0 = rx0[row]!
        const y0 = ry0[row]!
        const z0 = rz0[row]!
        const w0 = rw0[row]!
        const isAsLeft = x === rx1[row] && y === ry1[row] && z === rz1[row] && w === rw1[row]
        isSharp = !(isAsLeft && x * x0 + y * y0 + z * z0 + w * w0 > NEAR)
        x += lag * (x0 - x)
        y += lag * (y0 - y)
        z += lag * (z0 - z)
        w += lag * (w0 - w)
      } else if (lag > 0) {
        const dx = rx0[row]! - rx1[row]!
        const dy = ry0[row]! - ry1[row]!
        let dz = rz0[row]! - rz1[row]!
        if (dx === 0 && dy === 0) dz = 2 * halve(dz)
        else isSharp = !(dx * dx + dy * dy + dz * dz < SMALL_TURN * SMALL_TURN)
        x += lag * dx
        y += lag * dy
        z += lag * dz
      }
    }
    if (isSharp) {
      sharp.push(slot)
      continue
    }

    let key = rotationKey(x, y, z, w)
    let sx = 1
    let sy = 1
    let sz = 1
    if (has & SCALE) {
      sx = kx[row]!
      sy = ky[row]!
      sz = kz[row]!
      if (lag > 0) {
        sx += lag * (kx0[row]! - kx1[row]!)
        sy += lag * (ky0[row]! - ky1[row]!)
        sz += lag * (kz0[row]! - kz1[row]!)
      }
      key += scaleKey(sx, sy, sz)
    }
    if (key === shapeKeys[slot]) continue
    shapeKeys[slot] = key
    if (isRewriting === false) matrices.touch(slot)
    if (has & SCALE || sizes[slot] !== 1) matrices.resize(slot, sx, sy, sz)

    /** Two, over the square of the quaternion's length. */
    let k = 2
    if (isQuaternion) k /= x * x + y * y + z * z + w * w
    else {
      // A heading is mostly about one axis.
      const isFlat = x === 0 && y === 0
      const isUpright = x === 0 && z === 0
      const half = halve(isUpright ? y : z)
      const sin = sine(half)
      w = cosine(half)
      if (isUpright) y = sin
      else if (isFlat) z = sin
      else {
        // The turn about x, times that about y, times that about z.
        const halfX = halve(x)
        const halfY = halve(y)
        const sinX = sine(halfX)
        const cosX = cosine(halfX)
        const sinY = sine(halfY)
        const cosY = cosine(halfY)
        x = sinX * cosY * w + cosX * sinY * sin
        y = cosX * sinY * w - sinX * cosY * sin
        z = sinX * sinY * w + cosX * cosY * sin
        w = cosX * cosY * w - sinX * sinY * sin
      }
    }

    const at = 16 * slot
    const x2 = k * x
    const y2 = k * y
    const z2 = k * z
    out[at] = (1 - y * y2 - z * z2) * sx
    out[at + 1] = (x * y2 + w * z2) * sx
    out[at + 2] = (x * z2 - w * y2) * sx
    out[at + 4] = (x * y2 - w * z2) * sy
    out[at + 5] = (1 - x * x2 - z * z2) * sy
    out[at + 6] = (y * z2 + w * x2) * sy
    out[at + 8] = (x * z2 + w * y2) * sz
    out[at + 9] = (y * z2 - w * x2) * sz
    out[at + 10] = (1 - x * x2 - y * y2) * sz
  }
}
