// The cases of the scenarios about prefabs and pools: one bullet, made in three ways.
import { createSchema, World } from "@troupe-ecs/core"
import { median } from "./measure.js"

export const COUNT = 1000

/**
 * `fire` spawns a volley. `sweep` adds up what the oldest volley holds, removes it and syncs. With
 * `frames`, that many volleys are in flight before the first, and with `trail`, each bullet has
 * a typed array of that length.
 */
export function bulletGame(way, { frames = 0, trail = 0 } = {}) {
  const world = new World()
  const schema = createSchema(world, {
    position: { defaults: { x: 0, y: 0, z: 0 } },
    velocity: { defaults: { x: 0, y: 0, z: 0 } },
  })
  const components = { position: {}, velocity: { y: 2.5 }, damage: 3, bullet: true }
  if (trail > 0) components.trail = new Float32Array(trail)
  const prefab = schema.prefab({ name: "bullet", components })
  const spawner = way === "pool" ? prefab.pool(COUNT * (frames + 1)) : prefab
  const spawn =
    way === "add"
      ? (x) =>
          world.add({
            position: { x, y: 0, z: 0 },
            velocity: { x: 0, y: 2.5, z: 0 },
            damage: 3,
            bullet: true,
          })
      : (x) => spawner.spawn({ position: { x } })
  const bullets = world.with("position", "velocity", "bullet")
  const fire = () => {
    for (let i = 0; i < COUNT; i++) spawn(i + 0.5)
  }
  for (let frame = 0; frame < frames; frame++) fire()

  return {
    world,
    expected: (COUNT * COUNT) / 2 + COUNT * 5.5,
    fire,
    sweep: () => {
      let [sum, left] = [0, COUNT]
      for (const bullet of bullets) {
        sum += bullet.position.x + bullet.velocity.y + bullet.damage
        bullet.velocity.y = 0.5
        world.remove(bullet)
        if (--left === 0) break
      }
      world.sync()
      return sum
    },
  }
}

/** The bytes that `step` allocates for each bullet. `after` runs between the measurements. */
export function bytesPerBullet(step, after = () => {}) {
  const used = () => {
    const { heapUsed, arrayBuffers } = process.memoryUsage()
    return heapUsed + arrayBuffers
  }
  // A step in which the collector ran shows less than it allocated; the median passes those over.
  const allocated = Array.from({ length: 51 }, () => {
    const before = used()
    step()
    const bytes = used() - before
    after()
    return bytes
  })
  return median(allocated) / COUNT
}
