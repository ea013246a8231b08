import {
  Color,
  type ColorRepresentation,
  DynamicDrawUsage,
  InstancedBufferAttribute,
  type InstancedMesh,
  Sphere,
} from "three"
import { pose } from "../poses/pose.js"

/** What `color` may be: a CSS string, a hex number, or linear channels as in three's `Color`. */
export type Tint = string | number | { r: number; g: number; b: number }

const color = /* @__PURE__ */ new Color()

/** The matrices and colours of an `InstancedMesh`, which grow as needed. */
export class InstanceBuffers {
  readonly #mesh: InstancedMesh
  /** The string or number that each colour was parsed from, since parsing is slow. */
  #tints: unknown[] = []

  constructor(mesh: InstancedMesh) {
    this.#mesh = mesh
  }

  /** Makes room for `count` instances, and returns the matrices. All are then to be written. */
  open(count: number): Float32Array {
    const mesh = this.#mesh
    if (count > mesh.instanceMatrix.count) {
      // This frees the old buffers on the GPU. The mesh stays usable.
      mesh.dispose()
      mesh.instanceMatrix = createAttribute(2 ** Math.ceil(Math.log2(count)), 16)
      if (mesh.instanceColor) this.#createColors()
    }
    return mesh.instanceMatrix.array as Float32Array
  }

  setColor(slot: number, tint: Tint | null | undefined): void {
    const mesh = this.#mesh
    if (tint == null ? !mesh.instanceColor : tint === this.#tints[slot]) return
    const colors = (mesh.instanceColor ?? this.#createColors()).array
    const isChannels = typeof tint === "object" && tint !== null
    // three leaves a colour as it was when it cannot parse a string.
    if (!isChannels) color.setScalar(1)
    if (!isChannels && tint != null) color.set(tint as ColorRepresentation)
    const { r, g, b } = isChannels ? tint : color
    this.#tints[slot] = isChannels ? undefined : tint
    colors[3 * slot] = r
    colors[3 * slot + 1] = g
    colors[3 * slot + 2] = b
  }

  close(count: number): void {
    const mesh = this.#mesh
    mesh.count = count
    for (const attribute of [mesh.instanceMatrix, mesh.instanceColor]) {
      if (!attribute || count === 0) continue
      attribute.clearUpdateRanges()
      attribute.addUpdateRange(0, count * attribute.itemSize)
      attribute.needsUpdate = true
    }
    // Culling and raycasts trust this sphere. Left `null`, it would be computed in every frame.
    mesh.boundingSphere ??= new Sphere()
    mesh.boundingSphere.radius = Infinity
    mesh.boundingBox = null
  }

  #createColors(): InstancedBufferAttribute {
    const { count } = this.#mesh.instanceMatrix
    const colors = (this.#mesh.instanceColor = createAttribute(count, 3))
    colors.array.fill(1)
    this.#tints = Array.from({ length: count })
    return colors
  }
}

function createAttribute(count: number, width: number): InstancedBufferAttribute {
  return new InstancedBufferAttribute(new Float32Array(count * width), width).setUsage(
    DynamicDrawUsage,
  )
}

/** Writes `pose` as a column-major matrix, with no `Object3D` or `Matrix4` on the way. */
export function writeMatrix(out: Float32Array, at: number): void {
  const x = pose[3]!
  const y = pose[4]!
  const z = pose[5]!
  const w = pose[6]!
  const sx = pose[7]!
  const sy = pose[8]!
  const sz = pose[9]!
  out[at] = (1 - 2 * (y * y + z * z)) * sx
  out[at + 1] = 2 * (x * y + w * z) * sx
  out[at + 2] = 2 * (x * z - w * y) * sx
  out[at + 4] = 2 * (x * y - w * z) * sy
  out[at + 5] = (1 - 2 * (x * x + z * z)) * sy
  out[at + 6] = 2 * (y * z + w * x) * sy
  out[at + 8] = 2 * (x * z + w * y) * sz
  out[at + 9] = 2 * (y * z - w * x) * sz
  out[at + 10] = (1 - 2 * (x * x + y * y)) * sz
  out[at + 12] = pose[0]!
  out[at + 13] = pose[1]!
  out[at + 14] = pose[2]!
  out[at + 15] = 1
}
