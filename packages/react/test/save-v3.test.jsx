// Players have saves in this format, with React's keys in them. The fixture never changes, and every
// release has to open it.
import { readFileSync } from "node:fs"
import {
  createLevel,
  createSchedule,
  createSchema,
  defineRelation,
  restore,
  snapshot,
} from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { change, mount, setUp } from "./support/index.jsx"

const text = readFileSync(`${import.meta.dirname}/../../core/test/fixtures/save-v3.json`, "utf8")

const MAP = {
  version: 3,
  name: "yard",
  prefabs: { tank: { components: { armour: 5 }, children: [{ components: { hatch: true } }] } },
  entities: [{ name: "boss", prefab: "tank" }, { prefab: "tank" }],
  systems: ["smoke"],
}

async function createGame() {
  const { world, Entity, Entities, Component } = setUp()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  const schema = createSchema(world, {}, { hierarchy })
  const schedule = createSchedule(world, { fixedStep: 1 })
  schedule.defineTimer("heal", (entity, { by }) => (entity.health += by))
  const level = createLevel(schema, MAP, {
    systems: { smoke: () => world.add({ smoke: true }) },
    setup: (level) => level.spawn("tank", { armour: 1 }),
  })
  await level.start()
  const Unit = ({ saveAs, ...components }) => (
    <Entity saveAs={saveAs}>
      {Object.entries(components).map(([name, value]) => (
        <Component key={name} name={name} initial={value} />
      ))}
    </Entity>
  )
  const app = (
    <>
      <Unit saveAs="hero" health={9} shield={3} />
      <Unit saveAs="ghost" haunts />
      <Unit oil={0} />
      <Unit oil={0} />
      <Entities in={world.with("armour")}>
        <Unit ammo={0} />
      </Entities>
    </>
  )
  return { world, schedule, level, app }
}

test.each(["before", "after"])("a version 3 save opens whole, %s React mounts", async (when) => {
  const { world, schedule, level, app } = await createGame()
  if (when === "before") restore(world, text)
  const view = await mount(app)
  if (when === "after") await change(() => restore(world, text))
  const valuesOf = (name) => world.with(name).entities.map((entity) => entity[name])

  const [hero] = world.with("health")
  expect([valuesOf("health"), valuesOf("shield"), valuesOf("haunts")]).toEqual([[4], [], []])
  expect([valuesOf("oil"), valuesOf("ammo"), valuesOf("armour")]).toEqual([
    [1, 2],
    [10, 20, 30],
    [5, 2, 1],
  ])
  expect([level.find("boss").enemy === hero, schedule.elapsed]).toEqual([true, 1])
  const [boss, tank] = level.export().entities
  expect([boss, tank]).toEqual([MAP.entities[0], { prefab: "tank", components: { armour: 2 } }])
  expect(level.export().entities.length).toBe(2)
  expect(snapshot(world).entities.length).toBe(JSON.parse(text).entities.length)

  await change(() => schedule.step())
  expect([hero.health, valuesOf("smoke").length]).toEqual([6, 2])
  await view.unmount()
  level.stop()
  expect(world.size).toBe(0)
})
