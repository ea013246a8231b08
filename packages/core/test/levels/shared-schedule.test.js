import { expect, test } from "vitest"
import { createGame } from "./game.js"

/** A game in which another level is running, so that no level has the schedule to itself. */
async function setUp() {
  const game = createGame()
  const other = game.level({ name: "other" })
  await other.start()
  const later = (seconds, text) => game.schedule.delay(seconds, () => game.log.push(text))
  return { ...game, other, later }
}

test("a restart cancels the timers that its setup set, and no others", async () => {
  const { level, later, logged } = await setUp()
  const wave = level({}, { setup: () => void later(2, "wave") })
  await wave.start()
  later(2, "game")
  logged(1)
  await wave.restart()
  expect([logged(1), logged(1), logged(5)]).toEqual(["game", "wave", ""])
})

test("a stop cancels the timers that its systems, its timers and its entities set", async () => {
  const { world, schedule, level, later, logged } = await setUp()
  world.with("alive").observe(() => {
    later(3, "born")
    return () => later(1, "died")
  })
  const arm = () => schedule.delay(0, () => later(3, "chained"))
  const sections = { systems: ["arm"], prefabs: { p: { with: ["alive"] } } }
  const armed = level({ ...sections, entities: [{ prefab: "p" }] }, { systems: { arm } })
  await armed.start()
  armed.spawn("p")
  expect([logged(1), logged(1)]).toEqual(["", ""])
  armed.stop()
  expect(logged(5)).toBe("")
})

test("a paused level's timers stand still while the others go on", async () => {
  const { level, later, logged } = await setUp()
  const wave = level({}, { setup: () => void later(3, "wave") })
  await wave.start()
  later(3, "game")
  logged(1)
  wave.pause()
  expect(logged(5)).toBe("game")
  wave.resume()
  expect([logged(1), logged(1)]).toEqual(["", "wave"])
})

test("a paused level's timers follow a step, and go on if the game resumes the schedule", async () => {
  const { schedule, level, log, logged } = createGame()
  const setup = () => [1, 2].map((n) => schedule.delay(n, () => log.push(n)))
  const alone = level({}, { setup })
  await alone.start()
  alone.pause()
  schedule.step()
  expect(logged()).toBe("1")
  schedule.resume()
  expect([alone.state, logged(1)]).toEqual(["running", "2"])
})

test("the timers of a system that two levels list last until both have gone", async () => {
  const { level, later, logged } = await setUp()
  const systems = { arm: () => later(1, "tick") }
  const [a, b] = ["a", "b"].map((name) => level({ name, systems: ["arm"] }, { systems }))
  await Promise.all([a.start(), b.start()])
  logged(1)
  a.stop()
  expect(logged(1)).toBe("tick")
  b.stop()
  expect(logged(1)).toBe("")
})

test("a level leaves the game's own system of the same name alone", async () => {
  const { schedule, level, log, logged } = createGame()
  const steer = () => log.push("steer")
  schedule.add(() => log.push("own"), { name: "move" })
  schedule.add(steer, { name: "steer" })
  const systems = { move: () => log.push("move"), steer }
  const both = level({ systems: ["move", "steer"] }, { systems })
  await both.start()
  expect(logged(1)).toBe("own steer move")
  both.stop()
  expect(logged(1)).toBe("own steer")
})

test("a system that replaces one of a level's pauses and stops with that level", async () => {
  const { schedule, level, log, logged } = await setUp()
  const moving = level({ systems: ["move"] })
  await moving.start()
  schedule.add(() => log.push("reloaded"), { name: "move" })
  expect(logged(1)).toBe("reloaded")
  moving.pause()
  expect(logged(1)).toBe("")
  moving.stop()
  expect(schedule.timings).toEqual([])
})

test("a level's systems keep their order among themselves when a name is taken", async () => {
  const { schedule, level, log, logged } = createGame()
  schedule.add(() => log.push("own"), { name: "move" })
  const systems = {
    move: () => log.push("move"),
    follow: { system: () => log.push("follow"), after: "move" },
  }
  await level({ systems: ["follow", "move"] }, { systems }).start()
  expect(logged(1)).toBe("own move follow")
})

test.each([[["wave"]], [[]]])(
  "a reload that fails keeps the `every` of its systems, if it lists %j",
  async (systems) => {
    const { world, level, log, logged } = await setUp()
    const wave = { system: () => log.push("wave"), every: 3 }
    const arena = level({ systems: ["wave"] }, { systems: { wave } })
    await arena.start()
    expect([logged(1), logged(1)]).toEqual(["", ""])
    world.guard("health", () => {
      throw new RangeError("No")
    })
    const next = { version: 3, systems, entities: [{ components: { health: 1 } }] }
    await expect(arena.reload(next)).rejects.toThrow("No")
    expect([arena.state, logged(1)]).toEqual(["running", "wave"])
  },
)
