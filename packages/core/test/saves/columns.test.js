import { expect, test } from "vitest"
import { createColumns, restore, snapshot, World } from "../../src/index.js"
import { refusal } from "../support/index.js"

function createGame(capacity) {
  const world = new World()
  const layout = { position: { x: Float32Array, y: Float64Array } }
  return { world, columns: createColumns(world, layout, { capacity }) }
}

test("columns are saved as plain records, in version 1, and restored into columns", () => {
  const { world } = createGame(2)
  const { position } = world.add({ position: { x: 0.1, y: NaN } })
  world.add({ position: { x: 2, y: 0.1 }, goal: position })
  const plain = new World(world.entities.map((entity) => structuredClone(entity)))
  const save = snapshot(world)
  expect([save, save.version]).toStrictEqual([snapshot(plain), 1])

  const next = createGame(2)
  restore(next.world, JSON.stringify(save))
  expect([...next.columns.arrays.position.x]).toEqual([Math.fround(0.1), 2])
  expect(next.world.entities).toEqual(plain.entities)
})

test("a save that the columns have no room for says what it takes, and changes nothing", () => {
  const { world, columns } = createGame(3)
  for (const x of [1, 2]) world.add({ position: { x } })
  const [save, { version }] = [snapshot(world), world]
  expect(refusal("LIMIT_EXCEEDED", () => restore(world, save))).toMatch("capacity to 4")
  expect(world.version).toBe(version)
  world.clear()
  world.sync()
  restore(world, save)
  expect(world.entities.map((entity) => columns.arrays.position.x[columns.rowOf(entity)])).toEqual([
    1, 2,
  ])
})

test.each([
  [
    "a field that the layout lacks",
    [{ position: { x: 7 } }, { position: { z: 1 } }],
    0,
    "UNKNOWN_NAME",
  ],
  ["rows that wait for sync", [{ position: { x: 7 } }, { position: {} }], 1, "LIMIT_EXCEEDED"],
])(
  "a restore that meets %s gives the old entities their rows and views back",
  (_, saved, retired, code) => {
    const { world, columns } = createGame(3)
    const old = world.add({ position: { x: 5, y: 6 } })
    const { position } = old
    if (retired) world.remove(world.add({ position: {} }))
    expect(refusal(code, () => restore(world, snapshot(new World(saved))))).toMatch("entities[1]")
    position.x++
    expect([world.size, world.id(old), old.position === position]).toEqual([1, 1, true])
    expect([columns.rowOf(old), columns.arrays.position.x[0]]).toEqual([0, 6])
  },
)
