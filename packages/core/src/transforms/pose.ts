import { isObject, wrong } from "../kernel/index.js"
import {
  ALL_FORMS,
  ALL_PARTS,
  AS_ANGLES,
  DEEP,
  type Placed,
  pose,
  readPose,
  TILTED,
} from "../poses/index.js"
import type { EulerCache } from "./euler-cache.js"

/** A position, a quaternion and a scale: in a parent's space, or after `placeOn`, in the world. */
export class Pose {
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
  /** The turn about z, whole turns included. It means nothing once the pose is `TILTED`. */
  angle = 0
  /** The forms that it, or any pose above it, was given in. They decide the forms that are added. */
  forms = 0
  /**
   * Whether `#axes` is up to date. Below an uneven scale, axes may be sheared, which no quaternion
   * and scale can say, and yet it moves the descendants.
   */
  hasAxes = false
  /** The x, y and z axis, scaled, in the world. */
  #axes: Float64Array | undefined

  /** Becomes the entity's `local`, or else its pose in the world. */
  read(entity: Placed, isLocal: boolean, euler: EulerCache): void {
    const source = isLocal ? localOf(entity) : entity
    const found = readPose(source, ALL_PARTS | ALL_FORMS, isLocal ? "local." : "")
    this.angle = found & AS_ANGLES ? pose[5]! : 0
    if (found & AS_ANGLES) euler.convert()
    this.load(found & ALL_FORMS)
  }

  /** Takes the numbers of the shared `pose`, which has a quaternion. */
  load(forms: number): void {
    this.forms = forms
    this.hasAxes = false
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
  }

  /** Fills the shared `pose`, and returns the parts to give to `writePose`. */
  store(): number {
    pose[0] = this.x
    pose[1] = this.y
    pose[2] = this.z
    pose[7] = this.sx
    pose[8] = this.sy
    pose[9] = this.sz
    if (!(this.forms & TILTED)) {
      pose[3] = pose[4] = pose[6] = 0
      pose[5] = this.angle
      return ALL_PARTS | AS_ANGLES
    }
    pose[3] = this.qx
    pose[4] = this.qy
    pose[5] = this.qz
    pose[6] = this.qw
    return ALL_PARTS
  }

  /** Turns a pose in the space of `parent` into one in the world. */
  placeOn(parent: Pose): void {
    this.forms |= parent.forms
    const scale = parent.sx
    if (parent.hasAxes || scale !== parent.sy || scale !== parent.sz) this.#stretch(parent)
    else {
      this.placePosition(parent)
      this.sx *= scale
      this.sy *= scale
      this.sz *= scale
    }
    this.#turn(parent, 1)
  }

  /** Does `placeOn` for the position alone. `parent` must have no shear. */
  placePosition(parent: Pose): void {
    this.x *= parent.sx
    this.y *= parent.sy
    this.z *= parent.sz
    this.#turnPosition(parent, 1)
    this.x += parent.x
    this.y += parent.y
    this.z += parent.z
  }

  /** Undoes `placePosition`. */
  unplacePosition(parent: Pose): void {
    this.x -= parent.x
    this.y -= parent.y
    this.z -= parent.z
    this.#turnPosition(parent, -1)
    this.x = parent.sx === 0 ? 0 : this.x / parent.sx
    this.y = parent.sy === 0 ? 0 : this.y / parent.sy
    this.z = parent.sz === 0 ? 0 : this.z / parent.sz
  }

  /** Undoes `placeOn` for the rotation and the scale. What a scale of 0 would hide stays as it is. */
  unplaceShape(parent: Pose): void {
    this.forms |= parent.forms & (DEEP | TILTED)
    this.#turn(parent, -1)
    this.#mirror(parent)
    const { qx, qy, qz, qw } = this
    const unit = Object.assign(new Pose(), { qx, qy, qz, qw })
    unit.placeOn(parent)
    this.sx /= unit.sx || 1
    this.sy /= unit.sy || 1
    this.sz /= unit.sz || 1
  }

  /** Turns the position by the rotation of `by`, or with `way` -1, back. */
  #turnPosition(by: Pose, way: 1 | -1): void {
    const { x, y, z } = this
    const { qx, qy, qz } = by
    const qw = way * by.qw
    const tx = 2 * (qy * z - qz * y)
    const ty = 2 * (qz * x - qx * z)
    const tz = 2 * (qx * y - qy * x)
    this.x = x + qw * tx + qy * tz - qz * ty
    this.y = y + qw * ty + qz * tx - qx * tz
    this.z = z + qw * tz + qx * ty - qy * tx
  }

  /** Puts the rotation of `by`, or with `way` -1 its inverse, ahead of this one. */
  #turn(by: Pose, way: 1 | -1): void {
    const { qx, qy, qz, qw } = this
    const x = way * by.qx
    const y = way * by.qy
    const z = way * by.qz
    const w = by.qw
    this.qx = w * qx + x * qw + y * qz - z * qy
    this.qy = w * qy + y * qw + z * qx - x * qz
    this.qz = w * qz + z * qw + x * qy - y * qx
    this.qw = w * qw - x * qx - y * qy - z * qz
    this.angle += way * by.angle
  }

  /** A mirror reverses the turns about the two axes that lie in it. */
  #mirror({ sx, sy, sz }: Pose): void {
    const aboutZ = sign(sx) * sign(sy)
    this.qx *= sign(sy) * sign(sz)
    this.qy *= sign(sx) * sign(sz)
    this.qz *= aboutZ
    this.angle *= aboutZ
  }

  /** Applies the axes of `parent` to the position and to this pose's own axes. */
  #stretch(parent: Pose): void {
    const outer = parent.#fillAxes()
    const axes = this.#fillAxes()
    const { x, y, z } = this
    this.x = parent.x + outer[0]! * x + outer[3]! * y + outer[6]! * z
    this.y = parent.y + outer[1]! * x + outer[4]! * y + outer[7]! * z
    this.z = parent.z + outer[2]! * x + outer[5]! * y + outer[8]! * z
    this.sx = sign(this.sx) * sign(parent.sx) * stretchAxis(axes, 0, outer)
    this.sy = sign(this.sy) * sign(parent.sy) * stretchAxis(axes, 3, outer)
    this.sz = sign(this.sz) * sign(parent.sz) * stretchAxis(axes, 6, outer)
    this.#mirror(parent)
  }

  #fillAxes(): Float64Array {
    const axes = (this.#axes ??= new Float64Array(9))
    if (this.hasAxes) return axes
    this.hasAxes = true
    const { qx, qy, qz, qw, sx, sy, sz } = this
    axes[0] = sx * (1 - 2 * (qy * qy + qz * qz))
    axes[1] = sx * 2 * (qx * qy + qw * qz)
    axes[2] = sx * 2 * (qx * qz - qw * qy)
    axes[3] = sy * 2 * (qx * qy - qw * qz)
    axes[4] = sy * (1 - 2 * (qx * qx + qz * qz))
    axes[5] = sy * 2 * (qy * qz + qw * qx)
    axes[6] = sz * 2 * (qx * qz + qw * qy)
    axes[7] = sz * 2 * (qy * qz - qw * qx)
    axes[8] = sz * (1 - 2 * (qx * qx + qy * qy))
    return axes
  }
}

function localOf({ local }: Placed): Placed {
  if (isObject(local) && (local.position != null || !("x" in local || Array.isArray(local))))
    return local
  throw wrong(
    `an entity's "local"`,
    local,
    "{ position, rotation, quaternion, scale }, or some of those",
  )
}

function sign(scale: number): number {
  return scale < 0 ? -1 : 1
}

/** Takes the axis at `at` into the space of `outer`, and returns its length there. */
function stretchAxis(axes: Float64Array, at: number, outer: Float64Array): number {
  const a = axes[at]!
  const b = axes[at + 1]!
  const c = axes[at + 2]!
  const x = (axes[at] = outer[0]! * a + outer[3]! * b + outer[6]! * c)
  const y = (axes[at + 1] = outer[1]! * a + outer[4]! * b + outer[7]! * c)
  const z = (axes[at + 2] = outer[2]! * a + outer[5]! * b + outer[8]! * c)
  return Math.sqrt(x * x + y * y + z * z)
}
