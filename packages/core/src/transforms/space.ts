// Transforms work on one pose at a time, in the shared `pose`: read it, place it, and write it.
import { isObject, wrong } from "../kernel/index.js"
import {
  ALL_FORMS,
  ALL_PARTS,
  AS_ANGLES,
  DEEP,
  type Placed,
  pose as shared,
  readPose,
  TILTED,
} from "../poses/index.js"
import type { EulerCache } from "./euler-cache.js"

const pose = shared

/** What the pose under way has beside its ten numbers. */
const current = {
  /** The forms that it, or any pose above it, was given in. They decide the forms that are added. */
  forms: 0,
  /** The turn about z, whole turns included. It means nothing once the pose is `TILTED`. */
  angle: 0,
  /** Whether `axes` holds its axes. Below an uneven scale they may be sheared, which no quaternion
   * and scale can say, and yet it moves the descendants. */
  hasAxes: false,
}
const axes = /* @__PURE__ */ new Float64Array(9)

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
  x = 0
  y = 0
  z = 0
  qx = 0
  qy = 0
  qz = 0
  qw = 1
  sx = 1
  sy = 1
  sz = 1
  angle = 0
  forms = 0
  /** Whether it, or a space above it, has an uneven scale. */
  #isStretched = false
  /** If so, its x, y and z axis, scaled. */
  #axes: number[] | undefined

  /** Becomes the pose under way. */
  keep(): this {
    this.x = pose[0]!
    this.y = pose[1]!
    this.z = pose[2]!
    this.qx = pose[3]!
    this.qy = pose[4]!
    this.qz = pose[5]!
    this.qw = pose[6]!
    this.sx = pose[7]!
    this.sy = pose[8]!
    this.sz = pose[9]!
    this.angle = current.angle
    this.forms = current.forms
    this.#isStretched = current.hasAxes || this.sx !== this.sy || this.sx !== this.sz
    if (!this.#isStretched) return this
    if (!current.hasAxes) fillAxes()
    this.#axes ??= [...axes]
    for (let i = 0; i < 9; i++) this.#axes[i] = axes[i]!
    return this
  }

  /** Makes this the pose under way again, without its shear. */
  resume(): void {
    pose.set([
      this.x,
      this.y,
      this.z,
      this.qx,
      this.qy,
      this.qz,
      this.qw,
      this.sx,
      this.sy,
      this.sz,
    ])
    current.angle = this.angle
    current.forms = this.forms
    current.hasAxes = false
  }

  /** Takes the pose under way out of this space. */
  place(): void {
    current.forms |= this.forms
    if (this.#isStretched) this.#stretch()
    else {
      this.placePosition()
      pose[7]! *= this.sx
      pose[8]! *= this.sx
      pose[9]! *= this.sx
    }
    this.#turn(1)
  }

  /** Does `place` for the position alone. The space must have no shear. */
  placePosition(): void {
    const x = pose[0]! * this.sx
    const y = pose[1]! * this.sy
    const z = pose[2]! * this.sz
    const { qx, qy, qz, qw } = this
    const tx = 2 * (qy * z - qz * y)
    const ty = 2 * (qz * x - qx * z)
    const tz = 2 * (qx * y - qy * x)
    pose[0] = x + qw * tx + qy * tz - qz * ty + this.x
    pose[1] = y + qw * ty + qz * tx - qx * tz + this.y
    pose[2] = z + qw * tz + qx * ty - qy * tx + this.z
  }

  /** Undoes `placePosition`. */
  unplacePosition(): void {
    pose[0]! -= this.x
    pose[1]! -= this.y
    pose[2]! -= this.z
    inverseTurn.qx = this.qx
    inverseTurn.qy = this.qy
    inverseTurn.qz = this.qz
    inverseTurn.qw = -this.qw
    inverseTurn.placePosition()
    pose[0] = this.sx === 0 ? 0 : pose[0]! / this.sx
    pose[1] = this.sy === 0 ? 0 : pose[1]! / this.sy
    pose[2] = this.sz === 0 ? 0 : pose[2]! / this.sz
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
    local.sx /= pose[7] || 1
    local.sy /= pose[8] || 1
    local.sz /= pose[9] || 1
    local.resume()
  }

  /** Puts this rotation, or with `way` -1 its inverse, ahead of that of the pose. */
  #turn(way: 1 | -1): void {
    const qx = pose[3]!
    const qy = pose[4]!
    const qz = pose[5]!
    const qw = pose[6]!
    const x = way * this.qx
    const y = way * this.qy
    const z = way * this.qz
    const w = this.qw
    pose[3] = w * qx + x * qw + y * qz - z * qy
    pose[4] = w * qy + y * qw + z * qx - x * qz
    pose[5] = w * qz + z * qw + x * qy - y * qx
    pose[6] = w * qw - x * qx - y * qy - z * qz
    current.angle += way * this.angle
  }

  /** A mirror reverses the turns about the two axes that lie in it. */
  #mirror(): void {
    const { sx, sy, sz } = this
    const aboutZ = sign(sx) * sign(sy)
    pose[3]! *= sign(sy) * sign(sz)
    pose[4]! *= sign(sx) * sign(sz)
    pose[5]! *= aboutZ
    current.angle *= aboutZ
  }

  /** Applies the axes of this space to the position and to the pose's own axes. */
  #stretch(): void {
    const outer = this.#axes!
    const x = pose[0]!
    const y = pose[1]!
    const z = pose[2]!
    fillAxes()
    current.hasAxes = true
    pose[0] = this.x + outer[0]! * x + outer[3]! * y + outer[6]! * z
    pose[1] = this.y + outer[1]! * x + outer[4]! * y + outer[7]! * z
    pose[2] = this.z + outer[2]! * x + outer[5]! * y + outer[8]! * z
    stretchAxis(0, outer)
    stretchAxis(1, outer)
    stretchAxis(2, outer)
    if (this.sx >= 0 && this.sy >= 0 && this.sz >= 0) return
    pose[7]! *= sign(this.sx)
    pose[8]! *= sign(this.sy)
    pose[9]! *= sign(this.sz)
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
  const at = 3 * axis
  const a = axes[at]!
  const b = axes[at + 1]!
  const c = axes[at + 2]!
  const x = (axes[at] = outer[0]! * a + outer[3]! * b + outer[6]! * c)
  const y = (axes[at + 1] = outer[1]! * a + outer[4]! * b + outer[7]! * c)
  const z = (axes[at + 2] = outer[2]! * a + outer[5]! * b + outer[8]! * c)
  pose[7 + axis] = sign(pose[7 + axis]!) * Math.sqrt(x * x + y * y + z * z)
}
