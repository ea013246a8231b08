// N5: what `control` spawns and emits happens once.
import { createColumns, createSchema, defineRelation, resource } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { defineProtocol, ownerOnly } from "../../src/index.js"
import { game, protocol as base, STEP, thrown } from "../support/game.js"

const components = { ...base.components, grenade: "tag", bullet: "tag", ammo: ownerOnly("int") }
const input = { ...base.input, lob: "bool" }
const events = { fired: { by: "entity" }, burst: { grenade: "entity" } }
const grenadeAt = ({ position }) => ({ grenade: true, position: { ...position } })
const fly = (grenade, delta) => void (grenade.position.x += 7 * delta)

/** A game whose `control` walks, and then calls `act`. The host's system moves grenades as `fly`. */
function shooter(act, { move = fly, ...options } = {}) {
  const protocol = defineProtocol({
    ...{ components, input, events },
    control(hero, keys, delta, world, emit) {
      base.control(hero, keys, delta)
      act(hero, keys, world, emit)
    },
  })
  const onJoin = () => made.world.add({ ship: true, position: { x: 0, y: 0 }, ammo: 5, health: 0 })
  const made = game({ protocol, onJoin, ...options })
  const grenades = made.world.with("grenade")
  made.schedule.add(
    ({ delta, world }) => {
      for (const grenade of grenades) move(grenade, delta, world)
    },
    { phase: "fixed" },
  )
  made.tap = (player, keys) => {
    player.keys = keys
    made.run(1)
    player.keys = {}
  }
  /** Makes every tick disagree with the prediction, so that each is followed by a replay. */
  made.forceReplays = () =>
    made.schedule.add(() => made.host.clients.forEach(({ entity }) => entity.health++), {
      phase: "fixed",
    })
  return made
}

function watch(world, name) {
  const log = []
  world.with(name).onEntityAdded.subscribe(() => log.push("added"))
  world.with(name).onEntityRemoved.subscribe(() => log.push("removed"))
  return log
}

const kits = new WeakMap()
const ROUTES = {
  "world.add": (world, values) => world.add(values),
  "the queue": (world, values) => world.queue.add(values),
  "a prefab": (world, values) => kits.get(world).prefab.spawn(values),
  "a pool": (world, values) => kits.get(world).pool.spawn(values),
}
function withKit(world) {
  createColumns(world, { position: { x: Float64Array, y: Float64Array } })
  const prefab = createSchema(world).prefab({ components: grenadeAt({ position: { x: 0, y: 0 } }) })
  kits.set(world, { prefab, pool: prefab.pool(4) })
}

test.each(Object.keys(ROUTES).flatMap((route) => [false, true].map((each) => [route, each])))(
  "a spawn by %s appears at once, flies evenly and becomes the host's, with replays: %s",
  (route, replays) => {
    const { world, join, run, tap, forceReplays } = shooter(
      (hero, { lob }, side) => lob && ROUTES[route](side, grenadeAt(hero)),
      { prepare: withKit },
    )
    if (replays) forceReplays()
    const [ann, bob] = [join({ latency: 0.15, jitter: 0.04 }, {}, { predict: fly }), join()]
    const logs = [ann, bob, { world }].map((each) => watch(each.world, "grenade"))
    run(40)
    tap(ann, { lob: true })
    const grenade = ann.world.with("grenade").first
    for (let age = 1; age < 50; age++, run(1)) {
      expect(grenade.position.x).toBeCloseTo(7 * STEP * age, 9)
    }
    expect(logs).toEqual([["added"], ["added"], ["added"]])
    world.with("grenade").first.health = 3
    run(15)
    expect(grenade.health).toBe(3)
    world.remove(world.with("grenade").first)
    run(15)
    expect(logs[0]).toEqual(["added", "removed"])
    expect(kits.get(ann.world).pool.available).toBe(4)
  },
)

test("a host that agrees causes no replay", () => {
  const act = vi.fn((hero, { lob }, world) => lob && world.add(grenadeAt(hero)))
  const predict = vi.fn(fly)
  const { join, run, tap } = shooter(act)
  const ann = join({ latency: 0.15, jitter: 0.04 }, {}, { predict })
  run(40)
  act.mockClear()
  tap(ann, { lob: true, x: 1 })
  run(49)
  expect(act.mock.calls.filter(([, , world]) => world === ann.world)).toHaveLength(50)
  expect(predict).toHaveBeenCalledTimes(50)
})

test("a spawn in flight costs its player no more bytes than it costs the others", () => {
  const { join, run, tap } = shooter((hero, { lob }, world) => lob && world.add(grenadeAt(hero)))
  const players = [join({ latency: 0.1 }, {}, { predict: fly }), join()]
  run(20)
  tap(players[0], { lob: true })
  run(20)
  expect(players.map(({ cable }) => cable.replica.received.at(-1).length)).toEqual([9, 9])
})

test("a spawn that the host does not make leaves, and never becomes one of another kind", () => {
  const { join, run, tap } = shooter((hero, { lob }, world) => {
    if (lob && hero.ammo > 0) world.add({ bullet: true, position: { x: 0, y: 0 } })
    if (lob) world.add(grenadeAt(hero))
  })
  const ann = join({ latency: 0.2 })
  run(30)
  ann.client.entity.ammo = 0
  tap(ann, { lob: true })
  const [bullet, grenade] = ["bullet", "grenade"].map((name) => ann.world.with(name).first)
  run(30)
  expect([ann.world.has(bullet), bullet.grenade]).toEqual([false, undefined])
  expect(ann.world.with("grenade").entities).toEqual([grenade])
  expect(ann.world.has(grenade)).toBe(true)
})

test("what only the host's control spawns and emits arrives once", () => {
  const { join, run, tap } = shooter((hero, { lob }, world, emit) => {
    if (!lob || hero.ammo < 9) return
    world.add(grenadeAt(hero))
    emit("fired", { by: hero })
  })
  const ann = join({ latency: 0.2 }, {}, { predict: fly })
  const [log, heard] = [watch(ann.world, "grenade"), vi.fn()]
  ann.replica.on("fired", heard)
  run(30)
  ann.client.entity.ammo = 9
  tap(ann, { lob: true })
  expect(log).toEqual([])
  run(30)
  expect(log).toEqual(["added"])
  expect(heard.mock.calls).toEqual([[{ by: ann.replica.entity }]])
})

test("an event is heard by its player at once, by host.on after that input, and by the others", () => {
  const { host, join, run, tap, forceReplays } = shooter((hero, { fire }, _world, emit) => {
    if (fire) emit("fired", { by: hero })
  })
  forceReplays()
  const [ann, bob] = [join({ latency: 0.2 }), join({ latency: 0.1 })]
  const log = []
  host.on("fired", ({ by }, client) => log.push(["host", by.position.x, client.id]))
  ann.replica.on("fired", ({ by }) => log.push(["ann", by === ann.replica.entity]))
  bob.replica.on("fired", ({ by }) => log.push(["bob", by !== bob.replica.entity]))
  run(30)
  ann.cable.host.stall()
  tap(ann, { fire: true, x: 1 })
  expect(log).toEqual([["ann", true]])
  ann.keys = { x: 1 }
  run(20)
  ann.cable.host.flow()
  run(60)
  expect(log.slice(1)).toEqual([
    ["host", STEP, 1],
    ["bob", true],
  ])
})

test.each([
  ["after the host has made it", 7, ["added"]],
  ["before its input has arrived", 1, ["added", "removed"]],
])("a spawn through a drop %s", (_, steps, wanted) => {
  const { world, join, run, tap } = shooter(
    (hero, { lob }, side) => lob && side.add(grenadeAt(hero)),
  )
  const ann = join({ latency: 0.2 }, {}, { predict: fly })
  const log = watch(ann.world, "grenade")
  run(30)
  tap(ann, { lob: true })
  run(steps)
  ann.cable.drop()
  run(20)
  ann.cable.restore()
  run(40)
  expect(log).toEqual(wanted)
  expect(ann.world.with("grenade").size).toBe(world.with("grenade").size)
})

test("a spawn leaves when the connection is lost before the host has made it", () => {
  const { join, run, tap } = shooter((hero, { lob }, side) => lob && side.add(grenadeAt(hero)))
  const ann = join({ latency: 0.2 })
  run(30)
  ann.client.close()
  tap(ann, { lob: true })
  expect(ann.world.with("grenade").size).toBe(1)
  run(10)
  expect(ann.world.with("grenade").size).toBe(0)
})

test.each([
  ["stays away if the host agrees", 2, ["added", "removed"]],
  ["comes back if the host does not", Infinity, ["added", "removed", "added"]],
])("a spawn that predict removes %s", (_, hostWall, wanted) => {
  const flyTo = (wall) => (grenade, delta, world) => {
    fly(grenade, delta)
    if (grenade.position.x < wall) return
    world.remove(grenade)
    world.add({ name: "crater" })
  }
  const { world, host, join, run, tap } = shooter(
    (hero, { lob }, side) => lob && side.add(grenadeAt(hero)),
    { move: flyTo(hostWall) },
  )
  world.with("grenade").onEntityRemoved.subscribe((grenade) => host.emit("burst", { grenade }))
  const ann = join({ latency: 0.2 }, {}, { predict: flyTo(2) })
  const [log, bursts] = [watch(ann.world, "grenade"), []]
  ann.replica.on("burst", ({ grenade }) => bursts.push(grenade))
  run(30)
  tap(ann, { lob: true })
  const grenade = ann.world.with("grenade").first
  run(60)
  expect(log).toEqual(wanted)
  expect(ann.world.with("name").size).toBe(world.with("name").size)
  expect(bursts.map((each) => each === grenade)).toEqual(hostWall === 2 ? [true] : [])
})

test("a reference to a spawn names the same object through replays", () => {
  const { join, run, tap, forceReplays } = shooter((hero, { lob }, world) => {
    if (!lob) return
    hero.parent = world.add(grenadeAt(hero))
    hero.bag = { thrown: [hero.parent], all: new Set([hero.parent]) }
  })
  forceReplays()
  const ann = join({ latency: 0.2 })
  run(30)
  tap(ann, { lob: true })
  const [hero, grenade] = [ann.replica.entity, ann.world.with("grenade").first]
  for (let step = 0; step < 30; step++, run(1)) {
    for (const each of [hero.parent, hero.bag.thrown[0], ...hero.bag.all])
      expect(each).toBe(grenade)
  }
})

test("a spawn's own children stay with it, and what listeners add is no spawn", () => {
  const prefabs = new WeakMap()
  const { world, join, run, tap } = shooter(
    (hero, { lob }, side) => {
      if (!lob) return
      prefabs.get(side).spawn(grenadeAt(hero))
      resource(side, "physics", () => ({})).value.isUsed = true
    },
    {
      prepare(each) {
        const hierarchy = defineRelation(each, "holder", { cascade: true })
        const schema = createSchema(each, {}, { hierarchy })
        const children = [schema.prefab({ components: { fuse: true } })]
        prefabs.set(each, schema.prefab({ components: {}, children }))
      },
    },
  )
  const ann = join({ latency: 0.2 })
  ann.world.with("grenade").onEntityAdded.subscribe(() => {
    for (const route of [ann.world, ann.world.queue]) route.add({ spark: true })
  })
  const counts = () => ["fuse", "spark", "physics"].map((name) => ann.world.with(name).size)
  run(30)
  tap(ann, { lob: true })
  run(30)
  expect(counts()).toEqual([1, 2, 1])
  world.remove(world.with("grenade").first)
  run(30)
  expect(counts()).toEqual([0, 2, 1])
})

test.each([
  ["a write", (rock) => rock.health--],
  ["a move", (rock) => rock.position.x++],
  ["a change to data", (rock) => rock.bag.push("dent")],
  ["an update", (rock, world) => world.update(rock, { health: undefined, mass: 1 })],
  ["a removal", (rock, world) => world.remove(rock)],
  ["a queued removal", (rock, world) => world.queue.remove(rock)],
  ["disabling", (rock, world) => world.disable(rock)],
])("%s in a replica's control does no lasting harm to another entity", (_, harm) => {
  const { world, join, run, tap, forceReplays } = shooter((_hero, { fire }, side) => {
    if (fire && side !== world) harm(side.with("name").first, side)
  })
  forceReplays()
  const rock = world.add({ name: "rock", health: 3, position: { x: 1, y: 1 }, bag: [] })
  const ann = join({ latency: 0.2 })
  run(30)
  const log = watch(ann.world, "name")
  tap(ann, { fire: true })
  for (let step = 0; step < 70; step++, run(1)) {
    expect({ ...ann.named("rock"), bag: [] }).toEqual(rock)
  }
  expect(ann.named("rock")).toEqual(rock)
  expect(log).toEqual([])
})

test("what the game has queued is neither lost in a replay nor taken for a player's spawn", () => {
  const { world, host, join, run, forceReplays } = shooter((hero, { fire }, _world, emit) => {
    if (fire) emit("fired", { by: hero })
  })
  forceReplays()
  host.on("fired", () => world.queue.add({ name: "chest", ammo: 7 }))
  const [ann, bob] = [join(), join({ latency: 0.2 })]
  bob.world.with("name").onEntityAdded.subscribe(() => bob.world.queue.add({ spark: true }))
  run(30)
  ann.keys = { fire: true }
  run(1)
  ann.keys = {}
  run(30)
  expect([bob.named("chest"), bob.world.with("spark").size]).toEqual([{ name: "chest" }, 1])
})

test("with interest, a player hears of their spawn that lasts for less than a tick", () => {
  const { world, host, join, run, tap } = shooter(
    (hero, { lob }, side) => lob && side.add(grenadeAt(hero)),
    { move: (grenade, _delta, side) => side.remove(grenade), interest: () => [] },
  )
  world.with("grenade").onEntityRemoved.subscribe((grenade) => host.emit("burst", { grenade }))
  const [ann, bob] = [join({ latency: 0.2 }), join()]
  const bursts = []
  for (const { replica } of [ann, bob]) replica.on("burst", ({ grenade }) => bursts.push(grenade))
  run(30)
  tap(ann, { lob: true })
  const grenade = ann.world.with("grenade").first
  run(30)
  expect([bursts.map((each) => each === grenade), ann.world.has(grenade)]).toEqual([[true], false])
})

test("a slip in emit or predict is a coded error, and the game goes on", () => {
  const { join, run, tap } = shooter((hero, { fire, lob }, world, emit) => {
    if (fire) emit("fried", {})
    if (lob) world.add(grenadeAt(hero))
  })
  let isBroken = true
  const ann = join({}, {}, { predict: () => isBroken && expect.unreachable("oops") })
  run()
  expect(thrown(() => tap(ann, { lob: true })).message).toMatch(/"predict" threw: .*oops/)
  isBroken = false
  expect(thrown(() => tap(ann, { fire: true })).cause.code).toBe("UNKNOWN_NAME")
  ann.keys = {}
  expect(thrown(run).cause.code).toBe("UNKNOWN_NAME")
  run()
  expect(ann.replica.state).toBe("connected")
})
