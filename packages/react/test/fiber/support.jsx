import { useFrame } from "@react-three/fiber"
import { Frustum, Matrix4, Vector3 } from "three"
import { act } from "../support/scene.jsx"

export const at = (x, more) => ({ position: { x, y: 0 }, ...more })

export function EachFrame({ run, priority }) {
  useFrame(run, priority)
  return null
}

/** Sends a DOM event through r3f's own picking, at a point of the plane z = 0. */
export function point(scene, name, x, y = 0) {
  const { camera, size, scene: root, events } = scene.state()
  camera.updateMatrixWorld()
  root.updateMatrixWorld()
  const target = new Vector3(x, y, 0).project(camera)
  const offsetX = ((1 + target.x) / 2) * size.width
  const offsetY = ((1 - target.y) / 2) * size.height
  return act(() => events.handlers[name]({ offsetX, offsetY }))
}

export const meshesOf = (scene) => scene.state().scene.getObjectsByProperty("isInstancedMesh", true)

export const matrixAt = (mesh, index) =>
  new Matrix4().fromArray(mesh.instanceMatrix.array, 16 * index)

/**
 * Walks the scene for a camera as three's renderers do, and returns the instanced meshes that they
 * would draw.
 */
export function render(scene, camera = scene.state().camera) {
  const root = scene.state().scene
  root.updateMatrixWorld()
  camera.updateMatrixWorld()
  const view = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse)
  const frustum = new Frustum().setFromProjectionMatrix(view)
  // Newer versions of three ask the object, and older ones the frustum.
  const isInView = (mesh) => mesh.intersectsFrustum?.(frustum) ?? frustum.intersectsObject(mesh)
  const drawn = []
  root.traverseVisible((object) => {
    if (object.isLOD) object.update(camera)
    if (object.isMesh && (!object.frustumCulled || isInView(object))) drawn.push(object)
  })
  return drawn.filter((mesh) => mesh.count > 0)
}

/** Returns how many bytes a renderer would send for these meshes' instances, and takes them as sent. */
export function upload(meshes) {
  const attributes = meshes.flatMap(({ instanceMatrix, instanceColor, geometry }) =>
    [instanceMatrix, instanceColor, ...Object.values(geometry.attributes)].filter(
      (attribute) => attribute?.isInstancedBufferAttribute,
    ),
  )
  let bytes = 0
  for (const attribute of new Set(attributes)) {
    const { array, updateRanges, version } = attribute
    const last = onGPU.get(attribute)
    if (last?.version === version) continue
    const ranges =
      last && updateRanges.length > 0 ? updateRanges : [{ start: 0, count: array.length }]
    const copy = last?.array ?? new Float32Array(array.length)
    for (const { start, count } of ranges) {
      copy.set(array.subarray(start, start + count), start)
      bytes += 4 * count
    }
    if (last) attribute.clearUpdateRanges()
    onGPU.set(attribute, { version, array: copy })
  }
  return bytes
}

/** By attribute, what `upload` has sent. */
export const onGPU = new WeakMap()
