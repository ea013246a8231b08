// The world of the history scenarios: moving entities of three components.
import { createColumns, World } from "@troupe-ecs/core"
import { hash } from "./measure.js"

const random = (seed) => hash(seed) / 2 ** 23

export function createTravellers(count, inColumns) {
  const world = new World()
  const xyz = { x: Float64Array, y: Float64Array, z: Float64Array }
  const layout = { position: xyz, velocity: xyz, health: { now: Int32Array, max: Int32Array } }
  if (inColumns) createColumns(world, layout, { capacity: count })
  const vector = (seed) => ({ x: random(seed), y: random(seed + 1), z: random(seed + 2) })
  for (let i = 0; i < count; i++) {
    world.add({
      position: vector(6 * i),
      velocity: vector(6 * i + 3),
      health: { now: 80, max: 100 },
    })
  }
  return world
}

export function move({ position, velocity }) {
  position.x += velocity.x
  position.y += velocity.y
  position.z += velocity.z
}
