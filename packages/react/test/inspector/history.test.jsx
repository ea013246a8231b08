import { fireEvent } from "@testing-library/react"
import { createHistory, createSchedule, createSchema, World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { change } from "../support/index.jsx"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

/** A ship that moves 1 in each frame. */
async function play(more) {
  const ship = { health: 3, position: { x: 0, y: 0 } }
  const world = new World([ship])
  const schema = createSchema(world, {})
  schema.prefab({ name: "rock", components: { mass: 1 } })
  const schedule = createSchedule(world, { fixedStep: 1 / 60 })
  schedule.add(() => ship.position.x++, { phase: "fixed" })
  const history = createHistory(world, { schema, schedule })
  // A checkpoint takes the time that the test says, however busy the machine is.
  const clock = { now: 0, cost: 0 }
  vi.spyOn(performance, "now").mockImplementation(() => clock.now)
  const take = history.checkpoint
  const checkpoint = vi.spyOn(history, "checkpoint").mockImplementation(() => {
    clock.now += clock.cost
    return take()
  })
  const ui = await inspect(world, { schema, schedule, history, ...more })
  if (ui.has("Close")) await ui.pick(0)
  const frames = async (count) => {
    for (let i = 0; i < count; i++) schedule.run(1 / 60)
    await tick()
  }
  const scrub = (index) => ui.type("Recorded time", String(index))
  return { ...ui, ship, world, schedule, history, checkpoint, clock, frames, scrub }
}

test("each kind of edit is one step, which can be undone and redone", async () => {
  const ui = await play()
  const { world } = ui
  const look = () =>
    JSON.stringify([
      world.with("position").size,
      ...world.entities.map((e) => [
        world.id(e),
        world.isEnabled(e),
        Object.entries(e)
          .filter(([, value]) => value !== undefined)
          .sort(([a], [b]) => a.localeCompare(b)),
      ]),
    ])
  const states = [look()]
  for (const edit of [
    () => ui.enter("health", "9"),
    () => ui.enter("position.y", "4"),
    () => ui.click("Disable position"),
    () => ui.click("Remove health"),
    async () => {
      await ui.click("Add component")
      await ui.enter("Component", "boss")
    },
    () => ui.click("Duplicate entity"),
    () => ui.click("Disable entity"),
    () => ui.click("Remove entity"),
    async () => {
      await ui.click("Spawn")
      await ui.clickText("rock")
    },
  ]) {
    await edit()
    states.push(look())
  }
  expect(new Set(states).size).toBe(states.length - 1)
  for (const state of states.toReversed().slice(1)) {
    await ui.click("Undo")
    expect(look()).toBe(state)
  }
  expect(ui.get("Undo").getAttribute("aria-disabled")).toBe("true")
  for (const state of states.slice(1)) {
    await ui.click("Redo")
    expect(look()).toBe(state)
  }
})

test("in a running game, undo takes back the edit and leaves the play", async () => {
  const ui = await play()
  await ui.frames(10)
  await ui.enter("health", "9")
  await ui.frames(10)
  expect(ui.get("Undo").title).toBe("Undo: Set health of #1")
  await ui.click("Undo")
  expect(ui.ship).toEqual({ health: 3, position: { x: 20, y: 0 } })
})

test("a refused edit is no step, and a held arrow key is one", async () => {
  const ui = await play()
  ui.world.guard("health", (_, health) => expect(health).toBeLessThan(50))
  await ui.enter("health", "99")
  expect(ui.get("Undo").title).toBe("Undo")
  await ui.press(ui.get("health"), "Escape")
  for (let i = 0; i < 5; i++) await ui.press(ui.get("health"), "ArrowUp", { repeat: i > 0 })
  await change(() => fireEvent.keyUp(ui.get("health"), { key: "ArrowUp" }))
  expect([ui.ship.health, ui.get("Undo").title]).toEqual([8, "Undo: Set health of #1"])
  await ui.click("Undo")
  expect([ui.ship.health, ui.get("Undo").title]).toEqual([3, "Undo"])
})

test("the keys undo and redo, except in text that is being typed", async () => {
  const ui = await play()
  await ui.enter("health", "9")
  const shown = []
  for (const [key, more] of [
    ["z", {}],
    ["Z", { shiftKey: true }],
    ["z", {}],
    ["y", {}],
  ]) {
    await ui.press(ui.get("health"), "Control", { ctrlKey: true })
    await ui.press(ui.get("health"), key, { ctrlKey: true, ...more })
    shown.push(ui.get("health").value)
  }
  expect(shown).toEqual(["3", "9", "3", "9"])
  for (const label of ["health", "Search entities"]) {
    await ui.type(label, "1")
    await ui.press(ui.get(label), "z", { metaKey: true })
  }
  expect(ui.ship.health).toBe(9)
})

test("the timeline scrubs back and forth, and plays on from there", async () => {
  const ui = await play()
  await ui.click("Record")
  await ui.frames(30)
  const seen = []
  for (const index of [10, 0, 30, 20]) {
    await ui.scrub(index)
    await ui.frames(2)
    seen.push(ui.ship.position.x)
  }
  expect([seen, ui.schedule.paused]).toEqual([[10, 0, 30, 20], true])
  await ui.enter("health", "7")
  await ui.click("Resume")
  await ui.frames(3)
  expect([ui.ship.position.x, ui.get("Recorded time").max]).toEqual([23, "23"])
  await ui.scrub(22)
  expect(ui.ship).toEqual({ health: 7, position: { x: 22, y: 0 } })
})

test("its keys go from where the game is, and Space plays", async () => {
  const ui = await play()
  await ui.click("Record")
  for (let i = 0; i < 40; i++) ui.schedule.run(1 / 60)
  const seen = []
  for (const key of ["ArrowLeft", "PageDown", "Home", "ArrowRight", "End"]) {
    await ui.press(ui.get("Recorded time"), key)
    seen.push(ui.ship.position.x)
  }
  expect(seen).toEqual([39, 9, 0, 1, 40])
  await ui.press(ui.get("Recorded time"), " ")
  expect(ui.schedule.paused).toBe(false)
})

test("scrubbing loses neither an edit at the end nor the play after a stop", async () => {
  const ui = await play()
  await ui.click("Record")
  await ui.frames(5)
  await ui.click("Pause")
  await ui.enter("health", "9")
  await ui.scrub(0)
  await ui.scrub(5)
  expect(ui.ship.health).toBe(9)
  await ui.click("Stop recording")
  await ui.click("Resume")
  await ui.frames(100)
  await ui.scrub(2)
  await ui.press(ui.get("Recorded time"), "End")
  expect(ui.ship.position.x).toBe(105)
})

test("it keeps the last seconds only, and a fast screen does not add frames without end", async () => {
  const ui = await play({ recordSeconds: 0.51 })
  await ui.click("Record")
  await ui.frames(100)
  await ui.scrub(0)
  expect(ui.ship.position.x).toBe(70)
  ui.schedule.resume()
  await tick(() => {
    for (let i = 0; i < 1000; i++) ui.schedule.run(1 / 1000)
  })
  expect(Number(ui.get("Recorded time").max)).toBeLessThanOrEqual(45)
})

test("it records while closed, and otherwise takes no checkpoint", async () => {
  const ui = await play()
  await ui.frames(5)
  expect(ui.checkpoint).not.toHaveBeenCalled()
  await ui.click("Record")
  await ui.click("Close")
  await ui.frames(5)
  await ui.click("Inspector")
  expect(ui.get("Recorded time").max).toBe("5")
  await ui.click("Stop recording")
  await ui.click("Close")
  ui.checkpoint.mockClear()
  await ui.frames(5)
  expect([ui.checkpoint.mock.calls, vi.getTimerCount()]).toEqual([[], 0])
  await ui.click("Inspector")
  expect(ui.get("Recorded time").max).toBe("5")
  await ui.click("Discard recording")
  expect(ui.has("Recorded time")).toBe(false)

  await ui.click("Record")
  await ui.unmount()
  ui.checkpoint.mockClear()
  await ui.frames(5)
  expect(ui.checkpoint).not.toHaveBeenCalled()
})

test("a frame that cannot be recorded stops the recording, and not the game", async () => {
  const ui = await play()
  await ui.click("Record")
  ui.checkpoint.mockImplementation(() => expect.unreachable("cannot copy"))
  await ui.frames(3)
  expect([ui.ship.position.x, ui.has("Record"), ui.alerts()]).toEqual([
    3,
    true,
    [expect.stringContaining("cannot copy")],
  ])
})

test("slow checkpoints are taken less often, and the end is still the present", async () => {
  const ui = await play()
  ui.clock.cost = 40
  await ui.click("Record")
  await ui.frames(55)
  expect(ui.get("Recorded time").max).toBe("5")
  await ui.scrub(2)
  expect(ui.ship.position.x).toBe(20)
  await ui.press(ui.get("Recorded time"), "End")
  expect(ui.ship.position.x).toBe(55)
})

test("Record goes on after the frames that it has, however long it was stopped", async () => {
  const ui = await play({ recordSeconds: 1 })
  await ui.click("Record")
  await ui.frames(10)
  await ui.click("Stop recording")
  await ui.frames(600)
  await ui.click("Record")
  await ui.frames(10)
  await ui.scrub(3)
  expect([ui.ship.position.x, ui.get("Recorded time").max]).toEqual([3, "21"])
})

test("the game's own undo steps travel with a scrub, and go with a dropped future", async () => {
  const ui = await play()
  await ui.click("Record")
  for (const label of ["first", "second"]) {
    await ui.frames(10)
    ui.world.add({ label })
    ui.history.commit(label)
  }
  await ui.frames(10)
  const labels = []
  for (const index of [5, 30, 15]) {
    await ui.scrub(index)
    labels.push(ui.history.undoLabel)
  }
  expect(labels).toEqual([undefined, "second", "first"])
  await ui.click("Resume")
  await ui.frames(1)
  ui.history.undo()
  expect([ui.world.size, ui.history.canUndo, ui.history.redoLabel]).toEqual([1, false, "first"])
})

test.each([
  ["an undo to an earlier time", 20, (ui) => ui.history.undo()],
  ["a rewind to a later time", 2, (ui, later) => ui.history.rewind(later)],
  ["a reset of the clock", 20, (ui) => ui.schedule.reset()],
])("%s keeps the frames after the one that is shown", async (_, index, jump) => {
  const ui = await play()
  await ui.click("Record")
  await ui.frames(5)
  ui.history.commit()
  const later = ui.history.checkpoint()
  await ui.frames(25)
  await ui.scrub(index)
  await jump(ui, later)
  const { x } = ui.ship.position
  await ui.frames(1)
  await ui.scrub(30)
  expect(ui.ship.position.x).toBe(30)
  await ui.scrub(31)
  expect(ui.ship.position.x).toBe(x)
})

test("a jump far ahead is one more frame, and pushes out no others", async () => {
  const ui = await play({ recordSeconds: 1 })
  const start = ui.history.checkpoint()
  await ui.frames(600)
  const later = ui.history.checkpoint()
  ui.history.rewind(start)
  await ui.click("Record")
  await ui.frames(30)
  ui.history.rewind(later)
  await ui.frames(1)
  await ui.scrub(0)
  expect(ui.ship.position.x).toBe(0)
})

test("an edit in the middle of the timeline stays in its frame, until it is undone", async () => {
  const ui = await play()
  await ui.click("Record")
  await ui.frames(30)
  await ui.scrub(10)
  const seen = []
  for (const change of [() => ui.enter("health", "9"), () => ui.click("Undo")]) {
    await change()
    for (const index of [11, 10]) {
      await ui.scrub(index)
      seen.push(ui.ship.health)
    }
  }
  expect([seen, ui.get("Recorded time").max]).toEqual([[3, 9, 3, 3], "30"])
})

test("a command's error goes with the next command, in whichever part of the panel", async () => {
  const ui = await play()
  ui.world.guard("health", () => expect.unreachable("only one"))
  await ui.click("Duplicate entity")
  expect(ui.alerts()).toEqual([expect.stringContaining("only one")])
  await ui.click("Pause")
  expect(ui.alerts()).toEqual([])
})
