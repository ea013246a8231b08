import { expect, test } from "vitest"
import { createLevel, createSchema, resource, restore, snapshot, World } from "../../src/index.js"
import { settle } from "./game.js"
import { createWorkshop, ref } from "./workshop.js"

const MAP = {
  assets: { sky: "sky.png" },
  entities: [
    { name: "a", with: ["health", "alive"], disabled: ["alive"], children: [{ disabled: true }] },
    { with: ["ticket"] },
  ],
}

/** The world's objects with their ids, values and what is disabled. */
function stateOf(world) {
  const name = (value) => (world.has(value) ? `#${world.id(value)}` : value)
  return world.entities.map((entity) => [
    world.id(entity),
    world.isEnabled(entity),
    Object.entries(entity)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [
        key,
        world.isComponentEnabled(entity, key),
        value instanceof Map ? [...value.keys()].map(name) : structuredClone(name(value)),
      ]),
  ])
}

const fail = () => JSON.parse("no")

test.each(["create", "guard", "listener", "setup", "slow setup"])(
  "a restart in which %s fails puts back entities, cascades, resources, the clock and timers",
  async (culprit) => {
    let armed = false
    const trip = (name) => armed && culprit === name && fail()
    const game = createWorkshop({
      ticket: { create: () => (armed && made.value, trip("create"), 1) },
    })
    const { world, schedule, friends } = game
    const [made, score] = [
      resource(world, "made", () => 1),
      resource(world, "score", () => ({ points: 0 })),
    ]
    world.guard("ticket", () => trip("guard"))
    world.with("ticket").onEntityAdded.subscribe(() => trip("listener"))
    const fired = []
    const setup = (level) => {
      score.value.points = 0
      schedule.delay(4, () => fired.push(armed ? "level" : "?"))
      world.add({ debris: true })
      trip("setup")
      return culprit === "slow setup"
        ? settle().then(() => void (level.spawn("p"), trip(culprit)))
        : undefined
    }
    const released = []
    const assets = { load: String, release: (asset) => released.push(asset) }
    const level = await game.start({ ...MAP, prefabs: { p: {} } }, { setup, assets })
    const a = level.find("a")
    const rider = world.add({ parent: a })
    friends.add(world.add({ target: a }), a)
    schedule.delay(4, () => fired.push("rider"), { entity: rider })
    schedule.run(2.5)
    score.value.points = 7
    const [before, entities] = [stateOf(world), [...world]]

    armed = true
    await expect(level.restart()).rejects.toThrow("JSON")
    expect([level.state, stateOf(world), schedule.elapsed, released]).toEqual([
      "failed",
      before,
      2.5,
      [],
    ])
    expect(world.entities.every((entity, i) => entity === entities[i])).toBe(true)
    expect([level.find("a") === a, friends.sources(a).size]).toEqual([true, 1])
    schedule.run(5)
    expect(fired).toEqual(["level", "rider"])
    armed = false
    await level.start()
    level.stop()
    expect(released).toEqual(["sky.png"])
  },
)

test("a first start that fails takes nothing away from a restored game, nor from the schedule", async () => {
  const [before, after] = [0, 1].map(() => createWorkshop({ ticket: { defaults: 1 } }))
  await before.start(MAP, { assets: { load: String } })
  const { world, schedule } = after
  restore(world, snapshot(before.world))
  const state = stateOf(world)
  const fired = []
  schedule.delay(2, () => fired.push("game"))
  schedule.run(1)
  const setup = () => [schedule.delay(0, () => fired.push("level")), fail()]
  await expect(after.start(MAP, { assets: { load: fail } })).rejects.toMatchObject({
    code: "ASSET_FAILED",
  })
  await expect(after.start(MAP, { assets: { load: String }, setup })).rejects.toThrow("JSON")
  schedule.run(1)
  expect([stateOf(world), schedule.elapsed, fired]).toEqual([state, 2, ["game"]])
})

test("what the game does while a slow setup runs outlives that setup's failure", async () => {
  const { world, schedule, start } = createWorkshop()
  const [other, score] = [world.add({ health: 1 }), resource(world, "score", () => ({ points: 0 }))]
  score.value.points = 1
  const starting = start({ entities: [{}] }, { setup: () => settle().then(settle).then(fail) })
  await settle()
  const later = world.add({})
  world.update(other, "health", 2)
  score.value.points = 2
  schedule.run(1)
  await expect(starting).rejects.toThrow("JSON")
  expect([
    world.size,
    world.has(later),
    other.health,
    score.value.points,
    schedule.elapsed,
  ]).toEqual([3, true, 2, 2, 1])
})

test("a level's own holder of a resource wins over one that a create asked for on the way", async () => {
  const { world, start } = createWorkshop({ body: { create: () => settings.value.gravity } })
  const settings = resource(world, "settings", () => ({ gravity: 0 }))
  await start({ entities: [{ with: ["body"] }, { components: { settings: { gravity: 9 } } }] })
  expect([settings.value.gravity, world.with("settings").size]).toEqual([9, 1])
})

test("it also wins over one that was read before, unless the start fails", async () => {
  const { world, start } = createWorkshop()
  const settings = resource(world, "settings", () => ({ gravity: 0 }))
  const moon = { version: 3, entities: [{ components: { settings: { gravity: 2 } } }] }
  const before = settings.entity
  const seen = []
  function setup() {
    seen.push(settings.value.gravity)
    throw new Error("No")
  }
  await expect(start(moon, { setup })).rejects.toThrow("No")
  expect([seen, settings.entity === before]).toEqual([[2], true])

  const level = await start({ entities: [{ components: { health: 1, settings: { gravity: 5 } } }] })
  expect(settings.entity).toBe(before)
  await level.reload(moon)
  expect([settings.value.gravity, world.size]).toEqual([2, 1])

  await level.reload({ version: 3 })
  expect(settings.value.gravity).toBe(0)
  await level.reload(moon, { keepState: true })
  expect([settings.value.gravity, world.size]).toEqual([2, 1])
})

test("entities may refer to each other, to themselves, and through a prefab with methods", async () => {
  const { world, schema, start } = createWorkshop()
  schema.prefab({ name: "talker", components: { greet: () => "hello" } })
  const prefabs = { door: { extends: "talker", components: { home: { to: ref("a") } } } }
  const door = (name, to) => ({ name, prefab: "door", components: { target: ref(to) } })
  const level = await start({ prefabs, entities: [door("a", "b"), door("b", "a"), door("c", "c")] })
  world.sync()
  const [a, b, c] = ["a", "b", "c"].map(level.find)
  expect([a.target === b, b.target === a, c.target === c]).toEqual([true, true, true])
  expect(world.entities.map((entity) => [entity.home.to === a, entity.greet()])).toEqual(
    Array(3).fill([true, "hello"]),
  )
})

test("children nest 200 deep, through prefabs or in place, and export so", async () => {
  const nested = (depth) => (depth === 0 ? {} : { children: [nested(depth - 1)] })
  const chain = Array.from({ length: 200 }, (_, i) => [
    `p${i}`,
    { children: i ? [`p${i - 1}`] : [] },
  ])
  const json = {
    version: 3,
    prefabs: Object.fromEntries(chain),
    entities: [nested(200), { prefab: "p199" }],
  }
  const { world, start } = createWorkshop()
  const level = await start(json)
  expect([world.size, level.export()]).toEqual([401, json])
  world.addComponent(world.entities.at(-1), "health", 2)
  await level.reload(JSON.stringify(level.export()))
  expect(world.entities.at(-1).health).toBe(2)
})

test("a list of too many entities is refused before any of them is read", () => {
  let reads = 0
  const list = (length) =>
    new Proxy(Object.assign([], { length }), {
      get: (all, key) => (key in all ? all[key] : (reads++, {})),
    })
  const { schema } = createWorkshop()
  const documents = [
    { version: 1, entities: [{}] },
    { version: 1, entities: list(1_000_000) },
  ]
  for (const json of [{ version: 1, entities: list(1_500_000) }, documents]) {
    expect(() => createLevel(schema, json)).toThrow("more than 1,000,000 entities")
  }
  expect(reads).toBe(0)
})

test("a level takes so little memory that one at the limit fits a heap of 1 GB", async () => {
  const count = 20_000
  const entities = Array.from({ length: count }, (_, i) => ({
    components: { position: { x: i + 0.5, y: 0.5 } },
  }))
  const text = JSON.stringify({ version: 1, entities })
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const { world, start } = createWorkshop()
  const before = used()
  const level = await start(text)
  expect(((used() - before) / count) * 1_000_000).toBeLessThan(0.75 * 2 ** 30)
  expect([level.state, world.size]).toEqual(["running", count])
})

test("a guard's refusal names the line of the entity, and a listener's error stays as it is", async () => {
  const world = new World()
  const text =
    '{ "version": 3, "entities": [\n{ "components": { "size": 1 } },\n{ "components": { "size": 9 } }] }'
  const level = createLevel(createSchema(world), text)
  const cause = new Error("Too big.")
  const refuse = (size) => {
    if (size > 5) throw cause
  }
  const stop = world.guard("size", (_, size) => refuse(size))
  await expect(level.start()).rejects.toMatchObject({
    code: "INVALID_LEVEL",
    message: expect.stringMatching(/entities\[1\] \(line 3.*Too big/),
    cause,
  })
  stop()
  world.onEntityAdded.subscribe(({ size }) => refuse(size))
  await expect(level.start()).rejects.toBe(cause)
})
