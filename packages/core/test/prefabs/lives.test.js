// A pool hands an object out only when nothing means its last life any more.
import { expect, test } from "vitest"
import { createSchema, defineLinks, defineRelation, track, World } from "../../src/index.js"

function setUp(components = { serial: 0 }, definitions = {}) {
  const world = new World()
  const schema = createSchema(world, definitions)
  const prefab = schema.prefab({ components })
  return { world, schema, prefab, pool: prefab.pool() }
}

test("a tracker's removed entity keeps its values until the sync after it was taken", () => {
  const { world, pool } = setUp()
  const first = pool.spawn({ serial: 1 })
  const changes = track(world.with("serial"))
  world.remove(first)
  for (let frame = 0; frame < 3; frame++) {
    world.sync()
    expect(pool.spawn({ serial: 2 })).not.toBe(first)
  }
  const [removed] = changes.take().removed
  pool.spawn({ serial: 3 })
  expect(removed).toEqual({ serial: 1 })
  world.sync()
  expect(pool.spawn()).toBe(first)
})

test.each(["before", "after"])("a relation that is set %s the object is free holds it", (when) => {
  const { world, pool } = setUp()
  world.onSync.subscribe(() => when === "before" && pool.spawn())
  defineRelation(world, "target")
  const dead = world.remove(pool.spawn())
  if (when === "after") world.sync()
  const missile = world.add({ target: dead })
  expect(pool.spawn()).not.toBe(dead)
  world.sync()
  expect(missile.target).toBe(undefined)
  world.sync()
  pool.spawn()
  expect(world.has(dead)).toBe(true)
})

test("a reused object has no links to it or from it", () => {
  const { world, pool } = setUp({ likes: new Map() })
  const likes = defineLinks(world, "likes")
  const [ann, bob] = [pool.spawn(), pool.spawn()]
  likes.add(ann, bob, 1)
  likes.add(bob, ann, 2)
  world.remove(bob)
  world.sync()
  expect(pool.spawn()).toBe(bob)
  expect([ann.likes.size, bob.likes.size, likes.sources(ann).size]).toEqual([0, 0, 0])
  world.remove(bob)
  world.sync()
  expect(pool.spawn({ likes: new Map([[ann, 3]]) })).toBe(bob)
  expect(likes.sources(ann).entities).toEqual([bob])
})

test.each([0, 1])("an object that is reinserted after %i syncs is not handed out", (syncs) => {
  const { world, pool } = setUp()
  const entity = pool.spawn({ serial: 1 })
  const id = world.id(entity)
  world.remove(entity)
  if (syncs) world.sync()
  world.reinsert([{ entity, id, disabled: true }])
  world.sync()
  expect([pool.available, pool.spawn() === entity, entity.serial]).toEqual([0, false, 1])
  world.remove(entity)
  world.sync()
  expect([pool.spawn() === entity, pool.spawn() === entity]).toEqual([true, false])
})

test("a free object that comes back and leaves again waits for another sync", () => {
  const { world, pool } = setUp()
  const entity = world.remove(pool.spawn())
  world.sync()
  world.remove(world.add(entity))
  expect(pool.spawn()).not.toBe(entity)
  world.sync()
  expect([pool.available, pool.spawn() === entity]).toEqual([1, true])
})

test("a reused object has the keys of a new one, in the same order", () => {
  const components = { a: 1, b: 2, fire() {} }
  const { world, prefab, pool } = setUp(components, { d: { requires: ["e"] }, e: { defaults: 5 } })
  const overrides = [undefined, { c: 1 }, { c: 1, d: 1 }, { d: 1, c: 1 }, { e: 1, fire: 1, d: 1 }]
  const changes = [
    () => {},
    (entity) => delete entity.a,
    (entity) => delete entity.a && (entity.a = 1),
    (entity) => delete entity.b && (entity.c = 1),
    (entity) => (entity.d = entity.z = undefined),
  ]
  for (const last of overrides) {
    for (const change of changes) {
      for (const next of overrides) {
        const entity = pool.spawn(last)
        change(world.remove(entity))
        world.sync()
        expect(pool.spawn(next)).toBe(entity)
        expect(Object.entries(entity)).toEqual(Object.entries(prefab.build(next)))
      }
    }
  }
})

test("an object can be spawned from the data of its own last life", () => {
  const { world, pool } = setUp({ at: { x: 0 }, path: [], tags: new Set() })
  const data = () => ({ at: { x: 4 }, path: [1], tags: new Set([2]), owner: "me" })
  const entity = pool.spawn(data())
  for (const overrides of [{ ...entity }, entity]) {
    world.remove(entity)
    world.sync()
    expect(pool.spawn(overrides)).toBe(entity)
    expect(entity).toEqual(data())
  }
})

test("another world's pool does not take an entity that leaves this world", () => {
  const [home, away] = [setUp(), setUp()]
  const entity = home.pool.spawn()
  away.world.remove(away.world.add(entity))
  away.world.sync()
  expect([home.pool.available, away.pool.available, home.world.has(entity)]).toEqual([0, 0, true])
})
