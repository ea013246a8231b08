import { expect, test, vi } from "vitest"
import { World } from "../../src/index.js"
import { churn, isCollected, record } from "../support/index.js"

test("K8: a removed entity is collected, whatever has seen it", async () => {
  const world = new World([{ hot: true }])
  const byTarget = world.with("target").groupBy((e) => e.target)
  const buckets = [
    world,
    world.with("hot"),
    world.where((e) => e.hot),
    world.groupBy((e) => e.hot).get(true),
  ]
  for (const bucket of buckets) bucket.observe(() => () => {})
  const ref = (() => {
    const entity = world.add({ hot: true })
    const holder = world.add({ target: entity })
    for (const bucket of buckets) {
      expect(bucket.entities).toContain(entity)
      for (const member of bucket) if (member === entity) break
    }
    expect(byTarget.get(entity).size).toBe(1)
    world.watch(entity, () => entity)
    world.queue.remove(holder)
    world.queue.remove(entity)
    world.sync()
    return new WeakRef(entity)
  })()
  expect(await isCollected(ref)).toBe(true)
  expect(buckets.map((bucket) => bucket.size)).toEqual([1, 1, 1, 1])
})

test("a removed entity is collected after a finished loop and many removals", async () => {
  const world = new World(Array.from({ length: 1000 }, (_, n) => ({ n })))
  const ref = new WeakRef([...world].at(-1))
  for (let id = 1; id <= 1000; id += 2) world.remove(world.entity(id))
  world.remove(ref.deref())
  expect(await isCollected(ref)).toBe(true)
})

test("an unread group is collected while another group is listened to", async () => {
  const world = new World([{ team: 1 }, { team: 2 }])
  const teams = world.groupBy((e) => e.team)
  record(teams.get(1).onEntityAdded)
  const ref = new WeakRef(teams.get(2))
  expect(ref.deref().size).toBe(1)
  churn(world, 1300)
  expect(await isCollected(ref)).toBe(true)
  expect(teams.get(2).size).toBe(1)
})

test("the groups of a group stay true when nothing else holds that group", async () => {
  const world = new World()
  const teams = world.groupBy((e) => e.team)
  const captains = teams
    .get("red")
    .groupBy((e) => e.rank)
    .get("captain")
  await isCollected(new WeakRef(teams.get("red")))
  expect(captains.size).toBe(0)
  const captain = world.add({ team: "red", rank: "captain" })
  expect(captains.entities).toEqual([captain])
})

test.each([
  ["where query", (world) => world.where(() => true)],
  [
    "where query that also has a lasting predicate",
    (world) => world.where(() => true).where(Boolean),
  ],
  ["group", (world) => world.groupBy(Boolean).get(true)],
  ["query below a group", (world) => world.groupBy(Boolean).get(true).without("hot")],
])("an unread %s is collected", async (_, ask) => {
  const world = new World([{}])
  const ref = new WeakRef(ask(world))
  expect(ref.deref().size).toBe(1)
  churn(world, 1300)
  expect(world.queries()).toEqual([])
  expect(await isCollected(ref)).toBe(true)
})

test("an unread query stops asking its predicate, and fills again when it is read", () => {
  const world = new World()
  const predicate = vi.fn((e) => e.hot)
  const hot = world.where(predicate)
  const { version } = hot
  churn(world, 1300)
  predicate.mockClear()
  const entity = world.add({ hot: true })
  expect(predicate).not.toHaveBeenCalled()
  expect(hot.entities).toEqual([entity])
  expect(hot.version).toBeGreaterThan(version)
})

test("a query that is listened to, or read now and then, stays awake", () => {
  const world = new World()
  const added = record(world.where((e) => e.hot).onEntityAdded)
  const read = world.where((e) => e.cold)
  const { entities } = read
  for (let i = 0; i < 10; i++) {
    churn(world, 900)
    expect(read.entities).toBe(entities)
  }
  world.add({ hot: true })
  expect(added).toHaveLength(1)
})

test.each([
  ["where query", (world, ask) => world.where(ask)],
  ["group", (world, ask) => world.groupBy(ask).get(true)],
  ["query below a group", (world, ask) => world.groupBy(ask).get(true).without("hot")],
])("a %s stays awake through the changes that its own filling makes", (_, make) => {
  const culled = () => {
    const world = new World(Array.from({ length: 2000 }, (_, i) => ({ dead: i >= 100 })))
    return make(world, (e) => !(e.dead && world.remove(e)))
  }
  expect(culled().size).toBe(100)
  expect([...culled()]).toHaveLength(100)

  const query = culled()
  const added = record(query.onEntityAdded)
  const entity = query.world.add({})
  expect(added).toEqual([entity])
})

test("inline predicates do not pile up in a world that never changes", () => {
  const world = new World(Array.from({ length: 2000 }, () => ({})))
  for (let i = 0; i < 500; i++) expect(world.where(() => true).size).toBe(2000)
  expect(world.queries().length).toBeLessThan(100)
})

test.each([
  ["query", (world, ask) => world.where(ask, { poll: true })],
  ["grouping", (world, ask) => world.groupBy(ask, { poll: true }).get(true)],
])("an unread poll %s stops being polled", (_, make) => {
  const world = new World([{}])
  const ask = vi.fn(() => true)
  expect(make(world, ask).size).toBe(1)
  for (let i = 0; i < 3000; i++) world.sync()
  expect(ask.mock.calls.length).toBeLessThan(1100)
})
