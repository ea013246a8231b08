import { describe, expect, test, vi } from "vitest"
import { World } from "../../src/index.js"
import { churn, names, record } from "../support/index.js"

describe("entities", () => {
  test("add and remove return the object, are harmless twice, and leave no mark on it", () => {
    const world = new World()
    const entity = { a: 1 }
    expect(world.add(world.add(entity))).toBe(entity)
    expect([world.size, Reflect.ownKeys(entity)]).toEqual([1, ["a"]])
    expect(world.remove(world.remove(entity))).toBe(entity)
    expect([world.size, entity]).toEqual([0, { a: 1 }])
  })

  test("add and remove work as callbacks, and the constructor copies its iterable", () => {
    const list = [{ a: 1 }, { a: 2 }]
    const world = new World(list)
    list.forEach(world.remove)
    expect([world.size, list.length]).toEqual([0, 2])
    list.forEach(world.add)
    expect(world.with("a").size).toBe(2)
  })

  test("a Set's forEach does not turn the entity into the options of add", () => {
    const world = new World()
    new Set([{ disabled: true }]).forEach(world.add)
    new Set([{ disabled: "stunned" }]).forEach(world.queue.add)
    world.sync()
    expect(world.with("disabled").size).toBe(2)
  })

  test("any object can be an entity, and any value but undefined a component", () => {
    const symbol = Symbol()
    class Base {
      get a() {
        return 0
      }
    }
    const world = new World()
    expect([world.with("a").size, world.with(symbol, 7).size]).toEqual([0, 0])
    const entities = [
      new (class extends Base {})(),
      Object.freeze({ a: false }),
      Object.assign(Object.create(null), { a: "" }),
      Object.defineProperty({}, "a", { value: null }),
      { a: undefined, [symbol]: 1, 7: 1 },
    ]
    entities.forEach(world.add)
    expect([world.with("a").size, world.with(symbol, 7).size]).toEqual([4, 1])
  })

  test("an entity can be in two worlds, and reindex carries a change across", () => {
    const entity = {}
    const [one, two] = [new World([entity]), new World([entity])]
    const added = record(two.with("a").onEntityAdded)
    one.addComponent(entity, "a", 1)
    two.reindex(entity)
    expect(added).toEqual([entity])
  })

  test("ids rise, are never reused, and are readable while the removal is told", () => {
    const world = new World()
    const entity = world.add({})
    const seen = []
    world.onEntityRemoved.subscribe((e) => seen.push(world.id(e), world.entity(1), world.has(e)))
    world.remove(entity)
    expect(seen).toEqual([1, entity, false])
    expect([world.id(entity), world.entity(1)]).toEqual([undefined, undefined])
    expect(world.id(world.add(entity))).toBe(2)
    expect([-1, 0, 1.5, NaN, Infinity, undefined].map((id) => world.entity(id))).not.toContain(
      entity,
    )
  })

  test("clear removes those that were there when it began, and queries stay live", () => {
    const world = new World([{ name: "a" }, { name: "b" }])
    const named = world.with("name")
    const summaries = record(named.onMembersChanged)
    const b = world.entities[1]
    const stop = world.onEntityRemoved.subscribe(() => {
      stop()
      world.add(world.remove(b))
      world.add({ name: "c" })
    })
    expect(world.clear()).toBeUndefined()
    expect([names(named), summaries.length]).toEqual(["cb", 1])
  })
})

describe("components", () => {
  test("addComponent keeps a value that is there, and removeComponent assigns undefined", () => {
    const world = new World()
    const entity = world.add({ a: 0 })
    expect(world.addComponent(entity, "a", 1).a).toBe(0)
    world.removeComponent(world.removeComponent(entity, "a"), "b")
    expect(entity).toStrictEqual({ a: undefined })
  })

  test("update takes a patch, a name and a value, or a function", () => {
    const world = new World()
    const entity = world.add({ a: 1, b: 1 })
    expect(world.with("d", "e").size).toBe(0)
    world.update(entity, { a: undefined, b: 2 })
    world.update(entity, "c", 3)
    world.update(entity, (e) => ((e.d = 4), { e: 5 }))
    expect([entity, world.with("d", "e").size]).toEqual([{ b: 2, c: 3, d: 4, e: 5 }, 1])
  })

  test("only a plain object that an update function returns is a patch", () => {
    const world = new World()
    const entity = world.add({
      n: 1,
      when: new (class {
        x = 1
      })(),
    })
    world.update(entity, (e) => e.n++)
    world.update(entity, (e) => e.when)
    expect(Object.keys(entity)).toEqual(["n", "when"])
  })

  test("on an object outside the world, they change the object and nothing else", () => {
    const world = new World()
    const heard = record(world.onComponentChanged("a"))
    world.guard("a", () => expect.unreachable())
    const stranger = world.update(world.addComponent({ b: 1 }, "a", 1), { b: undefined, c: 1 })
    expect([stranger, world.size, heard]).toEqual([{ a: 1, c: 1 }, 0, []])
  })
})

describe("disabling", () => {
  test("a disabled entity keeps its id and data, and is in no query", () => {
    const world = new World()
    const entity = world.add({ a: 1 })
    const events = record(world.onEnabledChanged)
    const sizes = () => [world.size, world.with("a").size, world.without("z").size]
    world.disable(world.disable(entity))
    expect([sizes(), world.isEnabled(entity), world.id(entity)]).toEqual([[1, 0, 0], false, 1])
    world.enable(entity)
    expect([sizes(), events]).toEqual([
      [1, 1, 1],
      [
        [entity, false, undefined],
        [entity, true, undefined],
      ],
    ])
  })

  test("a disabled component counts as absent until it is enabled or removed", () => {
    const world = new World()
    const entity = world.add({ a: 1, b: 1 }, { disabled: ["a"] })
    const events = record(world.onEnabledChanged)
    world.update(entity, "a", 2)
    expect([world.without("a").size, world.isComponentEnabled(entity, "a")]).toEqual([1, false])
    world.enableComponent(entity, "a")
    expect([world.with("a").size, events]).toEqual([1, [[entity, true, "a"]]])

    world.disableComponent(entity, "b")
    world.addComponent(world.removeComponent(entity, "b"), "b", 2)
    expect([world.with("b").size, world.isComponentEnabled(entity, "b")]).toEqual([1, true])
  })
})

describe("onComponentChanged", () => {
  function listen(world, name) {
    const log = []
    world.onComponentChanged(name).subscribe((_, value, previous) => log.push([value, previous]))
    return log
  }

  test("follows a value in and out of the world, disabled or not", () => {
    const world = new World()
    const log = listen(world, "a")
    const entity = world.add({ a: 1 })
    world.disableComponent(world.disable(entity), "a")
    world.update(entity, "a", 2)
    world.update(entity, { a: 2, b: 1 })
    world.removeComponent(entity, "a")
    world.addComponent(entity, "a", 3)
    world.remove(entity)
    expect(log).toEqual([
      [1, undefined],
      [2, 1],
      [undefined, 2],
      [3, undefined],
      [undefined, 3],
    ])
  })

  test("after a direct mutation it fires for each name that the entity has or had", () => {
    const world = new World()
    const entity = world.add({ a: 1, b: 1 })
    const logs = ["a", "b", "c"].map((name) => listen(world, name))
    world.update(entity, (e) => void (e.b = undefined))
    expect(logs).toEqual([[[1, undefined]], [[undefined, undefined]], []])
  })

  test("an arrival is told before the buckets' listeners, and a removal after them", () => {
    const world = new World()
    const log = []
    for (const name of ["a", "b"]) {
      world.with(name).observe(() => (log.push(`enter ${name}`), () => log.push(`leave ${name}`)))
      world.onComponentChanged(name).subscribe((_, value) => log.push(`${name}=${value}`))
    }
    const entity = world.add({ a: 1 })
    world.update(entity, { a: undefined, b: 2 })
    world.remove(entity)
    expect(log.join()).toBe("a=1,enter a,b=2,leave a,enter b,a=undefined,leave b,b=undefined")
  })
})

test("a guard that throws stops the whole call, until the guard is stopped", () => {
  const world = new World()
  const stop = world.guard("health", (_, value) => {
    if (value < 0) throw new RangeError("negative")
  })
  const entity = world.add({})
  expect(() => world.add({ health: -1 })).toThrow(RangeError)
  expect(() => world.addComponent(entity, "health", -1)).toThrow(RangeError)
  expect(() => world.update(entity, { name: "x", health: -1 })).toThrow(RangeError)
  expect(() => world.update(entity, () => ({ health: -1 }))).toThrow(RangeError)
  expect(world.entities).toStrictEqual([{}])
  stop()
  expect(world.update(entity, "health", -1).health).toBe(-1)
})

test("watch hears one life: this one, or else the next from its add on", () => {
  const world = new World()
  const entity = {}
  const listener = vi.fn()
  world.watch(entity, listener)
  world.update(entity, "a", 0)
  world.add(entity)
  world.add({})
  world.update(entity, "a", 1)
  world.disable(entity)
  world.remove(entity)
  world.update(world.add(entity), "a", 2)
  expect(listener.mock.calls).toEqual([[entity], [entity], [entity], [entity]])
})

test("batch returns its result, and sync flushes, then polls, then emits", () => {
  const world = new World()
  const log = []
  const entity = world.batch(() => world.add({}))
  world.where((e) => e.hot).onMembersChanged.subscribe(() => log.push("polled"))
  world.onSync.subscribe(() => log.push("sync"))
  world.queue.run(() => log.push((entity.hot = "flushed")))
  world.sync()
  expect(log).toEqual(["flushed", "polled", "sync"])
})

test("queries lists what is kept up, and does not count as reading it", () => {
  const world = new World([{ a: 1 }])
  const predicate = () => true
  const [plain, filtered] = [world.with("a").without("b"), world.with("a").where(predicate)]
  expect(plain.size + filtered.size).toBe(2)
  expect(world.queries()).toMatchObject([
    { size: 1, conditions: { with: ["a"], without: ["b"], where: [] } },
    { size: 1, conditions: { with: ["a"], where: [{ predicate, poll: true }] } },
  ])
  for (let i = 0; i < 13; i++) churn(world, 50 * world.queries().length)
  expect(world.queries().map(({ query }) => query === plain)).toEqual([true])
})

test("methods that take one entity, or nothing, can be passed around", () => {
  const world = new World()
  // oxlint-disable-next-line typescript/unbound-method -- that they are bound is the point
  const [{ enable, disable, reindex, sync, clear }, { flush }] = [world, world.queue]
  const list = [{}, {}]
  const tagged = world.with("tag")
  list.forEach(world.queue.add)
  flush()
  list.forEach(disable)
  list.forEach(enable)
  expect(tagged.size).toBe(0)
  for (const entity of list) entity.tag = true
  list.forEach(reindex)
  expect(tagged.size).toBe(2)
  world.queue.remove(list[0])
  sync()
  expect(world.size).toBe(1)
  clear()
  expect(world.size).toBe(0)
})

test.each([
  (entity) => (entity.position = { x: 1 }),
  (entity) => (entity.gun.aim = { x: 1 }),
  (entity) => (entity.path[0] = { x: 1 }),
  (entity) => Object.assign(entity.gun, { x: 1 }),
  (entity, other) => (entity.target = other),
  (_, other) => other,
])("what an update function returns of its own assignment is no patch (%#)", (change) => {
  const world = new World([{ gun: {}, path: [] }, { x: 1 }])
  const [entity, other] = world
  world.update(entity, () => change(entity, other))
  expect(entity.x).toBe(undefined)
})
