import { type LOD, type Matrix4, Vector3 } from "three"
import type { InstanceMatrices } from "../buffers/instance-matrices.js"

/** The place from which levels of detail are chosen. */
export interface Viewer {
  /** In the world. */
  readonly position: Vector3
  zoom: number
}

/** One level of one `LOD` in a model. */
export interface Level {
  readonly detail: Detail
  readonly index: number
}

const point = /* @__PURE__ */ new Vector3()

/** Chooses the level of one `LOD` for each instance, as three would for a clone. */
export class Detail {
  /** Where the `LOD` is in the model. */
  readonly #origin: Vector3
  readonly #levels: readonly { distance: number; hysteresis: number }[]

  constructor(lod: LOD, placed: Matrix4) {
    this.#origin = new Vector3().setFromMatrixPosition(placed)
    this.#levels = lod.levels.map(({ distance, hysteresis }) => ({ distance, hysteresis }))
  }

  /** The level for a slot that showed `last`. `toWorld` is the matrix of the view's own mesh. */
  choose(
    { values: m }: InstanceMatrices,
    slot: number,
    toWorld: Matrix4,
    viewer: Viewer,
    last: number,
  ): number {
    const { x, y, z } = this.#origin
    const at = 16 * slot
    point.x = m[at]! * x + m[at + 4]! * y + m[at + 8]! * z + m[at + 12]!
    point.y = m[at + 1]! * x + m[at + 5]! * y + m[at + 9]! * z + m[at + 13]!
    point.z = m[at + 2]! * x + m[at + 6]! * y + m[at + 10]! * z + m[at + 14]!
    const away = point.applyMatrix4(toWorld).distanceTo(viewer.position) / viewer.zoom
    let level = 1
    for (; level < this.#levels.length; level++) {
      const { distance, hysteresis } = this.#levels[level]!
      if (away < (level === last ? distance * (1 - hysteresis) : distance)) break
    }
    return level - 1
  }
}
