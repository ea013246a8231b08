import { createSchema, defineRelation, resource, World } from "@troupe-ecs/core"
import { Color, Mesh, Vector3 } from "three"
import { expect, test } from "vitest"
import { inspect, withFakeTimers } from "./support.jsx"

withFakeTimers()

async function open(world) {
  const entity = world.add({})
  const ui = await inspect(world, { selected: entity })
  async function add(name) {
    await ui.click("Add component")
    await ui.enter("Component", name)
  }
  return { ...ui, entity, add }
}

test("Add component lists what the schema, its prefabs, the queries and the entities have", async () => {
  const world = new World([{ health: 1, madeByLevel: "a" }])
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  const schema = createSchema(world, { armour: { defaults: 2 } }, { hierarchy })
  const turret = schema.prefab({ components: { gun: { damage: 3 } } })
  schema.prefab({ name: "tower", children: [turret] })
  expect(world.without("frozen").size).toBe(1)
  resource(world, "score", () => 0).value = 1
  const ui = await open(world)
  await ui.click("Add component")
  const names = ui.all(".choice").map((choice) => choice.textContent)
  expect(names.filter((name) => name !== "parent")).toEqual(["armour", "frozen", "gun", "health"])
  await ui.clickText("gun")
  for (const name of ["armour", "health", "brandNew"]) await ui.add(name)
  expect(ui.entity).toEqual({ gun: { damage: 3 }, armour: 2, health: 1, brandNew: true })
})

test("with no schema, a new component is a copy of another entity's", async () => {
  const other = { gun: { muzzle: new Vector3(1, 2, 3) } }
  const ui = await open(new World([other]))
  await ui.add("gun")
  expect(ui.entity.gun).toEqual(other.gun)
  expect(ui.entity.gun.muzzle).not.toBe(other.gun.muzzle)
})

test.each([
  ["mesh", "mesh cannot be copied from #1"],
  ["velocity", "No entity has velocity to copy"],
])("%s, which has no value to start from, asks for one", async (name, message) => {
  const world = new World([{ mesh: new Mesh() }])
  expect(world.with("velocity").size).toBe(0)
  const ui = await open(world)
  await ui.add(name)
  expect([ui.entity, ui.alerts()]).toEqual([{}, [expect.stringContaining(message)]])
})

test("undo takes back a new component together with those that it required", async () => {
  const world = new World()
  createSchema(world, { a: { defaults: 1 }, b: { defaults: 2, requires: ["a"] } })
  const ui = await open(world)
  await ui.add("b")
  expect(ui.entity).toEqual({ a: 1, b: 2 })
  await ui.click("Undo")
  expect(ui.entity).toEqual({})
})

test.each([
  ["paint", "#F80", "#3366cc"],
  ["color", 0xff8800, 0x3366cc],
  ["paint", new Color("#ff8800"), new Color("#3366cc")],
  ["color", new Color("#ff8800").toArray(), new Color("#3366cc").toArray()],
  ["paint", { r: 255, g: 136, b: 0 }, { r: 0x33, g: 0x66, b: 0xcc }],
])("the picker keeps the form of a colour: %s %j", async (name, value, picked) => {
  const world = new World([{ [name]: value, count: 255 }])
  const ui = await inspect(world, { selected: world.first })
  expect([ui.get(`Pick ${name}`).value, ui.has("Pick count")]).toEqual(["#ff8800", false])
  await ui.type(`Pick ${name}`, "#3366cc")
  const now = world.first[name]
  if (typeof value !== "object") return expect(now).toBe(picked)
  expect(now).toBe(value)
  const near = (part) => (typeof part === "number" ? expect.closeTo(part, 5) : part)
  expect(Object.values(now)).toEqual(Object.values(picked).map(near))
})
