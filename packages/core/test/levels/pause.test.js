import fc from "fast-check"
import { expect, test } from "vitest"
import { createGame } from "./game.js"

async function running() {
  const game = createGame()
  const level = game.level({ systems: ["move"] })
  await level.start()
  return { ...game, create: game.level, level }
}

test("a level is paused and resumed with its schedule, and says so once each time", async () => {
  const { schedule, level, logged } = await running()
  const seen = []
  level.onChanged.subscribe(() => seen.push(level.state))
  schedule.pause()
  level.pause()
  level.resume()
  expect([schedule.paused, logged(1)]).toEqual([false, "move"])
  level.pause()
  schedule.resume()
  expect([logged(1), seen]).toEqual(["move", ["paused", "running", "paused", "running"]])
})

test("a restart ends the schedule's pause, and a start on a paused schedule begins paused", async () => {
  const { schedule, level, logged } = await running()
  schedule.pause()
  await level.restart()
  expect([level.state, logged(1)]).toEqual(["running", "move"])
  schedule.pause()
  level.stop()
  await level.start()
  expect([level.state, logged(1)]).toEqual(["paused", ""])
})

test("a level that starts beside a paused one runs, and leaves that one paused", async () => {
  const { schedule, level, create, logged } = await running()
  level.pause()
  const menu = create({ name: "menu", systems: ["steer"] })
  await menu.start()
  expect([level.state, menu.state, logged(1)]).toEqual(["paused", "running", "steer"])
  schedule.pause()
  schedule.resume()
  expect([level.state, menu.state]).toEqual(["paused", "running"])
  menu.stop()
  expect(schedule.paused).toBe(true)
})

test("a listener of the schedule already finds the level in agreement", async () => {
  const { schedule, level: create } = createGame()
  const seen = []
  schedule.onPausedChanged.subscribe(() => seen.push(level.state))
  const level = create({})
  await level.start()
  level.pause()
  schedule.resume()
  expect(seen).toEqual(["paused", "running"])
})

test("whoever pauses and resumes, a level moves exactly when it says that it runs", async () => {
  const call = fc.oneof(
    fc.tuple(
      fc.constantFrom("a", "b"),
      fc.constantFrom("pause", "resume", "restart", "start", "stop"),
    ),
    fc.tuple(fc.constant("schedule"), fc.constantFrom("pause", "resume")),
  )
  const check = async (calls) => {
    const { schedule, level, logged } = createGame()
    const [a, b] = [
      level({ name: "a", systems: ["move"] }),
      level({ name: "b", systems: ["steer"] }),
    ]
    await a.start()
    for (const [who, what] of calls) {
      const target = { a, b, schedule }[who]
      await target[what]()
      const moved = logged(1)
      const states = [a.state, b.state]
      expect(states.map((state) => state === "running")).toEqual([
        /move/.test(moved),
        /steer/.test(moved),
      ])
      if (states.includes("paused")) expect(schedule.paused).toBe(!states.includes("running"))
      if (what === "resume" || what === "restart") expect(target.state).not.toBe("paused")
    }
  }
  await fc.assert(fc.asyncProperty(fc.array(call, { maxLength: 15 }), check), {
    seed: 1,
    numRuns: 200,
  })
})
