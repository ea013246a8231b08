import { fireEvent } from "@testing-library/react"
import { defineRelation, World } from "@troupe-ecs/core"
import fc from "fast-check"
import { expect, test } from "vitest"
import { Tree } from "../../src/inspector/entities/tree.js"
import { change } from "../support/index.jsx"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

/** The muzzle joins before its parent. */
async function tank(props) {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  const [muzzle, body, rock] = ["muzzle", "tank", "rock"].map((name) => world.add({ name }))
  const turret = world.add({ name: "turret", parent: body })
  world.update(muzzle, "parent", turret)
  const ui = await inspect(world, { hierarchy, ...props })
  const levels = () =>
    ui.all("[role=treeitem]").map((row) => Number(row.getAttribute("aria-level")))
  return { ...ui, world, hierarchy, muzzle, rock, turret, levels }
}

test("children are listed below their parents, and the keyboard walks the tree", async () => {
  const ui = await tank()
  const press = async (...keys) => {
    for (const key of keys) await ui.press(ui.get("Entities"), `Arrow${key}`)
  }
  expect(ui.ids()).toEqual([2, 3])
  await press("Right", "Right", "Right", "Right", "Right")
  expect([ui.ids(), ui.levels()]).toEqual([
    [2, 4, 1, 3],
    [1, 2, 3, 1],
  ])
  expect(ui.cursor()).toMatch(/muzzle/)
  await press("Left", "Left")
  expect([ui.ids(), ui.cursor()]).toEqual([[2, 4, 3], expect.stringMatching(/turret/)])
})

test("a click on the arrow expands a row without selecting it, and the tree is live", async () => {
  const ui = await tank()
  await change(() => fireEvent.mouseDown(ui.all(".expander")[0]))
  expect([ui.ids(), ui.has("name")]).toEqual([[2, 4, 3], false])
  await tick(() => ui.world.update(ui.turret, "parent", ui.rock))
  expect(ui.ids()).toEqual([2, 3])
})

test("a selection expands what is above it, and a search finds what is collapsed", async () => {
  const ui = await tank({ selected: null })
  await ui.type("Search entities", "muzzle")
  expect([ui.ids(), ui.levels()]).toEqual([[1], []])
  await ui.type("Search entities", "")
  await ui.setProps({ hierarchy: ui.hierarchy, selected: ui.muzzle })
  expect([ui.ids(), ui.cursor()]).toEqual([[2, 4, 1, 3], expect.stringMatching(/muzzle/)])
})

test("a child gets another parent by its id, and a cycle or an unknown id is refused", async () => {
  const ui = await tank({ selected: null })
  await ui.setProps({ hierarchy: ui.hierarchy, selected: ui.turret })
  await ui.click("Change parent")
  await ui.enter("parent", "#1")
  expect(ui.alerts()).toEqual([expect.stringMatching(/cycle|own/i)])
  await ui.enter("parent", "#99")
  expect(ui.alerts()).toEqual([expect.stringContaining("not an entity")])
  await ui.enter("parent", "3")
  expect(ui.turret.parent).toBe(ui.rock)
})

test("with all rows expanded, each entity is listed once, whatever cycles there are", () => {
  const parents = fc.array(fc.option(fc.nat(9)), { maxLength: 8 })
  const property = fc.property(parents, (indices) => {
    const world = new World(indices.map(() => ({})))
    const relation = defineRelation(world, "parent")
    const { entities } = world
    indices.forEach((at, i) => at !== null && (entities[i].parent = entities[at] ?? {}))
    const rows = new Tree(relation, new Set(indices.map((_, i) => i + 1))).rows(0, 99)
    const ids = rows.map(({ entity }) => world.id(entity))
    expect(ids.toSorted((a, b) => a - b)).toEqual(indices.map((_, i) => i + 1))
    rows.forEach(({ entity, branch }, at) => {
      const above = rows.slice(0, at).findLast((row) => row.branch.depth < branch.depth)
      expect(above?.entity).toBe(branch.depth > 0 ? entity.parent : undefined)
    })
  })
  fc.assert(property, { seed: 1 })
})

test("a chain of any length can be expanded", () => {
  const world = new World()
  const relation = defineRelation(world, "parent")
  for (let i = 0, parent; i < 20_000; i++) parent = world.add({ parent })
  const tree = new Tree(relation, new Set(world.entities.map((entity) => world.id(entity))))
  expect(tree.rows(19_999, 1)[0].branch.depth).toBe(19_999)
})
