import { createLevel, createSchedule, createSchema, World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { change } from "../support/index.jsx"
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

test("a system's badge goes with its error, which can still be read", async () => {
  const schedule = createSchedule(new World())
  const spawn = vi.fn().mockImplementationOnce(() => {
    throw new Error("<b>no room</b>")
  })
  schedule.add(spawn, { name: "spawn" })
  const ui = await inspect(schedule.world)
  const state = () => [ui.has("1 failed"), ui.all(".failure")[0]?.textContent]
  await tick(() => expect(() => schedule.run(0.1)).toThrow("no room"))
  expect(state()).toEqual([true, undefined])
  await ui.clickText("Systems")
  expect(state()).toEqual([true, "Threw: <b>no room</b>"])
  await tick(() => schedule.run(0.1))
  expect(state()).toEqual([false, "Threw earlier: <b>no room</b>"])
  await tick(() => schedule.add(() => {}, { name: "spawn" }))
  expect(state()).toEqual([false, undefined])
})

test("a timer that threw is shown, and has a badge for a second", async () => {
  const schedule = createSchedule(new World())
  schedule.delay(0, () => expect.unreachable("no fuse"))
  expect(() => schedule.run(0.1)).toThrow("no fuse")
  const ui = await inspect(schedule.world, { schedule })
  await ui.clickText("Systems")
  expect([ui.has("1 failed"), ui.all(".failure")[0].textContent]).toEqual([
    true,
    expect.stringMatching(/timer.*no fuse/),
  ])
  await tick(() => schedule.run(1.5))
  expect(ui.has("1 failed")).toBe(false)
})

test("systems sort by mean or peak, which catches one slow frame, and can be switched off", async () => {
  const schedule = createSchedule(new World())
  let [now, frame] = [0, 0]
  vi.spyOn(performance, "now").mockImplementation(() => now)
  const steady = vi.fn(() => (now += 2))
  schedule.add(() => {}, { name: "idle" })
  schedule.add(() => (now += ++frame === 5 ? 9 : 0), { name: "spiky" })
  schedule.add(steady, { name: "steady" })
  const ui = await inspect(schedule.world)
  const column = (index) =>
    ui.all("tbody tr").map((row) => row.cells[index].textContent.split(" ")[0])
  await ui.clickText("Systems")
  await tick(() => Array.from({ length: 20 }, () => schedule.step()))
  await ui.clickText("ms")
  expect(column(0)).toEqual(["steady", "spiky", "idle"])
  await ui.clickText("Peak")
  expect([column(0)[0], column(2)]).toEqual(["spiky", ["9.00", "2.00", "0.00"]])
  for (const [label, calls] of [
    ["Switch off steady", 20],
    ["Switch on steady", 21],
  ]) {
    await ui.click(label)
    schedule.step()
    expect(steady).toHaveBeenCalledTimes(calls)
  }
  for (const label of ["Switch off idle", "Close"]) await ui.click(label)
  expect(ui.get("Inspector").title).toBe("Inspector (systems switched off)")
})

test("the closed button shows a pause, and a time scale of 0", async () => {
  const schedule = createSchedule(new World())
  const ui = await inspect(schedule.world, { defaultOpen: false })
  const titles = []
  for (const act of [schedule.pause, schedule.resume, () => (schedule.timeScale = 0)]) {
    await change(() => {
      act()
      schedule.run(0.1)
    })
    titles.push(ui.get("Inspector").title)
  }
  expect(titles).toEqual(["Inspector (paused)", "Inspector", "Inspector (time scale 0)"])
})

test("it finds the world's parts, also later ones, unless they are false", async () => {
  const world = new World()
  const ui = await inspect(world)
  const found = () => ["Pause", "Spawn", "Download level"].filter(ui.has)
  expect(found()).toEqual([])
  await change(() => {
    createSchedule(world)
    return createLevel(createSchema(world), { version: 1 }).start()
  })
  expect(found()).toEqual(["Pause", "Spawn", "Download level"])
  await ui.setProps({ schedule: false, schema: false, level: false })
  expect(found()).toEqual([])
})

test("where the world has several schedules, it asks for one and still shows the entities", async () => {
  const world = new World([{ a: 1 }])
  const [, schedule] = [createSchedule(world), createSchedule(world)]
  const ui = await inspect(world)
  expect([ui.ids(), ui.all(".failure")[0].textContent]).toEqual([
    [1],
    expect.stringContaining("several schedules"),
  ])
  await ui.setProps({ schedule })
  expect([ui.has("Pause"), ui.all(".failure")]).toEqual([true, []])
})
