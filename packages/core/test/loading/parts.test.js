// D1: saves, histories and levels find the world's schema and schedule, whichever was made first.
import { expect, test } from "vitest"
import {
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { refusal } from "../support/index.js"

test("a history goes by a schema and a schedule that are made after it", () => {
  const world = new World([{ health: 1, mesh: "old" }])
  const history = createHistory(world)
  createSchema(world, { mesh: { transient: true } })
  const schedule = createSchedule(world)
  schedule.delay(1, () => world.add({}))
  schedule.run(0.5)
  world.update(world.first, { health: 2, mesh: "new" })
  history.commit()
  history.undo()
  expect([world.first, schedule.elapsed]).toEqual([{ health: 1, mesh: "new" }, 0])
  schedule.run(2)
  expect(world.size).toBe(1)
  history.redo()
  schedule.run(0.5)
  expect(world.size).toBe(2)
})

test("a level runs on a schedule that is made after it, and says so if there is none", async () => {
  const world = new World()
  const systems = { spawn: () => world.add({}) }
  const level = createLevel(createSchema(world), { version: 1, systems: ["spawn"] }, { systems })
  await expect(level.start()).rejects.toMatchObject({ code: "INVALID_STATE" })
  const schedule = createSchedule(world)
  await level.start()
  schedule.step()
  expect(world.size).toBe(1)
})

test("a running level pauses with a schedule that is made later", async () => {
  const world = new World()
  const level = createLevel(createSchema(world), { version: 1 })
  await level.start()
  const schedule = createSchedule(world)
  level.pause()
  expect(schedule.paused).toBe(true)
})

test("false leaves a part out", () => {
  const world = new World([{ sound: 1 }])
  createSchema(world, { sound: { transient: true } })
  const schedule = createSchedule(world)
  const options = { schema: false, schedule: false }
  const save = snapshot(world, options)
  schedule.run(2)
  restore(world, save, options)
  expect([world.first, schedule.elapsed, save.clock]).toEqual([{ sound: 1 }, 2, undefined])
})

test("of several parts, a call needs to be told which", () => {
  const world = new World()
  const schedules = [createSchedule(world), createSchedule(world)]
  const schemas = [createSchema(world, { a: {} }), createSchema(world, { b: {} })]
  for (const each of schedules) each.run(schedules.indexOf(each) + 1)
  expect(refusal("AMBIGUOUS", () => snapshot(world))).toMatch("{ schema }")
  expect(refusal("AMBIGUOUS", () => createHistory(world, { schema: false }))).toMatch(
    "{ schedule }",
  )
  schemas[0].stop()
  expect(snapshot(world, { schedule: schedules[1] }).clock.spare).toBe(2)
})

test("what hot reload has replaced is no rival, nor is StrictMode's spare", () => {
  const world = new World([{ a: 1, b: 2 }])
  const loadModule = (transient) => {
    createSchema(world, { a: {}, b: { transient } })
    return createSchedule(world)
  }
  const [first] = [loadModule(false), loadModule(false)]
  first.run(1)
  expect(snapshot(world).clock.spare).toBe(1)
  loadModule(true)
  const { clock, entities } = snapshot(world)
  expect([clock.spare, entities[0].components]).toEqual([0, { a: 1 }])
})

test("a save refuses a function timer, unless it is transient or its entity is left out", () => {
  const world = new World([{ spark: true }])
  const schedule = createSchedule(world)
  schedule.delay(1, () => {}, { transient: true })
  schedule.delay(1, function fade() {}, { entity: world.first })
  expect(refusal("UNSAVABLE", () => snapshot(world))).toMatch(
    /"fade" of entity 1.*defineTimer.*transient/,
  )
  expect(snapshot(world, { filter: (entity) => !entity.spark }).clock.timers).toEqual([])
})

test("a save has what was queued", () => {
  const world = new World()
  world.queue.add({ tower: true })
  restore(world, snapshot(world))
  world.sync()
  expect(world.entities).toEqual([{ tower: true }])
})

test("commands that waited at a checkpoint run again after each rewind, with the data that they had", () => {
  const world = new World([{}])
  const history = createHistory(world)
  world.queue.addComponent(world.queue.add({ gun: { ammo: 3 } }), "armed", true)
  world.queue.update(world.first, { path: [1] })
  const start = history.checkpoint()
  for (let round = 0; round < 2; round++) {
    world.sync()
    expect(world.entities).toEqual([{ path: [1] }, { gun: { ammo: 3 }, armed: true }])
    world.first.path.push(2)
    world.entities[1].gun.ammo--
    history.rewind(start)
  }
})

test("an undo step has the changes that were queued before its commit", () => {
  const world = new World()
  const history = createHistory(world)
  world.queue.add({})
  history.commit()
  history.undo()
  world.sync()
  expect([world.size, history.canRedo]).toEqual([0, true])
})
