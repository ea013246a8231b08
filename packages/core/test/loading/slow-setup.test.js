// The game goes on while a level's `setup` is awaited, and that start may yet fail or be overtaken.
import { expect, test } from "vitest"
import { restore, snapshot, World } from "../../src/index.js"
import { createGame } from "./game.js"

const settle = () => new Promise((resolve) => setTimeout(resolve))

/** A started level, and a `restart` that stops inside `setup`, between `before` and `after`. */
async function createSlowGame({ before, after } = {}) {
  const game = createGame()
  let wait
  const json = { prefabs: { ship: {} }, entities: [{ name: "hero" }] }
  const level = game.level(json, {
    async setup(level) {
      before?.(game)
      await wait
      after?.(level)
    },
  })
  await level.start()
  async function restart() {
    const ends = {}
    wait = new Promise((resolve, reject) => Object.assign(ends, { resolve, reject }))
    const outcome = level.restart().catch((error) => error)
    await settle()
    return {
      finish: () => (ends.resolve(), outcome),
      fail: () => (ends.reject(new Error("No")), outcome),
    }
  }
  return { ...game, level, restart }
}

test("an outsider has the new entity during the wait, so a save keeps the reference", async () => {
  const { world, level, restart } = await createSlowGame()
  const camera = world.add({ camera: true, parent: level.find("hero") })
  const { finish } = await restart()
  expect(camera.parent).toBe(level.find("hero"))
  const save = snapshot(world)
  await finish()
  restore(world, save)
  expect(world.with("camera").first.parent).toBe(level.find("hero"))
})

test("if the start fails, outsiders go back to the old entity, also those that came meanwhile", async () => {
  const { world, level, restart, steps } = await createSlowGame()
  const hero = level.find("hero")
  const camera = world.add({ parent: hero })
  const { fail } = await restart()
  const marker = world.add({ parent: level.find("hero") })
  camera.zoom = 2
  await fail()
  steps(1)
  expect(world.entities.map((one) => [hero, camera, marker].indexOf(one))).toEqual([0, 1, 2])
  expect([camera.parent === hero, marker.parent === hero, camera.zoom]).toEqual([true, true, 2])
})

test("the child of what setup spawns late outlasts a start that is overtaken", async () => {
  const after = (level) => level.spawn("ship", {}, { name: "ship" })
  const { world, level, restart } = await createSlowGame({ after })
  const camera = world.add({ parent: level.find("ship") })
  await restart()
  await (await restart()).finish()
  expect([world.has(camera), camera.parent === level.find("ship")]).toEqual([true, true])
})

test("and goes with its parent if the second start fails too", async () => {
  const after = (level) => level.spawn("ship", {}, { name: "ship" })
  const { world, level, restart } = await createSlowGame({ after })
  const camera = world.add({ parent: level.find("ship") })
  await restart()
  await (await restart()).fail()
  expect(world.has(camera)).toBe(false)
})

test("a failed start neither repeats nor drops the timers that were not the level's", async () => {
  const { world, schedule, level, restart, steps, fired } = await createSlowGame()
  const camera = world.add({})
  schedule.delay(1, "note", { entity: camera, data: "before" })
  schedule.delay(1, "note", { entity: level.find("hero"), data: "hero" })
  schedule.delay(2, "note", { data: "reset" })
  const { fail } = await restart()
  steps(1)
  schedule.delay(3, "note", { entity: camera, data: "meanwhile" })
  schedule.delay(4, "note", { data: "new" })
  await fail()
  steps(5)
  expect(fired).toEqual(["before", "hero", "reset", "meanwhile", "new"])
})

test("a pool reuses no entity that may have to come back, until the start has ended", async () => {
  let pool
  function before({ schema }) {
    pool ??= schema.prefab({ components: { name: "level's" } }).pool(2)
    pool.spawn()
  }
  const { world, restart, steps } = await createSlowGame({ before })
  const { fail } = await restart()
  steps(2)
  pool.spawn({ name: "game's" })
  await fail()
  expect(world.with("name").entities.map(({ name }) => name)).toEqual(["level's", "game's"])
  steps(1)

  await (await restart()).finish()
  steps(1)
  expect(pool.available).toBe(1)
})

test.each(["start", "restart"])(
  "a %s that is not awaited does not replace a restored game",
  async (call) => {
    const { world, level: create } = createGame()
    const level = create({ entities: [{ name: "hero", components: { gold: 0 } }] })
    await level.start()
    level.find("hero").gold = 7
    const save = snapshot(world)
    if (call === "start") level.stop()

    const started = level[call]()
    expect(() => restore(world, save)).toThrow(expect.objectContaining({ code: "INVALID_STATE" }))
    const settings = snapshot(new World([{ volume: 3 }]))
    restore(world, settings, { filter: (entity) => "volume" in entity })
    await started
    expect(world.with("volume").size).toBe(1)

    restore(world, save)
    expect(level.find("hero").gold).toBe(7)
  },
)

test("a promise of another library is waited for in the same way", async () => {
  const { world, level: createLevel } = createGame()
  const ends = []
  // oxlint-disable-next-line unicorn/no-thenable -- that is what is tested
  const setup = () => ({ then: (resolve) => void ends.push(resolve) })
  const level = createLevel({ entities: [{ name: "hero" }] }, { setup })
  void level.start()
  await settle()
  ends.pop()()
  await settle()
  const camera = world.add({ target: level.find("hero") })
  void level.restart()
  await settle()
  expect(level.state).toBe("loading")
  expect(camera.target).toBe(level.find("hero"))
})
