// The cases of the scenarios about prefabs and pools: one bullet, made in three ways.
import { createSchema, World } from "@troupe-ecs/core"

export const COUNT = 1000

/** A frame spawns the bullets, adds up what they hold, removes them and syncs. */
export function bulletGame(way) {
  const world = new World()
  const schema = createSchema(world, {
    position: { defaults: { x: 0, y: 0, z: 0 } },
    velocity: { defaults: { x: 0, y: 0, z: 0 } },
  })
  const prefab = schema.prefab({
    name: "bullet",
    components: { position: {}, velocity: { y: 2.5 }, damage: 3, bullet: true },
  })
  const spawner = way === "pool" ? prefab.pool(COUNT) : prefab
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

  return {
    world,
    expected: (COUNT * COUNT) / 2 + COUNT * 5.5,
    fire() {
      for (let i = 0; i < COUNT; i++) spawn(i + 0.5)
    },
    sweep() {
      let sum = 0
      for (const bullet of bullets) {
        sum += bullet.position.x + bullet.velocity.y + bullet.damage
        bullet.velocity.y = 0.5
        world.remove(bullet)
      }
      world.sync()
      return sum
    },
  }
}
