import { Quaternion } from "three"
import { expect, test } from "vitest"
import { createColumns, createSchema, World } from "../../src/index.js"
import { refusal } from "../support/index.js"

function setUp() {
  const world = new World()
  const [x, y, z, w] = Array(4).fill(Float64Array)
  const columns = createColumns(world, { at: { x, y }, turn: { x, y, z, w } }, { capacity: 4 })
  const schema = createSchema(world, {
    at: { defaults: { x: 0, y: 7 } },
    turn: { class: Quaternion },
    speed: { defaults: 1, requires: ["at"] },
  })
  const stored = (entity) => Object.values(columns.arrays.at).map((a) => a[columns.rowOf(entity)])
  return { world, schema, stored, prefab: schema.prefab({ components: { at: {}, turn: {} } }) }
}

test("a prefab's values arrive in the columns, and a view is copied as an override or an input", () => {
  const { schema, prefab, stored } = setUp()
  const first = prefab.spawn({ at: { x: 1 } })
  const second = prefab.spawn({ at: first.at, home: first.at })
  const variant = schema.prefab({ components: { at: first.at } })
  first.at.x = 9
  expect([first, second, variant.spawn()].map(stored).join(" ")).toBe("9,7 1,7 1,7")
  expect([second.home, { ...second.turn }]).toEqual([
    { x: 1, y: 7 },
    { x: 0, y: 0, z: 0, w: 1 },
  ])
})

test("a pooled object's next life has fresh numbers, and the old view keeps the old ones", () => {
  const { world, prefab, stored } = setUp()
  const pool = prefab.pool(1)
  const entity = pool.spawn({ at: { x: 1 } })
  const view = entity.at
  view.y = 2
  for (let life = 0; life < 10; life++) {
    world.remove(entity)
    world.sync()
    expect(pool.spawn({ at: { x: life } })).toBe(entity)
    entity.at.x += 0.5
    expect(stored(entity)).toEqual([life + 0.5, 7])
  }
  expect({ ...view }).toEqual({ x: 1, y: 2 })
})

test("a clone has the numbers and not the view, and gets a row of its own", () => {
  const { world, schema, prefab, stored } = setUp()
  const entity = prefab.spawn({ turn: { y: 1, w: 0 } })
  const twin = schema.clone(entity)
  twin.at.x = 3
  world.add(twin).at.y = 4
  expect([stored(entity), stored(twin), twin.turn.y]).toEqual([[0, 7], [3, 4], 1])
})

test("ensure returns the view, and what it requires is in the columns too", () => {
  const { world, schema, stored } = setUp()
  const [a, b] = [world.add({}), world.add({})]
  schema.ensure(a, "at", { x: 1 }).x += 1
  schema.ensure(b, "speed")
  expect([a, b].map(stored).join(" ")).toBe("2,7 0,7")
})

test("a spawn that the columns refuse changes nothing", () => {
  const { world, prefab } = setUp()
  const pool = prefab.pool(1)
  refusal("UNKNOWN_NAME", () => pool.spawn({ at: { z: 1 } }))
  for (let i = 0; i < 4; i++) pool.spawn()
  refusal("LIMIT_EXCEEDED", () => prefab.spawn())
  expect(world.size).toBe(4)
})
