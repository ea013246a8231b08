// Nothing here is timed. V8 counts the blocks of the kernel that run, for N entities and for 10 N.
import { countWork } from "../support/work.js"
import { expect, test } from "vitest"
import { createColumns, pluck, World } from "../../src/index.js"
import { churn } from "../support/index.js"

function workOf(play, count, prepare = () => {}, only) {
  const world = new World(Array.from({ length: count }, () => ({ hot: true, at: { x: 0 } })))
  prepare(world)
  return countWork(() => play(world, world.with("hot")), only)
}

const growthOf = async (play, count = 1000) =>
  (await workOf(play, 10 * count)) / (await workOf(play, count))

test.each(
  Object.entries({
    "a query drains through first"(world, hot) {
      for (let entity; (entity = hot.first);) world.remove(entity)
      expect(world.size).toBe(0)
    },
    "a query drains through loops that stop at once"(world, hot) {
      for (let i = world.size; i > 0; i--) {
        const [entity] = hot
        world.removeComponent(entity, "hot")
      }
      expect(hot.size).toBe(0)
    },
    "entities join in reverse order, with a read after each"(world) {
      const cold = world.with("cold")
      const late = world.entities
        .toReversed()
        .filter((e) => world.addComponent(e, "cold", 1) !== cold.first)
      expect([late.length, cold.size]).toEqual([0, world.size])
    },
    "each entity is the key of a group, and leaves"(world) {
      const selves = world.groupBy((e) => e)
      for (const e of world) expect(selves.get(e).size).toBe(1)
      world.removeAll(world.entities.toReversed())
    },
    "each removal is made by the listener of the last"(world, hot) {
      hot.onEntityRemoved.subscribe(() => hot.first && world.remove(hot.first))
      world.remove(hot.first)
      expect(world.size).toBe(0)
    },
    "each entity is changed, disabled and enabled through the queue"(world) {
      for (const e of world)
        world.queue.run(() => world.enable(world.disable(world.queue.reindex(e))))
      world.sync()
    },
    "all are reinserted, newest first, into columns, after the table has closed their gaps"(
      world,
      hot,
    ) {
      const columns = createColumns(world, { at: { x: Float32Array } }, { capacity: world.size })
      const entries = world.entities.map((entity) => ({ entity, id: world.id(entity) }))
      pluck(hot, "at")
      world.clear()
      world.reinsert(entries.toReversed())
      expect([columns.rows(hot).length, pluck(hot, "at").length]).toEqual([
        entries.length,
        entries.length,
      ])
    },
  }),
)("work grows with the entities when %s", async (_, play) => {
  // Ten times, and a little for searches that halve.
  expect(await growthOf(play)).toBeLessThan(14)
})

test("the count does catch quadratic work", async () => {
  const quadratic = (world) => world.entities.forEach((e) => world.remove(e) && world.entities)
  expect(await growthOf(quadratic, 100)).toBeGreaterThan(50)
})

test.each(
  Object.entries({
    onComponentChanged: (world) => world.onComponentChanged("hot").subscribe(() => {}),
    onEntityRemoved: (world) => world.with("hot").onEntityRemoved.subscribe(() => {}),
  }),
)("changes take the short path again once a %s has been stopped", async (_, start) => {
  const toggle = (world, hot) => {
    expect(hot.size).toBe(world.size)
    for (const e of world) world.addComponent(world.removeComponent(e, "hot"), "hot", true)
  }
  const onLongPath = (prepare) =>
    workOf(toggle, 1000, (world) => (prepare(world), churn(world, 300)), "#patch")
  expect(await onLongPath(start)).toBeGreaterThanOrEqual(1000)
  expect(await onLongPath((world) => start(world)())).toBe(0)
})

test("a guard keeps a change on the short path", async () => {
  const write = (world) => world.entities.forEach((e) => world.update(e, "hot", 2))
  const guarded = (world) => world.guard("hot", () => {})
  expect(await workOf(write, 1000, guarded, "#check")).toBeGreaterThanOrEqual(1000)
  expect(await workOf(write, 1000, guarded, "#patch")).toBe(0)
})

test("a spawn costs the same however many buckets are plucked or asked for their rows", async () => {
  const withGroups = (count) =>
    workOf(spawn, 300, (world) => {
      const columns = createColumns(world, { at: { x: Float32Array } }, { capacity: 1000 })
      const groups = world.groupBy((e) => world.id(e) % 300)
      for (let key = 0; key < count; key++) {
        expect(pluck(groups.get(key), "at").length).toBe(columns.rows(groups.get(key)).length)
      }
    })
  const spawn = (world) => {
    for (let i = 0; i < 300; i++) world.add({ at: { x: 0 } })
  }
  expect((await withGroups(300)) / (await withGroups(1))).toBeLessThan(1.5)
})
