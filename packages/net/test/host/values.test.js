import { createColumns, createSchema, defineLinks } from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { defineProtocol, quantized } from "../../src/index.js"
import { game, thrown } from "../support/game.js"

const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)])
const aim = { spread: 0, locked: false }

test.each([
  ["health", 1.5, "health", "INVALID_ARGUMENT"],
  ["health", "7", "health", "INVALID_ARGUMENT"],
  ["health", 7n, "health", "INVALID_ARGUMENT"],
  ["health", null, "health", "INVALID_ARGUMENT"],
  ["health", 1e15 + 1, "health", "LIMIT_EXCEEDED"],
  ["mass", Infinity, "mass", "INVALID_ARGUMENT"],
  ["position", { x: 0, y: NaN }, "position.y", "INVALID_ARGUMENT"],
  ["position", { x: 0 }, "position.y", "INVALID_ARGUMENT"],
  ["position", { x: -1e14, y: 0 }, "position.x", "LIMIT_EXCEEDED"],
  ["position", 3, "position", "INVALID_ARGUMENT"],
  ["aim", { ...aim, spread: 1e39 }, "aim.spread", "LIMIT_EXCEEDED"],
  ["aim", { ...aim, locked: 1 }, "aim.locked", "INVALID_ARGUMENT"],
  ["aim", { ...aim, target: 4 }, "aim.target", "INVALID_ARGUMENT"],
  ["ship", false, "ship", "INVALID_ARGUMENT"],
  ["name", 5, "name", "INVALID_ARGUMENT"],
  ["name", "x".repeat(2 ** 18 + 1), "name", "LIMIT_EXCEEDED"],
  ["bag", { use() {} }, "bag", "UNSAVABLE"],
  ["bag", nested(65), "bag", "LIMIT_EXCEEDED"],
])("a value that does not fit is an error that names it: %# %s", (name, value, path, code) => {
  const { world, join, run } = game()
  const player = join()
  const entity = world.add({ name: "bad", health: 1, position: { x: 1, y: 2 } })
  const other = world.add({ name: "other", health: 1 })
  run()
  const shown = player.named("bad")
  const [good, before] = [entity[name], structuredClone(shown)]

  entity[name] = value
  other.health = 2
  const error = thrown(run)
  expect(error).toMatchObject({ name: "TroupeError", code })
  expect(error.message).toContain(`"${path}" of entity ${world.id(entity)}`)

  // It is reported once, the replica keeps the last good value, and all else goes on.
  run()
  expect(shown).toEqual(before)
  expect(player.named("other").health).toBe(2)
  entity[name] = good
  run()
  entity[name] = value
  expect(thrown(run).code).toBe(code)
})

test("values at the edge of each type arrive whole", () => {
  const { world, join, run } = game()
  const player = join()
  const name = '\uFEFF<b>"😀"</b>\0'
  const bag = {
    deep: nested(63),
    odd: [NaN, -0, 5n, new Date(0), new Map([[1, Uint8Array.of(2)]])],
  }
  const values = {
    name,
    bag,
    health: 1e15,
    mass: 5e-324,
    parent: null,
    position: { x: 0.3, y: -1e13 },
  }
  const entity = world.add(structuredClone(values))
  run()
  expect(player.named(name)).toEqual({ ...values, parent: undefined })
  entity.health = -1e15
  run()
  expect(player.named(name).health).toBe(-1e15)
})

test("a record of thirty fields changes field by field", () => {
  const names = Array.from({ length: 30 }, (_, i) => `f${i}`)
  const record = (value) => Object.fromEntries(names.map((name) => [name, value]))
  const protocol = defineProtocol({ components: { a: record("int"), b: record(quantized(1)) } })
  const { world, join, run } = game({ protocol, onJoin: undefined })
  const player = join()
  const entity = world.add({ a: record(1), b: record(2) })
  run()
  entity.a.f29 = entity.b.f29 = entity.b.f0 = 9
  run()
  expect(player.world.entities).toEqual([entity])
})

test("the schema gives a replica's components their classes and defaults", () => {
  class Vector {
    x = 0
    y = 0
  }
  const prepare = (world) =>
    createSchema(world, {
      position: { class: Vector },
      aim: { defaults: { cone: 3 }, requires: ["position"] },
      bag: { class: Vector },
    })
  const { world, join, run } = game({ prepare })
  const player = join()
  const bag = Object.assign(new Vector(), { x: 7 })
  world.add({ name: "a", position: { x: 1, y: 2 }, aim: { ...aim, cone: 9 }, bag })
  run()
  const shown = player.named("a")
  expect(shown.position).toStrictEqual(Object.assign(new Vector(), { x: 1, y: 2 }))
  expect(shown.bag).toStrictEqual(bag)
  expect(shown.aim.cone).toBe(3)
})

test("links travel as data, and come and go with their targets", () => {
  const hidden = new Set()
  const links = new Map()
  const { world, join, run } = game({
    prepare: (each) => void links.set(each, defineLinks(each, "bag")),
    interest: () => world.entities.filter((entity) => !hidden.has(entity)),
  })
  const { named, world: local } = join()
  const [ann, bob] = [world.add({ name: "ann" }), world.add({ name: "bob" })]
  links.get(world).add(ann, bob, { strength: 3 })
  for (let round = 0; round < 2; round++) {
    hidden.clear()
    run()
    expect([...named("ann").bag]).toEqual([[named("bob"), { strength: 3 }]])
    expect(links.get(local).sources(named("bob")).first).toBe(named("ann"))
    hidden.add(bob)
    run()
    expect(named("ann").bag.size).toBe(0)
  }
})

test("a removed entity inside data is absent, and none of it is sent", () => {
  const { world, join, run } = game()
  const player = join()
  const spy = world.add({ name: "spy", secret: "classified" })
  world.add({
    name: "a",
    bag: {
      one: spy,
      list: [[spy]],
      map: new Map([
        [1, spy],
        [2, { spy }],
      ]),
    },
  })
  run()
  world.remove(spy)
  run()
  expect(player.named("a").bag).toEqual({ list: [[undefined]], map: new Map([[2, {}]]) })
  expect(Buffer.concat(player.cable.replica.received).includes("classified")).toBe(false)
})

test("columns are read from their arrays, from whenever they start", () => {
  const layout = { position: { x: Float32Array, y: Float32Array } }
  const { world, join, run } = game()
  const player = join()
  const theirs = createColumns(player.world, layout)
  const entity = world.add({ name: "a", position: { x: 1, y: 2 } })
  run()
  const columns = createColumns(world, layout)
  columns.arrays.position.x[columns.rowOf(entity)] = 5
  run()
  expect(theirs.arrays.position.x[theirs.rowOf(player.named("a"))]).toBe(5)
  entity.position = { x: 5, y: 3 }
  run()
  expect({ ...player.named("a").position }).toEqual({ x: 5, y: 3 })
  columns.stop()
  entity.position.y = 8
  run()
  expect({ ...player.named("a").position }).toEqual({ x: 5, y: 8 })
})

test("bytes follow what moves, and not what exists", () => {
  const { world, join, run } = game()
  const { received } = join().cable.replica
  const all = Array.from({ length: 2000 }, (_, x) => world.add({ position: { x, y: 0 }, bag: [x] }))
  run()
  expect(received.at(-1).length).toBe(4)
  for (let i = 0; i < 2000; i += 100) all[i].position.x += 0.5
  all[1].position.x += 0.004
  run(1)
  expect(received.at(-1).length).toBe(4 + 2 + 20 * 3)
})

test("angles in an order that would not arrive are an error that names the fix", () => {
  const angles = { x: "f32", y: "f32", z: "f32" }
  const rotation = { x: 1, y: 2, z: 3, order: "YXZ" }
  const [bare, whole] = [angles, { ...angles, order: "string" }].map((fields) => {
    const protocol = defineProtocol({ components: { rotation: fields } })
    const made = game({ protocol, onJoin: undefined })
    made.world.add({ rotation })
    return { ...made, player: made.join() }
  })
  expect(thrown(bare.run).message).toMatch(/"rotation" .* Add order: "string"/)
  whole.run()
  expect(whole.player.world.entities).toEqual([{ rotation }])
})

test("control that misses a record's class on a replica is told where that comes from", () => {
  const control = ({ position }) => position.normalize()
  const protocol = defineProtocol({ components: { position: { x: "f32" } }, control })
  const onJoin = () => world.add({ position: { x: 0, normalize() {} } })
  const { world, join, run } = game({ protocol, onJoin })
  join()
  expect(thrown(run).message).toMatch(/not a function.* "classes" of both schemas/)
})

test("an entity for which a rule of moves throws holds up no other", () => {
  const components = { position: { x: "f32" }, fuse: "f32" }
  const moves = { fuse: ({ position }) => (position.x += 1) }
  const { world, run } = game({ protocol: defineProtocol({ components, moves }) })
  for (const fuse of [1, 2]) world.add({ fuse })
  const { position } = world.add({ fuse: 3, position: { x: 0 } })
  expect(thrown(() => run(1)).message).toMatch(/^"moves.fuse" threw/)
  expect(position.x).toBe(1)
})
