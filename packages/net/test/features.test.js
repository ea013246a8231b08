// Replication where it meets the rest of the toolkit.
import {
  createColumns,
  createHistory,
  createSchedule,
  createSchema,
  defineLinks,
  defineRelation,
  restore,
  snapshot,
  World,
} from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { createHost, createReplica, defineProtocol, loopback, quantized } from "../src/index.js"
import { game, protocol, seeded, thrown } from "./support/game.js"

const layout = { position: { x: Float64Array, y: Float64Array } }
const at = (x, y = 0) => ({ x, y })
const withHierarchy = (world, components = {}) =>
  createSchema(world, components, { hierarchy: defineRelation(world, "parent", { cascade: true }) })

test("an entity that a rewind brings back between two ticks is read from its new row", () => {
  const { world, join, run } = game({ onJoin: undefined })
  createColumns(world, layout)
  const player = join()
  const [a, b] = ["a", "b"].map((name, i) => world.add({ name, position: at(i + 1) }))
  const history = createHistory(world)
  const checkpoint = history.checkpoint()
  run()
  for (const order of [
    [a, b],
    [b, a],
    [a, b],
  ]) {
    for (const entity of order) world.remove(entity)
    world.sync()
    history.rewind(checkpoint)
    run()
    expect(["a", "b"].map((name) => player.named(name).position.x)).toEqual([1, 2])
  }
})

test("a player has no hold on their object once a pool has used it again", () => {
  let pool
  const { world, schema, join, run } = game({
    prepare: (each) => createSchema(each),
    onJoin: () => pool.spawn(),
    interest: () => [],
  })
  pool = schema.prefab({ components: { position: at(0) } }).pool()
  const player = join()
  const ship = player.client.entity
  const history = createHistory(world, { schema })
  run()
  const checkpoint = history.checkpoint()
  world.remove(ship)
  world.sync()
  expect(player.client.entity).toBe(ship)

  expect(pool.spawn()).toBe(ship)
  player.keys = { x: 1 }
  run()
  expect([player.client.entity, ship.position, player.world.size]).toEqual([undefined, at(0), 0])

  history.rewind(checkpoint)
  run()
  expect(player.client.entity).toBe(ship)
  expect(player.replica.entity.position.x).toBeGreaterThan(0)

  world.remove(ship)
  world.sync()
  expect(pool.spawn()).toBe(ship)
  player.client.close()
  expect(world.has(ship)).toBe(true)
})

test("a player's entity may be queued, and one that never joins is an error, once", () => {
  const { world, join, run } = game({ onJoin: () => world.queue.add({ position: at(3) }) })
  const player = join()
  run()
  expect(player.replica.entity.position).toEqual(at(3))
  player.client.entity = { position: at(4) }
  expect(thrown(run).message).toMatch(/entity of client 1 is not in the world/)
  run()
  expect(player.replica.entity).toBeUndefined()
})

test("an error in control says so", () => {
  const { world, join, run } = game({ onJoin: () => world.add({ name: "no position" }) })
  join()
  const error = thrown(run)
  expect(error.message).toMatch(/"control" threw: .*undefined/)
  expect(error.cause).toBeInstanceOf(TypeError)
})

test("ancestors are in view past one that is not replicated", () => {
  const rules = defineProtocol({ components: { name: "string" } })
  const { world, join, run } = game({
    ...{ protocol: rules, prepare: withHierarchy, onJoin: undefined },
    interest: () => [gun],
  })
  const pivot = world.add({ parent: world.add({ name: "tank" }) })
  const gun = world.add({ name: "gun", parent: pivot })
  const player = join()
  run()
  expect(player.world.entities).toEqual([{ name: "tank" }, { name: "gun" }])
})

test("a client that has stopped answering cannot name what has left its view", () => {
  const rules = defineProtocol({ components: { name: "string" }, input: { target: "entity" } })
  let seen
  const { world, join, run } = game({ protocol: rules, onJoin: undefined, interest: () => seen })
  seen = [world.add({ name: "a" })]
  const player = join()
  run()
  player.keys = { target: player.named("a") }
  run()
  expect(player.client.input.target).toBe(seen[0])

  player.cable.host.stall()
  run(300)
  seen = []
  const [input] = player.cable.host.received.slice(-1)
  // The same input again, with no tick answered.
  player.cable.host.onMessage.emit(Uint8Array.of(input[0], 0, ...input.subarray(2)))
  run(1)
  expect(player.client.connected).toBe(true)
  expect(player.client.input.target).toBeUndefined()
})

test("a removed entity is not sent from inside an instance either", () => {
  class Order {
    target = undefined
  }
  const { world, join, run } = game({
    prepare: (each) => createSchema(each, {}, { classes: { Order } }),
  })
  const player = join()
  const target = world.add({ name: "spy", secret: "classified" })
  const order = Object.assign(new Order(), { target })
  world.add({ name: "a", bag: [order] })
  run()
  world.remove(target)
  run()
  expect(player.named("a").bag).toStrictEqual([new Order()])
  expect(Buffer.concat(player.cable.replica.received).includes("classified")).toBe(false)
  expect(order.target).toBe(target)
})

class Lock {
  #target
  get target() {
    return this.#target
  }
  set target(target) {
    this.#target = target
  }
}
const lockOn = ({ target }) => Object.assign(new Lock(), { target })

test.each([
  ["an accessor", {}, { classes: { Lock } }],
  ["encode", { bag: { create: lockOn, encode: ({ target }) => ({ target }) } }, {}],
])("a removed entity is not sent from a private field, through %s", (_, components, options) => {
  const { world, join, run } = game({ prepare: (each) => createSchema(each, components, options) })
  const player = join()
  const target = world.add({ name: "spy", secret: "classified" })
  world.add({ name: "a", bag: lockOn({ target }) })
  run()
  expect(player.named("a").bag.target).toBe(player.named("spy"))
  world.remove(target)
  run()
  expect(player.named("a").bag.target).toBeUndefined()
  expect(Buffer.concat(player.cable.replica.received).includes("classified")).toBe(false)
})

test("a getter that throws costs only its own component", () => {
  const { world, join, run } = game({ onJoin: undefined })
  const player = join()
  const [a, b] = ["a", "b"].map((name) => world.add({ name, position: at(1) }))
  run()
  const error = new Error("broken")
  Object.defineProperty(a.position, "x", {
    get() {
      throw error
    },
  })
  b.position.x = 2
  expect(thrown(run)).toBe(error)
  run()
  expect(player.world.entities.map(({ position }) => position.x)).toEqual([1, 2])
})

test("each type of a lone value is noticed when it changes, across many entities", () => {
  const values = {
    turn: [quantized(0.5), 1, 1.5],
    heat: ["f32", 0.5, 0.25],
    mass: ["f64", 0.1, 0],
    count: ["int", 0, 1],
    lit: ["bool", false, true],
    name: ["string", "", "a"],
    ship: ["tag", true, undefined],
    position: [protocol.components.position, at(1), at(1e12, -0.01)],
  }
  const column = (i) => Object.fromEntries(Object.entries(values).map(([k, all]) => [k, all[i]]))
  const rules = defineProtocol({ components: column(0) })
  const { world, join, run } = game({ protocol: rules, onJoin: undefined })
  const player = join()
  for (let i = 0; i < 600; i++) world.add(column(1))
  const random = seeded(1)
  for (let round = 0; round < 4; round++) {
    for (const entity of world) {
      const name = random.pick(Object.keys(values))
      entity[name] = values[name][1 + random.int(2)]
    }
    run()
    expect(player.world.entities).toEqual(world.entities)
  }
})

test.each([1, 2, 3, 4, 5, 6])("columns, pools, cascades, links and rewinds, seed %i", (seed) => {
  const random = seeded(seed)
  const rules = defineProtocol({
    components: { ...protocol.components, likes: "data" },
    input: protocol.input,
    control({ position }, input) {
      if (position) position.x += input.x
    },
  })
  const links = new Map()
  const { world, schedule, schema, join, run } = game({
    protocol: rules,
    prepare(each) {
      createColumns(each, layout, { capacity: 1000 })
      links.set(each, defineLinks(each, "likes"))
      return withHierarchy(each)
    },
    onJoin: () => spawn(),
    interest: () => world.entities.filter(({ health }) => health % 3 > 0),
  })
  const pool = schema.prefab({ components: { position: at(0), health: 1, name: "" } }).pool()
  let names = 0
  const spawn = () => pool.spawn({ name: `e${names++}`, position: at(random.int(99)) })
  const history = createHistory(world, { schema, schedule })
  const players = [join(), join({ latency: 0.1, jitter: 0.03, seed })]
  const checkpoints = [history.checkpoint()]
  const isAbove = (a, b) => b !== undefined && (a === b || isAbove(a, b.parent))
  const moves = [
    ...[spawn, spawn, spawn],
    (a) => world.remove(a),
    (a) => world.update(a, "position", random.int(4) ? at(random.int(99)) : undefined),
    (a) => a.position && (a.position.y += 1),
    (a) => a.health++,
    (a, b) => world.update(a, "parent", isAbove(a, b) ? undefined : b),
    (a, b) => world.update(a, "aim", { target: b, spread: 0, locked: true }),
    (a, b) => links.get(world).add(a, b, 1),
    (a) => (world.isEnabled(a) ? world.disable(a) : world.enable(a)),
    (a) => a.position && world.disableComponent(a, "position"),
    (a) => a.position && world.enableComponent(a, "position"),
    (a) => (random.pick(players).client.entity = a),
    () => (random.pick(players).keys = { x: random.int(3) }),
    () => random.pick(players).cable[random.pick(["drop", "restore", "restore"])](),
    () => checkpoints.push(history.checkpoint()),
    () => random.int(2) || history.rewind(random.pick(checkpoints)),
    () => random.int(8) || restore(world, snapshot(world, { schema }), { schema }),
    () => world.sync(),
    ...[() => run(1), () => run(1), () => run(2)],
  ]

  function picture(side, shown) {
    const nameOf = (entity) => (shown.has(entity) ? entity.name : undefined)
    const rows = [...shown].map((entity) => {
      const { name, health, position, parent, aim, likes } = entity
      const place =
        position && side.isComponentEnabled(entity, "position") ? { ...position } : undefined
      const liked = [...(likes?.keys() ?? [])].map(nameOf).filter(Boolean)
      return [name, { health, place, liked, parent: nameOf(parent), aim: nameOf(aim?.target) }]
    })
    return { size: rows.length, ...Object.fromEntries(rows) }
  }

  for (let round = 0; round < 8; round++) {
    for (let i = 0; i < 80; i++) {
      if (world.size === 0) spawn()
      random.pick(moves)(random.pick(world.entities), random.pick(world.entities))
    }
    for (const player of players) {
      player.keys = {}
      player.cable.restore()
    }
    run(30)
    for (const { client, world: theirs } of players) {
      const shown = new Set()
      for (let entity of world.entities.filter((e) => e.health % 3 > 0 || e === client.entity)) {
        if (!world.isEnabled(entity)) continue
        for (; entity; entity = entity.parent) if (world.isEnabled(entity)) shown.add(entity)
      }
      expect(picture(theirs, new Set(theirs.entities))).toEqual(picture(world, shown))
    }
  }
})

test("an event of a new host never names an entity of the last one", () => {
  const [first, second] = [
    game({ onJoin: undefined }),
    game({ onJoin: undefined, interest: () => [] }),
  ]
  const [, hidden] = [first, second].map(({ world }) => world.add({ name: "rock" }))
  const player = first.join()
  first.run()
  const heard = []
  player.replica.on("hit", (hit) => heard.push(hit))
  const [there, here] = loopback()
  second.host.accept(there)
  player.replica.connect(here)
  second.host.emit("hit", { target: hidden, damage: 1 }, second.host.clients)
  second.run(1)
  first.run(1)
  expect(heard).toEqual([{ target: undefined, damage: 1 }])
})

test("events that come faster than ticks can carry them do not pile up", () => {
  // With steps this long, the limit is 16 ticks.
  const [there, here] = [0, 1].map(() => createSchedule(new World(), { fixedStep: 1 }))
  const rules = defineProtocol({ components: { name: "string" }, events: { ping: {} } })
  const [host, replica] = [createHost(there, rules), createReplica(here, rules)]
  const ends = loopback()
  host.accept(ends[0])
  replica.connect(ends[1])
  let heard = 0
  replica.on("ping", () => heard++)
  for (let i = 0; i < 170_000; i++) host.emit("ping", {})
  for (let i = 0; i < 20; i++) for (const schedule of [there, here]) schedule.step()
  expect(heard).toBe(160_000)
})

test("data that leads back to itself does not give a removed entity away", () => {
  const { world, join, run } = game()
  const player = join()
  const bag = { spy: world.add({ name: "spy", secret: "classified" }), inner: {} }
  bag.inner.outer = bag
  world.remove(bag.spy)
  world.add({ name: "a", bag })
  run()
  const shown = player.named("a").bag
  expect(shown.inner.outer).toBe(shown)
  expect(shown.spy).toBeUndefined()
  expect(Buffer.concat(player.cable.replica.received).includes("classified")).toBe(false)
})

test("a cycle of ancestors that are not replicated ends the search", () => {
  const rules = defineProtocol({ components: { name: "string" } })
  const { world, join, run } = game({
    ...{ protocol: rules, prepare: withHierarchy, onJoin: undefined },
    interest: () => [gun],
  })
  const root = world.add({})
  const pivot = world.add({ parent: world.add({ parent: root }) })
  const gun = world.add({ name: "gun", parent: world.add({ parent: pivot }) })
  root.parent = pivot
  const player = join()
  run()
  expect(player.world.entities).toEqual([{ name: "gun" }])
})
