// The loops that write matrices straight from columns. Each keeps its arrays and numbers in local
// variables and calls nothing large, which is what makes it as fast as a loop written for one game.
import { halve, POSITION, ROTATION, SCALE } from "@troupe-ecs/core/internal"
import { cosine, sine } from "../../poses/angles.js"
import { SMALL_TURN } from "../../poses/interpolation.js"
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

/** Writes positions as they are. */
export function writePositions(
  { position }: PoseColumns,
  { from, to, rows }: Block,
  matrices: InstanceMatrices,
): void {
  const x = position.x.now
  const y = position.y.now
  const z = position.z.now
  for (let slot = from; slot < to; slot++) {
    const row = rows[slot]!
    matrices.place(slot, x[row]!, y[row]!, z[row]!)
  }
}

/** Writes positions, each taken back by a share of its last step. */
export function writeSmoothPositions(
  { position }: PoseColumns,
  { from, to, rows, lag }: Block,
  matrices: InstanceMatrices,
): void {
  const { now: x, before: x0, after: x1 } = position.x
  const { now: y, before: y0, after: y1 } = position.y
  const { now: z, before: z0, after: z1 } = position.z
  for (let slot = from; slot < to; slot++) {
    const row = rows[slot]!
    matrices.place(
      slot,
      x[row]! + lag * (x0[row]! - x1[row]!),
      y[row]! + lag * (y0[row]! - y1[row]!),
      z[row]! + lag * (z0[row]! - z1[row]!),
    )
  }
}

/** Writes rotations and scales. It adds to `sharp` the slots that turn too far for it to smooth. */
export function writeShapes(
  { rotation, scale, isQuaternion }: PoseColumns,
  { from, to, rows, parts, lag }: Block,
  matrices: InstanceMatrices,
  sharp: number[],
): void {
  const { values: out, shapeKeys } = matrices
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
    matrices.touch(slot)
    matrices.resize(slot, sx, sy, sz)

    /** Two, over the square of the quaternion's length. */
    let k = 2
    if (isQuaternion) k /= x * x + y * y + z * z + w * w
    else {
      const halfZ = halve(z)
      z = sine(halfZ)
      w = cosine(halfZ)
      if (x !== 0 || y !== 0) {
        // The turn about x, times that about y, times that about z.
        const halfX = halve(x)
        const halfY = halve(y)
        const sinX = sine(halfX)
        const cosX = cosine(halfX)
        const sinY = sine(halfY)
        const cosY = cosine(halfY)
        const sinZ = z
        x = sinX * cosY * w + cosX * sinY * sinZ
        y = cosX * sinY * w - sinX * cosY * sinZ
        z = sinX * sinY * w + cosX * cosY * sinZ
        w = cosX * cosY * w - sinX * sinY * sinZ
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
