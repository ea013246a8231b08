import { Texture } from "three"
import { expect, test, vi } from "vitest"
import { createSchema, defineRelation, World } from "../../src/index.js"
import { deriveSchema } from "../support/derive-schema.js"
import { record, refusal, thrown } from "../support/index.js"
import { Vector, vector } from "../support/vector.js"

function setUp(more) {
  const world = new World()
  const schema = createSchema(world, {
    position: { defaults: { x: 0, y: 0 } },
    velocity: { ...vector, requires: ["position"] },
    thrust: { defaults: 1, requires: ["velocity"] },
    player: { defaults: true },
    size: { class: Vector },
    ...more,
  })
  return { world, schema }
}

test("ensure merges input into a fresh copy of the defaults, and then returns what is there", () => {
  const { world, schema } = setUp()
  const [a, b] = [world.add({}), world.add({})]
  expect(schema.ensure(a, "position", { x: 5 })).toEqual({ x: 5, y: 0 })
  expect(schema.ensure(a, "position", { x: 9 })).toBe(a.position)
  schema.ensure(b, "position").y = 7
  expect([schema.ensure({}, "position"), schema.ensure(a, "player")]).toEqual([
    { x: 0, y: 0 },
    true,
  ])
  expect(world.with("position").size).toBe(2)
})

test("ensure passes arguments to create, and fields to a class", () => {
  const { schema } = setUp({ range: { create: (from, to) => [from, to] } })
  expect(schema.ensure({}, "range", 1, 9)).toEqual([1, 9])
  expect(schema.ensure({}, "size", { y: 2 })).toStrictEqual(new Vector(0, 2))
})

test("ensure adds what is required, however indirectly, in one step", () => {
  const { world, schema } = setUp()
  const entity = world.add({})
  const changed = record(world.onEntityChanged)
  schema.ensure(entity, "thrust")
  expect(entity).toStrictEqual({ position: { x: 0, y: 0 }, velocity: new Vector(), thrust: 1 })
  expect(changed.length).toBe(1)
})

test("an ensure that fails adds nothing", () => {
  const cause = new Error("no GPU")
  const create = () => {
    throw cause
  }
  const { world, schema } = setUp({
    mesh: { create, requires: ["position"] },
    hole: { create() {} },
  })
  const entity = world.add({})
  const error = thrown(() => schema.ensure(entity, "mesh"))
  expect([error.code, error.cause]).toEqual(["CREATE_FAILED", cause])
  expect(error.message).toMatch(/"mesh".*no GPU/)
  expect(refusal("CREATE_FAILED", () => schema.ensure(entity, "hole"))).toMatch(
    "returned undefined",
  )
  expect(refusal("INVALID_ARGUMENT", () => schema.ensure(entity, "other"))).toMatch(
    '"other" has no value',
  )
  expect(entity).toStrictEqual({})
})

test("clone copies data and known instances, and shares entities and handles", () => {
  const { world, schema } = setUp({ mesh: { transient: true }, hp: { create: (max) => ({ max }) } })
  const friend = world.add({})
  const data = { list: [{ friend }], tags: new Set([1]), texture: new Texture() }
  const original = world.add({
    data,
    velocity: new Vector(1, 2),
    size: new Vector(3),
    hp: { max: 5 },
  })
  const twin = schema.clone(world.update(original, "mesh", {}))
  expect([twin, world.has(twin)]).toEqual([{ ...original, mesh: undefined }, false])
  for (const name of ["data", "velocity", "size", "hp"]) expect(twin[name]).not.toBe(original[name])
  expect([twin.velocity.length(), twin.size.length()]).toEqual([Math.sqrt(5), 3])
  expect(twin.data.tags).not.toBe(data.tags)
  expect(twin.data.texture).toBe(data.texture)
  expect(twin.data.list[0].friend).toBe(friend)
})

test("clone keeps a prefab's methods and accessors", () => {
  const { schema } = setUp()
  const components = {
    health: 1,
    get dead() {
      return this.health <= 0
    },
  }
  const twin = schema.clone(schema.prefab({ components }).spawn())
  twin.health = 0
  expect(twin.dead).toBe(true)
})

test("hooks run once for each value, however it comes and goes", () => {
  const log = []
  const onAdd = (value) => log.push(`+${value.id}`)
  const onRemove = (value) => log.push(`-${value.id}`)
  const { world, schema } = setUp({ body: { onAdd, onRemove } })
  const entity = world.add({ body: { id: 1 } })
  world.reindex(entity)
  world.enable(world.disable(entity))
  world.enableComponent(world.disableComponent(entity, "body"), "body")
  world.update(entity, { body: { id: 2 } })
  world.update(entity, (e) => void (e.body = { id: 3 }))
  world.update(entity, (e) => delete e.body)
  world.addComponent(entity, "body", { id: 4 })
  world.removeComponent(entity, "body")
  schema.prefab({ components: { body: { id: 5 } }, disabled: true }).spawn()
  world.clear()
  expect(log.join("")).toBe("+1-1+2-2+3-3+4-4+5-5")
})

test("onRemove runs after the buckets' listeners have read the value", () => {
  const { world } = setUp({ body: { onRemove: (body) => (body.disposed = true) } })
  const seen = []
  world.with("body").onEntityRemoved.subscribe((e) => seen.push({ ...e.body }))
  const bodies = [{}, {}]
  world.remove(world.add({ body: bodies[0] }))
  world.removeComponent(world.add({ body: bodies[1] }), "body")
  expect([seen, bodies]).toEqual([
    [{}, {}],
    [{ disposed: true }, { disposed: true }],
  ])
})

test("hooks cover values that were there first, and end at stop", () => {
  const world = new World([{ health: 3 }, { health: 4 }])
  const [a, b] = world
  const [onAdd, onRemove] = [vi.fn(), vi.fn()]
  const schema = createSchema(world, { health: { onAdd, onRemove } })
  a.health--
  world.remove(a)
  schema.stop()
  world.remove(b)
  expect([onAdd.mock.calls, onRemove.mock.calls]).toEqual([
    [
      [3, a],
      [4, b],
    ],
    [[2, a]],
  ])
})

test.each([
  [{ a: { requires: ["b"] }, b: { requires: ["a"] } }, '"a" → "b" → "a"', "CYCLE"],
  [{ a: { requires: ["postion"] }, position: {} }, 'Did you mean "position"?', "UNKNOWN_NAME"],
  [{ a: { requires: "b" } }, "array of names"],
  [{ a: { default: 1 } }, 'Did you mean "defaults"?'],
  [{ a: 100 }, "{ defaults }"],
  [{ a: { create: 1 } }, "Pass a function"],
  [{ a: { transient: "yes" } }, "true or false"],
  [{ a: { encode: String } }, 'Add "create"'],
  [{ a: { class: Vector, create: String } }, "both"],
  [{ a: { class: Map } }, "not fields"],
])("the definition %j is refused by name", (components, hint, code = "INVALID_DEFINITION") => {
  const message = refusal(code, () => createSchema(new World(), components))
  expect(message).toMatch(/^The component "a"/)
  expect(message).toMatch(hint)
})

test("bad arguments are refused", () => {
  const { world, schema } = setUp()
  const foreign = defineRelation(new World(), "parent")
  refusal("INVALID_ARGUMENT", () => createSchema({}))
  refusal("INVALID_ARGUMENT", () => createSchema(world, []))
  refusal("INVALID_ARGUMENT", () => createSchema(world, {}, { hierarchy: foreign }))
  refusal("INVALID_ARGUMENT", () => createSchema(world, {}, { hierarchy: "parent" }))
  refusal("NOT_AN_OBJECT", () => schema.ensure(undefined, "player"))
  refusal("NOT_AN_OBJECT", () => schema.clone(3))
})

test("a derived schema has its own defaults and prefab names", () => {
  const { schema } = setUp()
  const ship = schema.prefab({ name: "ship", components: { position: { x: 1 } } })
  const level = deriveSchema(schema, { position: { x: 7, y: 9 } })
  const local = level.prefab({ name: "ship", extends: [ship] })
  expect([local.spawn().position, ship.spawn().position]).toEqual([
    { x: 1, y: 9 },
    { x: 1, y: 0 },
  ])
  expect(schema.prefabs.get("ship")).toBe(ship)
})
