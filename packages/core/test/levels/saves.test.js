import { expect, test } from "vitest"
import { restore, snapshot } from "../../src/index.js"
import { createGame, dump, FIXTURE } from "./game.js"

/** A save of the fixture level in mid-play, and a new game in which that level is not started. */
async function saved() {
  const old = createGame()
  const played = old.level(FIXTURE)
  await played.start()
  const start = dump(old.world)
  played.find("flagship").health = 7
  played.spawn("boat", {}, { name: "second" })
  const save = JSON.stringify(snapshot(old.world, { schema: old.schema }))
  const game = createGame()
  const load = () => restore(game.world, save, { schema: game.schema })
  return { ...game, level: game.level(FIXTURE), load, start, midPlay: dump(old.world) }
}

test("after restore, find and a prefab's references lead to the restored entities", async () => {
  const { world, level, load, midPlay } = await saved()
  await level.start()
  load()
  expect(dump(world)).toEqual(midPlay)
  expect([level.find("flagship").health, level.find("second").health]).toEqual([7, 250])
  expect([world.has(level.find("宝箱")), world.isEnabled(level.find("宝箱"))]).toEqual([
    true,
    false,
  ])
  expect(level.spawn("boat").target).toBe(world.first)
})

test("after restore, restart goes back to the start and stop removes everything", async () => {
  const { world, level, load, start } = await saved()
  await level.start()
  load()
  await level.restart()
  expect(dump(world)).toEqual(start)
  load()
  level.stop()
  expect(world.size).toBe(0)
})

test("a level that was never started finds, removes and replaces its restored entities", async () => {
  const { world, level, load, start } = await saved()
  load()
  expect(level.find("flagship").health).toBe(7)
  level.stop()
  expect(world.size).toBe(0)
  load()
  await level.start()
  expect(dump(world)).toEqual(start)
})

test("an entity of a level keeps the methods of a coded prefab through a save", async () => {
  const { world, schema, level: create } = createGame()
  schema.prefab({ name: "talker", components: { greet: () => "hello" } })
  const level = create({
    prefabs: { guard: { extends: "talker" } },
    entities: [{ name: "a", prefab: "guard" }],
  })
  await level.start()
  restore(world, JSON.stringify(snapshot(world, { schema })), { schema })
  expect(level.find("a").greet()).toBe("hello")
})

test("after restore, an entity and its clone know the level's prefab that made it", async () => {
  const { world, schema, level: createLevel } = createGame()
  const fromCode = schema.prefab({ name: "scout", components: { health: 1 } })
  const prefabs = { scout: { components: { health: 2 } }, guard: { components: { health: 3 } } }
  await createLevel({ prefabs, entities: [{ prefab: "scout" }, { prefab: "guard" }] }).start()
  fromCode.spawn()
  const before = world.entities.map((entity) => schema.prefabOf(entity))
  expect(before.map(({ name }) => name)).toEqual(["scout", "guard", "scout"])

  restore(world, JSON.stringify(snapshot(world)))
  world.entities.forEach((entity, i) => {
    expect(schema.prefabOf(entity)).toBe(before[i])
    expect(schema.prefabOf(schema.clone(entity))).toBe(before[i])
  })
})
