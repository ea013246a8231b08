import { createColumns, createSchedule, defineLinks, World } from "@troupe-ecs/core"
import { Color, Euler, Quaternion, Vector3 } from "three"
import { expect, test, vi } from "vitest"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

async function inColumns() {
  const world = new World()
  const layout = {
    position: { x: Float32Array, y: Float32Array },
    life: { hits: Uint8Array, age: Float64Array },
  }
  const columns = createColumns(world, layout, { capacity: 4 })
  const entity = world.add({ position: { x: 1, y: 2 }, life: { hits: 3 } })
  const ui = await inspect(world, { selected: entity })
  return { ...ui, world, entity, ...columns.arrays, row: columns.rowOf(entity) }
}

test("a component in columns shows its arrays, and an edit writes them", async () => {
  const ui = await inColumns()
  const view = ui.entity.position
  const far = ui.world.where((e) => e.position.x > 5)
  expect(far.size).toBe(0)
  await tick(() => (ui.position.y[ui.row] = 0.1))
  expect(ui.get("position.y").value).toBe("0.1")
  await ui.enter("position.x", "9")
  await ui.enter("life.hits", "7")
  expect([ui.position.x[ui.row], ui.life.hits[ui.row], far.size]).toEqual([9, 7, 1])
  expect(ui.entity.position).toBe(view)
})

test("a number that a column or a guard cannot take changes nothing", async () => {
  const ui = await inColumns()
  await ui.enter("position.x", "1e39")
  ui.world.guard("life", (_, { age }) => expect(age).toBeLessThan(9))
  await ui.enter("life.age", "10")
  expect([ui.position.x[ui.row], ui.life.age[ui.row]]).toEqual([1, 0])
  expect(ui.alerts()).toEqual([expect.stringContaining("cannot hold"), expect.any(String)])
})

test("whole numbers neither wrap round nor lose a fraction, in columns or in a typed array", async () => {
  const ui = await inColumns()
  await tick(() => ui.world.update(ui.entity, "tiles", new Uint8Array([3])))
  await ui.clickText("tiles")
  for (const text of ["300", "-1", "1.5"]) {
    for (const field of ["life.hits", "tiles.0"]) await ui.enter(field, text)
    expect(ui.alerts()).toEqual(Array(2).fill(expect.stringContaining(`cannot hold ${text}`)))
  }
  await ui.enter("position.x", "0.1")
  const { life, tiles, position } = ui.entity
  expect([life.hits, tiles[0], position.x]).toEqual([3, 3, Math.fround(0.1)])
})

test("an arrow key steps the number as it is, and not as it was last shown", async () => {
  const entity = { mass: 1.23456789, position: { x: 0, y: 0 } }
  const ui = await inspect(new World([entity]), { selected: entity })
  entity.position.x = 50
  for (const field of ["mass", "position.x"]) await ui.press(ui.get(field), "ArrowUp")
  expect([entity.mass, entity.position.x]).toEqual([2.23456789, 51])
})

test("no number field takes an infinite number", async () => {
  const entity = { health: 3, position: { x: 0, y: 0 } }
  const schedule = createSchedule(new World([entity]))
  const ui = await inspect(schedule.world, { schedule, selected: entity })
  for (const text of ["1e999", "-1e999", "Infinity"]) {
    for (const field of ["health", "position.x", "Time scale"]) await ui.enter(field, text)
    expect(ui.alerts()).toEqual(Array(3).fill(expect.stringContaining("not a finite number")))
  }
  expect([entity, schedule.timeScale]).toEqual([{ health: 3, position: { x: 0, y: 0 } }, 1])
})

test("instances show their public fields, and an edit goes through their setters", async () => {
  const [turn, onChange] = [new Euler(), vi.fn()]
  turn._onChange(onChange)
  const entity = { at: new Vector3(), spin: new Quaternion(), tint: new Color(), turn }
  const ui = await inspect(new World([entity]), { selected: entity })
  expect(ui.all("button.key").map((key) => key.textContent)).not.toContain("at")
  await ui.enter("tint.g", "0.5")
  await ui.clickText("turn")
  expect(["turn._x", "turn._order", "turn.isEuler"].filter(ui.has)).toEqual([])
  await ui.enter("turn.order", "ZYX")
  expect([entity.tint.g, turn.order, onChange.mock.calls.length]).toEqual([0.5, "ZYX", 1])
})

test("an edit teleports its entity, so that a paused view draws it at its new place", async () => {
  const entity = { position: { x: 0, y: 0 } }
  const [schedule, heard] = [createSchedule(new World([entity])), vi.fn()]
  schedule.onTeleport.subscribe(heard)
  await (await inspect(schedule.world, { schedule, selected: entity })).enter("position.x", "4")
  expect(heard.mock.calls.map(([moved]) => moved)).toEqual([entity])
})

async function linked() {
  const world = new World(["ann", "bob", "cy"].map((name) => ({ name })))
  const [ann, bob, cy] = world
  const likes = defineLinks(world, "likes")
  likes.add(ann, bob, { strength: 3 })
  const ui = await inspect(world)
  await ui.pick(0)
  return { ...ui, ann, bob, cy, likes }
}

test("a link's data can be edited, and its target selected", async () => {
  const ui = await linked()
  await ui.enter("likes.#2 bob.strength", "5")
  expect([ui.ann.likes.get(ui.bob), ui.likes.sources(ui.bob).size]).toEqual([{ strength: 5 }, 1])
  await ui.click("Select #2 bob")
  expect(ui.get("name").value).toBe("bob")
})

test("links can be removed and added, and their sources follow", async () => {
  const ui = await linked()
  const sources = () => [ui.bob, ui.cy].map((target) => ui.likes.sources(target).size)
  for (const [text, problem] of [
    ["#2", "already"],
    ["#9", "not an entity"],
    ["#3 {a}", "not JSON"],
  ]) {
    await ui.enter("Add to likes", text)
    expect([sources(), ui.alerts()]).toEqual([[1, 0], [expect.stringContaining(problem)]])
  }
  await ui.click("Remove likes.#2 bob")
  await ui.enter("Add to likes", '#3 {"strength": 1}')
  expect([sources(), [...ui.ann.likes]]).toEqual([[0, 1], [[ui.cy, { strength: 1 }]]])
})
