import { expect, test } from "vitest"
import { createColumns, pluck, World } from "../../src/index.js"
import { isCollected, refusal } from "../support/index.js"

test("keeping up reads only the entities that joined or changed, across compactions too", () => {
  let reads = 0
  const make = (x) => {
    const position = { x }
    return {
      get position() {
        reads++
        return position
      },
    }
  }
  const world = new World(Array.from({ length: 1000 }, (_, i) => make(i)))
  const placed = world.with("position")
  pluck(placed, "position")
  for (let frame = 0; frame < 300; frame++) {
    for (let i = 0; i < 10; i++) {
      world.remove(placed.entities[(frame * 7 + i) % 900])
      world.add(make(frame))
    }
    world.sync()
    reads = 0
    expect([pluck(placed, "position").length, reads]).toEqual([1000, 10])
  }
})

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

test("a value that is replaced directly shows after reindex", () => {
  const world = new World([{ p: { x: 1 } }])
  const before = pluck(world, "p")
  world.first.p = { x: 2 }
  expect(pluck(world, "p")).toBe(before)
  world.reindex(world.first)
  expect([before, pluck(world, "p")]).toEqual([[{ x: 1 }], [{ x: 2 }]])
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
