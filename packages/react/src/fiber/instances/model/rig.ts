import { TroupeError } from "@troupe-ecs/core"
import {
  Box3,
  BufferAttribute,
  type BufferGeometry,
  Matrix4,
  type Mesh,
  Object3D,
  type SkinnedMesh,
  Vector3,
} from "three"

/** What moves some vertices: a bone, or the node of a mesh without a skin. */
interface Joint {
  readonly node: Object3D
  /** From the vertices' space to the node's. */
  readonly offset: Matrix4
  /** For a detached skin, which follows its mesh as well: that node, and the inverse bind matrix. */
  readonly carrier: { readonly node: Object3D; readonly offset: Matrix4 } | undefined
  /** Holds the vertices that it moves, however they are morphed. */
  readonly bounds: Box3
}

const matrix = /* @__PURE__ */ new Matrix4()
const point = /* @__PURE__ */ new Vector3()
const box = /* @__PURE__ */ new Box3()

/** A bare copy of a model's nodes for a mixer to move, since the model itself is never changed. */
export class Rig {
  readonly root: Object3D
  readonly joints: Joint[] = []
  readonly #nodes = new Map<Object3D, Object3D>()
  /** The meshes of one character mostly share their joints. */
  readonly #jointsByKey = new Map<string, number>()

  constructor(model: Object3D) {
    this.root = this.#copy(model)
    for (const [original, node] of this.#nodes) {
      const { skeleton } = original as Partial<SkinnedMesh>
      // A track can name a bone through its mesh.
      if (skeleton) Object.assign(node, { skeleton: { bones: skeleton.bones.map(this.#findBone) } })
    }
    for (const node of this.#nodes.values()) {
      const { skeleton } = node as Partial<SkinnedMesh>
      if (skeleton) skeleton.getBoneByName = (name) => skeleton.bones.find((b) => b.name === name)
    }
    this.root.updateMatrixWorld(true)
  }

  /** The copy of one of the model's objects. Its world is the space of an instance. */
  nodeOf(object: Object3D): Object3D {
    return this.#nodes.get(object)!
  }

  /** Gives a mesh's copied geometry, which has been moved by `placed`, a skin of this rig's joints. */
  attach(mesh: Mesh, geometry: BufferGeometry, placed: Matrix4): void {
    const vertices = geometry.attributes.position!.count
    const skeleton = skeletonOf(mesh)
    if (!skeleton) {
      const weights = new Float32Array(4 * vertices).map((_, at) => (at % 4 === 0 ? 1 : 0))
      geometry.setAttribute("skinIndex", new BufferAttribute(new Float32Array(4 * vertices), 4))
      geometry.setAttribute("skinWeight", new BufferAttribute(weights, 4))
    }
    const indices = geometry.attributes.skinIndex!.array
    const weights = geometry.attributes.skinWeight!.array
    const unplace = placed.clone().invert()
    const jointsByBone: number[] = []
    for (let at = 0; at < indices.length; at++) {
      if (at % 4 === 0) measureVertex(geometry, at / 4, box)
      const bone = indices[at]!
      indices[at] =
        weights[at] === 0 ? 0 : (jointsByBone[bone] ??= this.#addJoint(mesh, bone, unplace))
      if (weights[at] !== 0) this.joints[indices[at]!]!.bounds.union(box)
    }
  }

  /** Writes each joint's matrix, as the nodes are now. */
  writeJoints(out: Float32Array, at: number): void {
    this.root.updateMatrixWorld(true)
    for (const { node, offset, carrier } of this.joints) {
      matrix.multiplyMatrices(node.matrixWorld, offset)
      if (carrier) matrix.premultiply(carrier.offset).premultiply(carrier.node.matrixWorld)
      matrix.toArray(out, at)
      at += 16
    }
  }

  /** Sets `out` to a box that holds every vertex, when the joints have these matrices. */
  measure(matrices: Float32Array, at: number, out: Box3): Box3 {
    out.makeEmpty()
    this.joints.forEach(({ bounds }, i) => {
      out.union(box.copy(bounds).applyMatrix4(matrix.fromArray(matrices, at + 16 * i)))
    })
    return out
  }

  #addJoint(mesh: Mesh, bone: number, unplace: Matrix4): number {
    const skeleton = skeletonOf(mesh)
    let node = this.nodeOf(mesh)
    let carrier: Joint["carrier"]
    const offset = unplace.clone()
    if (skeleton) {
      const { bindMatrix, bindMode } = mesh as SkinnedMesh
      if (bindMode === "detached") carrier = { node, offset: bindMatrix.clone().invert() }
      node = (node as SkinnedMesh).skeleton.bones[bone] ?? new Object3D()
      offset.premultiply(bindMatrix).premultiply(skeleton.boneInverses[bone] ?? new Matrix4())
    }
    const key = [node.id, carrier?.node.id, offset.elements].join()
    if (!this.#jointsByKey.has(key)) {
      this.#jointsByKey.set(
        key,
        this.joints.push({ node, offset, carrier, bounds: new Box3() }) - 1,
      )
    }
    return this.#jointsByKey.get(key)!
  }

  /** `model.clone()` leaves a skin bound to the bones of the original, so those are found by name. */
  readonly #findBone = (bone: Object3D): Object3D => {
    const node = this.#nodes.get(bone) ?? (bone.name && this.root.getObjectByName(bone.name))
    if (node) return node
    throw new TroupeError(
      "INVALID_ARGUMENT",
      `The bone "${bone.name}" is not in the model. Pass an object that holds the skinned mesh ` +
        "and its bones, such as gltf.scene.",
    )
  }

  #copy(original: Object3D): Object3D {
    const { name, uuid, matrixAutoUpdate, pivot, geometry, morphTargetDictionary } =
      original as Mesh
    const node = Object.assign(new Object3D(), { name, uuid, matrixAutoUpdate, pivot })
    const morphTargetInfluences = (original as Mesh).morphTargetInfluences?.slice()
    Object.assign(node, { geometry, morphTargetDictionary, morphTargetInfluences })
    node.position.copy(original.position)
    node.rotation.order = original.rotation.order
    node.quaternion.copy(original.quaternion)
    node.scale.copy(original.scale)
    node.matrix.copy(original.matrix)
    this.#nodes.set(original, node)
    for (const child of original.children) node.add(this.#copy(child))
    return node
  }
}

/** A mesh's skeleton, if its vertices follow one. */
export function skeletonOf(mesh: Mesh): SkinnedMesh["skeleton"] | undefined {
  const { skinIndex, skinWeight } = mesh.geometry.attributes
  return skinIndex && skinWeight && (mesh as Partial<SkinnedMesh>).skeleton
}

/** Sets `out` to where a vertex can be, with each morph target at a weight from 0 to 1. */
function measureVertex(geometry: BufferGeometry, vertex: number, out: Box3): void {
  out.min.copy(out.max.fromBufferAttribute(geometry.attributes.position!, vertex))
  for (const target of geometry.morphAttributes.position ?? []) {
    out.min.add(point.fromBufferAttribute(target, vertex).clampScalar(-Infinity, 0))
    out.max.add(point.fromBufferAttribute(target, vertex).clampScalar(0, Infinity))
  }
}
