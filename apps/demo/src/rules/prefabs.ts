// What systems spawn by the hundred. Everything that a designer tunes is in levels/.
import { createSchema, type Relation, type World } from "@troupe-ecs/core"
import type { Entity } from "./entity"

export function createPrefabs(world: World<Entity>, hierarchy: Relation<Entity, "parent">) {
  const schema = createSchema(
    world,
    {
      position: { defaults: { x: 0, y: 0 } },
      velocity: { defaults: { x: 0, y: 0 }, requires: ["position"] },
      player: { defaults: { power: 1, reload: 0, missile: 0, dash: 0, shield: 0 } },
      input: { transient: true },
      view: { transient: true },
    },
    { hierarchy },
  )

  const projectile = schema.prefab({
    components: { velocity: undefined, rotation: 0, radius: 0.35, damage: 1, life: 1 },
    setup(entity) {
      entity.rotation = Math.atan2(entity.velocity.y, entity.velocity.x)
    },
  })

  const shot = schema
    .prefab({ extends: [projectile], components: { name: "shot", shot: true, life: 0.7 } })
    .pool(100)

  const bolt = schema
    .prefab({ extends: [projectile], components: { name: "bolt", bolt: true, damage: 8, life: 5 } })
    .pool(200)

  const missile = schema.prefab({
    extends: [projectile],
    components: { name: "missile", shot: true, missile: true, damage: 4, life: 3 },
  })

  const effect = schema.prefab({
    components: { position: undefined, color: "#ffffff", scale: 1, life: 0.5, unsaved: true },
  })

  const spark = schema
    .prefab({
      extends: [effect],
      components: { name: "spark", spark: true, velocity: undefined, rotation: 0 },
    })
    .pool(600)

  const shockwave = schema
    .prefab({ extends: [effect], components: { name: "shockwave", shockwave: 10, scale: 0.2 } })
    .pool(20)

  return { schema, shot, bolt, missile, spark, shockwave }
}
