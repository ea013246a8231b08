// The places where two parts of the toolkit meet.
import { expect, test } from "vitest"
import {
  createLevel,
  createSchedule,
  createSchema,
  restore,
  snapshot,
  track,
  World,
} from "../src/index.js"
import { createGame } from "./levels/game.js"
import { refusal, thrown } from "./support/index.js"
import { Vector } from "./support/vector.js"

test("a timer for a removed entity misses the next life that a pool gives it", () => {
  const { world, schema, schedule, log, logged } = createGame()
  const pool = schema.prefab({}).pool(1)
  const entity = world.remove(pool.spawn())
  schedule.delay(1, () => log.push("stale"), { entity })
  world.sync()
  expect(pool.spawn()).toBe(entity)
  expect(logged(2)).toBe("")
})

test("a child whose disabled parent is left out of a save comes back enabled", () => {
  const { world } = createGame()
  const parent = world.add({ owned: true })
  world.add({ parent })
  world.disable(parent)
  const options = { filter: (entity) => !entity.owned }
  const [child] = restore(world, snapshot(world, options), options).values()
  expect([world.isEnabled(child), child.disabledByCascade]).toEqual([true, undefined])
})

test("a level's defaults reach the children of a prefab from code, which still save", async () => {
  const { world, schema, level } = createGame()
  const limb = schema.prefab({
    name: "limb",
    extends: [schema.prefabs.get("coded")],
    components: { grip: () => 7 },
  })
  const arm = schema.prefab({ components: { health: undefined }, children: [limb] })
  const body = schema.prefab({ name: "body", children: [arm] })
  await level({ defaults: { health: 9 }, entities: [{ prefab: "body" }] }).start()
  body.spawn()
  restore(world, snapshot(world, { schema }), { schema })
  expect(world.with("health").entities.map(({ health }) => health)).toEqual([9, 9, 1, 1])
  expect(world.with("grip").first.grip()).toBe(7)
})

test.each([
  [{ x: "2" }, "Remove the quotes"],
  [{ X: 2 }, 'Did you mean "x"?'],
])("a level's %j is checked against the fields of a class", (size, hint) => {
  const schema = createSchema(new World(), { size: { class: Vector } })
  const json = { version: 1, entities: [{ components: { size } }] }
  expect(refusal("INVALID_LEVEL", () => createLevel(schema, json))).toMatch(hint)
})

test("when both hooks of a replacement throw, both errors are reported", () => {
  const world = new World()
  const fail = (value) => {
    throw new Error(value)
  }
  createSchema(world, { mesh: { onAdd: (mesh) => mesh === "new" && fail(mesh), onRemove: fail } })
  const entity = world.add({ mesh: "old" })
  const { errors } = thrown(() => world.update(entity, "mesh", "new"))
  expect(errors.map(({ message }) => message)).toEqual(["old", "new"])
})

test("an object that is not this core's own is refused with a word about two copies", () => {
  const { world, schema } = createGame()
  for (const call of [
    () => createSchedule({}),
    () => track({}),
    () => snapshot(world, { schema: {} }),
    () => createLevel(schema, { version: 1 }, { schedule: {} }),
  ]) {
    expect(refusal("INVALID_ARGUMENT", call)).toMatch("two copies of @troupe-ecs/core")
  }
  expect(refusal("INVALID_ARGUMENT", () => track(undefined))).not.toMatch("copies")
})

test("a missing value blames the caller, the child's definition or the level's document", async () => {
  const { world, schema, level } = createGame()
  const nameless = schema.prefab({ name: "nameless", components: { title: undefined } })
  refusal("INVALID_ARGUMENT", () => nameless.spawn())
  refusal("INVALID_DEFINITION", () => schema.prefab({ children: [nameless] }).spawn())
  const start = level({ entities: [{ prefab: "nameless" }] }).start()
  await expect(start).rejects.toMatchObject({ code: "INVALID_LEVEL" })
  expect(world.size).toBe(0)
})

test("the clone of a pooled entity is safe in another world", () => {
  const { world, schema } = createGame()
  const pool = schema.prefab({ components: { position: {} } }).pool(1)
  const entity = pool.spawn({ position: { x: 5 } })
  const moved = new World().add(schema.clone(world.remove(entity)))
  world.sync()
  expect(pool.spawn()).toBe(entity)
  expect(moved).toEqual({ position: { x: 5, y: 0 } })
})

test("a removed entity that data still names is saved by the schema, outside the world", () => {
  const world = new World()
  createSchema(world, { size: { class: Vector } })
  world.add({ lastAttacker: world.remove(world.add({ size: new Vector(2) })) })
  restore(world, JSON.stringify(snapshot(world)))
  expect(world.entities).toStrictEqual([{ lastAttacker: { size: new Vector(2) } }])
})

test("ensure gives one value to listeners whose changes wait behind a removal", () => {
  const world = new World()
  const schema = createSchema(world, {
    tally: { defaults: { losses: 0 } },
    medal: { defaults: true, requires: ["tally"] },
  })
  const entity = world.add({ shield: 1 })
  const { onEntityRemoved } = world.with("shield")
  for (let i = 0; i < 2; i++) onEntityRemoved.subscribe((e) => schema.ensure(e, "tally").losses++)
  onEntityRemoved.subscribe((e) => schema.ensure(e, "medal"))
  world.removeComponent(entity, "shield")
  expect(entity).toEqual({ tally: { losses: 2 }, medal: true })
  world.removeComponent(entity, "tally")
  expect(schema.ensure(entity, "tally")).toEqual({ losses: 0 })
})
