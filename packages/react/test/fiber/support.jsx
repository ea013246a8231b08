import { useFrame } from "@react-three/fiber"
import { Matrix4, Vector3 } from "three"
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
