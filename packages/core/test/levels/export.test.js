import fc from "fast-check"
import { Object3D, Quaternion, Vector3 } from "three"
import { expect, test } from "vitest"
import {
  createColumns,
  createHistory,
  createTransforms,
  defineRelation,
  restore,
  snapshot,
} from "../../src/index.js"
import { refusal } from "../support/index.js"
import { createGame, FIXTURE } from "./game.js"
import { createWorkshop, FIXTURE_2, ref } from "./workshop.js"

const MAP = {
  version: 3,
  description: "A map.",
  prefabs: {
    turret: { with: ["position"], components: { ammo: 3 } },
    tower: {
      with: ["position", "health"],
      components: { gun: { range: 5, rate: 1 } },
      children: ["turret", "turret"],
    },
  },
  entities: [
    { name: "keep", description: "The goal.", prefab: "tower", components: { health: 1 } },
    { prefab: "tower", components: { position: { x: 4 }, aim: ref("keep") } },
    { description: "A rock.", with: ["position"], children: [{ with: ["alive"] }] },
  ],
}

async function editing(json = MAP, options, definitions) {
  const game = createWorkshop(definitions)
  const level = await game.start(json, options)
  return { ...game, level, keep: level.find("keep") }
}

test("a level that nobody has touched exports its own document, key for key", async () => {
  const first = createGame().level(FIXTURE)
  expect(first.export()).toEqual(JSON.parse(FIXTURE))
  await first.start()
  const { level: second } = await editing(FIXTURE_2)
  const newest = (text) => ({ ...JSON.parse(text), version: 3 })
  expect(JSON.stringify(first.export())).toBe(JSON.stringify(newest(FIXTURE)))
  expect(JSON.stringify(second.export())).toBe(JSON.stringify(newest(FIXTURE_2)))
  first.export().entities[0].components.position.x = 0
  expect(first.export()).toEqual(newest(FIXTURE))
})

test("what setup, hooks and create have done is no edit", async () => {
  let serial = 0
  const setup = (level) => {
    level.spawn("tower")
    level.find("keep").health *= 10
    level.world.remove(level.world.with("alive").first)
  }
  const json = { ...MAP, entities: [...MAP.entities, { with: ["ticket"] }] }
  const { world, level, keep } = await editing(
    json,
    { setup },
    { ticket: { create: () => ({ serial: serial++ }) } },
  )
  world.addComponent(keep, "mesh", new Object3D())
  world.add({ health: 3 })
  expect(level.export()).toEqual(json)
})

test("what setup made is no edit after an undo has gone back past a restart", async () => {
  const { world, schema, level } = await editing(MAP, { setup: (it) => it.spawn("tower") })
  const history = createHistory(world, { schema })
  const spawned = world.with("gun").entities.at(-1)
  await level.restart()
  history.commit()
  history.undo()
  expect(world.has(spawned)).toBe(true)
  spawned.position.x = 40
  expect(level.export()).toEqual(MAP)

  world.add(world.remove(spawned))
  expect(level.export().entities).toHaveLength(MAP.entities.length + 1)
})

test("after a restore, what setup made does not stand in for a removed entity", async () => {
  const { world, schema, start } = createWorkshop()
  const level = await start(
    { prefabs: { tree: { with: ["position"] } }, entities: [{ prefab: "tree" }] },
    { setup: (it) => it.spawn("tree", { position: { x: 7 } }) },
  )
  world.remove(world.first)
  restore(world, snapshot(world, { schema }), { schema })
  expect(level.export().entities).toEqual([])
})

test("what setup made is no edit after restores with the schedule, in another world too", async () => {
  const options = { setup: (it) => it.spawn("tower") }
  let save
  for (const isFirst of [true, false, false]) {
    const { world, schema, schedule, level } = await editing(MAP, options)
    if (isFirst) {
      const tower = world.with("gun").entities.at(-1)
      tower.position.x = 40
      level.spawn("tower")
    } else restore(world, save, { schema, schedule })
    expect(level.export().entities).toEqual([...MAP.entities, { prefab: "tower" }])
    save = JSON.stringify(snapshot(world, { schema, schedule }))
  }
})

test("an entity that was away during a reload is exported as an undo brings it back", async () => {
  const { world, schema, start } = createWorkshop()
  const rock = { components: { position: { x: 1 }, mossy: true } }
  const level = await start({ entities: [rock] })
  const history = createHistory(world, { schema })
  world.remove(world.first)
  history.commit()
  const entities = [{ components: { position: { x: 2 }, wet: true }, disabled: true }]
  await level.reload({ version: 3, entities }, { keepState: true })
  history.undo()
  expect(level.export().entities).toEqual([rock])
})

test("an edit writes only what differs from the prefab, whatever the order of the edits", async () => {
  const edits = [
    ({ keep }) => (keep.gun.rate = 2),
    ({ keep }) => (keep.position.y = 7),
    ({ world, keep }) => world.addComponent(keep, "alive", true),
    ({ world, keep }) => world.addComponent(keep, "flag", "red"),
    ({ world }) => (world.with("aim").first.position.x = 0),
  ]
  const texts = []
  for (const order of [edits, edits.toReversed()]) {
    const game = await editing()
    for (const edit of order) edit(game)
    texts.push(JSON.stringify(game.level.export()))
  }
  const components = { health: 1, flag: "red", gun: { rate: 2 }, position: { y: 7 } }
  const entities = [
    { ...MAP.entities[0], components, with: ["alive"] },
    { prefab: "tower", components: { aim: ref("keep") } },
    MAP.entities[2],
  ]
  expect(texts).toEqual(Array(2).fill(JSON.stringify({ ...MAP, entities })))
})

test("changing or dropping what a prefab gives is written as such", async () => {
  const { world, level, keep, childrenOf } = await editing()
  const [left, right] = childrenOf(keep)
  world.remove(left)
  right.ammo = 9
  world.removeComponent(keep, "health")
  delete keep.gun.rate
  expect(level.export().entities[0]).toEqual({
    name: "keep",
    description: "The goal.",
    prefab: "tower",
    without: ["health"],
    components: { gun: { rate: { $remove: true } } },
    prefabChildren: { 0: null, 1: { components: { ammo: 9 } } },
  })
})

test("spawned and duplicated entities come last, by their prefab, and removed ones go with their references", async () => {
  const { world, schema, level, keep, childrenOf } = await editing()
  level.spawn("tower", { position: { x: 1 } })
  const twin = world.add({ ...schema.clone(childrenOf(keep)[0]), parent: undefined })
  const copy = world.add(schema.clone(keep))
  for (const child of childrenOf(keep))
    world.add(Object.assign(schema.clone(child), { parent: copy }))
  level.spawn("turret", { parent: twin })
  world.remove(keep)
  expect(level.export()).toEqual({
    ...MAP,
    entities: [
      { name: "keep", description: "The goal.", prefab: "tower", components: { health: 1 } },
      MAP.entities[1],
      MAP.entities[2],
      { prefab: "tower", components: { position: { x: 1 } } },
      { with: ["position"], components: { ammo: 3 }, children: ["turret"] },
    ],
  })
  world.remove(copy)
  expect(level.export().entities[0]).toEqual({
    prefab: "tower",
    components: { position: { x: 4 } },
  })
})

test("an export that drops a requirement which its prefab has dropped already opens again", async () => {
  const { level, keep } = await editing(
    {
      prefabs: { kite: { components: { speed: 1 }, without: ["position"] } },
      entities: [{ name: "keep", prefab: "kite", components: { speed: 3 }, without: ["position"] }],
    },
    {},
    { speed: { defaults: 2, requires: ["position"] } },
  )
  keep.speed = 1
  await level.reload(level.export())
  expect(level.find("keep")).toEqual({ speed: 1, madeByLevel: "level", nameInLevel: "keep" })
})

test("a component that setup added and an edit disabled is exported, and opens again", async () => {
  const setup = (level) => level.world.addComponent(level.find("keep"), "shield", 5)
  const { world, level, keep } = await editing({ entities: [{ name: "keep" }] }, { setup })
  world.disableComponent(keep, "shield")
  await level.reload(level.export())
  expect([level.find("keep").shield, world.with("shield").size]).toEqual([5, 0])
})

test("a reference that has ended, in a list over one of numbers, opens again", async () => {
  const prefabs = {
    squad: { components: { members: [0, 0] } },
    guards: { extends: "squad", components: { members: [{ $entity: "ann" }, 1] } },
  }
  const entities = [{ name: "ann" }, { prefab: "guards" }, { prefab: "squad" }]
  const game = createGame()
  const level = game.level({ version: 3, prefabs, entities })
  await level.start()
  game.world.entities[2].members[1] = game.world.remove(level.find("ann"))
  const copy = createGame()
  await copy.level(JSON.stringify(level.export())).start()
  expect(copy.world.entities.map(({ members }) => members)).toEqual([
    [null, 1],
    [0, null],
  ])
})

test("text and null past the end of a default list of numbers open again", async () => {
  const json = { entities: [{ name: "keep", with: ["slots"] }] }
  const { level, keep } = await editing(json, {}, { slots: { defaults: [0] } })
  keep.slots.push(null, "sword")
  await level.reload(JSON.stringify(level.export()))
  expect(level.find("keep").slots).toEqual([0, null, "sword"])
})

test("after a restore, a clone of an entity with several bases keeps its methods", async () => {
  const { world, schema, start } = createWorkshop()
  schema.prefab({ name: "unit", components: { health: 3 } })
  schema.prefab({ name: "talker", components: { greet() {} } })
  const level = await start({ entities: [{ prefab: ["unit", "talker"] }] })
  restore(world, snapshot(world))
  world.add(schema.clone(world.first))
  expect(level.export().entities).toEqual(Array(2).fill({ prefab: ["unit", "talker"] }))
})

test("a prefab loses its reference to a removed entity, and follows one that is renamed", async () => {
  const json = {
    prefabs: { spy: { components: { on: [ref("a")], target: ref("b") } } },
    entities: [{ name: "a" }, { name: "b" }],
  }
  const { world, level } = await editing(json)
  world.update(level.find("a"), "nameInLevel", "c")
  world.remove(level.find("b"))
  expect(level.export()).toEqual({
    version: 3,
    prefabs: { spy: { components: { on: [ref("c")] } } },
    entities: [{ name: "c" }],
  })
})

test("an entity that is referred to gets a name, and a child leaves its parent's list for one", async () => {
  const { world, level, keep } = await editing()
  world.addComponent(keep, "target", world.with("alive").first)
  const { entities } = level.export()
  expect(entities[0].components.target).toEqual(ref("entity-1"))
  expect(entities.slice(2)).toEqual([
    { name: "entity-2", description: "A rock.", with: ["position"] },
    { name: "entity-1", with: ["alive"], components: { parent: ref("entity-2") } },
  ])
})

test("an export survives undo, a rewind and a restore", async () => {
  const { world, schema, schedule, level, keep } = await editing(MAP, {
    setup: (own) => void own.spawn("turret"),
  })
  const history = createHistory(world, { schema, schedule })
  world.remove(keep)
  level.spawn("tower", { health: 2 })
  history.commit()
  const edited = level.export()
  history.undo()
  expect(level.export()).toEqual(MAP)
  history.redo()
  expect(level.export()).toEqual(edited)
  await level.restart()
  history.commit()
  history.undo()
  expect(level.export()).toEqual(edited)
  history.undo()
  restore(world, JSON.stringify(snapshot(world, { schema })), { schema })
  expect(level.export()).toEqual(MAP)
  world.with("alive").first.parent.position.x = 2
  expect(level.export().entities[2]).toEqual({
    ...MAP.entities[2],
    components: { position: { x: 2 } },
  })
})

test("after a restore with the schedule, a spawned entity still has its prefab, and the level its timers", async () => {
  const setup = () => void schedule.delay(2, "wave")
  const { world, schema, schedule, start } = createWorkshop()
  const waves = []
  schedule.defineTimer("wave", () => waves.push(schedule.elapsed))
  await start({ name: "other" })
  const level = await start(MAP, { setup })
  world.remove(world.with("aim").first)
  level.spawn("turret", { ammo: 1 })
  const edited = level.export()
  const save = JSON.stringify(snapshot(world, { schema, schedule }))
  restore(world, save, { schema, schedule })
  expect(level.export()).toEqual(edited)
  schedule.run(2)
  restore(world, save, { schema, schedule })
  level.stop()
  schedule.run(3)
  expect(waves).toEqual([2])
})

test("columns and transforms load from a level, and leave no trace of theirs in an export", async () => {
  const game = createWorkshop()
  const { world, hierarchy, schedule } = game
  const xyz = { x: Float32Array, y: Float32Array, z: Float32Array }
  const columns = createColumns(world, { position: xyz }, { capacity: 2 })
  createTransforms(hierarchy, { schedule })
  const children = [
    { components: { local: { position: { x: 1, y: 0, z: 0 } } }, with: ["position"] },
  ]
  const json = {
    version: 3,
    entities: [{ name: "a", components: { position: { x: 0.1, y: 2 } }, children }],
  }
  const level = await game.start(json)
  await level.restart()
  schedule.run(1)
  const [tank, turret] = world.entities
  expect(columns.arrays.position.x[columns.rowOf(turret)]).toBeCloseTo(1.1)
  expect(level.export()).toEqual(json)
  tank.position.y = 0.3
  turret.local.position.y = 5
  schedule.run(1)
  expect(level.export().entities[0]).toMatchObject({ components: { position: { x: 0.1, y: 0.3 } } })
  expect(level.export().entities[0].children[0].components).toEqual({
    local: { position: { x: 1, y: 5, z: 0 } },
  })
})

test("a class is written by the fields that differ, and an asset by its name", async () => {
  const texture = new Object3D()
  const json = {
    assets: { steel: "steel.png" },
    entities: [{ name: "keep", with: ["quaternion"] }],
  }
  const { world, level, keep } = await editing(json, { assets: { load: () => texture } })
  keep.quaternion.copy(new Quaternion(0, 1, 0, 0))
  world.addComponent(keep, "skin", { map: level.asset("steel") })
  expect(level.export().entities[0].components).toEqual({
    quaternion: { y: 1, w: 0 },
    skin: { map: { $asset: "steel" } },
  })
})

test("what a level cannot hold is refused with its place", async () => {
  const { world, schema, level, keep } = await editing()
  keep.gun.sight = new Object3D()
  expect(refusal("UNSAVABLE", level.export)).toContain(
    'gun.sight of the entity "keep": it is an instance of Object3D',
  )
  keep.gun.sight = keep.gun
  expect(refusal("UNSAVABLE", level.export)).toContain("contains itself")
  world.remove(keep)
  level.spawn(schema.prefab({ components: { greet() {} } }))
  expect(refusal("UNSAVABLE", level.export)).toContain("Name its prefab")
})

test("several documents export as one, or each as it was", async () => {
  const common = { version: 3, defaults: { position: { x: 1 } }, prefabs: MAP.prefabs }
  const own = {
    version: 3,
    name: "cave",
    defaults: { position: { y: 2 } },
    entities: [{ prefab: "turret" }],
  }
  const { level } = await editing([common, own])
  expect(level.export({ separate: true })).toEqual([common, own])
  expect(level.export()).toEqual({ ...common, ...own, defaults: { position: { x: 1, y: 2 } } })
})

/** Each entity with all that it leads to, in a form that neither ids, names nor order affect. */
function portrait(world) {
  const show = (value, depth) => {
    if (world.has(value)) return depth > 0 ? whole(value, depth - 1) : "entity"
    if (value instanceof Map || value instanceof Set)
      return [...value].map((item) => show(item, depth))
    if (typeof value !== "object" || value === null) return String(value)
    const entries = Object.entries(value).filter(([, item]) => item !== undefined)
    return entries
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, item]) => [key, show(item, depth)])
  }
  const whole = (entity, depth) => {
    const { nameInLevel: _, ...components } = entity
    const off = Object.keys(components).filter(
      (key) => entity[key] !== undefined && !world.isComponentEnabled(entity, key),
    )
    return [show(components, depth), world.isEnabled(entity), off.sort()]
  }
  return world.entities.map((entity) => JSON.stringify(whole(entity, 2))).sort()
}

const NAMES = ["health", "gun", "radar", "stats", "position", "flash", "alive"]
const EDITS = {
  remove: ({ world }, a) => world.remove(a),
  drop: ({ world }, a, _, n) => world.removeComponent(a, NAMES[n % 7]),
  set: ({ world }, a, _, n) =>
    world.update(a, { health: n, gun: true, position: { x: n % 2, y: 0 } }),
  field: ({ world }, a, _, n) =>
    world.update(a, "stats", n % 2 ? { mass: n } : { drag: 1, at: new Vector3(n) }),
  // A level cannot say that a child is enabled under a disabled parent.
  toggle: ({ world }, a) =>
    world.isEnabled(a)
      ? world.disable(a)
      : (a.parent && !world.isEnabled(a.parent)) || world.enable(a),
  off: ({ world }, a, _, n) => world.disableComponent(a, NAMES[n % 7]),
  on: ({ world }, a, _, n) => world.enableComponent(a, NAMES[n % 7]),
  aim: ({ world }, a, b) => world.update(a, "target", b),
  like: ({ friends }, a, b, n) => friends.add(a, b, n % 2 ? { n } : undefined),
  move: ({ world, hierarchy }, a, b) =>
    a === b || [...hierarchy.ancestors(b)].includes(a) || world.update(a, "parent", b),
  free: ({ world }, a) => world.removeComponent(a, "parent"),
  clone: ({ world, schema }, a) => world.add(schema.clone(a)),
  spawn: ({ level }, a, _, n) =>
    level.spawn(["tank", "wreck", "turret"][n % 3], n % 2 ? { parent: a } : {}),
}

test("after any edits, the export loads as the same world, and exports as itself", async () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(99), fc.nat(99), fc.nat(41))
  const check = async (edits) => {
    const game = await editing(FIXTURE_2)
    const { world, level } = game
    for (const [name, a, b, n] of edits) {
      const { entities } = world
      if (entities.length > 0)
        EDITS[name](game, entities[a % entities.length], entities[b % entities.length], n)
    }
    const [text, before] = [JSON.stringify(level.export()), portrait(world)]
    await level.reload(text)
    expect(portrait(world)).toEqual(before)
    expect(JSON.stringify(level.export())).toBe(text)
  }
  await fc.assert(fc.asyncProperty(fc.array(edit, { maxLength: 20, size: "max" }), check), {
    seed: 1,
    numRuns: Number(process.env.RUNS ?? 150),
  })
})

test("an entity on a parent outside the level is exported where it is in the world", async () => {
  const start = async (json) => {
    const game = createGame()
    const transforms = createTransforms(defineRelation(game.world, "parent", { cascade: true }))
    const hero = game.world.add({ position: { x: 100, y: 0 } })
    const level = game.level(json)
    await level.start()
    transforms.update()
    return { transforms, hero, level }
  }
  const onRack = { parent: { $entity: "rack" } }
  const { transforms, hero, level } = await start({
    version: 3,
    prefabs: { held: { components: { local: { position: { x: 1, y: 1 } } } } },
    entities: [
      { name: "rack", components: { position: { x: 10 } } },
      { name: "key", components: { position: { x: 5 } } },
      { name: "axe", prefab: "held", components: onRack },
      { name: "bow", components: { ...onRack, local: { position: { x: 2, y: 0 } } } },
    ],
  })
  const names = ["key", "axe", "bow"]
  for (const name of names) transforms.attach(level.find(name), hero)
  const copy = await start(JSON.stringify(level.export()))
  expect(names.map((name) => copy.level.find(name).position)).toEqual([
    { x: 5, y: 0 },
    { x: 11, y: 1 },
    { x: 12, y: 0 },
  ])
})
