// Relations, links and trackers with prefabs, pools, saves and rewinding.
import { expect, test } from "vitest"
import {
  createHistory,
  createSchema,
  createTransforms,
  defineLinks,
  defineRelation,
  restore,
  snapshot,
  sortBy,
  track,
  World,
} from "../../src/index.js"
import { names } from "../support/index.js"

function stage() {
  const world = new World()
  const schema = createSchema(world, {})
  const pool = schema.prefab({ components: { serial: 0 } }).pool(1)
  return { world, schema, pool }
}

const referrers = {
  relation: [(world) => defineRelation(world, "to"), (target) => target, (holder) => holder.to],
  links: [
    (world) => defineLinks(world, "to"),
    (target) => new Map([[target, 1]]),
    (holder) => [...holder.to.keys()][0],
  ],
}

for (const [kind, [define, refer, read]] of Object.entries(referrers)) {
  test.each(["cooling", "free"])(
    `${kind}: a reference to a %s object never means its next life`,
    (state) => {
      const { world, pool } = stage()
      const stop = world.onSync.subscribe(() => state === "cooling" && pool.spawn())
      define(world)
      const dead = world.remove(pool.spawn())
      if (state === "free") world.sync()
      const holder = world.add({ to: refer(dead) })
      expect(pool.spawn()).not.toBe(dead)
      world.sync()
      expect([read(holder), world.has(dead)]).toEqual([undefined, false])
      stop()
      world.sync()
      expect(pool.spawn()).toBe(dead)
    },
  )

  test(`${kind}: nor does one that a listener makes just before it spawns`, () => {
    const { world, pool } = stage()
    define(world)
    const dead = world.remove(pool.spawn())
    world.sync()
    world.onSync.subscribe(() => {
      world.add({ to: refer(dead) })
      pool.spawn()
    })
    world.sync()
    expect(world.has(dead)).toBe(false)
  })
}

test("a pool leaves a tracker's removed entity alone until the sync after the take", () => {
  const { world, pool } = stage()
  const first = pool.spawn({ serial: 1 })
  const changes = track(world.with("serial"))
  world.remove(first)
  world.sync()
  pool.spawn({ serial: 2 })
  const { removed } = changes.take()
  pool.spawn({ serial: 3 })
  expect(removed).toEqual([{ serial: 1 }])
  world.sync()
  expect(pool.spawn()).toBe(first)
})

test("a clone, a prefab and a pool give each entity its own links to the same targets", () => {
  const { world, schema } = stage()
  const likes = defineLinks(world, "likes")
  const [king, unborn] = [world.add({}), {}]
  const links = () => new Map([king, unborn].map((target) => [target, { strength: 1 }]))
  const prefab = schema.prefab({ components: { likes: links() } })
  const pool = prefab.pool(1)
  const used = pool.spawn()
  likes.add(used, used)
  world.remove(used)
  world.sync()
  const original = world.add({ likes: links() })
  const fans = [
    original,
    world.add(schema.clone(original)),
    prefab.spawn(),
    pool.spawn(),
    pool.spawn(),
  ]
  for (const fan of fans) {
    expect([fan.likes.size, fan.likes.has(unborn), fan.likes.get(king).strength++]).toEqual([
      2,
      true,
      1,
    ])
  }
  expect(likes.sources(king).size).toBe(5)
})

test("a save keeps links, and drops those to entities that it leaves out", () => {
  const world = new World(Array.from("abc", (name) => ({ name })))
  const likes = defineLinks(world, "likes")
  const [a, b, c] = world.entities
  likes.add(a, b, { strength: 3 })
  likes.add(a, c)
  likes.add(a, { name: "outside" })
  likes.add(b, a)
  const save = JSON.stringify(snapshot(world, { filter: (entity) => entity !== c }))
  const [newA, newB] = restore(world, save).values()
  world.sync()
  expect([names(newA.likes.keys()), newA.likes.get(newB)]).toEqual(["b", { strength: 3 }])
  expect([names(likes.sources(newA)), names(likes.sources(newB))]).toEqual(["b", "a"])
})

test("a restore keeps what each of two cascades had disabled", () => {
  const world = new World()
  for (const name of ["parent", "owner"]) defineRelation(world, name, { cascade: true })
  const [parent, owner] = [world.add({}), world.add({})]
  const child = world.add({ parent, owner })
  world.disable(parent)
  world.enable(child)
  world.disable(owner)
  const [, newOwner, newChild] = restore(world, snapshot(world)).values()
  expect([world.isEnabled(newChild), newChild.disabledByCascade]).toEqual([false, ["owner"]])
  world.enable(newOwner)
  expect(world.isEnabled(newChild)).toBe(true)
})

test("a rewind brings back links, order and places, and they go on working", () => {
  const world = new World()
  const family = defineRelation(world, "parent", { cascade: true })
  const transforms = createTransforms(family)
  const likes = defineLinks(world, "likes")
  const a = world.add({ name: "a", position: { x: 1, y: 0 } })
  const b = world.add({ name: "b", parent: a, local: { position: { x: 2, y: 0 } } })
  const c = world.add({ name: "c", position: { x: 2, y: 0 } })
  likes.add(c, b, 1)
  transforms.update()
  const list = sortBy(world.with("position"), (entity) => entity.position.x)
  const history = createHistory(world)
  const before = history.checkpoint()
  const state = () => [list, likes.sources(b), likes.sources(c)].map(names)
  expect(state()).toEqual(["acb", "c", ""])

  transforms.detach(b)
  transforms.attach(a, b)
  likes.add(c, c)
  world.remove(b)
  history.rewind(before)
  expect(state()).toEqual(["acb", "c", ""])
  a.position.x = 10
  transforms.update()
  expect(b.position.x).toBe(12)
  world.remove(a)
  expect([names(world), c.likes.size]).toEqual(["c", 0])
})
