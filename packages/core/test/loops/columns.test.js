import { Worker } from "node:worker_threads"
import { Euler, Quaternion, Vector3 } from "three"
import { expect, test, vi } from "vitest"
import { columnsOf, createColumns, pluck, World } from "../../src/index.js"
import { churn, isCollected, record, refusal } from "../support/index.js"

const xy = { x: Float32Array, y: Float32Array }

function setUp(options, entities) {
  const world = new World(entities)
  return { world, columns: createColumns(world, { position: xy, velocity: xy }, options) }
}

test("a view acts as the plain object that it replaced", () => {
  const { world } = setUp()
  const given = { x: 1 }
  const { position } = world.add({ position: given })
  position.x++
  expect([given, { ...position }, structuredClone(position)]).toStrictEqual([
    { x: 1 },
    { x: 2, y: 0 },
    { x: 2, y: 0 },
  ])
  expect(JSON.stringify(position)).toBe('{"x":2,"y":0}')
  expect(refusal("UNKNOWN_NAME", () => (position.z = 1))).toMatch(/only x, y/)
})

test("entities that are there already move in, and predicates and listeners see the view", () => {
  const world = new World([{ position: { x: 0.1 } }, { name: "rock" }])
  const seen = record(world.onComponentChanged("position"))
  const low = world.with("position").where((e) => e.position.y === 0)
  expect(low.size).toBe(0)
  const columns = createColumns(world, { position: xy })
  const [ship] = world
  expect([[...columns.rows(world)], low.size, ship.position.x]).toEqual([
    [0, -1],
    1,
    Math.fround(0.1),
  ])
  const old = ship.position
  world.update(ship, "position", { x: 5 })
  expect(seen.at(-1)).toEqual([ship, { x: 5, y: 0 }, { x: Math.fround(0.1), y: 0 }])
  expect(seen.at(-1)[2]).toBe(old)
})

test("two components can swap their views", () => {
  const { world } = setUp()
  const e = world.add({ position: { x: 1, y: 2 }, velocity: { x: 3, y: 4 } })
  world.update(e, { position: e.velocity, velocity: e.position })
  expect(e).toEqual({ position: { x: 3, y: 4 }, velocity: { x: 1, y: 2 } })
})

test("a removal's listeners still find the row", () => {
  const { world, columns } = setUp()
  const e = world.add({ position: { x: 7 } })
  const seen = []
  world.onEntityRemoved.subscribe(() => seen.push(columns.arrays.position.x[columns.rowOf(e)]))
  world.remove(e)
  expect([seen, columns.rowOf(e), columns.entityAt(0)]).toEqual([[7], -1, undefined])
})

test("three's classes are copied by their public fields, if all of them fit", () => {
  const world = new World()
  const xyz = { ...xy, z: Float32Array }
  createColumns(world, { position: xyz, quaternion: { ...xyz, w: Float32Array } })
  const e = world.add({ position: new Vector3(1, 2, 3), quaternion: new Quaternion(0, 1, 0, 0) })
  expect(e).toEqual({ position: { x: 1, y: 2, z: 3 }, quaternion: { x: 0, y: 1, z: 0, w: 0 } })
  for (const position of [new Quaternion(), new Euler()])
    refusal("UNKNOWN_NAME", () => world.add({ position }))
})

test.each([
  ["UNKNOWN_NAME", { x: 1, z: 2 }, /position have no field "z"/],
  ["INVALID_ARGUMENT", { x: "1" }, /"1" as position\.x/],
  ["INVALID_ARGUMENT", { x: null }, /null as position\.x/],
  ["INVALID_ARGUMENT", 5, /Pass \{ x, y \}/],
  ["INVALID_ARGUMENT", null, /Pass \{ x, y \}/],
  ["UNKNOWN_NAME", [1, 2, 3], /position have no field "z"/],
  ["INVALID_ARGUMENT", [1, 2, 0, 0, 0], /Pass \{ x, y \}/],
  ["INVALID_ARGUMENT", new Map([["x", 1]]), /Pass \{ x, y \}/],
])("%s for %o by any route, and nothing changes", (code, position, message) => {
  const { world } = setUp()
  const e = world.add({ position: { x: 1, y: 2 } })
  const view = e.position
  const bare = world.add({})
  for (const change of [
    () => world.add({ velocity: { x: 1 }, position }),
    () => world.update(e, { name: "moved", velocity: { x: 1 }, position }),
    () => world.update(e, () => void (e.position = position)),
    () => world.update(bare, () => void (bare.position = position)),
    () => createColumns(new World([{ position }]), { position: xy }),
  ]) {
    expect(refusal(code, change)).toMatch(message)
  }
  expect(world.entities).toEqual([{ position: { x: 1, y: 2 } }, {}])
  expect([e.position === view, world.with("position").size]).toEqual([true, 1])
})

test("a frozen entity is refused before it joins", () => {
  const { world } = setUp()
  refusal("READ_ONLY", () => world.add(Object.freeze({ position: { x: 1 } })))
  expect(world.size).toBe(0)
})

test.each([
  undefined,
  [],
  {},
  { p: Float32Array },
  { p: {} },
  { p: { x: Array } },
  { p: { x: BigInt64Array } },
  { p: { x: "f32" } },
  { p: { valueOf: Float32Array } },
])("the layout %o is refused", (layout) => {
  refusal("INVALID_DEFINITION", () => createColumns(new World(), layout))
})

test("bad options, a second home for a component and another world's bucket are refused", () => {
  for (const options of [{ capacity: 0 }, { capacity: 1.5 }, { capacity: 1e12 }, { capacty: 1 }]) {
    refusal("INVALID_ARGUMENT", () => setUp(options))
  }
  const { world, columns } = setUp()
  refusal("DUPLICATE_NAME", () => createColumns(world, { size: xy, position: xy }))
  expect([columnsOf(world, "size"), columnsOf(world, "position") === columns]).toEqual([
    undefined,
    true,
  ])
  refusal("INVALID_ARGUMENT", () => columns.rows(new World()))
  vi.stubGlobal("SharedArrayBuffer", undefined)
  expect(refusal("INVALID_STATE", () => setUp({ shared: true }))).toMatch(/Cross-Origin-Opener/)
  vi.unstubAllGlobals()
})

test("a world that is too large is left as it was", () => {
  const positions = [{ x: 1 }, { x: 2 }]
  const world = new World(positions.map((position) => ({ position })))
  refusal("LIMIT_EXCEEDED", () => createColumns(world, { position: xy }, { capacity: 1 }))
  expect([world.first.position === positions[0], columnsOf(world, "position")]).toEqual([
    true,
    undefined,
  ])
})

test("a full table says that a sync would free rows", () => {
  const { world } = setUp({ capacity: 1 })
  world.remove(world.add({ position: {} }))
  expect(refusal("LIMIT_EXCEEDED", () => world.add({ position: {} }))).toMatch(/world\.sync\(\)/)
  world.sync()
  expect(world.add({ position: { x: 1 } }).position.x).toBe(1)
})

test("after stop, entities keep their numbers and the components can move to new columns", () => {
  const { world, columns } = setUp({}, [{ position: { x: 1 } }])
  columns.stop()
  world.first.position.x++
  const plain = { z: 1 }
  expect([world.add({ velocity: plain }).velocity === plain, columns.arrays.position.x[0]]).toEqual(
    [true, 1],
  )
  refusal("INVALID_STATE", () => columns.rows(world))
  expect(createColumns(world, { position: xy }).arrays.position.x[0]).toBe(2)
})

test.each([true, false])(
  "a removed entity is collected after a sync (with its component: %s)",
  async (keeps) => {
    const { world } = setUp()
    const ref = new WeakRef(world.add({ position: {} }))
    if (!keeps) world.removeComponent(ref.deref(), "position")
    world.remove(ref.deref())
    world.sync()
    expect(await isCollected(ref)).toBe(true)
    expect(world.size).toBe(0)
  },
)

test.each(["entity", "component"])("a view is collected once its %s has left", async (what) => {
  const { world } = setUp()
  const view = new WeakRef(world.add({ position: {}, velocity: {} }).velocity)
  if (what === "component") world.removeComponent(world.first, "velocity")
  else world.remove(world.first)
  world.sync()
  world.add({ position: {} })
  expect(await isCollected(view)).toBe(true)
  expect(world.with("velocity").size).toBe(0)
})

test("a worker moves entities through shared columns", async () => {
  const { world, columns } = setUp({ shared: true, capacity: 4 })
  const ship = world.add({ position: { x: 1 }, velocity: { x: 2 } })
  const code = `const { arrays: { position, velocity }, rows } = require("node:worker_threads").workerData
    for (const row of rows) position.x[row] += velocity.x[row]`
  const workerData = { arrays: columns.arrays, rows: columns.rows(world) }
  await new Promise((resolve, reject) =>
    new Worker(code, { eval: true, workerData }).on("exit", resolve).on("error", reject),
  )
  expect(ship.position.x).toBe(3)
})

test("the entities that were there first have all moved in before a listener hears of one", () => {
  const world = new World([{ position: { x: 1 } }, { position: { x: 2 } }])
  const seen = []
  pluck(world, "position")
  world.onEntityChanged.subscribe(() => {
    const isInStep = pluck(world, "position").every((at, i) => at === world.entities[i].position)
    seen.push([...columnsOf(world, "position").rows(world), isInStep])
  })
  createColumns(world, { position: xy })
  expect(seen[0]).toEqual([0, 1, true])
})

test.each([false, true])(
  "an entity that was there first is not kept (stopped: %s)",
  async (stops) => {
    const { world, columns } = setUp({}, [{ position: {} }])
    const first = new WeakRef(world.first)
    if (stops) columns.stop()
    world.clear()
    world.sync()
    expect([await isCollected(first), columns.entityAt(0)]).toEqual([true, undefined])
  },
)

test("entityAt follows a compaction of the world, and knows no entity for any other number", () => {
  const { world, columns } = setUp({ capacity: 8 })
  const gone = world.add({ position: {} })
  churn(world, 10)
  const ship = world.add({ position: { x: 1 } })
  world.remove(gone)
  churn(world, 2400)
  const found = [0, 1, 2, 8, -1, 0.5, undefined].map((row) => columns.entityAt(row))
  expect(found.map((entity) => entity === ship || entity)).toEqual([
    undefined,
    true,
    ...Array.from({ length: 5 }),
  ])
  expect(columns.rowOf(ship)).toBe(1)
})

test("a component whose getter comes to throw counts as removed, and its row is freed", () => {
  const { world } = setUp({ capacity: 1 })
  let kept = { x: 1 }
  const ship = world.add({
    get position() {
      if (!kept) throw new Error("lost")
      return kept
    },
    set position(value) {
      kept = value
    },
  })
  const view = ship.position
  kept = undefined
  expect(() => world.reindex(ship)).toThrow()
  world.remove(ship)
  world.sync()
  expect([world.add({ position: { x: 2 } }).position.x, view.x]).toEqual([2, 1])
})
