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
import { ownerOf, startedLevels } from "../../src/internal.js"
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
  expect(started.listed()[3]).toMatchObject({
    key: "tank#0/0",
    entity: world.entities[1],
    baseline: { ammo: 1 },
  })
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
