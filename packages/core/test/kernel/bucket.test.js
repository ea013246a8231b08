import { describe, expect, test, vi } from "vitest"
import { Bucket, Query, Signal, World } from "../../src/index.js"
import { churn, names, record, thrown } from "../support/index.js"

test("the world and its queries are buckets of that world", () => {
  const world = new World()
  const query = world.with("a")
  expect([world instanceof Bucket, query instanceof Bucket, query instanceof Query]).toEqual([
    true,
    true,
    true,
  ])
  expect(world.world === world && query.world === world).toBe(true)
})

test("entities is one array until membership changes, when version rises", () => {
  const world = new World([{ a: 1 }])
  const query = world.with("a")
  const { entities, version } = query
  world.update(query.first, "a", 2)
  world.add({ b: 1 })
  expect(query.entities).toBe(entities)
  expect(query.version).toBe(version)

  world.add({ a: 3 })
  expect([entities.length, query.entities.length]).toEqual([1, 2])
  expect(query.version).toBeGreaterThan(version)
})

test.each(["copyWithin", "fill", "pop", "push", "reverse", "shift", "sort", "splice", "unshift"])(
  "a caller's %s cannot change what the next reader of entities gets",
  (method) => {
    const list = [{ a: 2 }, { a: 1 }]
    const world = new World(list)
    expect(() => world.entities[method]()).toThrow(expect.objectContaining({ code: "READ_ONLY" }))
    expect(world.entities).toStrictEqual(list)
    expect(world.entities.slice().reverse()).toEqual([{ a: 1 }, { a: 2 }])
  },
)

test("the same conditions in any order give the same query", () => {
  const world = new World()
  const [p, q] = [() => true, () => true]
  const one = world.with("a", "b").without("c").withAny("d", "e").where(p).where(q)
  expect(
    world.where(q).withAny("e", "d").without("c").with("b").where(p).with("a", "a").where(q),
  ).toBe(one)
  expect(world.with(1)).toBe(world.with("1"))
  const different = [
    world.with("a"),
    world.without("a"),
    world.withAny("a", "b"),
    world.with("a", "b"),
    world.withAny("a").withAny("b", "c"),
    world.where(p),
    world.where(p, { poll: false }),
    world.with(Symbol("s")),
    world.with(Symbol("s")),
  ]
  expect(new Set(different).size).toBe(different.length)
})

test("onEntityChanged reports a member that was changed and stayed", () => {
  const world = new World()
  const entity = world.add({ a: 1 })
  const changed = record(world.with("a").onEntityChanged)
  world.update(entity, "a", 2)
  world.reindex(entity)
  world.addComponent(entity, "b", 1)
  world.removeComponent(entity, "b")
  expect(changed).toHaveLength(4)

  world.addComponent(entity, "a", 3)
  world.removeComponent(entity, "b")
  world.removeComponent(entity, "a")
  world.addComponent(entity, "a", 1)
  expect(changed).toHaveLength(4)
})

test("onMembersChanged fires once per outermost call, after the entity listeners", () => {
  const world = new World()
  const log = []
  world.onMembersChanged.subscribe(() => log.push(`size ${world.size}`))
  world.with("twin").onEntityAdded.subscribe(() => log.push("twin", world.add({}) && world.size))
  world.add({ twin: true })
  expect(log.splice(0)).toEqual(["twin", 2, "size 2"])

  world.batch(() => {
    world.batch(() => world.add({ twin: true }))
    log.push("end of batch")
  })
  world.reindex(world.first)
  expect(log).toEqual(["twin", 4, "end of batch", "size 4"])
})

test("a listener hears only what happens between subscribing and unsubscribing", () => {
  const world = new World()
  const late = vi.fn()
  const dropped = vi.fn()
  const stopFirst = world.onEntityAdded.subscribe(() => {
    stopFirst()
    stopDropped()
    world.add({ name: "early" })
    world.onEntityAdded.subscribe(late)
  })
  const stopDropped = world.onEntityAdded.subscribe(dropped)
  world.add({})
  world.add({ name: "late" })
  expect([late.mock.calls, dropped.mock.calls]).toEqual([[[{ name: "late" }]], []])
})

test("a signal of your own runs every listener before it rethrows", () => {
  const signal = new Signal()
  const listener = vi.fn()
  signal.subscribe(() => JSON.parse("{"))
  signal.subscribe(listener)
  expect(thrown(() => signal.emit(1, 2))).toBeInstanceOf(SyntaxError)
  signal.unsubscribe(listener)
  expect([listener.mock.calls, signal.size]).toEqual([[[1, 2]], 1])
})

describe("observe", () => {
  test("sets up present and future members, and cleans up as they leave or on stop", () => {
    const world = new World([{ name: "a" }])
    const log = []
    const stop = world.observe(({ name }) => {
      log.push(`+${name}`)
      return () => log.push(`-${name}`)
    })
    world.add({ name: "b" })
    world.remove(world.first)
    stop()
    stop()
    world.add({ name: "c" })
    expect(log).toEqual(["+a", "+b", "-a", "-b"])
  })

  test("sets each entity up once when the set-up adds and removes others", () => {
    const world = new World([{ name: "a" }, { name: "b" }])
    const log = []
    world.observe(({ name }) => {
      log.push(`+${name}`)
      if (name === "a") world.remove(world.entities[1])
      if (name === "a") world.add({ name: "c" })
      return () => log.push(`-${name}`)
    })
    expect(log).toEqual(["+a", "+b", "+c", "-b"])
  })

  test("cleans up after a set-up that stops it", () => {
    const world = new World()
    const cleanup = vi.fn()
    const stop = world.observe(() => (stop(), cleanup))
    world.add({})
    expect(cleanup).toHaveBeenCalledOnce()
  })

  test("leaves nothing running when it throws", () => {
    const world = new World([{ name: "a" }, {}])
    const cleanup = vi.fn()
    expect(() => world.observe((e) => e.name.length && cleanup)).toThrow(TypeError)
    expect([cleanup.mock.calls.length, world.onEntityAdded.size]).toEqual([1, 0])
  })
})

describe("groupBy", () => {
  const teamOf = (e) => e.team

  test("an entity moves between groups, which keep world order and report it", () => {
    const world = new World([
      { name: "a", team: 1 },
      { name: "b", team: 2 },
    ])
    const [one, two] = [1, 2].map((team) => world.groupBy(teamOf).get(team))
    const events = [
      record(one.onEntityRemoved),
      record(two.onEntityAdded),
      record(two.onEntityChanged),
    ]
    world.update(world.first, "team", 2)
    world.reindex(two.entities[1])
    expect([one, two, ...events].map(names)).toEqual(["", "ab", "a", "a", "b"])
  })

  test("a key gives the same query, also after it has slept", () => {
    const world = new World()
    const keys = ["red", NaN, undefined, {}]
    const groups = keys.map((key) => world.groupBy(teamOf).get(key))
    for (const group of groups) expect(group.size).toBe(0)
    churn(world, 1300)
    for (const team of keys) world.add({ team })
    expect(keys.every((key, i) => world.groupBy(teamOf).get(key) === groups[i])).toBe(true)
    expect(groups.map((group) => group.size)).toEqual([1, 1, 1, 1])
  })

  test("sync catches a key that was mutated directly", () => {
    const world = new World([{ team: 1 }])
    const joined = record(world.groupBy(teamOf).get(2).onEntityAdded)
    world.first.team = 2
    world.sync()
    expect(joined).toEqual([world.first])
  })

  test("an entity that is disabled, or whose key throws, is in no group", () => {
    const world = new World()
    const group = world.groupBy((e) => e.team.name).get(undefined)
    expect(group.size).toBe(0)
    world.add({ team: {} }, { disabled: true })
    expect(() => world.add({})).toThrow(TypeError)
    expect(group.size).toBe(0)
  })
})
