import {
  createHistory,
  createLevel,
  createSchema,
  defineLinks,
  defineRelation,
  World,
} from "@troupe-ecs/core"
import { createElement } from "react"
import { Vector3 } from "three"
import { expect, test, vi } from "vitest"
import { Inspector } from "../../src/inspector/index.js"
import { refusal } from "../support/index.jsx"
import { inspect, withFakeTimers } from "./support.jsx"

withFakeTimers()

function createGame() {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  const components = {
    position: { class: Vector3 },
    velocity: { defaults: { x: 0, y: 0 }, requires: ["position"] },
    health: { defaults: 10 },
    owner: {},
  }
  const schema = createSchema(world, components, { hierarchy })
  const turret = schema.prefab({ name: "turret", components: { angle: 0 } })
  const tower = schema.prefab({ name: "tower", components: { health: 5 }, children: [turret] })
  return { world, schema, tower }
}

async function submit(ui, opener, fields) {
  if (!ui.has("Cancel")) await ui.click(opener)
  for (const [label, text] of Object.entries(fields)) await ui.type(label, text)
  await ui.press(ui.get(Object.keys(fields)[0]), "Enter")
}

const add = (ui, name, value = "") => submit(ui, "Add component", { Component: name, Value: value })
const spawn = (ui, name, value = "") => submit(ui, "Spawn", { Prefab: name, Overrides: value })

test("without a schema, a history or a level, their controls are absent", async () => {
  const world = new World([{}])
  const ui = await inspect(world, { selected: world.first })
  const controls = ["Spawn", "Record", "Download level"]
  expect(controls.filter(ui.has)).toEqual([])
})

test("rows and the search know prefab names, and the tree is the schema's", async () => {
  const { world, schema, tower } = createGame()
  tower.spawn({ name: "north" })
  const ui = await inspect(world, { schema })
  expect(ui.ids()).toEqual([1])
  await ui.type("Search entities", "tower")
  expect(ui.rows()).toEqual(["#1 north health"])
  await ui.type("Search entities", "turr")
  expect(ui.rows()).toEqual([expect.stringMatching(/^#2 turret /)])
})

test("a component is added with its default and what it requires, or from a typed value", async () => {
  const { world, schema } = createGame()
  const [entity, other] = [world.add({}), world.add({})]
  const ui = await inspect(world, { schema, selected: entity })
  await ui.click("Add component")
  await ui.clickText("health")
  await add(ui, "vel", '{"y": 2}')
  await add(ui, "owner", "#2")
  await add(ui, "boss")
  await add(ui, "tint", "#112233")
  expect(entity).toEqual({
    health: 10,
    position: new Vector3(),
    velocity: { x: 0, y: 2 },
    owner: other,
    boss: true,
    tint: "#112233",
  })
  expect([entity.owner === other, ui.root.activeElement]).toEqual([true, ui.get("Add component")])
})

test("a component that cannot be made leaves the form open, and the entity as it was", async () => {
  const { world, schema } = createGame()
  const entity = world.add({ health: 1 })
  const ui = await inspect(world, { schema, selected: entity })
  for (const [name, value, problem] of [
    ["health", "", "already"],
    ["owner", "", "owner"],
    ["owner", "2,5", "not a number"],
    ["velocity", "{x: 1}", "not JSON"],
    ["velocity", '{"x": 1e999}', "not finite"],
  ]) {
    await add(ui, name, value)
    expect([entity, ui.alerts()]).toEqual([{ health: 1 }, [expect.stringContaining(problem)]])
  }
  await ui.press(ui.get("Component"), "Escape")
  expect([ui.has("Component"), ui.has("Close")]).toEqual([false, true])
})

test("a prefab is spawned with its children and the typed overrides, and selected", async () => {
  const { world, schema } = createGame()
  const ui = await inspect(world, { schema })
  await spawn(ui, "castle")
  expect([world.size, ui.alerts()]).toEqual([0, [expect.stringContaining('no prefab "castle"')]])
  await spawn(ui, "tow", '{"health": 7}')
  expect([world.size, ui.get("health").value]).toEqual([2, "7"])
})

test("a duplicate has copies of the children, which refer to one another", async () => {
  const { world, schema, tower } = createGame()
  const [original, rock] = [tower.spawn({ velocity: { x: 1 } }), world.add({})]
  const turret = world.entity(2)
  const feeds = defineLinks(world, "feeds")
  for (const target of [turret, rock]) feeds.add(original, target, 1)
  world.disableComponent(original, "health")
  world.disable(turret)
  const ui = await inspect(world, { schema })
  await ui.pick(0)
  await ui.click("Duplicate entity")

  const [copy, child] = [world.entity(4), world.entity(5)]
  expect([child.parent, ...copy.feeds.keys()].map((e) => world.id(e))).toEqual([4, 5, 3])
  expect([...original.feeds.keys()].map((e) => world.id(e))).toEqual([2, 3])
  expect([world.isComponentEnabled(copy, "health"), world.isEnabled(child)]).toEqual([false, false])
  await ui.enter("velocity.x", "9")
  expect([original.velocity.x, copy.velocity.x]).toEqual([1, 9])
})

test("the duplicate of a disabled family comes back as one", async () => {
  const { world, schema, tower } = createGame()
  world.disable(tower.spawn())
  const ui = await inspect(world, { schema })
  await ui.pick(0)
  await ui.click("Duplicate entity")
  const enabled = () => world.entities.map((entity) => world.isEnabled(entity))
  expect(enabled()).toEqual([false, false, false, false])
  await ui.click("Enable entity")
  expect(enabled()).toEqual([false, false, true, true])
})

test("if a guard refuses a child's copy, nothing is duplicated", async () => {
  const { world, schema, tower } = createGame()
  const ui = await inspect(world, { schema, selected: tower.spawn() })
  world.guard("angle", () => expect.unreachable("one turret only"))
  await ui.click("Duplicate entity")
  expect([world.size, ui.alerts()]).toEqual([2, [expect.stringContaining("one turret only")]])
})

test("what is edited, spawned and duplicated is in the level's download, which loads", async () => {
  const { world, schema } = createGame()
  const level = createLevel(schema, {
    version: 1,
    name: "keep",
    prefabs: { wall: { components: { health: 99 } } },
    entities: [{ name: "gate", prefab: "tower" }],
  })
  await level.start()
  const ui = await inspect(world, { schema, level })
  await ui.pick(0)
  await ui.click("Duplicate entity")
  await ui.enter("health", "6")
  await spawn(ui, "wall")
  expect(ui.rows().map((row) => row.split(" ")[1])).toEqual(["gate", "tower", "wall"])

  const createURL = vi.spyOn(URL, "createObjectURL")
  const click = vi.spyOn(HTMLAnchorElement.prototype, "click").mockImplementation(() => {})
  await ui.click("Download level")
  expect([ui.alerts(), click.mock.contexts[0].download]).toEqual([[], "keep.json"])

  const next = createGame()
  const loaded = createLevel(next.schema, await createURL.mock.calls[0][0].text())
  await loaded.start()
  expect([...next.world.with("health")].map(({ health }) => health)).toEqual([5, 6, 99])
  expect([next.world.with("angle").size, loaded.find("gate").health]).toEqual([2, 5])
})

test("a duplicated child is exported, and what is undone is not", async () => {
  const { world, schema } = createGame()
  const json = { version: 3, name: "keep", entities: [{ name: "gate", prefab: "tower" }] }
  const level = createLevel(schema, json)
  await level.start()
  const ui = await inspect(world, { schema, level, history: createHistory(world, { schema }) })
  await ui.press(ui.get("Entities"), "ArrowRight")
  await ui.pick(1)
  await ui.click("Duplicate entity")
  await ui.enter("angle", "2")
  const next = createGame()
  await createLevel(next.schema, level.export()).start()
  const turrets = [...next.world.with("angle")].map((e) => [e.angle, e.parent.nameInLevel])
  expect(turrets).toEqual([
    [0, "gate"],
    [2, "gate"],
  ])

  await ui.pick(0)
  await ui.click("Remove entity")
  for (let i = 0; i < 3; i++) await ui.click("Undo")
  expect(level.export()).toEqual(json)
})

test("a part of another world, or of the wrong kind, is refused by name", async () => {
  const [{ world, schema }, other] = [createGame(), createGame()]
  for (const [name, value] of Object.entries({
    schema: other.schema,
    hierarchy: "parent",
    level: createLevel(other.schema, { version: 1 }),
    history: schema,
    recordSeconds: Infinity,
  })) {
    const element = createElement(Inspector, { world, [name]: value })
    expect(await refusal(element)).toMatch(new RegExp(`^INVALID_ARGUMENT.*${name}`))
  }
})
