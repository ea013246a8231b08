import type { Camera } from "three"
import type { Crowd } from "../crowd.js"
import type { Appearance } from "./appearance.js"
import { DepthOrder } from "./depth-order.js"
import { Drawing } from "./drawing.js"
import { type PassProps, Passes } from "./passes.js"
import { allSlots } from "./slot-lists.js"

/** A crowd of more than this is culled instance by instance, until it has shrunk to half. */
const SMALL_CROWD = 1024

/**
 * Gets a crowd onto the screen. The root always holds all of it, for refs and borrowers. It also draws
 * a small crowd, which three culls as a whole. A large one is drawn by passes.
 */
export class InstanceMeshes {
  readonly #appearance: Appearance
  readonly #own: Drawing
  #passes: Passes | undefined
  #depthOrder: DepthOrder | undefined

  constructor(appearance: Appearance) {
    const { model } = (this.#appearance = appearance)
    this.#own = new Drawing(
      appearance,
      model?.details.length ? model.parts.slice(0, 1) : model?.parts,
    )
  }

  /** `camera` is the canvas's own. */
  show(crowd: Crowd, props: PassProps, camera: Camera): void {
    const hasLevels = !!this.#appearance.model?.details.length
    const isLarge = crowd.count > (this.#passes ? SMALL_CROWD / 2 : SMALL_CROWD)
    if (hasLevels || (isLarge && props.frustumCulled)) {
      this.#own.show(hasLevels ? { ...crowd, count: 0 } : crowd, undefined, true)
      // No frustum holds this.
      this.#own.bounds.radius = -Infinity
      this.#passes ??= new Passes(this.#appearance)
      this.#passes.update(crowd, props, camera)
      return
    }
    this.#passes?.dispose()
    this.#passes = undefined
    this.#own.show(crowd, this.#orderOf(crowd, props, camera), props.frustumCulled)
    this.#own.bounds.radius = props.frustumCulled ? this.#radiusOf(crowd) : Infinity
  }

  dispose(): void {
    this.#passes?.dispose()
    this.#own.dispose()
    this.#appearance.model?.dispose()
  }

  #orderOf({ matrices, count }: Crowd, props: PassProps, camera: Camera): Int32Array | undefined {
    if (!props.depthSort) return matrices.hasMirrored ? allSlots(count) : undefined
    const { root } = this.#appearance
    camera.updateWorldMatrix(true, false)
    root.updateWorldMatrix(true, false)
    return (this.#depthOrder ??= new DepthOrder()).sort(matrices, allSlots(count), root, camera)
  }

  #radiusOf({ matrices: { values, sizes }, count, reach }: Crowd): number {
    const { center } = this.#own.bounds
    let square = 0
    let size = 0
    for (let slot = 0; slot < count; slot++) {
      const x = values[16 * slot + 12]! - center.x
      const y = values[16 * slot + 13]! - center.y
      const z = values[16 * slot + 14]! - center.z
      // Comparisons, since `Math.max` would let one NaN spoil it for all.
      if (x * x + y * y + z * z > square) square = x * x + y * y + z * z
      if (Math.abs(sizes[slot]!) > size) size = Math.abs(sizes[slot]!)
    }
    return Math.sqrt(square) + (size && reach * size)
  }
}
