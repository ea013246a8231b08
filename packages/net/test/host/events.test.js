// Who hears an event, and what it tells them.
import {
  createSchedule,
  createSchema,
  restore,
  snapshot,
  spatialIndex,
  World,
} from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { createHost, createReplica, defineProtocol, loopback } from "../../src/index.js"
import { game, protocol as base, STEP } from "../support/game.js"

const protocol = defineProtocol({ ...base, events: { ...base.events, note: { about: "data" } } })

/** Each player sees the entities whose `team` is their id. */
function teams(options) {
  const interest = ({ id }) => made.world.entities.filter(({ team }) => team === id)
  const made = game({ protocol, interest, ...options })
  const players = [made.join(), made.join()]
  const heard = players.map(({ replica }) => {
    const log = []
    for (const name of ["hit", "note"]) replica.on(name, (payload) => log.push(payload))
    return log
  })
  made.run()
  return { ...made, heard }
}

test("an event goes to those who see an entity that it names, or to all", () => {
  const { world, host, heard, run } = teams()
  const rock = world.add({ name: "rock", team: 1 })
  host.emit("hit", { target: rock, damage: 1 })
  host.emit("note", { about: [new Set([rock])] })
  host.emit("hit", { damage: 2 })
  host.emit("hit", { target: rock, damage: 3 }, host.clients)
  run()
  const target = { name: "rock" }
  expect(heard).toEqual([
    [{ target, damage: 1 }, { about: [new Set([target])] }, { damage: 2 }, { target, damage: 3 }],
    [{ damage: 2 }, { damage: 3 }],
  ])
})

test("an event finds an entity whose add was queued", () => {
  const { world, host, heard, players, run } = teams()
  const mine = world.queue.add({ name: "mine", team: 1, code: 4711 })
  host.emit("note", { about: { mine } })
  run()
  expect(heard).toEqual([[{ about: { mine: { name: "mine" } } }], []])
  expect(heard[0][0].about.mine).toBe(players[0].named("mine"))
})

test.each([
  ["with interest", {}, 0],
  ["without", { interest: undefined }, 1],
])(
  "an event finds a removed entity as it was, also after less than a tick, %s",
  (_, options, others) => {
    const { world, host, heard, players, run } = teams(options)
    const pool = createSchema(world)
      .prefab({ components: { name: "", health: 9, team: 1 } })
      .pool()
    const orc = pool.spawn({ name: "orc" })
    run()
    const bolt = pool.spawn({ name: "bolt", parent: orc, mass: 1 })
    world.disableComponent(bolt, "mass")
    for (const target of [orc, bolt]) {
      host.emit("hit", { target, damage: 1 })
      target.health = 0
      world.remove(target)
    }
    world.sync()
    for (let i = 0; i < 2; i++) pool.spawn({ name: "next", team: 0 })
    run()
    const [first, second] = heard[0].map(({ target }) => target)
    expect(first).toEqual({ name: "orc", health: 0 })
    expect(second).toEqual({ name: "bolt", health: 0, parent: first })
    expect(players[0].named("bolt")).toBeUndefined()
    expect(heard[1]).toHaveLength(2 * others)
  },
)

test("one that walks out of view takes none of its new values along", () => {
  const { world, players, run } = teams()
  const spy = world.add({ name: "spy", health: 1, team: 1 })
  run()
  const shown = players[0].named("spy")
  Object.assign(spy, { health: 2, team: 2 })
  run()
  expect([shown.health, players[0].world.has(shown)]).toEqual([1, false])
})

const secret = () => ({ name: "spy", secret: "classified" })
const OUTSIDERS = {
  "removed before the host began": (world) => world.remove(world.add(secret())),
  "built by a prefab": (world) => createSchema(world).prefab({ components: secret() }).build(),
  "a clone": (world) => createSchema(world).clone(world.add(secret())),
  "of another world": () => {
    const other = new World()
    return other.remove(other.add(secret()))
  },
}

test.each(Object.keys(OUTSIDERS))("an entity that is %s never travels as data", (kind) => {
  const [there, here] = [0, 1].map(() => createSchedule(new World(), { fixedStep: STEP }))
  const spy = OUTSIDERS[kind](there.world)
  there.world.add({ mass: 1, bag: { spy, list: [spy] } })
  const ends = loopback()
  createHost(there, protocol).accept(ends[0])
  createReplica(here, protocol).connect(ends[1])
  for (let round = 0; round < 2; round++) {
    for (const schedule of [there, here, there, here]) schedule.step()
    expect(here.world.with("bag").entities).toEqual([{ mass: 1, bag: { list: [undefined] } }])
    restore(there.world, JSON.stringify(snapshot(there.world)))
  }
})

test("a grid of 400 waypoints arrives as the same graph, and half an emoji as U+FFFD", () => {
  const { world, players, run } = teams()
  const nodes = Array.from({ length: 400 }, () => ({ next: [] }))
  nodes.forEach(({ next }, i) => next.push(nodes[(i + 1) % 400], nodes[(i + 20) % 400]))
  world.add({ name: "Red 😀".slice(0, 5), bag: nodes, team: 1 })
  run()
  const { bag } = players[0].named("Red \uFFFD")
  expect(
    bag.every(({ next }, i) => next[0] === bag[(i + 1) % 400] && next[1] === bag[(i + 20) % 400]),
  ).toBe(true)
  run(60)
  expect(players[0].named("Red \uFFFD").bag).toBe(bag)
})

test.each([
  ["a hidden tab", 3, (player, on) => (player.asleep = on), 1],
  ["a hidden tab", 30, (player, on) => (player.asleep = on), 1],
  ["a stall", 3, ({ cable }, on) => cable.replica[on ? "stall" : "flow"](), 3],
])(
  "after %s of %i s, only the events that are still of use are heard",
  (_, seconds, hold, wanted) => {
    const { host, heard, players, run } = teams()
    hold(players[0], true)
    for (let left = seconds; left > 0; left--) {
      run(0.5 / STEP)
      host.emit("hit", { damage: left })
      run(0.5 / STEP)
    }
    hold(players[0], false)
    run(50)
    expect(heard[0].map(({ damage }) => damage)).toEqual([3, 2, 1].slice(-wanted))
  },
)

test("a paused host still sends what it emits, and nothing else", () => {
  const { schedule, host, join, run } = game()
  const player = join()
  const heard = []
  player.replica.on("hit", ({ damage }) => heard.push(damage))
  run()
  schedule.pause()
  const { received } = player.cable.replica
  const count = received.length
  host.emit("hit", { damage: 3 })
  for (let i = 0; i < 20; i++) {
    schedule.run(0.02)
    player.schedule.step()
  }
  expect([heard, received.length - count]).toEqual([[3], 1])
})

test("a listener's search finds each player where its control has just moved it", () => {
  function control(ship, { x }, _delta, _world, emit) {
    ship.position.x += 10 * x
    if (x) emit("hit", { target: ship, damage: 1 })
  }
  const { world, host, join, run } = game({ protocol: defineProtocol({ ...base, control }) })
  const grid = spatialIndex(world.with("position"), { cellSize: 1 })
  const found = []
  host.on("hit", ({ target }) => found.push(grid.near(target.position, 1).includes(target)))
  for (const player of [join(), join()]) player.keys.x = 1
  run(10)
  expect(found.length).toBeGreaterThan(4)
  expect(found).not.toContain(false)
})
