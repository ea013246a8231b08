// Players have saves in this format. The fixtures never change, and every release has to open them.
import { readFileSync } from "node:fs"
import { Quaternion, Vector3 } from "three"
import { expect, test } from "vitest"
import {
  createLevel,
  createSchedule,
  createSchema,
  defineLinks,
  restore,
  snapshot,
  World,
} from "../../src/index.js"

const text = readFileSync(new URL("../fixtures/save-v2.json", import.meta.url), "utf8")

function open() {
  const world = new World()
  const schema = createSchema(
    world,
    { position: { class: Vector3 } },
    { classes: { Vector3, Quaternion } },
  )
  const schedule = createSchedule(world, { fixedStep: 0.0625 })
  const calls = []
  const note = (name) => (entity, data) =>
    calls.push([name, schedule.elapsed, ...(data ? [entity, data] : [])])
  schedule.defineTimer("explode", note("explode"))
  schedule.add(note("gun"), { name: "gun", phase: "fixed", every: 0.25 })
  schedule.add(note("slow"), { every: 1 })
  schedule.add(note("ai"), { group: "ai" })
  const cutscene = schedule.scope("cutscene", () => {})
  const [tank, likes] = [schema.prefab({ name: "tank" }), defineLinks(world, "likes")]
  restore(world, text, { schema, schedule })
  return { world, schema, schedule, calls, cutscene, tank, likes }
}

test("a version 2 save opens", () => {
  const { world, schema, schedule, calls, cutscene, tank, likes } = open()
  const [unit, watcher] = world
  expect(unit).toStrictEqual({ speed: 2.5, position: new Vector3(1, 2, 3), name: "Café" })
  expect(schema.prefabOf(unit)).toBe(tank)
  expect(watcher.camera.follows).toBe(unit.position)
  expect(watcher.camera.turns).toStrictEqual([new Quaternion(0, 1, 0, 0)])
  expect([likes.sources(unit).size, watcher.likes.get(unit)]).toEqual([1, { strength: 3 }])
  expect([schedule.elapsed, schedule.alpha, cutscene.paused]).toEqual([0.15625, 0.5, true])

  for (let i = 0; i < 3; i++) schedule.run(0.0625)
  // At 0.34375, with 0.0625 left: the first step after that is at 0.4375.
  cutscene.resume()
  for (let i = 0; i < 2; i++) schedule.run(0.0625)
  expect(calls).toStrictEqual([
    ["gun", 0.25],
    ["explode", 0.3125, unit, { by: watcher, at: new Vector3(4, 5, 6) }],
    ["explode", 0.4375],
  ])
})

test("a version 2 save is saved again whole, in the newest version", () => {
  const { world, schema, schedule } = open()
  expect(snapshot(world, { schema, schedule })).toStrictEqual({ ...JSON.parse(text), version: 3 })
})

test("a save of a level says which entities its setup made", async () => {
  const world = new World()
  const options = { schema: createSchema(world), schedule: createSchedule(world, { fixedStep: 1 }) }
  const json = { version: 1, prefabs: { crate: { components: { health: 1 } } } }
  const { schema, schedule } = options
  const level = createLevel(schema, json, { schedule, setup: (it) => it.spawn("crate") })
  await level.start()
  const save = readFileSync(new URL("../fixtures/save-v2-level.json", import.meta.url), "utf8")
  restore(world, save, options)
  expect(world.entities.map(({ health }) => health)).toEqual([2, 3])
  expect(level.export().entities).toEqual([{ prefab: "crate", components: { health: 3 } }])
})
