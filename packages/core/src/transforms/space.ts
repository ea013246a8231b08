// Transforms work on one pose at a time, in the shared `pose`: read it, place it, and write it.
import { isObject, wrong } from "../kernel/index.js"
import {
  ALL_FORMS,
  ALL_PARTS,
  AS_ANGLES,
  DEEP,
  type Placed,
  pose as shared,
  POSE_LENGTH,
  readPose,
  TILTED,
} from "../poses/index.js"
import type { EulerCache } from "./euler-cache.js"

const pose = shared
const ANGLE = POSE_LENGTH

/** What the pose under way has beside its ten numbers. */
const current = {
  /** The forms that it, or any pose above it, was given in. They decide the forms that are added. */
  forms: 0,
  /** The turn about z, whole turns included. It means nothing once the pose is `TILTED`. */
  angle: 0,
  /** Whether `axes` holds its axes. Below an uneven scale they may be sheared, which no quaternion
   * and scale can say, and yet it moves the descendants. */
  hasAxes: false,
  axes: [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN],
}

/** Starts on the entity's `local`, or else on its pose in the world. */
export function begin(entity: Placed, isLocal: boolean, euler: EulerCache): void {
  const source = isLocal ? localOf(entity) : entity
  const found = readPose(source, ALL_PARTS | ALL_FORMS, isLocal ? "local." : "")
  current.forms = found & ALL_FORMS
  current.angle = pose[5]!
  current.hasAxes = false
  if (found & AS_ANGLES) euler.convert()
}

/** Ends the pose under way, and returns the parts to give to `writePose`. */
export function finish(): number {
  if (current.forms & TILTED) return ALL_PARTS
  pose[3] = pose[4] = pose[6] = 0
  pose[5] = current.angle
  return ALL_PARTS | AS_ANGLES
}

/** A pose that has been kept, as the space that other poses are given in. */
export class Space {
  /** As in `pose`, and then the angle. V8 would keep each in a box of its own if they were fields. */
  readonly numbers = [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, NaN]
  forms = 0
  /** Whether it, or a space above it, has an uneven scale. */
  #isStretched = false
  /** If so, its x, y and z axis, scaled. */
  #axes: number[] | undefined

  /** Becomes the pose under way. */
  keep(): this {
    const { numbers } = this
    // As a loop, this was a quarter of an update.
    numbers[0] = pose[0]!
    numbers[1] = pose[1]!
    numbers[2] = pose[2]!
    numbers[3] = pose[3]!
    numbers[4] = pose[4]!
    numbers[5] = pose[5]!
    numbers[6] = pose[6]!
    numbers[7] = pose[7]!
    numbers[8] = pose[8]!
    numbers[9] = pose[9]!
    numbers[ANGLE] = current.angle
    this.forms = current.forms
    this.#isStretched = current.hasAxes || pose[7] !== pose[8] || pose[7] !== pose[9]
    if (!this.#isStretched) return this
    if (!current.hasAxes) fillAxes()
    // Trading the arrays spares a copy.
    const spare = this.#axes ?? current.axes.slice()
    this.#axes = current.axes
    current.axes = spare
    current.hasAxes = false
    return this
  }

  /** Makes this the pose under way again, without its shear. */
  resume(): void {
    for (let i = 0; i < POSE_LENGTH; i++) pose[i] = this.numbers[i]!
    current.angle = this.numbers[ANGLE]!
    current.forms = this.forms
    current.hasAxes = false
  }

  /** Takes the pose under way out of this space. */
  place(): void {
    current.forms |= this.forms
    if (this.#isStretched) this.#stretch()
    else {
      this.placePosition()
      const scale = this.numbers[7]!
      pose[7]! *= scale
      pose[8]! *= scale
      pose[9]! *= scale
    }
    this.#turn(1)
  }

  /** Does `place` for the position alone. The space must have no shear. */
  placePosition(): void {
    const { numbers } = this
    const x = pose[0]! * numbers[7]!
    const y = pose[1]! * numbers[8]!
    const z = pose[2]! * numbers[9]!
    const qx = numbers[3]!
    const qy = numbers[4]!
    const qz = numbers[5]!
    const qw = numbers[6]!
    const tx = 2 * (qy * z - qz * y)
    const ty = 2 * (qz * x - qx * z)
    const tz = 2 * (qx * y - qy * x)
    pose[0] = x + qw * tx + qy * tz - qz * ty + numbers[0]!
    pose[1] = y + qw * ty + qz * tx - qx * tz + numbers[1]!
    pose[2] = z + qw * tz + qx * ty - qy * tx + numbers[2]!
  }

  /** Undoes `placePosition`. */
  unplacePosition(): void {
    const { numbers } = this
    for (let i = 0; i < 3; i++) {
      pose[i]! -= numbers[i]!
      inverseTurn.numbers[3 + i] = -numbers[3 + i]!
    }
    inverseTurn.numbers[6] = numbers[6]!
    inverseTurn.placePosition()
    for (let i = 0; i < 3; i++) pose[i] = numbers[7 + i] === 0 ? 0 : pose[i]! / numbers[7 + i]!
  }

  /** Undoes `place` for the rotation and the scale. What a scale of 0 would hide stays as it is. */
  unplaceShape(): void {
    current.forms |= this.forms & (DEEP | TILTED)
    this.#turn(-1)
    this.#mirror()
    const local = new Space().keep()
    // How much this space stretches each axis is what it makes of a scale of 1.
    pose.fill(1, 7)
    this.place()
    for (let i = 7; i < 10; i++) local.numbers[i]! /= pose[i] || 1
    local.resume()
  }

  /** Puts this rotation, or with `way` -1 its inverse, ahead of that of the pose. */
  #turn(way: 1 | -1): void {
    const { numbers } = this
    const qx = pose[3]!
    const qy = pose[4]!
    const qz = pose[5]!
    const qw = pose[6]!
    const x = way * numbers[3]!
    const y = way * numbers[4]!
    const z = way * numbers[5]!
    const w = numbers[6]!
    pose[3] = w * qx + x * qw + y * qz - z * qy
    pose[4] = w * qy + y * qw + z * qx - x * qz
    pose[5] = w * qz + z * qw + x * qy - y * qx
    pose[6] = w * qw - x * qx - y * qy - z * qz
    current.angle += way * numbers[ANGLE]!
  }

  /** A mirror reverses the turns about the two axes that lie in it. */
  #mirror(): void {
    const x = sign(this.numbers[7]!)
    const y = sign(this.numbers[8]!)
    const z = sign(this.numbers[9]!)
    pose[3]! *= y * z
    pose[4]! *= x * z
    pose[5]! *= x * y
    current.angle *= x * y
  }

  /** Applies the axes of this space to the position and to the pose's own axes. */
  #stretch(): void {
    const { numbers } = this
    const outer = this.#axes!
    const x = pose[0]!
    const y = pose[1]!
    const z = pose[2]!
    fillAxes()
    current.hasAxes = true
    pose[0] = numbers[0]! + outer[0]! * x + outer[3]! * y + outer[6]! * z
    pose[1] = numbers[1]! + outer[1]! * x + outer[4]! * y + outer[7]! * z
    pose[2] = numbers[2]! + outer[2]! * x + outer[5]! * y + outer[8]! * z
    stretchAxis(0, outer)
    stretchAxis(1, outer)
    stretchAxis(2, outer)
    if (numbers[7]! >= 0 && numbers[8]! >= 0 && numbers[9]! >= 0) return
    for (let i = 7; i < 10; i++) pose[i]! *= sign(numbers[i]!)
    this.#mirror()
  }
}

const inverseTurn = /* @__PURE__ */ new Space()

function localOf({ local }: Placed): Placed {
  if (isObject(local) && (local.position != null || !isVector(local))) return local
  throw wrong(
    `an entity's "local"`,
    local,
    "{ position, rotation, quaternion, scale }, or some of those",
  )
}

function isVector(value: object): boolean {
  return Array.isArray(value) || "x" in value || "y" in value || "z" in value
}

function sign(scale: number): number {
  return scale < 0 ? -1 : 1
}

function fillAxes(): void {
  const { axes } = current
  const x = pose[3]!
  const y = pose[4]!
  const z = pose[5]!
  const w = pose[6]!
  const sx = pose[7]!
  const sy = pose[8]!
  const sz = pose[9]!
  axes[0] = sx * (1 - 2 * (y * y + z * z))
  axes[1] = sx * 2 * (x * y + w * z)
  axes[2] = sx * 2 * (x * z - w * y)
  axes[3] = sy * 2 * (x * y - w * z)
  axes[4] = sy * (1 - 2 * (x * x + z * z))
  axes[5] = sy * 2 * (y * z + w * x)
  axes[6] = sz * 2 * (x * z + w * y)
  axes[7] = sz * 2 * (y * z - w * x)
  axes[8] = sz * (1 - 2 * (x * x + y * y))
}

/** Takes one axis out of the space of `outer`. Its scale becomes its new length, and keeps its sign. */
function stretchAxis(axis: number, outer: number[]): void {
  const { axes } = current
  const at = 3 * axis
  const a = axes[at]!
  const b = axes[at + 1]!
  const c = axes[at + 2]!
  const x = (axes[at] = outer[0]! * a + outer[3]! * b + outer[6]! * c)
  const y = (axes[at + 1] = outer[1]! * a + outer[4]! * b + outer[7]! * c)
  const z = (axes[at + 2] = outer[2]! * a + outer[5]! * b + outer[8]! * c)
  pose[7 + axis] = sign(pose[7 + axis]!) * Math.sqrt(x * x + y * y + z * z)
}
