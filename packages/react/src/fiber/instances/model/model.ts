import { TroupeError } from "@troupe-ecs/core"
import { type BufferGeometry, type Material, Matrix4, type Mesh, type Object3D } from "three"
import { isObject, wrong } from "../../../internal/checks.js"
import { bake } from "./geometry.js"

/** One mesh of a model. */
export interface ModelPart {
  /** A copy with the mesh's place in the model baked in, so that all parts share one set of matrices. */
  readonly geometry: BufferGeometry
  /** The model's own. */
  readonly material: Material | Material[]
  readonly castShadow: boolean
  readonly receiveShadow: boolean
}

/** Lists the visible meshes of a scene graph, which is only read: a loader may have it cached. */
export function readModel(model: Object3D): [ModelPart, ...ModelPart[]] {
  if (!isObject(model) || !model.isObject3D) {
    throw wrong('the prop "model" of <InstancedEntities>', model, "an Object3D, such as gltf.scene")
  }
  const parts: ModelPart[] = []
  const visit = (object: Object3D, outer: Matrix4): void => {
    const matrix = object.matrixAutoUpdate
      ? new Matrix4().compose(object.position, object.quaternion, object.scale)
      : object.matrix.clone()
    matrix.premultiply(outer)
    if ("isMesh" in object) parts.push(readMesh(object as Mesh, matrix))
    for (const child of object.children) if (child.visible) visit(child, matrix)
  }
  visit(model, new Matrix4())
  const [first, ...others] = parts
  if (first) return [first, ...others]
  throw new TroupeError("INVALID_ARGUMENT", "The model has no visible mesh. Pass one that has.")
}

function readMesh(mesh: Mesh, matrix: Matrix4): ModelPart {
  const isSkinned = "isSkinnedMesh" in mesh
  if (isSkinned || "isInstancedMesh" in mesh || "isBatchedMesh" in mesh) {
    throw new TroupeError(
      "INVALID_ARGUMENT",
      `The model's mesh "${mesh.name}" is ${isSkinned ? "skinned" : "instanced already"}, so ` +
        "<InstancedEntities> cannot draw it. Give each entity a clone of the model in an <EntityView>.",
    )
  }
  const geometry = mesh.geometry.clone()
  bake(geometry, matrix, mesh.morphTargetInfluences ?? [])
  const { material, castShadow, receiveShadow } = mesh
  return { geometry, material, castShadow, receiveShadow }
}
