import {
  type BufferGeometry,
  InstancedMesh,
  type Material,
  type MeshPhysicalMaterial,
  type Object3D,
  Sphere,
} from "three"
import { FRAMES } from "../model/frame-texture.js"
import type { Crowd } from "../crowd.js"
import type { ModelPart } from "../model/model.js"
import { ADDED, type Appearance, hitNothing } from "./appearance.js"
import { Batch } from "./batch.js"
import { GeometryCopy, sourceOf } from "./geometry-copy.js"

/** One draw call. */
interface Call {
  readonly mesh: InstancedMesh
  readonly owner: InstancedMesh
  readonly part: ModelPart | undefined
  readonly isMirrored: boolean
  copy?: GeometryCopy
}

/**
 * The meshes that draw one batch: one for each owner, part and winding. They share the batch's
 * attributes, and a renderer frees those with any one of them, so they are all replaced together.
 */
export class Drawing {
  /** Its meshes are culled and sorted by this. The radius is the caller's to set. */
  readonly bounds = new Sphere(undefined, Infinity)
  readonly #appearance: Appearance
  readonly #parts: readonly (ModelPart | undefined)[]
  readonly #parent: Object3D | undefined
  #batch: Batch | undefined
  #owners: readonly InstancedMesh[] = []
  #calls: Call[] = []
  /** The version of the matrices, and the count, that `bounds.center` was found for. */
  #centeredVersion = -1
  #centeredCount = 0

  /** Without a `parent`, each owner draws the first part itself, and gets children for the others. */
  constructor(appearance: Appearance, parts: readonly ModelPart[] | undefined, parent?: Object3D) {
    this.#appearance = appearance
    this.#parts = parts ?? [undefined]
    this.#parent = parent
  }

  /** Draws these slots in this order, or else the whole crowd, which then has none mirrored. */
  show(crowd: Crowd, slots: Int32Array | undefined, isCulled: boolean): void {
    if (!this.#isCurrent(crowd, slots)) this.#rebuild(new Batch(crowd, slots))
    const batch = this.#batch!
    batch.fill(crowd, slots)

    let isAnySeeThrough = false
    for (const call of this.#calls) {
      const { mesh, owner, part, isMirrored } = call
      if (mesh !== owner) this.#appearance.dress(mesh, owner, part)
      mesh.count = isMirrored && !batch.hasMirrored ? 0 : batch.count
      if (mesh !== owner) mesh.visible = mesh.count > 0 && (!this.#parent || owner.visible)
      mesh.frustumCulled = isCulled
      mesh.boundingSphere = this.bounds
      mesh.boundingBox = null
      const isSorted = isSeeThrough(mesh.material)
      isAnySeeThrough ||= isSorted
      // WebGPURenderer sorts a mesh by its geometry's sphere, and not by its own.
      this.#setGeometry(call, isSorted && this.#appearance.isWebGPU)
    }

    const { version } = batch.matrices.attribute
    if (version === this.#centeredVersion && batch.count === this.#centeredCount) return
    this.#centeredVersion = version
    this.#centeredCount = batch.count
    batch.findCenter(this.bounds, isAnySeeThrough)
  }

  /** Frees all that it has made, and gives each owner its own geometry back. */
  dispose(): void {
    for (const { mesh, owner, copy } of this.#calls.splice(0)) {
      mesh.count = 0
      // The weights are the model's, and three would free them with the mesh.
      Object.assign(mesh, { morphTexture: null, previousMorphTexture: null })
      if (mesh !== owner) mesh.removeFromParent()
      // An owner stays usable.
      mesh.dispose()
      if (mesh.geometry === copy?.geometry) mesh.geometry = sourceOf(mesh.geometry)
      copy?.geometry.dispose()
    }
    this.#batch = undefined
  }

  #isCurrent(crowd: Crowd, slots: Int32Array | undefined): boolean {
    if (!this.#batch?.fits(crowd, slots) || this.#owners !== this.#appearance.owners) return false
    return this.#calls.every((call) => call.copy?.matches(this.#sourceOf(call)) ?? true)
  }

  #rebuild(batch: Batch): void {
    const { root, owners, model } = this.#appearance
    this.dispose()
    this.#batch = batch
    this.#owners = owners
    this.#centeredVersion = -1
    if (!this.#parent && !model && !batch.colors !== !root.instanceColor) {
      for (const material of [root.material].flat()) material.needsUpdate = true
    }

    for (const owner of owners) {
      for (const part of this.#parts) {
        for (const matrices of [batch.matrices, batch.mirrored]) {
          if (!matrices) continue
          const isMirrored = matrices === batch.mirrored
          const isOwner = !this.#parent && part === this.#parts[0] && !isMirrored
          const mesh = isOwner ? owner : this.#addMesh(owner)
          mesh.instanceMatrix = matrices.attribute
          mesh.instanceColor = (owner === root && batch.colors?.attribute) || null
          model?.clips?.skeleton.bind(mesh, model.clips.weights.get(part!))
          this.#calls.push({ mesh, owner, part, isMirrored })
        }
      }
    }
  }

  #addMesh(owner: InstancedMesh): InstancedMesh {
    const mesh = new InstancedMesh(owner.geometry, owner.material, 0)
    const parent = this.#parent ?? owner
    ADDED.add(mesh)
    mesh.raycast = hitNothing
    mesh.matrixAutoUpdate = false
    // It may be added while a frame is rendered, after the matrices have been updated.
    mesh.matrixWorld = parent.matrixWorld
    parent.add(mesh)
    return mesh
  }

  /** An owner's own geometry stands for the first part: a borrower's has other normals. */
  #sourceOf({ owner, part }: Call): BufferGeometry {
    const isFirst = part === this.#appearance.model?.parts[0]
    return isFirst ? sourceOf(owner.geometry) : part!.geometry
  }

  #setGeometry(call: Call, needsBounds: boolean): void {
    const { mesh, owner, isMirrored } = call
    const source = this.#sourceOf(call)
    const { attributes } = this.#batch!
    const isRoot = owner === this.#appearance.root
    const hasAttributes = isRoot ? attributes.size > 0 : attributes.has(FRAMES)
    if (!call.copy && (needsBounds || isMirrored || hasAttributes)) {
      const own = [...attributes].filter(([name]) => isRoot || name === FRAMES)
      const named = own.map(([name, { attribute }]) => [name, attribute] as const)
      call.copy = new GeometryCopy(source, named, isMirrored)
    }
    mesh.geometry = call.copy?.geometry ?? source
    if (needsBounds) mesh.geometry.boundingSphere = this.bounds
  }
}

function isSeeThrough(material: Material | Material[]): boolean {
  if (Array.isArray(material)) return material.some(isSeeThrough)
  return material.transparent || (material as Partial<MeshPhysicalMaterial>).transmission! > 0
}
