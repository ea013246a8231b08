import type { RootState } from "@react-three/fiber"
import type { World } from "@troupe-ecs/core"
import { isObject, pose, POSITION, readPose } from "@troupe-ecs/core/internal"
import { type Intersection, type Object3D, Raycaster, type Vector2, Vector3 } from "three"
import { entityOfView } from "../fiber/entity-view.js"
import { keysOf, read } from "../inspector/values/properties.js"
import { failureOf } from "../inspector/values/text.js"
import type { Gizmo } from "./gizmo.js"

/** A click that hits no entity takes one within this many pixels, which may be tiny or have no view. */
const REACH = 16

/** The entity at a point of the canvas, which runs from -1 to 1. */
export function pickEntity(
  world: World,
  state: RootState,
  point: Vector2,
  gizmo: Gizmo,
): object | undefined {
  const raycaster = new Raycaster()
  raycaster.setFromCamera(point, state.camera)
  raycaster.params = state.raycaster.params
  const hits: (Intersection & { entity?: object })[] = []
  const pending: Object3D[] = [state.scene]
  for (const object of pending) {
    if (!object.visible || object === gizmo.root) continue
    if (object.layers.test(state.camera.layers)) object.raycast?.(raycaster, hits)
    for (const child of object.children) pending.push(child)
  }

  let holders: Map<unknown, object> | undefined
  for (const hit of hits.sort((a, b) => a.distance - b.distance)) {
    if (world.has(hit.entity)) return hit.entity
    holders ??= holdersOfObjects(world)
    for (let object: Object3D | null = hit.object; object; object = object.parent) {
      const entity = entityOfView(object) ?? object.userData["entity"] ?? holders.get(object)
      if (world.has(entity)) return entity
    }
  }
  return nearestTo(point, world, state, gizmo.place)
}

/** The entities that have one of three's objects as a component, by that object. */
function holdersOfObjects(world: World): Map<unknown, object> {
  const holders = new Map<unknown, object>()
  for (const entity of world) {
    for (const key of keysOf(entity)) {
      const value = read(entity, key)
      if (isObject(value) && read(value, "isObject3D") === true) holders.set(value, entity)
    }
  }
  return holders
}

function nearestTo(
  point: Vector2,
  world: World,
  { camera, size }: RootState,
  space: Object3D,
): object | undefined {
  const place = new Vector3()
  let nearest: object | undefined
  let least = REACH
  for (const entity of world) {
    // A `position` may be something else in a game's own words.
    const isPlaced = read(entity, "position") && !failureOf(() => readPose(entity, POSITION))
    if (!isPlaced || !world.isEnabled(entity)) continue
    const { x, y, z } = place.fromArray(pose).applyMatrix4(space.matrixWorld).project(camera)
    const pixels = Math.hypot((x - point.x) * size.width, (y - point.y) * size.height) / 2
    if (pixels < least && Math.abs(z) <= 1) {
      nearest = entity
      least = pixels
    }
  }
  return nearest
}
