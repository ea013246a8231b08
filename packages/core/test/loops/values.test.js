// What columns take in, and what other libraries do with their views.
import { gsap } from "gsap"
import { damp, damp3 } from "maath/easing"
import { Color, Euler, Quaternion, Vector3 } from "three"
import { proxy, snapshot as snapshotOf } from "valtio/vanilla"
import { expect, test } from "vitest"
import {
  createColumns,
  createHistory,
  createLevel,
  createSchema,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { record, refusal } from "../support/index.js"

const layoutOf = (fields) => Object.fromEntries([...fields].map((field) => [field, Float64Array]))

function setUp(count = 1, capacity = 200) {
  const world = new World()
  const columns = createColumns(world, { position: layoutOf("xyz") }, { capacity })
  for (let i = 0; i < count; i++) world.add({ position: { x: 1 } })
  const ship = world.first
  return { world, columns, ship, stored: () => columns.arrays.position.x[columns.rowOf(ship)] }
}

const half = expect.closeTo(Math.SQRT1_2)

test.each([
  ["scale", "xyz", { x: 2 }, [2, 1, 1]],
  ["scale", "xy", 3, [3, 3]],
  ["scale", "xy", new Vector3(2, 3, 1), [2, 3]],
  ["position", "xz", [1, 0, 3], [1, 3]],
  ["velocity", "xyz", [1, 2], [1, 2, 0]],
  ["quaternion", "xyzw", {}, [0, 0, 0, 1]],
  ["quaternion", "xyzw", [0, 1, 0, 0], [0, 1, 0, 0]],
  ["rotation", "xyz", new Euler(1, 2, 3), [1, 2, 3]],
  ["rotation", "xyz", 7, [0, 0, 7]],
  ["rotation", "y", [0, 2, 0, "YXZ"], [expect.closeTo(2)]],
  ["rotation", "xyz", new Quaternion(0, 1, 0, 0), [0, Math.PI, 0]],
  ["rotation", "xyzw", { y: Math.PI / 2 }, [0, half, 0, half]],
  ["color", "rgb", new Color(1, 0.5, 0), [1, 0.5, 0]],
  ["color", "bgr", [1, 0.5, 0], [0, 0.5, 1]],
  ["range", "pq", [4, 5], [4, 5]],
])("%s in columns of %s takes %j", (name, fields, value, numbers) => {
  const world = new World()
  createColumns(world, { [name]: layoutOf(fields) }, { capacity: 1 })
  expect(Object.values(world.add({ [name]: value })[name])).toEqual(numbers)
})

test("a turn that the columns have no angle for is refused", () => {
  const world = new World()
  createColumns(world, { rotation: layoutOf("y") }, { capacity: 1 })
  refusal("UNKNOWN_NAME", () => world.add({ rotation: new Euler(1, 0, 0) }))
  refusal("UNKNOWN_NAME", () => world.add({ rotation: { yaw: 1 } }))
})

test("an entity that valtio holds goes on working, through updates, rewinds and saves", () => {
  const { world, ship, stored } = setUp(150)
  const history = createHistory(world)
  const before = history.checkpoint()
  const state = proxy({ selected: ship })
  const changed = record(world.onComponentChanged("position"))
  ship.position.x++
  state.selected.position.x++
  world.sync()
  expect([ship.position.x, stored(), changed]).toEqual([3, 3, []])

  const shown = snapshotOf(state).selected.position
  const after = history.checkpoint()
  history.rewind(before)
  expect([ship.position.x, stored(), shown.x]).toEqual([1, 1, 3])
  world.update(ship, "position", shown)
  expect(stored()).toBe(3)
  world.remove(ship)
  history.rewind(after)
  expect([ship.position.x, stored()]).toEqual([3, 3])
  restore(world, snapshot(world))
  expect(world.first.position).toEqual({ x: 3, y: 0, z: 0 })
})

test("a view works behind a Proxy that wraps all that it reads", () => {
  const wrap = (value) =>
    typeof value === "object"
      ? new Proxy(value, { get: (...args) => wrap(Reflect.get(...args)) })
      : value
  const { ship, stored } = setUp()
  wrap(ship).position.x += 4
  expect(stored()).toBe(5)
})

test.each([
  ["GSAP", (position) => gsap.to(position, { x: 9, paused: true }).progress(1).kill()],
  ["damp", (position) => [1, 2, 3].forEach(() => damp(position, "x", 9, 0.01, 10))],
  ["damp3", (position) => [1, 2, 3].forEach(() => damp3(position, [9, 0, 0], 0.01, 10))],
])("%s animates a view, which can then be rewound, copied and saved", (_, animate) => {
  const { world, ship, stored } = setUp()
  const history = createHistory(world)
  const start = history.checkpoint()
  animate(ship.position)
  expect(stored()).toBeCloseTo(9)
  const [save, end] = [JSON.stringify(snapshot(world)), history.checkpoint()]
  expect(save).not.toContain("_")
  expect(world.add({ position: ship.position }).position.x).toBeCloseTo(9)
  expect(createSchema(world).clone(ship).position.x).toBeCloseTo(9)
  world.remove(ship)
  history.rewind(end)
  expect(stored()).toBeCloseTo(9)
  history.rewind(start)
  expect(stored()).toBe(1)
  restore(world, save)
  expect(world.first.position.x).toBeCloseTo(9)
})

test("a component that is assigned directly is taken in at the next sync", () => {
  const { world, ship, stored } = setUp(100)
  ship.position = [9, 0, 0]
  world.sync()
  ship.position.x++
  expect(stored()).toBe(10)
})

test("in larger columns, development also says that it was assigned", () => {
  const { world, ship, stored } = setUp(101)
  ship.position = { x: 9 }
  expect(refusal("INVALID_STATE", () => world.sync())).toMatch(
    /"position" of entity 1 was assigned/,
  )
  world.sync()
  expect(stored()).toBe(9)
})

test("an entity in the columns of two worlds, or whose setter copies, is reported", () => {
  const [first, second] = [setUp(), setUp()]
  second.world.add(first.ship)
  expect(refusal("INVALID_STATE", () => first.world.sync())).toMatch(/one world at a time/)
  let kept = { x: 1 }
  second.world.add({
    get position() {
      return kept
    },
    set position(value) {
      kept = { ...value }
    },
  })
  expect(refusal("INVALID_STATE", () => second.world.sync())).toMatch(/setter/)
})

test("full columns have room for their own save, and for a level's restart", async () => {
  const { world } = setUp(0, 3)
  const entities = [1, 2, 3].map((x) => ({ components: { position: { x } } }))
  const level = createLevel(createSchema(world), { version: 1, entities })
  await level.start()
  world.first.position.x = 7
  restore(world, snapshot(world))
  expect(world.entities.map(({ position }) => position.x)).toEqual([7, 2, 3])
  await level.restart()
  expect(world.entities.map(({ position }) => position.x)).toEqual([1, 2, 3])
})
