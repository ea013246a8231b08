import { createSchema, defineRelation, restore, snapshot, World } from "../../src/index.js"
import { Vector, vector } from "./vector.js"

/** A game's set-up, without entities. Each call makes another, as a new page load would. */
export function createGame(more) {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  defineRelation(world, "target")
  const components = {
    position: { defaults: { x: 0, y: 0 } },
    health: { defaults: 100 },
    velocity: vector,
    size: { class: Vector },
    mesh: { transient: true },
    ...more,
  }
  const schema = createSchema(world, components, { hierarchy })
  const unit = schema.prefab({
    name: "unit",
    components: {
      health: 10,
      get dead() {
        return this.health <= 0
      },
      hit(damage) {
        this.health -= damage
      },
    },
  })
  return { world, schema, unit, hierarchy }
}

/** Takes a game through text into a new one, which it returns. */
export function reload({ world, schema }, { filter, next = createGame() } = {}) {
  const text = JSON.stringify(snapshot(world, { schema, filter }))
  return { ...next, ids: restore(next.world, text, { schema: next.schema, filter }) }
}
