import { createLevel, createSchedule, createSchema, World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

test.each([
  ["Pause level.pause level.resume", true],
  ["Pause level.restart", true],
  ["level.pause Resume", true],
  ["level.pause Step Resume", true],
  ["Pause level.pause Resume", true],
  ["level.pause Resume level.pause", false],
  ["Pause", false],
])("after %s, the panel, the level and the world agree", async (steps, runs) => {
  const world = new World()
  const [schedule, move] = [createSchedule(world), vi.fn()]
  const json = { version: 1, name: "arena", systems: ["move"] }
  const level = createLevel(createSchema(world, {}), json, { schedule, systems: { move } })
  await level.start()
  const ui = await inspect(world, { schedule })
  for (const step of steps.split(" ")) {
    if (step.startsWith("level.")) await level[step.slice(6)]()
    else await ui.click(step)
    await tick()
  }
  move.mockClear()
  schedule.run(1 / 60)
  expect([ui.has("Pause"), level.state, move.mock.calls.length]).toEqual(
    runs ? [true, "running", 1] : [false, "paused", 0],
  )
})

test("a time scale that would bring the page to a halt is refused", async () => {
  const schedule = createSchedule(new World(), { fixedStep: 1 / 60 })
  const ui = await inspect(schedule.world, { schedule })
  await ui.enter("Time scale", "20")
  await ui.enter("Time scale", "1000")
  expect([schedule.timeScale, ui.alerts()]).toEqual([20, [expect.stringContaining("at most 20")]])
})

test("a system that threw between two looks is shown, on whichever tab is up", async () => {
  const schedule = createSchedule(new World())
  const spawn = vi.fn().mockImplementationOnce(() => {
    throw new Error("<b>no room</b>")
  })
  schedule.add(spawn, { name: "spawn" })
  const ui = await inspect(schedule.world, { schedule })
  expect(ui.has("1 failed")).toBe(false)
  expect(() => schedule.run(0.1)).toThrow("no room")
  await tick(() => schedule.run(0.1))
  expect(ui.has("1 failed")).toBe(true)
  await ui.clickText("Systems")
  expect(ui.all("td").map((cell) => cell.textContent)).toContain("Threw: <b>no room</b>")
  await tick(() => schedule.add(() => {}, { name: "spawn" }))
  expect([ui.has("1 failed"), ui.all(".failure")]).toEqual([false, []])
})

test("so is a timer that threw", async () => {
  const schedule = createSchedule(new World())
  schedule.delay(0, () => expect.unreachable("no fuse"))
  expect(() => schedule.run(0.1)).toThrow("no fuse")
  const ui = await inspect(schedule.world, { schedule })
  await ui.clickText("Systems")
  expect([ui.has("1 failed"), ui.all(".failure")[0].textContent]).toEqual([
    true,
    expect.stringMatching(/timer.*no fuse/),
  ])
})
