import { pose } from "@troupe-ecs/core/internal"
import { convertAngles } from "../../poses/angles.js"
import { BLOCK_BITS, InstanceBuffer } from "./instance-buffer.js"
import { Movement } from "./movement.js"

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]

// One number stands for a rotation and a scale, so that a still instance costs one comparison. The
// weights are roots of primes, so no two shapes that a game comes up with have the same sum.

/** The part of a shape's key that comes from a quaternion, or from three angles and a made-up `w`. */
export function rotationKey(x: number, y: number, z: number, w: number): number {
  return (
    x * 1.414213562373095 +
    y * 1.732050807568877 +
    z * 2.23606797749979 +
    (w - 1) * 2.64575131106459
  )
}

/** The part of a shape's key that comes from its scale. */
export function scaleKey(x: number, y: number, z: number): number {
  return (x - 1) * 3.3166247903554 + (y - 1) * 3.605551275463989 + (z - 1) * 4.123105625617661
}

/**
 * The instances' matrices, column-major. A matrix's shape is its rotation and scale: an instance
 * that has neither needs only its three numbers of position written.
 */
export class InstanceMatrices extends InstanceBuffer {
  /** By slot, the key of the shape that was written last. The neutral one has 0. */
  readonly shapeKeys: Float64Array
  /** By slot, the largest of the three scales. It is negative for a mirrored instance. */
  readonly sizes: Float32Array
  readonly movement: Movement
  /** In this round all positions count as changed, so a loop may write them without comparing. */
  isRewriting = false
  /** Whether any instance has ever had a shape. */
  hasShapes: boolean
  /** Whether any instance has ever been mirrored. */
  hasMirrored: boolean

  constructor(capacity: number, smaller?: InstanceMatrices) {
    super(capacity, IDENTITY, smaller)
    this.shapeKeys = new Float64Array(capacity)
    this.sizes = new Float32Array(capacity).fill(1)
    this.movement = new Movement(capacity)
    this.hasShapes = smaller?.hasShapes ?? false
    this.hasMirrored = smaller?.hasMirrored ?? false
    if (!smaller) return
    this.shapeKeys.set(smaller.shapeKeys)
    this.sizes.set(smaller.sizes)
  }

  /** Begins a round of writes. `rewritten` is the number of slots, if about all of them have moved. */
  beginRound(rewritten: number): void {
    this.isRewriting = rewritten > 0
    if (rewritten === 0) return
    this.versions.fill(this.nextVersion, 0, (rewritten >> BLOCK_BITS) + 1)
    this.touch(0)
    this.movement.drift = Infinity
  }

  /** Ends a round of writes. */
  endRound(): void {
    this.isRewriting = false
    this.movement.endRound()
  }

  /** Whether a slot is at the position in `pose`. */
  isInPlace(slot: number): boolean {
    const { values } = this
    const at = 16 * slot + 12
    return (
      values[at] === Math.fround(pose[0]!) &&
      values[at + 1] === Math.fround(pose[1]!) &&
      values[at + 2] === Math.fround(pose[2]!)
    )
  }

  /** Writes the position in `pose`, which differs from the slot's. */
  move(slot: number): void {
    const { values, movement } = this
    const at = 16 * slot + 12
    const x = Math.fround(pose[0]!)
    const y = Math.fround(pose[1]!)
    const z = Math.fround(pose[2]!)
    const step =
      Math.abs(x - values[at]!) + Math.abs(y - values[at + 1]!) + Math.abs(z - values[at + 2]!)
    values[at] = x
    values[at + 1] = y
    values[at + 2] = z
    this.touch(slot)
    if (step <= movement.longestStep) return
    if (step <= movement.jump) movement.longestStep = step
    else movement.loosen(slot)
  }

  /** Writes `pose`, with no `Matrix4` on the way. Its rotation is a quaternion, unless `hasAngles`. */
  writePose(slot: number, hasAngles = false): void {
    const out = this.values
    const at = 16 * slot
    if (this.isRewriting) {
      out[at + 12] = pose[0]!
      out[at + 13] = pose[1]!
      out[at + 14] = pose[2]!
    } else if (!this.isInPlace(slot)) this.move(slot)

    const sx = pose[7]!
    const sy = pose[8]!
    const sz = pose[9]!
    // Angles are converted only if they have changed. No quaternion has a `w` of 2 or more.
    const last = hasAngles ? pose[6]! + 2 : pose[6]!
    const key = rotationKey(pose[3]!, pose[4]!, pose[5]!, last) + scaleKey(sx, sy, sz)
    if (key === this.shapeKeys[slot]) return
    this.shapeKeys[slot] = key
    this.hasShapes = true
    if (!this.isRewriting) this.touch(slot)
    if (sx !== 1 || sy !== 1 || sz !== 1 || this.sizes[slot] !== 1) this.resize(slot, sx, sy, sz)

    if (hasAngles) convertAngles(pose)
    const x = pose[3]!
    const y = pose[4]!
    const z = pose[5]!
    const w = pose[6]!
    out[at] = (1 - 2 * (y * y + z * z)) * sx
    out[at + 1] = 2 * (x * y + w * z) * sx
    out[at + 2] = 2 * (x * z - w * y) * sx
    out[at + 4] = 2 * (x * y - w * z) * sy
    out[at + 5] = (1 - 2 * (x * x + z * z)) * sy
    out[at + 6] = 2 * (y * z + w * x) * sy
    out[at + 8] = 2 * (x * z + w * y) * sz
    out[at + 9] = 2 * (y * z - w * x) * sz
    out[at + 10] = (1 - 2 * (x * x + y * y)) * sz
  }

  /** Notes the scale that a slot's matrix is given. */
  resize(slot: number, x: number, y: number, z: number): void {
    const { sizes } = this
    const size = Math.fround(Math.max(Math.abs(x), Math.abs(y), Math.abs(z)))
    if (!(size <= Math.abs(sizes[slot]!))) this.movement.loosen(slot)
    const isMirrored = x * y * z < 0
    sizes[slot] = isMirrored ? -size : size
    if (isMirrored) this.hasMirrored = true
  }
}
