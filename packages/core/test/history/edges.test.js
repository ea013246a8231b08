// Histories where they meet columns, filters, timers and unusual entities.
import { expect, test } from "vitest"
import {
  createColumns,
  createHistory,
  createSchedule,
  createSchema,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { isCollected, record, refusal } from "../support/index.js"

const AT = { at: { x: Float32Array, y: Float32Array } }

/** Takes a checkpoint, and returns the function that rewinds to it. */
function mark(world, options) {
  const history = createHistory(world, options)
  const checkpoint = history.checkpoint()
  return () => history.rewind(checkpoint)
}

test("a rewind straight after the columns have stopped reaches the numbers", () => {
  const world = new World([{ at: { x: 1 } }])
  const columns = createColumns(world, AT)
  const rewind = mark(world)
  world.first.at.x = 2
  columns.stop()
  rewind()
  expect(world.first.at.x).toBe(1)
})

test.each([false, true])("newer columns differ only by their numbers (had columns: %s)", (had) => {
  const world = new World([{ at: { x: 0.1 } }, { at: { x: 0.1 } }])
  const old = had ? createColumns(world, AT) : undefined
  const history = createHistory(world)
  const before = history.checkpoint()
  old?.stop()
  createColumns(world, AT)
  history.commit()
  world.first.at.x = 5
  const changed = record(world.onEntityChanged)
  history.rewind(before)
  expect([history.canUndo, changed.length, world.first.at.x]).toEqual([false, 1, Math.fround(0.1)])
})

test("entities return to full columns, in the rows of those that the rewind removes", () => {
  const world = new World([{ at: { x: 1 } }, { at: { x: 2 } }])
  const columns = createColumns(world, AT, { capacity: 2 })
  const rewind = mark(world)
  world.clear()
  world.sync()
  const later = [3, 4].map((x) => world.add({ at: { x } }))
  rewind()
  expect(Array.from(columns.rows(world), (row) => columns.arrays.at.x[row])).toEqual([1, 2])
  expect(later.map((e) => e.at.x)).toEqual([3, 4])
  world.sync()
  refusal("LIMIT_EXCEEDED", () => world.add({ at: {} }))
})

test("a view that another entity holds is rewound with its owner only", () => {
  const goal = { x: 1, y: 0 }
  const world = new World([{}, { goal }, { at: { x: 1 }, camera: true }])
  const [follower, other, camera] = world
  createColumns(world, AT)
  follower.goal = camera.at
  const rewind = mark(world, { filter: (e) => !e.camera })
  other.goal = camera.at
  rewind()
  expect(other.goal).toBe(goal)
  camera.at.x = 4
  rewind()
  expect(camera.at.x).toBe(4)
})

test.each([false, true])("the holder of another's view hears of its numbers (gone: %s)", (gone) => {
  const world = new World([{ at: { x: 1 } }, { at: { x: 1 } }])
  createColumns(world, AT)
  const [runner, statue] = world.entities
  const goals = [{ goal: runner.at }, { route: [{ to: runner.at }] }, { goal: statue.at }]
  const [near, deep] = goals.map((entity) => world.add(entity))
  const far = world.with("goal").where((e) => e.goal.x > 5)
  const rewind = mark(world)
  world.update(near, () => void (runner.at.x = 9))
  if (gone) world.remove(runner)
  expect(far.size).toBe(1)
  const changed = record(world.without("at").onEntityChanged)
  rewind()
  expect([new Set(changed), far.size]).toEqual([new Set([near, deep]), 0])
  rewind()
  expect(changed).toHaveLength(2)
})

test("an item is rewound as an entity while it is in the world, and as data while it is in a bag", () => {
  const item = { wear: { n: 0 } }
  const world = new World([{ bag: [item] }])
  const hot = world.with("hot")
  const history = createHistory(world)
  world.add(item)
  const dropped = history.checkpoint()
  world.update(item, "hot", true)
  expect(hot.size).toBe(1)
  history.rewind(dropped)
  expect(hot.size).toBe(0)

  world.remove(item)
  const packed = history.checkpoint()
  item.wear.n = item.broken = 1
  history.rewind(packed)
  expect(item).toEqual({ wear: { n: 0 } })
})

test("the filter shields an entity that was data before it joined", () => {
  const camera = { at: { x: 0 }, camera: true }
  const world = new World([{ camera }])
  const history = createHistory(world, { filter: (e) => e !== camera })
  world.add(camera)
  const before = history.checkpoint()
  camera.at.x = 1
  history.rewind(before)
  expect(camera.at.x).toBe(1)
})

test("a commit that a listener asks for waits until the whole undo is done", () => {
  const world = new World([{ n: 0 }])
  const history = createHistory(world)
  world.first.n = 1
  world.add({})
  history.commit()
  world.onEntityRemoved.subscribe(() => history.commit())
  history.undo()
  expect([history.canUndo, history.canRedo, world.first.n]).toEqual([false, true, 0])
})

test("listeners that undo and redo without end are stopped", () => {
  const world = new World([{ n: 0 }])
  const history = createHistory(world)
  world.first.n = 1
  history.commit()
  history.onChanged.subscribe(() => (history.canUndo ? history.undo() : history.redo()))
  refusal("RUNAWAY", history.undo)
})

test("the timers of entities that the filter leaves out go on, and fire once", () => {
  const world = new World()
  const schedule = createSchedule(world)
  const fired = []
  const burn = (name, seconds) =>
    schedule.delay(seconds, () => fired.push(name), { entity: world.add({ spark: true }) })
  burn("early", 0.05)
  const rewind = mark(world, { schedule, filter: (e) => !e.spark })
  schedule.run(0.1)
  burn("late", 0.15)
  rewind()
  schedule.run(0.1)
  expect(fired).toEqual(["early"])
  schedule.run(0.1)
  expect(fired).toEqual(["early", "late"])
})

test("checkpoints share the ids of a changing crowd that the filter leaves out", () => {
  const world = new World(Array.from({ length: 20_000 }, () => ({ spark: true })))
  const history = createHistory(world, { filter: (e) => !e.spark })
  const first = history.checkpoint()
  world.remove(world.first)
  world.add({ spark: true })
  const fresh = history.checkpoint().excluded.filter((chunk) => !first.excluded.includes(chunk))
  expect(fresh.flat().length).toBeLessThan(1000)
  for (const spark of world) spark.spark = false
  history.rewind(first)
  expect(world.size).toBe(19_999)
})

test("a component that is an accessor of the entity's class is rewound through it", () => {
  class Ship {
    #hp = 1
    get hp() {
      return this.#hp
    }
    set hp(hp) {
      this.#hp = hp
    }
  }
  const world = new World([new Ship()])
  const rewind = mark(world)
  world.update(world.first, "hp", 2)
  const changes = record(world.onComponentChanged("hp"))
  rewind()
  expect(changes).toEqual([[world.first, 1, 2]])
})

test("a frozen entity returns, and what was changed and then frozen is reported", () => {
  const world = new World([Object.freeze({ mesh: 1 }), { at: { x: 1 }, n: 1 }])
  const [still, moved] = world
  world.add({ goal: moved.at })
  const rewind = mark(world, { schema: createSchema(world, { mesh: { transient: true } }) })
  world.remove(still)
  moved.at.x = moved.n = 2
  Object.freeze(moved.at)
  refusal("READ_ONLY", rewind)
  expect([world.has(still), moved.n]).toEqual([true, 1])
})

test("an encoded component comes back as the same object, and NaN is no change", () => {
  class Body {
    #x
    constructor(x) {
      this.#x = x
    }
    read = () => this.#x
  }
  const body = new Body(NaN)
  const world = new World([{ body }])
  const schema = createSchema(world, {
    body: { create: (x) => new Body(x), encode: (b) => b.read() },
  })
  const history = createHistory(world, { schema })
  history.commit()
  expect(history.canUndo).toBe(false)
  const before = history.checkpoint()
  world.update(world.first, "body", new Body(NaN))
  history.rewind(before)
  expect(world.first.body).toBe(body)
})

test("the holes of an array come back as holes", () => {
  const slots = Object.assign(Array(4), { 2: "sword" })
  const rewind = mark(new World([{ slots }]))
  slots.splice(0, 4, "shield")
  rewind()
  expect([Object.keys(slots), slots.length]).toEqual([["2"], 4])
})

test("a trail of removed entities, each of which once named the one before, is not kept", async () => {
  const world = new World([{}])
  const history = createHistory(world, { limit: 2 })
  const first = new WeakRef(world.first)
  for (let i = 0; i < 10; i++) {
    const head = world.add({ previous: world.remove(world.first) })
    history.commit()
    head.previous = undefined
  }
  expect([await isCollected(first), history.canUndo]).toEqual([true, true])
})

test("a commit or a rewind that a listener asks for waits until a restore is whole", () => {
  const world = new World([{ n: 1 }, { n: 2 }])
  const old = world.entities
  const history = createHistory(world)
  const before = history.checkpoint()
  const stop = world.onEntityRemoved.subscribe(() => history.commit())
  restore(world, snapshot(world))
  stop()
  history.undo()
  expect([world.size, world.first === old[0], history.canUndo]).toEqual([2, true, false])
  world.watch(old[0], () => history.rewind(before))
  restore(world, snapshot(world))
  expect(world.entities.map((e) => world.id(e))).toEqual([1, 2])
})

test.each([false, true])(
  "a prefab's method is hidden or not as it was (returning: %s)",
  (leaves) => {
    const world = new World()
    const schema = createSchema(world, {})
    const pool = schema.prefab({ name: "gun", components: { fire: () => "bang" } }).pool(3)
    const [replaced, removed, silent] = [pool.spawn(), pool.spawn(), pool.spawn()]
    world.removeComponent(silent, "fire")
    const save = snapshot(world, { schema })
    const rewind = mark(world, { schema })
    world.update(replaced, "fire", () => "click")
    world.removeComponent(removed, "fire")
    world.update(silent, "fire", () => "click")
    if (leaves) {
      world.clear()
      world.sync()
      pool.spawn()
    }
    rewind()
    expect(world.entities.map((e) => e.fire?.())).toEqual(["bang", "bang", undefined])
    expect([world.with("fire").size, snapshot(world, { schema })]).toEqual([2, save])
  },
)

test.each([
  ["undefined in the place of a hole", () => Array(2), (list) => (list[1] = undefined)],
  ["a hole in the place of undefined", () => [1, undefined], (list) => delete list[1]],
])("%s is a change", (_, make, change) => {
  const world = new World([{ list: make() }])
  const history = createHistory(world)
  change(world.first.list)
  history.commit()
  history.undo()
  expect(world.first.list).toStrictEqual(make())
  expect(history.canRedo).toBe(true)
})

test.each([
  ["deleted", (stats) => delete stats.base],
  ["deleted and added again", (stats) => delete stats.base && (stats.base = 1)],
])("a key that was %s returns to its place before a getter or a setter", (_, change) => {
  const stats = {
    base: 1,
    get total() {
      return this.base + this.bonus
    },
    bonus: 2,
    get half() {
      return this.bonus / 2
    },
    set half(value) {
      this.bonus = value * 2
    },
  }
  const rewind = mark(new World([{ stats }]))
  change(stats)
  rewind()
  expect(JSON.stringify(stats)).toBe('{"base":1,"total":3,"bonus":2,"half":1}')
  stats.half = 2
  expect(stats.total).toBe(5)
})
