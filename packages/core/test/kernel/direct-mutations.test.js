// What is derived from entities follows their direct mutations (D4).
import { countWork } from "../support/work.js"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import {
  createColumns,
  createHistory,
  createSchedule,
  restore,
  snapshot,
  sortBy,
  spatialIndex,
  World,
} from "../../src/index.js"
import { names, record, refusal } from "../support/index.js"

const many = (count) =>
  Array.from({ length: count }, (_, x) => ({ health: 1, position: { x, y: 0 } }))

test("after a sync, queries, groups and lists at any depth agree with a look at every entity", () => {
  const change = fc.tuple(
    fc.constantFrom("mutate", "mutate", "tag", "respawn", "sync"),
    fc.nat(69),
    fc.nat(9),
  )
  const check = (changes) => {
    const all = Array.from({ length: 70 }, (_, i) => ({ n: i % 10 }))
    const world = new World(all)
    const isLow = (e) => e.n < 5
    const low = world.with("n").where(isLow)
    const thirds = low.groupBy((e) => e.n % 3)
    const nested = thirds
      .get(1)
      .with("tag")
      .where((e) => e.n > 1)
    const sorted = sortBy(low, (e) => -e.n)
    const heard = new Set()
    nested.observe((e) => (heard.add(e), () => heard.delete(e)))
    const ids = (entities) => Array.from(entities, (e) => world.id(e))
    for (const [kind, i, n] of changes) {
      if (kind === "mutate") for (const e of all.slice(i, i + 1 + 9 * (n % 2))) e.n = (e.n + n) % 10
      else if (kind === "tag") world.update(all[i], "tag", n > 2 || undefined)
      else if (kind === "respawn") world.add(world.remove(all[i]))
      else {
        world.sync()
        const lows = world.entities.filter(isLow)
        const fours = lows.filter((e) => e.n === 4 && e.tag)
        expect([low, thirds.get(0), nested, sorted].map(ids)).toEqual(
          [lows, lows.filter((e) => e.n % 3 === 0), fours, lows.toSorted((a, b) => b.n - a.n)].map(
            ids,
          ),
        )
        expect(new Set(ids(heard))).toEqual(new Set(ids(fours)))
      }
    }
  }
  fc.assert(fc.property(fc.array(change, { minLength: 80 }), check), { seed: 1, numRuns: 30 })
})

test("a sync that finds nothing new asks once, tells nobody, and keeps every array", () => {
  const world = new World(many(40))
  const key = vi.fn((e) => e.health)
  const buckets = [world.where(key), world.groupBy(key).get(1), sortBy(world, key)]
  const events = buckets.map((bucket) => record(bucket.onMembersChanged))
  const arrays = buckets.map((bucket) => bucket.entities)
  key.mockClear()
  world.sync()
  expect([key.mock.calls.length, events.flat()]).toEqual([120, []])
  buckets.forEach((bucket, i) => expect(bucket.entities).toBe(arrays[i]))
})

test("keys that all drift without passing one another leave a sorted list as it is", () => {
  const world = new World(many(40))
  const list = sortBy(world, (e) => e.position.x)
  const { entities, version } = list
  for (const e of world) e.position.x += 100
  world.sync()
  expect([list.entities === entities, list.version]).toEqual([true, version])
})

test("each step sees the last step, the input and its timers, however the frames are cut", () => {
  function play(frames) {
    const world = new World([{ health: 2 }, { health: 9 }, { health: 9 }])
    const [poisoned, timed, clicked] = world.entities
    const schedule = createSchedule(world, { fixedStep: 1 })
    const dying = world.where((e) => e.health <= 0)
    const seen = [dying.size]
    clicked.health = 0
    schedule.delay(4, () => (timed.health = 0))
    schedule.add(() => seen.push(dying.size), { phase: "fixed" })
    schedule.add(() => poisoned.health--, { phase: "fixed" })
    for (const delta of frames) schedule.run(delta)
    return seen
  }
  for (const frames of [[4], [1, 1, 1, 1], [0.5, 2, 1.5]])
    expect(play(frames)).toEqual([0, 1, 1, 2, 3])
})

test("a listener of a step's mutation, and what it queues, run before the step ends", () => {
  const world = new World([{ health: 1 }])
  const schedule = createSchedule(world, { fixedStep: 1 })
  world.where((e) => e.health <= 0).onEntityAdded.subscribe(world.queue.remove)
  schedule.add(() => world.first.health--, { phase: "fixed" })
  const sizes = []
  schedule.onAfterStep.subscribe(() => sizes.push(world.size))
  schedule.run(1)
  expect(sizes).toEqual([0])
})

test("a predicate that throws in a step stops no system", () => {
  const world = new World([{ stats: { health: 1 } }])
  const schedule = createSchedule(world)
  const system = vi.fn()
  schedule.add(system)
  expect(world.where((e) => e.stats.health > 0).size).toBe(1)
  world.first.stats = null
  expect(() => schedule.run(1)).toThrow()
  expect(system).toHaveBeenCalledOnce()
})

test.each(["rewind", "restore"])("all is current straight after a %s", (way) => {
  const world = new World([{ name: "a", position: { x: 0, y: 0 } }])
  const history = createHistory(world)
  const [checkpoint, save] = [history.checkpoint(), snapshot(world)]
  const rules = { limit: 5 }
  const home = world.with("position").where((e) => e.position.x < rules.limit)
  const grid = spatialIndex(world.with("position"), { cellSize: 1 })
  const found = () => names(home) + names(grid.near([0, 0], 1))
  expect(found()).toBe("aa")
  world.first.position.x = 9
  world.sync()
  expect(found()).toBe("")
  if (way === "rewind") history.rewind(checkpoint)
  else restore(world, save)
  expect(found()).toBe("aa")
})

test.each([5, 2000])(
  "a predicate written inline piles up no work, over %i of 5,000 entities",
  (count) => {
    const world = new World([...many(count), ...Array.from({ length: 5000 - count }, () => ({}))])
    const schedule = createSchedule(world, { fixedStep: 1 })
    let asked = 0
    schedule.add(() => world.with("health").where(() => ++asked).size, { phase: "fixed" })
    for (let frame = 0; frame < 100; frame++) schedule.run(1)
    expect(asked / 100).toBeLessThanOrEqual(4 * count)
  },
)

test("poll takes only true or false", () => {
  const world = new World()
  const options = { poll: "false" }
  refusal("INVALID_ARGUMENT", () => world.where(Boolean, options))
  refusal("INVALID_ARGUMENT", () => sortBy(world, Number, options))
  refusal("INVALID_ARGUMENT", () => spatialIndex(world, { cellSize: 1, ...options }))
})

test("assigning to an index of entities throws", () => {
  const world = new World(many(1))
  for (const { entities } of [world, sortBy(world, () => 0)]) {
    expect(() => (entities[0] = {})).toThrow(TypeError)
    expect(entities).toEqual([world.first])
  }
})

describe("the grid", () => {
  test.each(["objects", "columns"])(
    "sees what earlier systems and timers moved, in %s",
    (storage) => {
      const world = new World(many(1))
      if (storage === "columns")
        createColumns(world, { position: { x: Float32Array, y: Float32Array } })
      const schedule = createSchedule(world, { fixedStep: 1 })
      const grid = spatialIndex(world.with("position"), { cellSize: 1 })
      const found = []
      const move = () => (world.first.position.x += 10)
      const look = () => found.push(grid.near(world.first.position, 1).length)
      look()
      move()
      for (const timer of [look, move, look, move]) schedule.delay(1, timer)
      for (const phase of ["fixed", "update"]) {
        for (const system of [look, move, look, move]) schedule.add(system, { phase })
      }
      schedule.run(1)
      look()
      expect(found).toEqual(Array(8).fill(1))
    },
  )

  test("reads positions once for a system that searches, and builds only if one has moved", async () => {
    const world = new World(many(100))
    const schedule = createSchedule(world)
    const position = vi.fn((e) => e.position)
    const grid = spatialIndex(world, { cellSize: 1, position })
    const searchAll = () => world.entities.forEach((e) => grid.near(e.position, 1))
    for (const system of [
      () => world.first.position.y++,
      searchAll,
      () => {},
      searchAll,
      () => {},
    ]) {
      schedule.add(system)
    }
    schedule.run(1)
    position.mockClear()
    const oneBuild = await countWork(() => (world.first.position.y++, grid.rebuild()), "build")
    expect(oneBuild).toBeGreaterThan(0)
    expect(await countWork(() => schedule.run(1), "build")).toBeLessThan(1.5 * oneBuild)
    expect(position).toHaveBeenCalledTimes(300)
  })

  test("follows changes through the world at once, and with poll: false nothing else", () => {
    const world = new World(many(3))
    const grid = spatialIndex(world, { cellSize: 1, poll: false })
    const [a, b] = world.entities
    grid.rebuild()
    a.position.x = 50
    world.update(b, "position", { x: 50, y: 0 })
    world.sync()
    expect([grid.near([50, 0], 0), grid.nearest([900, 0]), grid.near([1, 0], 0)]).toEqual([
      [b],
      b,
      [],
    ])
  })

  test("is not built again for changes to other components between searches", () => {
    const world = new World(many(1000))
    const position = vi.fn((e) => e.position)
    const grid = spatialIndex(world, { cellSize: 1, position })
    for (const e of world) world.update(e, "health", grid.near(e.position, 1).length)
    expect(position.mock.calls.length).toBeLessThanOrEqual(2000)
  })

  test("has a newcomer by the time that listeners hear of it", () => {
    const world = new World()
    const grid = spatialIndex(world.with("position"), { cellSize: 1 })
    const found = []
    world.onEntityAdded.subscribe((e) => found.push(grid.nearest(e.position) === e))
    many(3).forEach(world.add)
    expect(found).toEqual([true, true, true])
  })

  test("agrees with brute force while entities move through the world, leave and return", () => {
    const change = fc.tuple(fc.constantFrom("move", "toggle", "search"), fc.nat(39), fc.nat(400))
    const check = (changes) => {
      const all = many(40)
      const world = new World(all)
      const placed = world.with("position")
      const grid = spatialIndex(placed, { cellSize: 2, poll: false })
      for (const [kind, i, x] of changes) {
        const distance = (e) => Math.abs(e.position.x - x)
        if (kind === "move") world.update(all[i], "position", { x: x % 50, y: 0 })
        else if (kind === "toggle") world[placed.has(all[i]) ? "disable" : "enable"](all[i])
        else {
          const ranked = placed.entities.toSorted((a, b) => distance(a) - distance(b))
          expect(grid.nearest([x, 0])).toBe(ranked[0])
          expect(grid.near([x, 0], 200)).toHaveLength(
            ranked.filter((e) => distance(e) <= 200).length,
          )
        }
      }
    }
    fc.assert(fc.property(fc.array(change, { minLength: 200 }), check), { seed: 1, numRuns: 30 })
  })
})
