import { expect, test } from "vitest"
import { createColumns, restore, snapshot, World } from "../../src/index.js"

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
