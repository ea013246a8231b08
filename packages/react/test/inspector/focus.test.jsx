import { fireEvent } from "@testing-library/react"
import { World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { change } from "../support/index.jsx"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

test.each([
  ["its entity dies", (world, entity) => world.remove(entity)],
  ["its component goes", (world, entity) => world.removeComponent(entity, "health")],
  ["its value changes kind", (world, entity) => world.update(entity, "health", { hearts: 1 })],
])("the focus stays in the panel when a field goes because %s", async (_, end) => {
  const world = new World([{ health: 1 }])
  const ui = await inspect(world, { selected: world.first })
  const field = ui.get("health")
  await change(() => field.focus())
  await tick(() => end(world, world.first))
  expect(field.isConnected).toBe(false)
  expect(ui.get("Selected entity").contains(ui.root.activeElement)).toBe(true)
})

test.each(["Remove health", "Deselect"])("so it does after %s", async (label) => {
  const ui = await inspect(new World([{ health: 1 }]))
  await ui.pick(0)
  await change(() => ui.get(label).focus())
  await ui.click(label)
  expect(ui.get("Selected entity").contains(ui.root.activeElement)).toBe(true)
})

test("after a removal, the focus is on the next component, or in the list where the entity was", async () => {
  const ui = await inspect(new World([{}, { a: 1, b: 2, c: 3 }, { next: true }]))
  await ui.pick(1)
  await change(() => ui.get("Remove b").focus())
  await ui.click("Remove b")
  expect(ui.root.activeElement).toBe(ui.get("c").closest(".value"))
  await ui.click("Remove entity")
  await ui.press(ui.root.activeElement, "ArrowDown")
  expect(ui.cursor()).toBe("#3 next")
})

test("the panel does not take back a focus that the user has given to the game", async () => {
  const world = new World([{ health: 1 }])
  const ui = await inspect(world, { selected: world.first })
  await change(() => ui.get("health").focus())
  await change(() => ui.get("health").blur())
  await tick(() => world.remove(world.first))
  expect(document.activeElement).toBe(document.body)
})

test("a double click acts on one control, and twice on one that stays", async () => {
  const entity = { a: 1, b: 2, on: false }
  const ui = await inspect(new World([entity]), { selected: entity })
  async function click(label, detail) {
    await change(() => fireEvent.mouseDown(ui.get(label), { detail }))
    await change(() => fireEvent.click(ui.get(label), { detail }))
  }
  await click("Remove a", 1)
  await click("Remove b", 2)
  expect([entity.a, entity.b]).toEqual([undefined, 2])
  await click("Disable b", 1)
  await click("Enable b", 2)
  expect(ui.has("Disable b")).toBe(true)
  await click("Remove b", 1)
  expect(entity.b).toBe(undefined)
})

test("the cursor stays on its entity while earlier ones leave, near or far", async () => {
  const world = new World(Array.from({ length: 200 }, () => ({})))
  const onSelect = vi.fn()
  const ui = await inspect(world, { onSelect })
  const press = async (...keys) => {
    for (const key of keys) await ui.press(ui.get("Entities"), key)
  }
  const picked = () => onSelect.mock.calls.map(([entity]) => world.id(entity))
  await press("End", "ArrowUp")
  world.remove(world.first)
  await press("Enter")
  await tick(() => world.removeAll(world.entities.slice(0, 100)))
  await press("Enter", "ArrowUp", "Enter")
  expect(picked()).toEqual([199, 199, 198])
})

test("when the cursor's entity leaves, Enter picks nothing, and the arrows go on from there", async () => {
  const [world, onSelect] = [new World([{}, {}, {}, {}]), vi.fn()]
  const ui = await inspect(world, { onSelect })
  await ui.press(ui.get("Entities"), "ArrowDown")
  await tick(() => world.remove(world.entity(2)))
  await ui.press(ui.get("Entities"), "Enter")
  expect(onSelect).not.toHaveBeenCalled()
  await ui.press(ui.get("Entities"), "ArrowDown")
  expect(ui.cursor()).toMatch(/^#3/)
})

test("the cursor of the queries stays on its query while an earlier one falls asleep", async () => {
  const world = new World([{ n: 0, a: 1 }, { b: 1 }])
  expect(
    [world.where((e) => e.n >= 0), world.with("a"), world.with("b")].map((q) => q.size),
  ).toEqual([1, 1, 1])
  const ui = await inspect(world)
  await ui.clickText("Queries")
  for (let i = 0; i < 5 && ui.cursor() !== "with(a) 1"; i++)
    await ui.press(ui.get("Queries"), "ArrowDown")
  const before = ui.rows().length
  await tick(() => {
    for (let i = 0; i < 2000; i++) world.update(world.first, "n", i)
  })
  expect(ui.rows().length).toBeLessThan(before)
  await ui.press(ui.get("Queries"), "Enter")
  expect(ui.ids()).toEqual([1])
})
