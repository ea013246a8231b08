// A small level under an inspector that has every part, for `inspector.test.js`.
import {
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  defineLinks,
  defineRelation,
  World,
} from "@troupe-ecs/core"
import { Inspector } from "@troupe-ecs/react/inspector"
import { createElement } from "react"
import { createRoot } from "react-dom/client"

const world = new World()
const hierarchy = defineRelation(world, "parent", { cascade: true })
const powers = defineLinks(world, "powers")
const components = {
  position: { defaults: { x: 0, y: 0, z: 0 } },
  health: { defaults: 3 },
  armour: { defaults: 1 },
  range: { defaults: 4.5 },
}
const schema = createSchema(world, components, { hierarchy })
const turret = schema.prefab({ name: "turret", components: { range: undefined, loaded: true } })
schema.prefab({ name: "tower", components: { position: {}, health: 9 }, children: [turret] })
schema.prefab({ name: "drone", components: { position: {}, health: 2, speed: 1 } })

const schedule = createSchedule(world, { fixedStep: 1 / 60 })
schedule.add(function fly({ delta }) {
  for (const { position, speed } of world.with("position", "speed")) position.x += speed * delta
})
world.where((entity) => entity.health <= 0).onEntityAdded.subscribe(world.remove)

const level = createLevel(schema, {
  version: 1,
  name: "keep",
  entities: [
    { name: "north", prefab: "tower" },
    { name: "south", prefab: "tower" },
    ...Array.from({ length: 40 }, () => ({ prefab: "drone" })),
  ],
})

/** The keys that the game has heard. */
const keys = []
addEventListener("keydown", ({ key }) => keys.push(key))

void level.start().then(() => {
  powers.add(level.find("north"), level.find("south"), { watts: 40 })
  const history = createHistory(world)
  const parts = { world, schedule, schema, level, history }
  const container = document.body.appendChild(document.createElement("div"))
  createRoot(container).render(createElement(Inspector, { world, history, defaultOpen: true }))
  window.game = { ...parts, keys }
})
