// One game for every library: bodies that fly about a field, and now and then lose health.
import { hash } from "../measure.js"

export const COUNT = 10_000
export const STEP = 1 / 30
/** Half the field's width. Sixteen bits cover it to 0.01, which suits Colyseus's quantized type. */
export const EDGE = 320
/** A circle of this radius holds about 400 bodies. */
export const SIGHT = Math.sqrt((400 * (2 * EDGE) ** 2) / (COUNT * Math.PI))

const spread = (seed, reach) => (hash(seed) / 2 ** 29 - 1) * reach

/** Speeds go up to 30 a second, so some changes take one byte of a varint and some take two. */
export function createBodies() {
  return Array.from({ length: COUNT }, (_, i) => {
    const [x, y, z] = [0, 1, 2].map((axis) => spread(6 * i + axis, axis === 2 ? 20 : EDGE - 2))
    const [vx, vy, vz] = [3, 4, 5].map((axis) => spread(6 * i + axis, axis === 5 ? 5 : 30))
    return { index: i, position: { x, y, z }, velocity: { x: vx, y: vy, z: vz }, health: 200 }
  })
}

/** Moves one body in `every`, other ones in each tick, and returns them. */
export function advance(bodies, tick, every) {
  const moved = []
  for (let i = tick % every; i < bodies.length; i += every) {
    const { position, velocity } = bodies[i]
    if (Math.abs((position.x += velocity.x * STEP)) > EDGE - 2) velocity.x *= -1
    if (Math.abs((position.y += velocity.y * STEP)) > EDGE - 2) velocity.y *= -1
    if (Math.abs((position.z += velocity.z * STEP)) > 20) velocity.z *= -1
    if (hash(i + COUNT * tick) % 100 === 0) bodies[i].health = 1 + (hash(tick) % 200)
    moved.push(bodies[i])
  }
  return moved
}
