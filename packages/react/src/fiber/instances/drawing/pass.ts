import { Object3D } from "three"
import type { Crowd } from "../crowd.js"
import type { Tier } from "../model/model.js"
import type { Appearance } from "./appearance.js"
import { Drawing } from "./drawing.js"

/** What one camera draws of a crowd, with buffers of its own: a drawing for each tier of the model. */
export class Pass {
  /** It holds the meshes, and is visible only while this pass is the one being rendered. */
  readonly group = new Object3D()
  /** For each tier, the slots to draw. `undefined` is the whole crowd. */
  lists: readonly (Int32Array | undefined)[] = []
  /** All that the lists were chosen by. */
  inputs: readonly unknown[] = []
  /** Whether it sees so much of the crowd that the pass for all of it is drawn in its place. */
  seesAll = false
  /** The last frame in which it was used. */
  frame = 0
  readonly #drawings: Drawing[]

  constructor(appearance: Appearance, parent: Object3D) {
    const { group } = this
    group.visible = group.matrixAutoUpdate = false
    group.matrixWorld = parent.matrixWorld
    parent.add(group)
    const tiers: readonly (Tier | undefined)[] = appearance.model?.tiers ?? [undefined]
    this.#drawings = tiers.map((tier) => new Drawing(appearance, tier?.parts, group))
  }

  show(crowd: Crowd): void {
    this.#drawings.forEach((drawing, tier) => drawing.show(crowd, this.lists[tier], false))
  }

  dispose(): void {
    for (const drawing of this.#drawings) drawing.dispose()
    this.group.removeFromParent()
  }
}
