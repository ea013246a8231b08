import { expect, test, vi } from "vitest"
import { createSchema, defineRelation, World } from "../../src/index.js"
import { isCollected, refusal } from "../support/index.js"
import { Vector, vector } from "../support/vector.js"

function setUp(components, definitions) {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  const schema = createSchema(world, definitions, { hierarchy })
  const prefab = schema.prefab({ components })
  const pool = prefab.pool()
  const recycle = (entity, overrides) => {
    world.remove(entity)
    world.sync()
    return pool.spawn(overrides)
  }
  return { world, schema, prefab, pool, recycle }
}

test("objects come back only after a sync, the latest to leave first", () => {
  const { world, pool } = setUp({ health: 1 })
  const [a, b, c] = [pool.spawn(), pool.spawn(), pool.spawn()]
  world.removeAll([c, a, b])
  expect([a, b, c]).not.toContain(pool.spawn())
  world.sync()
  expect(pool.available).toBe(3)
  for (const expected of [b, a, c]) expect(pool.spawn()).toBe(expected)
})

test("a pool starts with its size, runs none of the game's code for that, and grows", () => {
  const create = vi.fn(() => ({}))
  const { world, prefab } = setUp({ mesh: undefined }, { mesh: { create } })
  const pool = prefab.pool(2)
  expect([pool.available, create.mock.calls.length, world.size]).toEqual([2, 0, 0])
  for (let i = 0; i < 3; i++) pool.spawn()
  expect([pool.available, world.size]).toEqual([0, 3])
  for (const size of [-1, 1.5, "3"]) refusal("INVALID_ARGUMENT", () => prefab.pool(size))
  refusal("LIMIT_EXCEEDED", () => prefab.pool(1e9))
})

test("a reused object equals a new one, whatever was done to it", () => {
  const components = {
    position: { x: 0 },
    gun: { ammo: { now: 3 } },
    path: [1],
    health: 1,
    look: { a: 1 },
    fire: () => {},
  }
  const { world, prefab, pool, recycle } = setUp(components)
  const entity = pool.spawn({ position: { x: 4 }, owner: "me", fire: null })
  world.update(entity, { burning: true, health: undefined, [Symbol("tag")]: 1 })
  entity.position.extra = entity.gun.ammo.now = 0
  entity.path.push(2)
  Object.freeze(entity.look)
  world.disable(world.disableComponent(entity, "position"))

  expect(recycle(entity)).toBe(entity)
  const fresh = prefab.spawn()
  expect(entity).toStrictEqual(fresh)
  expect([Reflect.ownKeys(entity), entity.fire]).toEqual([Reflect.ownKeys(fresh), components.fire])
  expect(Object.isFrozen(entity.look)).toBe(false)
  expect(world.with("position").without("burning").has(entity)).toBe(true)
})

test("a reused object has a new id, and no watcher or command of its last life", () => {
  const { world, pool, recycle } = setUp({ health: 1 })
  const entity = pool.spawn()
  const watcher = vi.fn()
  world.watch(entity, watcher)
  world.onSync.subscribe(() => world.queue.update(entity, "health", 0))
  recycle(entity)
  world.queue.flush()
  expect([world.id(entity), entity.health, watcher.mock.calls.length]).toEqual([2, 1, 1])
})

test("component objects are reused too", () => {
  const reset = (value, input) => Object.assign(value, vector.create(input))
  const components = {
    at: { x: 0, in: { y: 0 } },
    path: [0],
    hits: new Set(),
    bytes: new Uint8Array(2),
    aim: { x: 1 },
    mesh: {},
  }
  const { pool, recycle } = setUp(components, { aim: { ...vector, reset }, mesh: vector })
  const entity = pool.spawn()
  const old = { ...entity, inner: entity.at.in }
  entity.hits.add((entity.bytes[0] = entity.aim.x = 7))
  recycle(entity, { at: { in: { y: 2 } }, path: [4, 5], aim: { y: 3 } })
  for (const name of ["at", "path", "hits", "bytes", "aim"]) expect(entity[name]).toBe(old[name])
  expect(entity.at.in).toBe(old.inner)
  expect(entity.mesh).not.toBe(old.mesh)
  expect(entity).toEqual({
    ...components,
    at: { x: 0, in: { y: 2 } },
    path: [4, 5],
    aim: new Vector(1, 3),
    mesh: new Vector(),
  })
})

test("an object that the game put in a component is not overwritten", () => {
  const { pool, recycle } = setUp({ position: { x: 0 }, path: [] })
  const shared = { position: { x: 5 }, path: [1] }
  recycle(Object.assign(pool.spawn(shared), shared))
  expect(shared).toEqual({ position: { x: 5 }, path: [1] })
})

test("an object that the game added again is not handed out while it lives, nor twice", () => {
  const { world, pool, recycle } = setUp({})
  const entity = world.add(world.remove(pool.spawn()))
  world.sync()
  expect(pool.spawn()).not.toBe(entity)
  world.add(world.remove(entity))
  expect(recycle(entity)).toBe(entity)
  expect(pool.available).toBe(0)
})

test("children are reused, and setup and hooks run for each life", () => {
  const [setup, onAdd] = [vi.fn(), vi.fn()]
  const { world, schema, prefab } = setUp({ body: {} }, { body: { onAdd } })
  const pool = schema.prefab({ children: [prefab], setup }).pool(1)
  const root = pool.spawn()
  const [, child] = world
  world.remove(root)
  world.sync()
  pool.spawn()
  expect([world.size, world.has(child), child.parent === root]).toEqual([2, true, true])
  expect([setup.mock.calls.length, onAdd.mock.calls.length]).toEqual([2, 2])
})

test("a pool that the game drops is collectable", async () => {
  const { world, prefab } = setUp({})
  const ref = new WeakRef(world.remove(prefab.pool(1).spawn()))
  world.sync()
  expect(await isCollected(ref)).toBe(true)
})
