// What systems spawn by the hundred. Everything that a designer tunes is in levels/.
import { createSchema } from "@troupe-ecs/core"
import { family, type Vec, world } from "./entity"

const plain = ({ x, y }: Vec): Vec => ({ x, y })
/** In the world a vector is a view of the columns, and in a save it is its two numbers. */
const vector = { defaults: { x: 0, y: 0 }, create: plain, encode: plain }

export const schema = createSchema(
  world,
  {
    position: vector,
    velocity: { ...vector, requires: ["position"] },
    input: { transient: true },
    view: { transient: true },
  },
  { hierarchy: family },
)

const projectile = schema.prefab({
  components: { velocity: undefined, rotation: 0, radius: 0.35, damage: 1, life: 1 },
  setup(entity) {
    entity.rotation = Math.atan2(entity.velocity.y, entity.velocity.x)
  },
})

export const shot = schema
  .prefab({ extends: [projectile], components: { name: "shot", shot: true, life: 0.7 } })
  .pool(100)

export const bolt = schema
  .prefab({ extends: [projectile], components: { name: "bolt", bolt: true, damage: 8, life: 5 } })
  .pool(200)

export const missile = schema.prefab({
  extends: [projectile],
  components: { name: "missile", shot: true, missile: true, damage: 4, life: 3 },
})

const effect = schema.prefab({
  components: { position: undefined, color: "#ffffff", scale: 1, life: 0.5, unsaved: true },
})

export const spark = schema
  .prefab({
    extends: [effect],
    components: { name: "spark", spark: true, velocity: undefined, rotation: 0 },
  })
  .pool(600)

export const shockwave = schema
  .prefab({ extends: [effect], components: { name: "shockwave", shockwave: 10, scale: 0.2 } })
  .pool(20)
