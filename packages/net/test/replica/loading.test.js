// Restores, rewinds, levels and resources, on either side.
import {
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  createTransforms,
  defineRelation,
  resource,
  restore,
  snapshot,
  World,
} from "@troupe-ecs/core"
import { mountedIn } from "@troupe-ecs/core/internal"
import { expect, test } from "vitest"
import { createHost } from "../../src/index.js"
import { game, protocol, STEP, thrown } from "../support/game.js"

const at = (x, y = 0) => ({ x, y })
const LOADS = {
  restore:
    (world, text = JSON.stringify(snapshot(world))) =>
    () =>
      restore(world, text),
  rewind:
    (world, history = createHistory(world), mark = history.checkpoint()) =>
    () =>
      history.rewind(mark),
}

test.each(Object.keys(LOADS))("players keep their entities through the host's %s", (kind) => {
  const { world, join, run } = game()
  const [ann, bob] = [join(), join()]
  world.add({ name: "pet", parent: ann.client.entity })
  ann.client.entity.position.x = 5
  run()
  const [ship, shown] = [ann.client.entity, ann.replica.entity]
  const load = LOADS[kind](world)
  bob.replica.disconnect()
  const cat = join()
  world.remove(ship)
  run()
  load()
  run()
  expect(ann.client.entity).toBe(ship)
  expect(world.with("ship").entities).toHaveLength(2)
  expect([shown, ann.replica.entity].map(({ position }) => position.x)).toEqual([5, 5])
  expect(ann.named("pet").parent).toBe(ann.replica.entity)
  for (const { replica } of [ann, cat]) replica.disconnect()
  expect(world.with("ship").size).toBe(0)
})

test.each(["before", "after"])(
  "a stranger inherits nothing from a save that is restored %s they join",
  (when) => {
    const [old, next] = [game(), game()]
    const hero = old.join().client.entity
    hero.position.x = 7
    old.world.add({ name: "rock" })
    const save = JSON.stringify(snapshot(old.world))
    if (when === "before") restore(next.world, save)
    const stranger = next.join()
    if (when === "after") restore(next.world, save)
    next.run()
    expect(stranger.client.entity.position.x).toBe(0)
    expect(next.world.with("ship").entities).toEqual([stranger.client.entity])
    expect(stranger.world.size).toBe(2)
    expect(snapshot(next.world).entities).toHaveLength(2)
  },
)

test("a host that is made after the restore removes the entities of players who cannot return", () => {
  const old = game()
  old.join()
  const world = new World()
  restore(world, snapshot(old.world))
  expect(world.size).toBe(1)
  createHost(createSchedule(world, { fixedStep: STEP }), protocol)
  expect(world.size).toBe(0)
})

test("a game with an onLeave keeps such an entity, and may hand it to a player", () => {
  const old = game()
  old.join().client.entity.position.x = 7
  const next = game({ onLeave() {}, onJoin: () => next.world.with("ship").first })
  restore(next.world, snapshot(old.world))
  const { entity } = next.join().client
  const save = snapshot(next.world)
  entity.position.x = 9
  restore(next.world, save)
  expect(next.world.entities).toEqual([{ ship: true, position: at(7) }])
  expect(next.world.first).toBe(entity)
})

test("a player who has dropped and come back gets their saved values", () => {
  const { world, join, run } = game()
  const ann = join()
  run()
  const save = snapshot(world)
  ann.client.entity.position.x = 7
  ann.cable.drop()
  restore(world, save)
  ann.cable.restore()
  run()
  expect(ann.world.entities).toEqual([{ ship: true, position: at(0) }])
})

test("an entity that a save knows by a number waits for a saveAs that gives it", () => {
  const byOrder = { saveAs: ({ id }) => String(id) }
  const [old, plain, next] = [game(byOrder), game(), game(byOrder)]
  old.join().client.entity.position.x = 7
  restore(plain.world, snapshot(old.world))
  expect(plain.join().client.entity.position.x).toBe(0)
  restore(next.world, snapshot(plain.world))
  expect(next.join().client.entity.position.x).toBe(7)
  expect(next.world.size).toBe(1)
})

test("saveAs gives a player their own ship on another host, in whatever order they join", () => {
  const hosts = [0, 1].map(() => game({ saveAs: ({ data }) => data }))
  hosts[0].join({}, "ann").client.entity.position.x = 1
  hosts[0].join({}, "bob").client.entity.position.x = 2
  restore(hosts[1].world, snapshot(hosts[0].world))
  const ships = ["bob", "cat", "ann"].map((name) => hosts[1].join({}, name).client.entity)
  expect(ships.map(({ position }) => position.x)).toEqual([2, 0, 1])
  expect(hosts[1].world.size).toBe(3)
  expect(thrown(() => hosts[1].join({}, 7)).message).toMatch(/"saveAs"/)
})

test.each(Object.keys(LOADS))("a replica converges after its own %s", (kind) => {
  const { world, join, run } = game()
  const ann = join({ latency: 0.1 })
  const rocks = Array.from({ length: 600 }, (_, i) =>
    world.add({ name: `${i}`, health: 1, bag: [] }),
  )
  run(20)
  ann.world.add({ mine: true, position: at(1) })
  const load = LOADS[kind](ann.world)
  const [hero, kept] = [ann.replica.entity, ann.named("599")]
  world.remove(rocks.shift())
  for (const rock of rocks) rock.bag.push(++rock.health)
  world.add({ name: "new" })
  ann.keys = { x: 1 }
  run(20)
  ann.keys = {}
  load()
  run(2)
  expect(ann.named("599")).toBe(kept)
  expect(kept).toEqual(rocks.at(-1))
  run(20)
  expect(ann.replica.entity).toBe(hero)
  expect(new Set(ann.world.without("mine"))).toEqual(new Set(world))
  expect(ann.world.with("mine").size).toBe(1)
})

test("a replica's save brings back nothing that has left, however much has come since", () => {
  const { world, join, run } = game({ onJoin: undefined })
  const ann = join()
  const first = world.add({ name: "first" })
  run()
  const load = LOADS.restore(ann.world)
  world.remove(first)
  for (let i = 0; i < 21_000; i++) world.add({ ship: true })
  run()
  load()
  run()
  expect([ann.named("first"), ann.world.size]).toEqual([undefined, 21_000])
})

test.each([0, 5])(
  "an earlier page's save, restored after %i steps, brings only its own",
  (steps) => {
    const { world, join, run } = game({ onJoin: undefined })
    const earlier = join()
    const orc = world.add({ name: "orc" })
    world.add({ name: "rock" })
    run()
    earlier.world.add({ note: "mine" })
    const text = JSON.stringify(snapshot(earlier.world))
    world.remove(orc)
    const ann = join()
    run(steps)
    restore(ann.world, text)
    run()
    expect(new Set(ann.world)).toEqual(new Set([{ name: "rock" }, { note: "mine" }]))
  },
)

test("what the host's restore replaces plays no exit on a replica, and what dies does", () => {
  const { world, join, run } = game({ onJoin: undefined })
  const ann = join()
  const silent = []
  ann.world.onEntityRemoved.subscribe(() => silent.push(!!mountedIn(ann.world).skipsExits))
  world.add({ name: "fox" })
  run()
  restore(world, snapshot(world))
  run()
  world.remove(world.first)
  run()
  expect(silent).toEqual([true, false])
})

test("a resource has one holder, whether it is read before the host's arrives or after", () => {
  const { world, join, run } = game()
  resource(world, "health", () => 0).value = 7
  const players = [join(), join()]
  const scores = players.map((player) => resource(player.world, "health", () => 0))
  expect(scores[0].value).toBe(0)
  run()
  expect(scores.map(({ value }) => value)).toEqual([7, 7])
  restore(world, snapshot(world))
  world.with("health").first.health = 8
  run()
  expect(scores.map(({ value }) => value)).toEqual([8, 8])
  expect(players.map((player) => player.world.with("health").size)).toEqual([1, 1])
})

test("a schema that is made after the host and the replica is found", () => {
  class Order {
    steps = 0
  }
  const { world, join, run } = game()
  const ann = join()
  for (const each of [world, ann.world]) {
    createSchema(each, { position: { defaults: { x: 0, y: 0, z: 9 } } }, { classes: { Order } })
  }
  world.add({ name: "a", position: at(1), bag: [new Order()] })
  run()
  expect(ann.named("a")).toStrictEqual({
    name: "a",
    position: { x: 1, y: 0, z: 9 },
    bag: [new Order()],
  })
})

const walls = Array.from({ length: 500 }, (_, i) => ({
  components: { position: at(i + 0.004), bag: { kind: "wall" } },
}))
const castle = {
  version: 1,
  name: "castle",
  entities: [
    {
      name: "door",
      components: { name: "door", position: at(2.004), health: 3, mesh: "oak" },
      children: [{ components: { knob: true } }],
    },
    { name: "guard", components: { name: "guard", position: at(7), mesh: "elf" } },
    { components: { scenery: true } },
    ...walls,
  ],
}

async function siege(options, documents = [castle, castle]) {
  const prepare = (world) =>
    createSchema(world, {}, { hierarchy: defineRelation(world, "holder", { cascade: true }) })
  const made = game({ prepare, onJoin: undefined, ...options })
  const level = createLevel(made.schema, documents[0])
  await level.start()
  async function joinLoaded() {
    const player = made.join({ latency: 0.1 }, {}, {}, false)
    player.level = createLevel(player.schema, documents[1])
    await player.level.start()
    player.connect()
    made.run(20)
    return player
  }
  return { ...made, level, joinLoaded }
}

const bytesOf = ({ cable }) => cable.replica.received[0].length

test("a level that both sides load is one set of entities, exact, and is not sent", async () => {
  const { world, level, joinLoaded, join, run } = await siege()
  const ann = await joinLoaded()
  const door = ann.level.find("door")
  expect(bytesOf(ann)).toBeLessThan(60)
  expect(ann.world.entities).toEqual(world.entities)

  level.find("door").health--
  level.find("guard").position.x += 1
  world.add({ name: "thief", parent: level.find("door") })
  world.remove(world.with("bag").first)
  const [bob, bare] = [await joinLoaded(), join()]
  run(20)
  for (const player of [ann, bob]) expect(player.world.entities).toEqual(world.entities)
  expect(ann.named("thief").parent).toBe(door)
  expect(bytesOf(bob)).toBeLessThan(150)
  expect(bare.world.with("bag").size).toBe(499)
})

test("with interest, what has changed is seen only in view, as the same object", async () => {
  let seen = []
  const { world, level, joinLoaded, run } = await siege({ interest: () => seen })
  const ann = await joinLoaded()
  const door = ann.level.find("door")
  expect(ann.world.size).toBe(world.size)
  level.find("door").name = "secret"
  run(20)
  expect([ann.world.has(door), ann.world.with("knob").size]).toEqual([false, 0])
  expect(Buffer.concat(ann.cable.replica.received).includes("secret")).toBe(false)
  seen = [level.find("door")]
  run(20)
  expect(ann.level.find("door")).toBe(door)
  expect([door, ann.world.with("knob").first.holder]).toEqual([seen[0], seen[0]])
})

test.each([
  ["the host restarts it", ({ level }) => level.restart()],
  ["the host restores", ({ world }) => restore(world, snapshot(world))],
  ["the replica restarts it", (_, ann) => ann.level.restart()],
  ["the replica restores", (_, ann) => restore(ann.world, snapshot(ann.world))],
  ["the line drops", (_, ann) => (ann.cable.drop(), ann.cable.restore())],
  ["the replica connects again", (_, ann) => (ann.replica.disconnect(), ann.connect())],
])("a shared level is one set again after %s", async (_, upset) => {
  const made = await siege()
  const { world, level, run } = made
  const ann = await made.joinLoaded()
  level.find("door").health--
  world.remove(level.find("guard"))
  run(20)
  await upset(made, ann)
  run(60)
  level.find("door").position.y = 4
  run(20)
  expect(new Set(ann.world.entities)).toEqual(new Set(world.entities))
  expect(ann.level.find("door")).toEqual(level.find("door"))
})

test("a level that the replica starts later takes the place of what was sent", async () => {
  const { world, join, run } = await siege()
  const ann = join()
  run()
  await createLevel(ann.schema, castle).start()
  run(40)
  expect(ann.world.entities).toEqual(world.entities)
})

test("of two versions of a level, the host's is shown", async () => {
  const older = { ...castle, entities: castle.entities.slice(0, 9) }
  const { world, joinLoaded } = await siege({}, [castle, older])
  const ann = await joinLoaded()
  expect(ann.world.with("position").size).toBe(world.with("position").size)
  expect(ann.world.with("scenery").size).toBe(1)
})

test("values that setup makes at random are the host's", async () => {
  const { world, schema, join, run } = game({
    prepare: (each) => createSchema(each),
    onJoin: undefined,
  })
  const ann = join({}, {}, {}, false)
  const document = {
    version: 1,
    entities: [{ name: "orc", components: { name: "orc", health: 0 } }],
  }
  for (const [each, health] of [
    [schema, 1],
    [ann.schema, 2],
  ]) {
    await createLevel(each, document, {
      setup: (level) => void (level.find("orc").health = health),
    }).start()
  }
  ann.connect()
  run()
  expect(ann.world.entities).toEqual(world.entities)
})

test("a level's child follows the host, when its `local` is not sent", async () => {
  const placements = new Map()
  const prepare = (world) => {
    const hierarchy = defineRelation(world, "parent", { cascade: true })
    placements.set(world, createTransforms(hierarchy))
    return createSchema(world, {}, { hierarchy })
  }
  const lamp = { components: { name: "lamp", local: { position: at(1) } } }
  const cart = { version: 1, entities: [{ components: { position: at(5) }, children: [lamp] }] }
  const { world, joinLoaded, run } = await siege({ prepare }, [cart, cart])
  const ann = await joinLoaded()
  world.with("local").first.local.position.x = 2
  run(20)
  expect(ann.named("lamp").position).toMatchObject(at(7))
})

test("a player whose entity a level lists keeps it through a restore and a restart", async () => {
  const { world, level, join, run } = await siege({ onJoin: () => level.find("guard") })
  const ann = join()
  for (const upset of [() => restore(world, snapshot(world)), () => level.restart()]) {
    await upset()
    run()
    expect(ann.client.entity).toBe(level.find("guard"))
    expect(ann.replica.entity.name).toBe("guard")
  }
})
