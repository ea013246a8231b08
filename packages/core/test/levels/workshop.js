// A game with a bit of everything that a level has to work with: classes, links and transforms.
import { readFileSync } from "node:fs"
import { Quaternion, Vector3 } from "three"
import {
  createLevel,
  createSchedule,
  createSchema,
  defineLinks,
  defineRelation,
  World,
} from "../../src/index.js"

export const FIXTURE_2 = readFileSync(
  new URL("fixtures/version-2.level.json", import.meta.url),
  "utf8",
)

export const FIXTURE_3 = readFileSync(
  new URL("fixtures/version-3.level.json", import.meta.url),
  "utf8",
)

export const ref = (name) => ({ $entity: name })

export function createWorkshop(definitions) {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  defineRelation(world, "target")
  const friends = defineLinks(world, "friends")
  const components = {
    position: { defaults: { x: 0, y: 0 } },
    health: { defaults: 1 },
    alive: { defaults: true },
    quaternion: { class: Quaternion },
    mesh: { transient: true },
    ...definitions,
  }
  const schema = createSchema(world, components, { hierarchy, classes: { Vector3 } })
  const schedule = createSchedule(world, { fixedStep: 1 })
  /** Starts a level from text, an array, or the sections of a document. */
  const start = async (json, options) => {
    const whole = typeof json === "string" || Array.isArray(json)
    const level = createLevel(schema, whole ? json : { version: 3, ...json }, {
      schedule,
      ...options,
    })
    await level.start()
    return level
  }
  const childrenOf = (parent) => world.entities.filter((entity) => entity.parent === parent)
  return { world, schema, schedule, hierarchy, friends, start, childrenOf }
}
