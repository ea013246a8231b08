import { fireEvent } from "@testing-library/react"
import { createSchedule, World } from "@troupe-ecs/core"

import { createElement, Profiler } from "react"
import { renderToString } from "react-dom/server"
import { expect, test, vi } from "vitest"
import { Inspector } from "../../src/inspector/index.js"
import { change, mount, refusal } from "../support/index.jsx"
import { inspect, tick, withFakeTimers } from "./support.jsx"

const realTimeout = setTimeout

withFakeTimers()

test("it starts as a button, opens into a region, and closes again", async () => {
  const onOpenChange = vi.fn()
  const ui = await inspect(new World(), { defaultOpen: undefined, onOpenChange })
  expect(ui.get("Inspector").tagName).toBe("BUTTON")
  await ui.click("Inspector")
  expect(ui.get("Inspector").tagName).toBe("SECTION")
  await ui.click("Close")
  expect(ui.get("Inspector").tagName).toBe("BUTTON")
  expect(onOpenChange.mock.calls).toEqual([[true], [false]])
})

test("with open, the app decides", async () => {
  const [world, onOpenChange] = [new World(), vi.fn()]
  const ui = await inspect(world, { open: false, onOpenChange })
  await ui.click("Inspector")
  expect([ui.has("Close"), onOpenChange.mock.calls]).toEqual([false, [[true]]])
  await ui.setProps({ open: true })
  expect(ui.has("Close")).toBe(true)
})

test("the focus follows a user of the keyboard in and out, and not a user of the mouse", async () => {
  const ui = await inspect(new World(), { defaultOpen: false })
  await ui.click("Inspector")
  expect(ui.root.activeElement.textContent).toBe("Entities")
  await ui.press(ui.root.activeElement, "ArrowRight")
  expect(ui.root.activeElement.textContent).toBe("Queries")
  await ui.press(ui.root.activeElement, "Escape")
  expect(ui.root.activeElement).toBe(ui.get("Inspector"))
  await change(() => fireEvent.click(ui.get("Inspector"), { detail: 1 }))
  expect(ui.frame.contains(ui.root.activeElement)).toBe(false)
})

test("closed, it has no timer and reads nothing", async () => {
  const read = vi.fn(() => 1)
  const world = new World([Object.defineProperty({}, "health", { get: read })])
  const ui = await inspect(world, { selected: world.first })
  expect([vi.getTimerCount(), read.mock.calls.length > 0]).toEqual([1, true])
  await ui.setProps({ selected: world.first, open: false })
  read.mockClear()
  await ui.setProps({ selected: world.first, open: false })
  expect([vi.getTimerCount(), read.mock.calls.length]).toEqual([0, 0])
})

test("changes make one commit at the next sample, and no change makes none", async () => {
  const world = new World([{ health: 0 }])
  const onRender = vi.fn()
  const Counted = ({ children }) => (
    <Profiler id="all" onRender={onRender}>
      {children}
    </Profiler>
  )
  await inspect(world, { selected: world.first }, Counted)
  await tick()
  onRender.mockClear()
  await tick()
  await change(() => {
    for (let i = 1; i < 100; i++) world.update(world.add({}) && world.first, "health", i)
  })
  expect(onRender).toHaveBeenCalledTimes(0)
  await tick()
  expect(onRender).toHaveBeenCalledTimes(1)
})

test("with selected, the app decides, and its choice comes to the front", async () => {
  const [a, b, onSelect] = [{ name: "a" }, { name: "b" }, vi.fn()]
  const ui = await inspect(new World([a, b]), { selected: null, onSelect })
  await ui.pick(0)
  expect(onSelect.mock.calls).toEqual([[a]])
  expect(ui.has("name")).toBe(false)
  await ui.clickText("Queries")
  await ui.setProps({ selected: b, onSelect })
  expect(ui.get("name").value).toBe("b")
  await ui.click("Deselect")
  expect(onSelect).toHaveBeenLastCalledWith(null)
})

test("its own selection outlasts closing, but not a new life or a new world", async () => {
  const entity = { name: "a" }
  const world = new World([entity])
  const ui = await inspect(world)
  await ui.pick(0)
  await ui.click("Close")
  await ui.click("Inspector")
  expect(ui.get("name").value).toBe("a")
  await tick(() => world.add(world.remove(entity)))
  expect(ui.details()).toContain("not in the world")
  await ui.setProps({ world: new World([{ name: "b" }]) })
  expect([ui.rows(), ui.has("name")]).toEqual([["#1 b "], false])
})

test("it keeps no removed entity and no dead query alive, open or closed", async () => {
  for (const closes of [false, true]) {
    const world = new World([{ health: 0 }])
    const refs = (() => {
      const entity = world.add({ health: 1, items: new Map([[{}, 1]]) })
      const query = world.with("health").where((e) => e !== world.first)
      expect(query.size).toBe(1)
      return [new WeakRef(entity), new WeakRef(query)]
    })()
    const ui = await inspect(world)
    await ui.clickText("Queries")
    await ui.clickText(/where/)
    await ui.type("Search entities", "health")
    await ui.pick(0)
    await ui.type("Search entities", "heal")
    await ui.clickText("items")
    if (closes) await ui.click("Close")
    await tick(() => {
      world.remove(world.entity(2))
      for (let i = 0; i < 2000; i++) world.update(world.first, "health", i)
    })
    // The optimising compiler holds a hot predicate while it works on it, in another thread.
    for (let tries = 0; tries < 20 && refs.some((ref) => ref.deref()); tries++) {
      await new Promise((resolve) => realTimeout(resolve, 5))
      globalThis.gc()
    }
    expect([closes, ...refs.map((ref) => !!ref.deref())]).toEqual([closes, false, false])
    await ui.unmount()
  }
})

test("it renders on a server without reading the world, and hydrates", async () => {
  const element = <Inspector world={new World([{ name: "a" }])} defaultOpen />
  const container = document.body.appendChild(document.createElement("div"))
  container.innerHTML = renderToString(element)
  expect(container.innerHTML).toBe("<troupe-inspector></troupe-inspector>")
  await mount(element, { container, hydrate: true })
  expect(container.firstChild.shadowRoot.textContent).toContain("#1 a")
})

test("props of the wrong kind are refused by name", async () => {
  const world = new World()
  for (const [props, message] of [
    [{ world: world.with("a") }, /INVALID_ARGUMENT.*world of <Inspector>/],
    [{ schedule: {} }, /INVALID_ARGUMENT.*schedule/],
    [{ selected: 3 }, /NOT_AN_OBJECT: Got 3 as selected/],
    [{ onSelect: 1 }, /NOT_A_FUNCTION.*onSelect/],
    [{ onOpenChange: 1 }, /NOT_A_FUNCTION.*onOpenChange/],
  ]) {
    expect(await refusal(createElement(Inspector, Object.assign({ world }, props)))).toMatch(
      message,
    )
  }
})

test("it pauses, steps, resumes and scales a schedule, and follows the game's own pause", async () => {
  const world = new World()
  const [schedule, system] = [createSchedule(world), vi.fn()]
  schedule.add(system)
  const ui = await inspect(world, { schedule })
  await ui.click("Step")
  expect([schedule.paused, system.mock.calls.length]).toEqual([true, 1])
  await ui.click("Resume")
  expect(schedule.paused).toBe(false)
  await ui.click("Pause")
  expect(schedule.paused).toBe(true)
  await tick(schedule.resume)
  expect(ui.has("Pause")).toBe(true)
  await ui.enter("Time scale", "0.5")
  await ui.enter("Time scale", "-1")
  expect([schedule.timeScale, ui.alerts()]).toEqual([0.5, [expect.stringContaining("0 or more")]])
})

test("a system that throws in a step gives a message", async () => {
  const schedule = createSchedule(new World())
  schedule.add(function spawn() {
    throw new Error("no room")
  })
  const ui = await inspect(schedule.world, { schedule })
  await ui.click("Step")
  expect(ui.alerts()).toEqual([expect.stringContaining("no room")])
})

test("systems show their mean time, and while paused, that of the last frame", async () => {
  const schedule = createSchedule(new World())
  let [now, cost] = [0, 2]
  vi.spyOn(performance, "now").mockImplementation(() => now)
  schedule.add(() => (now += cost), { name: "move", phase: "fixed" })
  schedule.add(() => (now += 1), { name: "draw" })
  const ui = await inspect(schedule.world, { schedule })
  const rows = () => ui.all("tbody tr").map((row) => [...row.cells].map((cell) => cell.textContent))
  schedule.run(0.1)
  await ui.clickText("Systems")
  expect(rows().join(" ")).toBe("move fixed,2.00,2.00, draw update,1.00,1.00,")
  cost = 8
  await tick(() => schedule.run(0.1))
  expect(Number(rows()[0][1])).toBeGreaterThan(2)
  expect(Number(rows()[0][1])).toBeLessThan(8)
  await ui.click("Step")
  expect(rows()[0][1]).toBe("8.00")
})
