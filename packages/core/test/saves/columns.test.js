import { expect, test } from "vitest"
import {
  createColumns,
  createLevel,
  createSchedule,
  createSchema,
  createTransforms,
  defineRelation,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { refusal } from "../support/index.js"

function createGame(capacity) {
  const world = new World()
  const layout = { position: { x: Float32Array, y: Float64Array } }
  return { world, columns: createColumns(world, layout, { capacity }) }
}

test("columns are saved as plain records, and restored into columns", () => {
  const { world } = createGame(2)
  const { position } = world.add({ position: { x: 0.1, y: NaN } })
  world.add({ position: { x: 2, y: 0.1 }, goal: position })
  const plain = new World(world.entities.map((entity) => structuredClone(entity)))
  const save = snapshot(world)
  expect(save).toStrictEqual(snapshot(plain))

  const next = createGame(2)
  restore(next.world, JSON.stringify(save))
  expect([...next.columns.arrays.position.x]).toEqual([Math.fround(0.1), 2])
  expect(next.world.entities).toEqual(plain.entities)
})

test("a save that fills the columns is restored over itself", () => {
  const { world, columns } = createGame(2)
  for (const x of [1, 2]) world.add({ position: { x } })
  restore(world, snapshot(world))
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
  ["too few rows", [7, 8, 9, 10].map((x) => ({ position: { x } })), 1, "LIMIT_EXCEEDED"],
])(
  "a restore that meets %s gives the old entities their rows and views back",
  (_, saved, retired, code) => {
    const { world, columns } = createGame(3)
    const old = world.add({ position: { x: 5, y: 6 } })
    const { position } = old
    if (retired) world.remove(world.add({ position: {} }))
    expect(refusal(code, () => restore(world, snapshot(new World(saved))))).toMatch(
      `entities[${saved.length - 1}]`,
    )
    position.x++
    expect([world.size, world.id(old), old.position === position]).toEqual([1, 1, true])
    expect(columns.arrays.position.x[columns.rowOf(old)]).toBe(6)
  },
)

test("a level that fills the columns restarts, with rows for its setup and its transforms too", async () => {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  const schedule = createSchedule(world)
  createColumns(world, { position: { x: Float32Array, y: Float32Array } }, { capacity: 3 })
  createTransforms(hierarchy)
  const at = (x) => ({ position: { x, y: 0 } })
  const tank = { components: at(1), children: [{ components: { local: at(2) } }] }
  const setup = () => void world.add(at(9))
  const schema = createSchema(world, {}, { hierarchy })
  const level = createLevel(schema, { version: 3, entities: [tank] }, { setup })
  await level.start()
  schedule.run(1)
  await level.restart()
  schedule.run(1)
  expect(world.entities.map(({ position }) => position.x)).toEqual([1, 3, 9])

  world.remove(world.first)
  expect(() => world.add(at(0))).toThrow("call world.sync()")
})
