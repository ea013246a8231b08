import { sameItems } from "@troupe-ecs/core/internal"
import { type Camera, Frustum, Matrix4, Vector3, Vector4 } from "three"
import type { Crowd } from "../crowd.js"
import type { Detail, Viewer } from "../model/detail.js"
import type { Appearance } from "./appearance.js"
import { DepthOrder } from "./depth-order.js"
import type { Pass } from "./pass.js"
import { allSlots, keepPlaces } from "./slot-lists.js"

/** From this share in view on, drawing all costs less than choosing. */
const MOST = 0.85
const NONE = /* @__PURE__ */ new Int32Array(0)

const local = /* @__PURE__ */ new Frustum()
const transposed = /* @__PURE__ */ new Matrix4()
const plane = /* @__PURE__ */ new Vector4()

/** Chooses the instances that a pass draws: those in its frustum, each at its level of detail. */
export class Selection {
  /** The last camera. A shadow has the levels of detail that it sees, as a clone's has. */
  readonly viewer: Viewer = { position: new Vector3(), zoom: 1 }
  readonly #appearance: Appearance
  /** For each `LOD`, the level that was last chosen for each slot. */
  readonly #levels = new Map<Detail, Uint8Array>()
  #depthOrder: DepthOrder | undefined

  constructor(appearance: Appearance) {
    this.#appearance = appearance
  }

  /** Brings the pass's lists up to date. Without a frustum, nothing is culled. */
  update(pass: Pass, crowd: Crowd, frustum: Frustum | undefined, sortBy: Camera | undefined): void {
    const { root, model } = this.#appearance
    const { matrices, tree, count, reach } = crowd
    if (frustum) toLocal(frustum, root.matrixWorld)
    const inputs = this.#inputsOf(crowd, !!frustum, sortBy)
    if (sameItems(inputs, pass.inputs)) return
    pass.inputs = inputs

    const hasLevels = !!model?.details.length
    const seesAll = !frustum || tree.estimate(local.planes, count, reach) >= MOST
    pass.seesAll = seesAll && !hasLevels && !sortBy
    if (pass.seesAll) return
    const seen = seesAll
      ? allSlots(count)
      : tree.found.subarray(0, tree.search(local.planes, count, reach))
    for (const detail of model?.details ?? []) this.#chooseLevels(detail, crowd, seen)

    pass.lists = (model?.tiers ?? [{ levels: [] }]).map(({ levels }, tier) => {
      let slots = seen
      for (const { detail, index } of levels)
        slots = withLevel(slots, this.#levels.get(detail)!, index)
      if (!sortBy) return keepPlaces(slots, pass.lists[tier] ?? NONE, matrices.capacity)
      return (this.#depthOrder ??= new DepthOrder()).sort(matrices, slots, root, sortBy)
    })
  }

  #inputsOf(
    { matrices, count, reach }: Crowd,
    isCulled: boolean,
    sortBy: Camera | undefined,
  ): unknown[] {
    const { root, model } = this.#appearance
    const inputs: unknown[] = [matrices, matrices.readVersion(), count, reach]
    for (const { normal, constant } of isCulled ? local.planes : []) {
      inputs.push(normal.x, normal.y, normal.z, constant)
    }
    if (sortBy) inputs.push(...sortBy.matrixWorld.elements)
    if (sortBy || model?.details.length) {
      inputs.push(...root.matrixWorld.elements, ...this.viewer.position, this.viewer.zoom)
    }
    return inputs
  }

  #chooseLevels(detail: Detail, { matrices }: Crowd, slots: Int32Array): void {
    let levels = this.#levels.get(detail)
    if (levels?.length !== matrices.capacity) {
      this.#levels.set(detail, (levels = new Uint8Array(matrices.capacity)))
    }
    const toWorld = this.#appearance.root.matrixWorld
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i]!
      levels[slot] = detail.choose(matrices, slot, toWorld, this.viewer, levels[slot]!)
    }
  }
}

/** Sets `local` to a frustum as it is in the space of the instances. */
function toLocal({ planes }: Frustum, toWorld: Matrix4): void {
  transposed.copy(toWorld).transpose()
  planes.forEach(({ normal, constant }, i) => {
    const { x, y, z, w } = plane
      .set(normal.x, normal.y, normal.z, constant)
      .applyMatrix4(transposed)
    local.planes[i]!.setComponents(x, y, z, w).normalize()
  })
}

function withLevel(slots: Int32Array, levels: Uint8Array, level: number): Int32Array {
  const chosen = new Int32Array(slots.length)
  let length = 0
  for (let i = 0; i < slots.length; i++)
    if (levels[slots[i]!] === level) chosen[length++] = slots[i]!
  return chosen.subarray(0, length)
}
