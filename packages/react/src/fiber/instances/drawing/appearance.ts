import { sameItems } from "@troupe-ecs/core/internal"
import {
  InstancedMesh,
  type Material,
  type Object3D,
  VSMShadowMap,
  type WebGLRenderer,
} from "three"
import { reachOf } from "../model/geometry.js"
import { type Model, type ModelPart, SETTINGS, type Settings } from "../model/model.js"
import { sourceOf } from "./geometry-copy.js"

const CALLBACKS = ["onBeforeRender", "onAfterRender"] as const

/** What a view has added under its root itself. */
export const ADDED = /* @__PURE__ */ new WeakSet<Object3D>()

/** Stands for `raycast` on every mesh but the root, which answers for all. */
export function hitNothing(): void {}

/**
 * What each instance looks like. The root is the user's `<instancedMesh>`, and stands for the first
 * part of a model. A mesh under it that shares its matrices or its skeleton, as drei's `Outlines`
 * makes, is a borrower: every part is drawn once more, with the borrower's material.
 */
export class Appearance {
  readonly root: InstancedMesh
  readonly model: Model | undefined
  /** It may be a WebGPURenderer, as r3f's `gl` may. */
  readonly renderer: Partial<WebGLRenderer>
  readonly isWebGPU: boolean
  /** The root, and then the borrowers. It is a new array whenever they change. */
  owners: readonly InstancedMesh[]
  /** The props that decide for all the parts of a model. */
  #props: Settings = {}

  constructor(root: InstancedMesh, model: Model | undefined, renderer: Partial<WebGLRenderer>) {
    this.root = root
    this.model = model
    this.renderer = renderer
    this.isWebGPU = "isWebGPURenderer" in renderer
    this.owners = [root]
  }

  /** How far an instance extends from its origin, at a scale of 1. */
  get reach(): number {
    return this.model?.reach ?? reachOf(sourceOf(this.root.geometry))
  }

  /** Whether any of its meshes may be drawn into a shadow map. */
  get hasShadows(): boolean {
    // A variance shadow map has the receivers in it too.
    const hasReceivers = this.renderer.shadowMap?.type === VSMShadowMap
    const isDrawn = (mesh: Settings): unknown =>
      mesh.castShadow || (hasReceivers && mesh.receiveShadow)
    return this.owners.some(isDrawn) || !!this.model?.parts.some((part) => isDrawn(part.settings))
  }

  /** Catches up with the props, the materials and the root's children. */
  update(props: Settings): void {
    this.#props = props
    this.model?.materials.update()
    const owners = [this.root]
    this.#findBorrowers(this.root, owners)
    if (!sameItems(owners, this.owners)) this.owners = owners
  }

  materialOf(owner: InstancedMesh, part: ModelPart | undefined): Material | Material[] {
    return part && owner.material === this.model!.parts[0]!.material
      ? part.material
      : owner.material
  }

  /** Gives a mesh that draws one part for one owner all that it needs but its geometry and buffers. */
  dress(mesh: InstancedMesh, owner: InstancedMesh, part: ModelPart | undefined): void {
    mesh.material = this.materialOf(owner, part)
    mesh.layers.mask = owner.layers.mask
    for (const name of CALLBACKS) mesh[name] = owner[name]
    const first = owner === this.root ? this.model?.parts[0]!.settings : undefined
    for (const name of SETTINGS) {
      const isDecided = !first || this.#props[name] !== undefined || owner[name] !== first[name]
      const value = isDecided ? owner[name] : part!.settings[name]
      if (mesh[name] !== value) Object.assign(mesh, { [name]: value })
    }
  }

  #findBorrowers({ children }: Object3D, owners: InstancedMesh[]): void {
    for (const child of children) {
      if (ADDED.has(child)) continue
      const mesh = child as InstancedMesh
      const skeleton = this.model?.clips?.skeleton
      if (skeleton && "skeleton" in mesh && mesh.skeleton === skeleton && !mesh.isInstancedMesh) {
        // `Outlines` took the root for a skinned mesh, and made one.
        Object.setPrototypeOf(mesh, InstancedMesh.prototype)
        const { instanceMatrix } = this.root
        Object.assign(mesh, { isInstancedMesh: true, instanceMatrix, instanceColor: null })
      }
      if (mesh.instanceMatrix === this.root.instanceMatrix) {
        mesh.raycast = hitNothing
        owners.push(mesh)
      }
      this.#findBorrowers(child, owners)
    }
  }
}
