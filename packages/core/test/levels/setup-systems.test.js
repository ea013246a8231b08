// D3: a system that `setup` adds is the level's, as its timers are.
import { expect, test } from "vitest"
import { restore, snapshot } from "../../src/index.js"
import { createGame } from "../loading/game.js"

/** A level whose `setup` adds a system that spawns in each step, and then calls `more`. */
function createSpawner(more = () => {}) {
  const game = createGame()
  const { world, schedule } = game
  const level = game.level(
    {},
    {
      setup(own) {
        schedule.add(() => world.add({ spark: true }))
        return more(own)
      },
    },
  )
  return { ...game, other: game.level({ name: "other" }), level }
}

test("a restart replaces it, and takes what it has spawned", async () => {
  const { world, level, steps } = createSpawner()
  await level.start()
  steps(3)
  await level.restart()
  steps(1)
  expect(world.size).toBe(1)
})

test("a stop ends it, also in a restored game, and leaves the game's own systems", async () => {
  const { world, schedule, level, steps } = createSpawner()
  await level.start()
  schedule.add(() => {}, { name: "music" })
  steps(3)
  restore(world, snapshot(world))
  level.stop()
  steps(1)
  expect([world.size, schedule.timings.map(({ name }) => name)]).toEqual([0, ["music"]])
})

test("it pauses with the level, while another level runs", async () => {
  const { world, schedule, level, other } = createSpawner()
  await Promise.all([level.start(), other.start()])
  level.pause()
  schedule.run(1)
  expect(world.size).toBe(0)
  level.resume()
  schedule.run(1)
  expect(world.size).toBe(1)
})

test("it goes on through a reload that keeps the state", async () => {
  const { world, level, steps } = createSpawner()
  await level.start()
  steps(1)
  await level.reload({ version: 3, description: "new" }, { keepState: true })
  steps(1)
  expect(world.size).toBe(2)
})

test.each([
  ["throws", () => expect.unreachable()],
  ["rejects", () => Promise.reject(new Error("no map"))],
  ["stops the level", (level) => level.stop()],
])("it is gone if setup then %s", async (_, more) => {
  const { schedule, level } = createSpawner(more)
  await level.start().catch(() => {})
  expect(schedule.timings).toEqual([])
})

test("a level that goes on after a failed reload has none of that reload's systems", async () => {
  const { world, schedule, level: create, steps } = createGame()
  async function setup(own) {
    if (!own.find("boss")) return
    schedule.add(() => world.add({ spark: true }))
    throw new Error("no music for the boss")
  }
  const level = create({}, { setup })
  await level.start()
  await expect(level.reload({ version: 3, entities: [{ name: "boss" }] })).rejects.toThrow("music")
  steps(1)
  expect([level.state, world.size]).toEqual(["running", 0])
})
