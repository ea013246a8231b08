import {
  createLevel,
  createSchedule,
  createSchema,
  defineLinks,
  defineRelation,
  World,
} from "../../src/index.js"

/** Leaves cameras out of a save or a history. */
export const NO_CAMERAS = { filter: (entity) => !entity.camera }

/** The timer "note" adds its data to `fired`. */
export function createGame() {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  defineRelation(world, "target")
  const likes = defineLinks(world, "likes")
  const schema = createSchema(world, {}, { hierarchy })
  const schedule = createSchedule(world, { fixedStep: 1 })
  const fired = []
  schedule.defineTimer("note", (_, data) => fired.push(data))
  const level = (json, options) => createLevel(schema, { version: 3, ...json }, options)
  function steps(count) {
    for (let i = 0; i < count; i++) schedule.step()
  }
  return { world, schema, schedule, likes, fired, level, steps }
}
