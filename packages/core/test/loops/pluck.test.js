import { expect, test } from "vitest"
import { createColumns, pluck, World } from "../../src/index.js"
import { isCollected, refusal } from "../support/index.js"

test("a steady frame makes no array, even with changes between its reads", () => {
  const world = new World(Array.from({ length: 100 }, () => ({ p: { x: 0 }, v: { x: 0 } })))
  const columns = createColumns(world, { v: { x: Float32Array } })
  const arrays = new Set()
  for (let frame = 0; frame < 50; frame++) {
    for (let system = 0; system < 3; system++) {
      arrays.add(pluck(world, "p")).add(columns.rows(world))
      world.remove(world.first)
      world.add({ p: { x: 0 }, v: { x: 0 } })
    }
    world.sync()
  }
  expect(arrays.size).toBe(6)
})

test("a value that is assigned directly throws once, and leaves the lent array alone", () => {
  const world = new World([{ p: { x: 0 } }, { p: { x: 1 } }])
  const before = pluck(world, "p")
  world.entities[1].p = { x: 2 }
  expect(refusal("INVALID_STATE", () => pluck(world, "p"))).toMatch(/"p" of entity 2.*world.update/)
  expect([before[1], pluck(world, "p")[1]]).toEqual([{ x: 1 }, { x: 2 }])
})

test("a value that is assigned and then reindexed takes effect", () => {
  const world = new World([{ p: { x: 1 } }])
  pluck(world, "p")
  world.first.p = { x: 2 }
  world.reindex(world.first)
  expect(pluck(world, "p")).toEqual([{ x: 2 }])
})

test("a getter that makes a new object each time is no assignment", () => {
  class Body {
    get p() {
      return { x: 1 }
    }
  }
  expect(pluck(new World([new Body()]), "p")).toEqual([{ x: 1 }])
})

test("arrays that nobody asks for again let go of removed components, and then of their query", async () => {
  const world = new World([{ p: {} }, { p: {} }])
  const component = new WeakRef(world.first.p)
  const query = new WeakRef(world.where(() => true))
  pluck(query.deref(), "p")
  world.add({ p: {} })
  pluck(query.deref(), "p")
  world.remove(world.first)
  world.sync()
  world.sync()
  expect(await isCollected(component)).toBe(true)
  for (let i = 0; i < 1500; i++) world.remove(world.add({}))
  world.sync()
  expect([await isCollected(query), world.onSync.size]).toEqual([true, 0])
})

test("bad arguments are refused", () => {
  refusal("INVALID_ARGUMENT", () => pluck([], "p"))
  refusal("INVALID_ARGUMENT", () => pluck(new World()))
})
