import { TroupeError } from "@troupe-ecs/core"
import {
  type BufferGeometry,
  type InstancedMesh,
  type LOD,
  type Material,
  Matrix4,
  type Mesh,
  type Object3D,
} from "three"
import { BakedClips } from "./baked-clips.js"
import { freeze } from "./deform.js"
import { Detail, type Level } from "./detail.js"
import { copyGeometry, interleave, reachOf, repeat, transform } from "./geometry.js"
import { MaterialCopies } from "./material-copies.js"
import { Rig, skeletonOf } from "./rig.js"

/** What each mesh keeps from the model, unless a prop decides it for all. */
export const SETTINGS = [
  "castShadow",
  "receiveShadow",
  "renderOrder",
  "customDepthMaterial",
  "customDistanceMaterial",
] as const

/** Values for some of `SETTINGS`. */
export type Settings = { [Name in (typeof SETTINGS)[number]]?: Mesh[Name] | undefined }

/** One mesh of a model. */
export interface ModelPart {
  /** A copy with the mesh's place in the model baked in, so that all parts share one set of matrices. */
  readonly geometry: BufferGeometry
  readonly material: Material | Material[]
  readonly settings: Settings
  /** The mesh's node in the rig. */
  readonly node: Object3D
}

/** The parts that show together: those of one level of detail, or those outside any. */
export interface Tier {
  /** It shows where each of these is the chosen one. There are several if `LOD`s are nested. */
  readonly levels: readonly Level[]
  readonly parts: ModelPart[]
}

/** The visible meshes of a scene graph, which is only read: a loader may have it cached. */
export class Model {
  readonly parts: ModelPart[] = []
  readonly tiers: Tier[] = []
  readonly details: Detail[] = []
  readonly materials = new MaterialCopies()
  /** Only if the model is to be animated. */
  readonly clips: BakedClips | undefined
  readonly #rig: Rig
  readonly #isAnimated: boolean
  #reach = 0

  constructor(object: Object3D, isAnimated: boolean) {
    this.#rig = new Rig(object)
    this.#isAnimated = isAnimated
    this.#visit(object, { levels: [], parts: [] }, 0)
    if (this.parts.length === 0) {
      throw new TroupeError("INVALID_ARGUMENT", "The model has no visible mesh. Pass one that has.")
    }
    if (isAnimated) this.clips = new BakedClips(this.#rig, this.parts)
  }

  /** How far it extends from its origin, in any pose that has been baked. */
  get reach(): number {
    return this.clips?.reach ?? this.#reach
  }

  /** Frees what it has on the GPU. It can still be drawn afterwards. */
  dispose(): void {
    for (const { geometry } of this.parts) geometry.dispose()
    this.materials.dispose()
    this.clips?.dispose()
  }

  #visit(object: Object3D, tier: Tier, groupOrder: number): void {
    if ("isGroup" in object) groupOrder = object.renderOrder
    if ("isMesh" in object) this.#addPart(object as Mesh, tier, groupOrder)

    const lod = object as Partial<LOD>
    const levels = lod.isLOD && lod.autoUpdate && lod.levels!.length > 1 ? lod.levels! : []
    if (levels.length > 0) {
      const detail = new Detail(object as LOD, this.#rig.nodeOf(object).matrixWorld)
      this.details.push(detail)
      // A level is read even if it is hidden, as all but one are once the model has been rendered.
      levels.forEach((level, index) => {
        this.#visit(
          level.object,
          { levels: [...tier.levels, { detail, index }], parts: [] },
          groupOrder,
        )
      })
    }
    for (const child of object.children) {
      const isLevel = levels.some((level) => level.object === child)
      if (child.visible && !isLevel) this.#visit(child, tier, groupOrder)
    }
  }

  #addPart(mesh: Mesh, tier: Tier, groupOrder: number): void {
    if ("isBatchedMesh" in mesh) {
      throw new TroupeError(
        "INVALID_ARGUMENT",
        `The model's mesh "${mesh.name}" is a BatchedMesh, which <InstancedEntities> cannot draw. ` +
          "Give each entity a clone of the model in an <EntityView>.",
      )
    }
    if (!mesh.geometry.attributes.position) return
    const node = this.#rig.nodeOf(mesh)
    const needs = {
      scale: Math.cbrt(Math.abs(node.matrixWorld.determinant())),
      hasColors: !!(mesh as Partial<InstancedMesh>).instanceColor,
    }
    const adapt = (material: Material): Material => this.materials.adapt(material, needs)
    const part: ModelPart = {
      geometry: this.#readGeometry(mesh, node),
      material: Array.isArray(mesh.material) ? mesh.material.map(adapt) : adapt(mesh.material),
      settings: {
        ...Object.fromEntries(SETTINGS.map((name) => [name, mesh[name]])),
        renderOrder: mesh.renderOrder || groupOrder,
      },
      node,
    }
    this.parts.push(part)
    if (tier.parts.push(part) === 1) this.tiers.push(tier)
  }

  #readGeometry(mesh: Mesh, node: Object3D): BufferGeometry {
    const rig = this.#rig
    const weights = mesh.morphTargetInfluences ?? []
    let geometry = copyGeometry(mesh.geometry)
    if ("isInstancedMesh" in mesh) {
      freeze(geometry, { joints: undefined, weights })
      geometry = repeat(geometry, mesh as InstancedMesh)
    }
    // A clip may grow a mesh from no size at all, which could not be undone once it is baked in.
    const hasJoints = this.#isAnimated || !!skeletonOf(mesh)
    const placed =
      hasJoints && node.matrixWorld.determinant() === 0 ? new Matrix4() : node.matrixWorld
    transform(geometry, placed)
    if (hasJoints) rig.attach(mesh, geometry, placed)

    if (this.#isAnimated) interleave(geometry)
    else {
      const joints = hasJoints ? new Float32Array(16 * rig.joints.length) : undefined
      if (joints) rig.writeJoints(joints, 0)
      freeze(geometry, { joints, weights })
      this.#reach = Math.max(this.#reach, reachOf(geometry))
    }
    return geometry
  }
}
