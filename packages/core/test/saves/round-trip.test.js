import { expect, test, vi } from "vitest"
import { resource, restore, snapshot, World } from "../../src/index.js"
import { deriveSchema } from "../support/derive-schema.js"
import { names, record, thrown } from "../support/index.js"
import { createGame, reload } from "../support/saves.js"
import { Vector } from "../support/vector.js"

test("a restore replaces the entities with new objects, in order and in one batch", () => {
  const world = new World([{ name: "a", list: [1] }, { name: "b" }])
  const [a] = world
  const save = snapshot(world)
  a.list.push(2)
  world.add({ name: "later" })
  world.queue.add({ name: "queued" })
  const batches = record(world.with("name").onMembersChanged)
  restore(world, save).get(1).list.push(3)
  const ids = restore(world, save)
  world.sync()
  expect(world.entities).toStrictEqual([{ name: "a", list: [1] }, { name: "b" }])
  expect([[...ids.keys()], world.id(ids.get(1)), batches.length]).toEqual([[1, 2], 6, 2])
})

test.each([
  ["numbers", [NaN, Infinity, -Infinity, -0, 5e-324, -(2n ** 80n)]],
  ["collections", [new Map([[{ a: 1 }, new Set([NaN])]]), new Date(8.64e15), new Date(NaN)]],
  ["typed arrays", [Float32Array.of(0.1, NaN, -0), BigInt64Array.of(-1n), Uint8ClampedArray.of(9)]],
  ["undefined", [undefined, { a: undefined }, null]],
  ["a dictionary", Object.assign(Object.create(null), { constructor: 1, $ref: 2 })],
  ["look-alikes", [{ $ref: 1 }, { $number: "NaN" }, { $$map: [], $: 0 }, "$ref", { toJSON: 1 }]],
])("%s come back as they were", (_, value) => {
  const game = createGame()
  game.world.add({ value, $ref: 1 })
  const { first } = reload(game).world
  expect(first).toStrictEqual({ value, $ref: 1 })
  expect(Object.getPrototypeOf(first.value)).toBe(Object.getPrototypeOf(value))
})

test("text that looks like a number is kept, though the default is a number", () => {
  const game = createGame()
  game.world.add({ health: "7", position: { x: "1e3", y: "auto" } })
  expect(reload(game).world.entities).toEqual(game.world.entities)
})

test("references come back, nested ones and cycles too", () => {
  const game = createGame()
  const a = game.world.add({})
  const b = game.world.add({ target: a, seen: new Map([[a, { all: new Set([a]) }]]) })
  game.world.update(a, { target: b, self: [a] })
  const [x, y] = reload(game).world
  expect([x.target === y, y.target === x, x.self[0] === x, y.seen.get(x).all.has(x)]).toEqual([
    true,
    true,
    true,
    true,
  ])
})

test("an object that is held twice is one object again, even one that holds itself", () => {
  const game = createGame()
  const team = { members: new Set(), bytes: new Uint8Array(1) }
  team.members.add(team)
  const velocity = new Vector(3, 4)
  for (let i = 0; i < 2; i++) game.world.add({ team, velocity, bytes: team.bytes })
  const [a, b] = reload(game).world
  expect(a.team).toBe(b.team)
  expect(a.velocity).toBe(b.velocity)
  expect(a.bytes).toBe(b.team.bytes)
  expect([a.team.members.has(a.team), a.velocity.length()]).toEqual([true, 5])
})

test("an encode that reuses a scratch object saves each value", () => {
  const scratch = { at: [] }
  const encode = ({ x }) => Object.assign(scratch.at, [x]) && scratch
  const aim = { encode, create: ({ at }) => new Vector(at[0]) }
  const game = createGame({ aim })
  for (const x of [1, 2]) game.world.add({ aim: new Vector(x) })
  expect(reload(game, { next: createGame({ aim }) }).world.entities).toStrictEqual(
    game.world.entities,
  )
})

test("a chain of 100,000 references is ordinary data", () => {
  const world = new World()
  let last = null
  for (let i = 0; i < 100_000; i++) last = world.add({ next: last })
  let length = 0
  for (let at = restore(new World(), snapshot(world)).get(100_000); at; at = at.next) length++
  expect(length).toBe(100_000)
}, 60_000)

test("instances go through the schema, and transient components are left out", () => {
  const game = createGame({ hp: { create: (max) => ({ max }) } })
  const saved = {
    velocity: new Vector(1, -0),
    size: new Vector(2),
    hp: { max: 3 },
    position: { x: 1 },
  }
  game.world.add({ ...saved, mesh: () => {} })
  game.world.add({ velocity: null })
  const next = createGame({ hp: { create: (max) => ({ max }) } })
  expect(reload(game, { next }).world.entities).toStrictEqual([saved, { velocity: null }])
})

test("a prefab's methods and accessors come back, through variants and a second save", () => {
  const game = createGame()
  const define = ({ schema }) => schema.prefab({ name: "flier", components: { fly: () => "up" } })
  const level = deriveSchema(game.schema, {})
  level.prefab({ name: "drone", extends: [game.unit, define(game)] }).spawn({ health: 3 })
  game.world.removeComponent(game.unit.spawn(), "hit")
  const games = [createGame(), createGame()]
  games.forEach(define)
  const [drone, pacifist] = games.reduce((from, next) => reload(from, { next }), game).world
  drone.hit(3)
  expect([drone.dead, drone.fly(), pacifist.dead, pacifist.hit]).toEqual([
    true,
    "up",
    false,
    undefined,
  ])
})

test("disabled entities and components stay so, and a cascade remembers what it disabled", () => {
  const game = createGame()
  const parent = game.world.add({ name: "p", hot: 1 }, { disabled: ["hot"] })
  const [, own, woken] = ["a", "b", "c"].map((name) => game.world.add({ name, parent }))
  game.world.disable(own)
  game.world.disable(parent)
  game.world.disableComponent(game.world.enable(woken), "name")
  game.world.disableComponent(game.unit.spawn(), "dead")

  const { world } = reload(game)
  expect([names(world.with("parent")), world.with("name").size, world.with("dead").size]).toEqual([
    "c",
    0,
    0,
  ])
  world.enable(world.first)
  expect([names(world.with("name")), world.with("hot").size]).toEqual(["pa", 0])
})

test("the filter picks what is saved and what is replaced", () => {
  const { world, schema } = createGame()
  const options = { schema, filter: (e) => !e.ui }
  const ui = world.add({ name: "u", ui: () => {} })
  const hero = world.add({ name: "h" })
  world.update(ui, "target", hero)
  restore(world, snapshot(world, options), options)
  expect([names(world), world.first === ui, world.has(hero), world.id(ui.target)]).toEqual([
    "uh",
    true,
    false,
    3,
  ])
})

test("a reference to an entity that is left out becomes undefined", () => {
  const game = createGame()
  const ui = game.world.add({ ui: true })
  const nested = {
    at: ui,
    list: [ui, 1],
    set: new Set([ui, 1]),
    map: new Map([
      [ui, 1],
      [2, ui],
    ]),
  }
  game.world.add({ focus: ui, focuss: 1, target: {}, nested }, { disabled: ["focus"] })
  expect(reload(game, { filter: (e) => !e.ui }).world.entities).toStrictEqual([
    {
      focuss: 1,
      nested: { at: undefined, list: [undefined, 1], set: new Set([1]), map: new Map() },
    },
  ])
})

test("what is held but not in the world comes back, and stays out of it", () => {
  const game = createGame()
  const pet = game.world.remove(game.unit.spawn({ velocity: { x: 2 }, mesh: new Vector() }))
  game.world.add({ bag: [pet, pet, game.world.remove(game.world.add({ name: "key" }))] })
  const { world, ids } = reload(game)
  const [first, second, key] = world.first.bag
  expect([world.size, ids.size, first === second, key]).toEqual([1, 1, true, { name: "key" }])
  expect([first.dead, first.velocity.length(), first.mesh]).toEqual([false, 2, undefined])
})

test("relations, resources and hooks follow a restore", () => {
  const [onAdd, onRemove] = [vi.fn(), vi.fn()]
  const { world, schema, hierarchy } = createGame({ body: { onAdd, onRemove } })
  const score = resource(world, "score", () => ({ points: 0 }))
  world.with("body").onEntityRemoved.subscribe(() => score.value.points++)
  world.add({ name: "c", body: {}, parent: world.add({}) })
  score.value.points = 5
  const save = snapshot(world, { schema })
  score.value.points = 9

  const parent = restore(world, save, { schema }).get(1)
  expect([score.value.points, world.size, names(hierarchy.sources(parent))]).toEqual([5, 3, "c"])
  expect([onAdd.mock.calls.length, onRemove.mock.calls.length]).toEqual([2, 1])
})

test("what listeners spawn as the old entities leave does not outlive the restore", () => {
  const world = new World([{ name: "s", ship: true }])
  world.with("ship").onEntityRemoved.subscribe(() => {
    world.add({ name: "debris" })
    world.queue.add({ name: "smoke" })
  })
  restore(world, snapshot(world))
  world.sync()
  expect(names(world)).toBe("s")
})

test("a restore inside a listener ends the same", () => {
  const { world } = createGame()
  world.add({ name: "c", parent: world.add({ name: "p" }) })
  const save = snapshot(world)
  world.onSync.subscribe(() => restore(world, save))
  world.sync()
  expect([names(world), world.id(world.first)]).toEqual(["pc", 3])
})

test("a listener that throws does not stop a restore, and a guard that throws undoes it", () => {
  const world = new World([{ name: "a" }, { name: "b", hot: 1 }, { name: "c" }])
  const save = snapshot(world)
  const fail = () => {
    throw new Error("boom")
  }
  world.with("hot").onEntityRemoved.subscribe(fail)
  expect([thrown(() => restore(world, save)).message, names(world)]).toEqual(["boom", "abc"])
  world.guard("hot", fail)
  expect([thrown(() => restore(world, save)).errors.length, names(world)]).toEqual([2, "abc"])
})

test("a seeded game runs on exactly as the original does", () => {
  const step = ({ world, unit }) => {
    const dice = resource(world, "dice", () => ({ seed: 1n })).value
    const roll = (n) => Number((dice.seed = (dice.seed * 48271n) % 2147483647n) % BigInt(n))
    const pick = () => world.entities[roll(world.size)]
    unit.spawn({ velocity: { x: roll(9) / 7 }, position: {}, parent: roll(3) ? undefined : pick() })
    world[roll(2) ? "enable" : "disable"](pick())
    for (const e of world.with("velocity")) {
      e.position.x += e.velocity.length()
      world.addComponent(e, "target", pick())
      e.target.hit?.(roll(2))
      if (e.dead) world.queue.remove(e)
    }
    world.sync()
  }
  const original = createGame()
  for (let i = 0; i < 40; i++) step(original)
  const restored = reload(original)
  for (let i = 0; i < 40; i++) [original, restored].forEach(step)
  expect(original.world.size).toBeGreaterThan(5)
  expect(restored.world.entities).toEqual(original.world.entities)
})

test("encode leaves out what omit picks, at any depth", () => {
  const { world, schema } = createGame()
  const [spy, friend] = [{ secret: 1 }, world.add({})]
  const entity = { foe: spy, seen: new Set([spy, friend]), plan: { follow: [spy] } }
  expect(schema.encode(entity, { omit: (value) => value === spy })).toEqual({
    seen: { $set: [{ $ref: 1 }] },
    plan: { follow: [{ $undefined: true }] },
    $world: expect.any(String),
  })
  expect([entity].map(schema.encode.bind(schema))[0].foe).toEqual({ secret: 1 })
  expect(thrown(() => schema.encode(entity, { omit: "foe" })).code).toBe("NOT_A_FUNCTION")
})

test("encode and decode take one entity through JSON", () => {
  const { world, schema, unit } = createGame()
  const target = world.add({})
  const data = schema.encode(unit.spawn({ velocity: { x: 1 }, target, mesh: {}, $odd: NaN }))
  expect(data).toEqual({
    $prefabs: ["unit"],
    health: 10,
    velocity: { x: 1, y: 0 },
    target: { $ref: 1 },
    $$odd: { $number: "NaN" },
    $world: expect.any(String),
  })
  const twin = schema.decode(JSON.stringify(data))
  expect([world.has(twin), twin.dead, twin.velocity.length(), twin.target === target]).toEqual([
    false,
    false,
    1,
    true,
  ])

  const into = world.add({ name: "i" })
  world.remove(target)
  expect(schema.decode(data, into)).toBe(into)
  expect(world.with("name", "velocity").entities).toEqual([
    { name: "i", health: 10, velocity: new Vector(1), $odd: NaN },
  ])
})

test("decode refuses a reference to an entity of another world, and takes all else from there", () => {
  const [town, cave] = [createGame(), createGame()]
  const [hero] = [town, cave].map(({ world }) => world.add({}))
  const dog = cave.world.add({ name: "cat" })
  const text = JSON.stringify(town.schema.encode({ name: "dog", bond: { owner: hero } }))
  const error = thrown(() => cave.schema.decode(text, dog))
  expect([error.code, dog]).toEqual(["INVALID_SAVE", { name: "cat" }])
  expect(error.message).toMatch(/bond.*another world/)
  const alone = town.schema.encode({ name: "dog", owner: hero }, { omit: (it) => it === hero })
  expect(cave.schema.decode(alone)).toEqual({ name: "dog" })
})

test("what an instance has lost does not come back from its constructor", () => {
  class Bag {
    items = { sword: 1 }
    lock = 5
  }
  const [game, next] = [0, 1].map(() => createGame({ bag: { class: Bag } }))
  const bag = Object.assign(new Bag(), { items: {}, lock: undefined })
  const entity = game.world.add({ bag })
  const copies = [
    reload(game, { next }).world.first,
    game.schema.clone(entity),
    game.schema.prefab({}).spawn({ bag }),
  ]
  for (const copy of copies) expect(copy.bag).toStrictEqual(bag)
})
