// What `pluck` costs in a shipped game, where it does not look for direct assignments.
import { countWork } from "../support/work.js"
import { expect, test, vi } from "vitest"
import { createColumns, defineRelation, pluck, World } from "../../src/index.js"
import { churn } from "../support/index.js"

vi.mock("../../src/kernel/base/development.js", () => ({ DEVELOPMENT: false }))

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

test.each(["pluck", "rows"])(
  "writes and %s on ten times the groups are ten times the work",
  async (way) => {
    function workOf(count) {
      const world = new World()
      const family = defineRelation(world, "parent")
      const columns = createColumns(world, { v: { x: Float32Array } }, { capacity: 4 * count })
      const units = Array.from({ length: count }, () =>
        world.add({ parent: world.add({}), p: { x: 0 } }),
      )
      const read = (squad) => (way === "pluck" ? pluck(squad, "p")[0].x : columns.rows(squad)[0])
      const readAll = () => units.map(({ parent }) => read(family.sources(parent)))
      readAll()
      world.sync()
      return countWork(() => {
        // Enough gaps for the world to close them, which renumbers every group.
        churn(world, 8 * count + 2100)
        units.forEach((unit, x) => world.update(unit, { p: { x }, v: { x } }))
        expect(readAll()).toEqual(units.map((_, x) => x))
      })
    }
    expect((await workOf(3000)) / (await workOf(300))).toBeLessThan(12)
  },
)

test("an array is right after any number of writes, and the same one if none was to a member", () => {
  const world = new World(
    Array.from({ length: 200 }, (_, i) => ({ p: { x: 0 }, odd: i % 2 || undefined })),
  )
  const [odd, even] = [world.with("odd"), world.without("odd")]
  for (const writes of [1, 24, 26, 1199, 1201, 5000]) {
    const untouched = [pluck(even, "p"), pluck(odd, "p")][0]
    for (let x = 0; x < writes; x++) world.update(odd.entities[x % 100], "p", { x })
    expect(pluck(odd, "p")).toEqual(odd.entities.map(({ p }) => p))
    expect(pluck(even, "p")).toBe(untouched)
  }
})

test("entities is not frozen, which would make it slow to read", () => {
  expect(Object.isFrozen(new World([{}]).entities)).toBe(false)
})
