// D3: what a level's code spawns belongs to that level, and a save holds the keys of its entities.
import { expect, test } from "vitest"
import {
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  defineRelation,
  resource,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { Leavers, ownerOf, registryFor, startedLevels } from "../../src/internal.js"
import { names, refusal } from "../support/index.js"

function createGame() {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  const schema = createSchema(world, {}, { hierarchy })
  const schedule = createSchedule(world, { fixedStep: 1 })
  const level = (json, options) => createLevel(schema, { version: 1, ...json }, options)
  return { world, schema, schedule, level }
}

function createShooter() {
  const game = createGame()
  const { world, schema, schedule } = game
  const pool = schema.prefab({ components: { name: "p" } }).pool(1)
  const score = resource(world, "score", () => 0)
  schedule.defineTimer("drop", () => world.add({ name: "t" }))
  function fire() {
    world.queue.add({ name: "q" })
    pool.spawn()
    score.value++
  }
  function setup() {
    world.add({ name: "s" })
    schedule.delay(1, "drop")
  }
  return { ...game, score, level: game.level({ systems: ["fire"] }, { systems: { fire }, setup }) }
}

test("what its systems, timers and setup spawn ends with a level, and nothing else does", async () => {
  const { world, schedule, level, score } = createShooter()
  await level.start()
  world.add({ name: "g" })
  schedule.step()
  expect(names(world.with("name"))).toBe("sgtpq")
  expect(level.export().entities).toBe(undefined)
  await level.restart()
  expect(names(world.with("name"))).toBe("gs")
  level.stop()
  expect([names(world.with("name")), score.value]).toEqual(["g", 1])
})

test.each(["stop", "start"])(
  "that holds after a restore in another run, at its first %s",
  async (call) => {
    const [before, after] = [createShooter(), createShooter()]
    await before.level.start()
    before.schedule.step()
    restore(after.world, JSON.stringify(snapshot(before.world)))
    await after.level[call]()
    expect(names(after.world.with("name"))).toBe(call === "stop" ? "" : "s")
  },
)

test("that holds for what a rewind has brought back, and for a system that a reload has dropped", async () => {
  const { world, schedule, level } = createShooter()
  await level.start()
  schedule.step()
  const history = createHistory(world)
  const start = history.checkpoint()
  world.clear()
  history.rewind(start)
  await level.reload({ version: 1 }, { keepState: true })
  expect(names(world.with("name"))).toBe("stpq")
  level.stop()
  expect(world.with("name").size).toBe(0)
})

test("an entity outlives the level if its mark is taken off, or names another", async () => {
  const { world, level: create } = createGame()
  const setup = () => world.add({ name: "b", madeByLevel: "game" })
  const level = create({ entities: [{ name: "a", components: { name: "a" } }] }, { setup })
  await level.start()
  world.removeComponent(level.find("a"), "madeByLevel")
  level.stop()
  expect(names(world)).toBe("ab")
})

const MAP = {
  prefabs: {
    tank: {
      components: { health: 5 },
      children: [{ components: { ammo: 1 } }, { components: { ammo: 2 } }],
    },
  },
  entities: [
    { prefab: "tank" },
    { name: "a/b", prefab: "tank" },
    { prefab: "tank", description: "The last." },
  ],
}

test("keys are the same in every run, and tools can list them", async () => {
  const { world, level: create } = createGame()
  const level = create(MAP)
  await level.start()
  const [started] = startedLevels(world).all
  const keys = ["tank#0", "a%2Fb", "tank#1"].flatMap((key) => [key, `${key}/0`, `${key}/1`])
  expect(world.entities.map((entity) => ownerOf(world, entity).key)).toEqual(keys)
  const { entity, baseline, bringBack } = started.listed()[3]
  expect(entity).toBe(world.entities[1])
  expect(baseline).toMatchObject({ ammo: 1 })
  bringBack(world.remove(entity), () => false)
  expect(ownerOf(world, entity).key).toBe("tank#0/0")
  level.stop()
  expect(startedLevels(world).all.size).toBe(0)
})

test("after a restore, an export tells lookalikes apart by their keys", async () => {
  const { world, level: create } = createGame()
  const level = create(MAP)
  await level.start()
  world.remove(world.first)
  world.remove(level.spawn("tank") && world.entities.at(-2))
  const before = level.export()
  restore(world, JSON.stringify(snapshot(world)))
  expect(level.export()).toEqual(before)
  expect(before.entities.slice(1)).toEqual([
    MAP.entities[2],
    { prefab: "tank", prefabChildren: { 0: null } },
  ])
})

test("an export refuses a child whose parent only setup makes, unless setup attached it", async () => {
  const { world, level: create } = createGame()
  const setup = (level) => world.update(level.find("a"), "parent", world.add({ ship: true }))
  const level = create({ entities: [{ name: "a" }, { name: "b" }] }, { setup })
  await level.start()
  restore(world, snapshot(world))
  expect(level.export().entities).toEqual([{ name: "a" }, { name: "b" }])
  world.update(level.find("b"), "parent", world.with("ship").first)
  expect(refusal("UNSAVABLE", level.export)).toMatch(/parent of the entity "b".*setup/)
})

test("what setup or a system has queued is the level's too", async () => {
  const { world, schedule, level: create } = createGame()
  const setup = () => void world.queue.add({ name: "s" })
  function quit() {
    world.queue.add({ name: "q" })
    level.stop()
  }
  const level = create({ systems: ["quit"] }, { setup, systems: { quit } })
  world.queue.add({ name: "g" })
  await level.start()
  await level.restart()
  world.sync()
  expect(names(world)).toBe("gs")
  schedule.step()
  expect(names(world)).toBe("g")
})

test("what a restore inside setup brings is not setup's, and is exported", async () => {
  const { world, level: create } = createGame()
  let save
  const level = create(MAP, { setup: () => save && restore(world, save) })
  await level.start()
  level.spawn("tank", { health: 1 })
  const before = level.export()
  save = snapshot(world)
  await level.restart()
  expect(level.export()).toEqual(before)
  world.remove(level.find("a/b"))
  expect(level.export().entities).toEqual(before.entities.toSpliced(1, 1))
})

test("after a save of version 2, which has no keys, unnamed entities keep their places", async () => {
  const { world, level: create } = createGame()
  const setup = () => world.with("health").entities.forEach((tank) => (tank.health += 10))
  const level = create(MAP, { setup })
  await level.start()
  const save = { ...snapshot(world), version: 2 }
  for (const entity of save.entities) {
    delete entity.owner
    delete entity.key
  }
  restore(world, save)
  expect(level.export().entities).toEqual(MAP.entities)

  const entities = MAP.entities.with(2, { prefab: "tank", components: { flag: true } })
  await level.reload({ version: 1, ...MAP, entities }, { keepState: true })
  expect(world.with("health").entities.map(({ flag }) => flag)).toEqual([
    undefined,
    undefined,
    true,
  ])
})

test("an export leaves out the items that setup put in an array, and keeps the edits", async () => {
  const { level: create } = createGame()
  const hero = { name: "hero", components: { bag: { items: ["sword"] }, marks: [] } }
  function setup(level) {
    level.find("hero").bag.items.unshift("gift")
    level.find("hero").marks.push({ by: "setup" })
  }
  const level = create({ entities: [hero] }, { setup })
  await level.start()
  level.find("hero").bag.items.push("shield")
  level.find("hero").marks.push({ by: "setup" })
  expect(level.export().entities[0].components).toEqual({
    bag: { items: ["sword", "shield"] },
    marks: [{ by: "setup" }],
  })
})

test.each([false, true])(
  "a reload moves a level to the schedule that hot reload has made (keepState: %s)",
  async (keepState) => {
    const { world, schedule, level: create } = createGame()
    const json = { version: 1, systems: ["fire"] }
    const level = create(json, { systems: { fire: () => world.add({}) } })
    await level.start()
    schedule.step()
    const next = createSchedule(world, { fixedStep: 1 })
    await level.reload(json, { keepState })
    next.step()
    schedule.step()
    expect(world.size).toBe(keepState ? 2 : 1)
    level.stop()
    expect(world.size).toBe(0)
  },
)

/** Three unnamed crates, each with a lid, and the reload that keeps some of them. */
async function startCrates() {
  const { world, level: create } = createGame()
  const fileOf = (letters) => ({
    version: 3,
    entities: Array.from(letters, (name) => ({
      components: { name },
      children: [{ components: { name: name.toUpperCase() } }],
    })),
  })
  const level = create(fileOf("abc"))
  await level.start()
  const keep = (letters) => level.reload(fileOf(letters), { keepState: true })
  const keys = () => world.entities.map((entity) => `${entity.name} ${ownerOf(world, entity)?.key}`)
  return { world, level, keep, keys }
}

test("an entity that returns from before a reload has the key of its place now, or none", async () => {
  const { world, level, keep, keys } = await startCrates()
  const history = createHistory(world)
  world.remove(world.entities.find(({ name }) => name === "c"))
  await keep("bc")
  history.commit()
  history.undo()
  expect(keys()).toEqual(["a undefined", "A undefined", "b #0", "B #0/0", "c #1", "C #1/0"])
  await keep("cb")
  history.redo()
  history.undo()
  expect(keys()).toEqual(["a undefined", "A undefined", "b #1", "B #1/0", "c #0", "C #0/0"])

  restore(world, snapshot(world))
  expect(level.export().entities.map(({ components }) => components.name)).toEqual(["c", "b", "a"])
})

test("and so has one whose removal is taken back", async () => {
  const { world, keep, keys } = await startCrates()
  const leavers = new Leavers(registryFor(world), undefined)
  const stop = world.onEntityRemoved.subscribe((entity) => leavers.note(entity, true))
  world.remove(world.first)
  stop()
  await keep("bac")
  leavers.bringBack()
  expect(keys()).toEqual(["a #1", "A #1/0", "b #0", "B #0/0", "c #2", "C #2/0"])
})
