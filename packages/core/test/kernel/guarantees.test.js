import { describe, expect, test, vi } from "vitest"
import { World } from "../../src/index.js"
import { names, record, refusal, thrown } from "../support/index.js"

function cast(letters, components = {}) {
  const world = new World()
  return [world, ...letters.split("").map((name) => world.add({ name, ...components }))]
}

describe("K1 order", () => {
  test("a bucket lists entities in the order in which they were added to the world", () => {
    const [world, a, b, c] = cast("abc")
    const hot = world.with("hot")
    expect(hot.size).toBe(0)
    for (const entity of [c, a, b]) world.addComponent(entity, "hot", true)
    world.enable(world.disable(a))

    expect([names(hot), names(hot.entities), hot.first]).toEqual(["abc", "abc", a])
  })

  test("an entity that is added again goes last", () => {
    const [world, a] = cast("abc")
    world.add(world.remove(a))
    expect(names(world)).toBe("bca")
  })
})

describe("K2 loops", () => {
  test("a loop skips those who leave, join or rejoin", () => {
    const [world, a, b, c] = cast("abcd", { hot: true })
    const visited = []
    for (const entity of world.with("hot")) {
      visited.push(entity)
      if (entity !== a) continue
      world.remove(b)
      world.addComponent(world.removeComponent(c, "hot"), "hot", true)
      world.add({ name: "e", hot: true })
      expect(names(world.with("hot"))).toBe("acde")
    }
    expect(names(visited)).toBe("ad")
  })

  test("a loop over a where query outlasts any number of changes", () => {
    const [world, , b] = cast("abc")
    const visited = []
    for (const entity of world.where(() => true)) {
      visited.push(entity)
      for (let i = 0; i < 5000; i++) world.reindex(entity)
      world.remove(b)
    }
    expect(names(visited)).toBe("ac")
  })
})

describe("K3 truth", () => {
  test("a predicate sees the real entity, and only one that meets the other conditions", () => {
    const world = new World()
    const predicate = vi.fn((e) => e.health <= 0)
    const dying = world.where(predicate).with("health")
    const ship = world.add({ health: 1 })
    world.add({ rock: true })
    expect(dying.size).toBe(0)

    world.update(ship, "health", 0)
    expect(dying.entities).toEqual([ship])
    world.removeComponent(ship, "health")
    expect(dying.size).toBe(0)
    expect(predicate.mock.calls.map(([e]) => e === ship)).toEqual([true, true])
  })

  test("sync catches a direct mutation, or with poll: false, only reindex", () => {
    const [world, a] = cast("a", { health: 1 })
    const isDead = (e) => e.health <= 0
    const [plain, polled] = [world.where(isDead, { poll: false }), world.where(isDead)]
    const added = record(polled.onEntityAdded)
    expect(plain.size).toBe(0)

    a.health = 0
    world.sync()
    expect(added).toEqual([a])
    world.reindex(a)
    expect(plain.entities).toEqual([a])
  })

  test("an accessor that depends on another component is followed", () => {
    class Ship {
      health = 1
      get dead() {
        return this.health <= 0 || undefined
      }
    }
    const world = new World()
    const ship = world.add(new Ship())
    expect(world.with("dead").size).toBe(0)
    world.update(ship, "health", 0)
    expect(world.with("dead").first).toBe(ship)
  })
})

describe("K4 events", () => {
  test.each([
    ["removeComponent", (world, e) => world.removeComponent(e, "mesh")],
    ["a patch", (world, e) => world.update(e, { mesh: undefined, other: 1 })],
    ["a returned patch", (world, e) => world.update(e, () => ({ mesh: undefined }))],
    ["remove", (world, e) => world.remove(e)],
  ])("a removal listener can read what %s takes away", (_, remove) => {
    const [world, a] = cast("a", { mesh: "cube" })
    const seen = []
    const meshes = world.with("mesh")
    const group = world.groupBy((e) => e.name).get("a")
    for (const bucket of [meshes, meshes.where(() => true), group.with("mesh")]) {
      bucket.onEntityRemoved.subscribe((e) => seen.push([e.mesh, bucket.has(e)]))
    }
    remove(world, a)
    expect(seen).toEqual(Array.from({ length: 3 }, () => ["cube", false]))
  })

  test("a query that is first read inside a removal listener agrees with the others", () => {
    const [world, a] = cast("a", { mesh: "cube", body: 1 })
    const sizes = []
    world.with("mesh").onEntityRemoved.subscribe(() => sizes.push(world.with("mesh", "body").size))
    world.removeComponent(a, "mesh")
    expect(sizes).toEqual([0])
  })

  test("a patch that swaps one name for another does not flicker", () => {
    const [world, a] = cast("a", { fire: true })
    const removed = record(world.withAny("fire", "ice").onEntityRemoved)
    world.update(a, { fire: undefined, ice: true })
    expect(removed).toEqual([])
  })

  test("a removal that also changes an accessor leaves a narrowed group once", () => {
    class Ship {
      fuel = 1
      get flying() {
        return this.fuel && true
      }
    }
    const world = new World([new Ship()])
    expect(world.with("flying").size).toBe(1)
    const fuelled = world.groupBy(Boolean).get(true).with("fuel")
    const events = [record(fuelled.onEntityRemoved), record(fuelled.onEntityAdded)]
    world.removeComponent(world.first, "fuel")
    expect(events).toEqual([[world.first], []])
  })

  test("a sync inside a removal listener does not bring the entity back", () => {
    const [world, a] = cast("a", { mesh: "cube" })
    const meshes = world.groupBy(Boolean, { poll: true }).get(true).with("mesh")
    const added = record(meshes.onEntityAdded)
    meshes.onEntityRemoved.subscribe(() => world.sync())
    world.removeComponent(a, "mesh")
    expect(added).toEqual([])
  })

  test("a setter that keeps its value leaves the entity in its buckets", () => {
    const world = new World()
    const stubborn = world.add(Object.defineProperty({}, "hot", { get: () => true, set() {} }))
    const log = []
    world.with("hot").observe(() => (log.push("in"), () => log.push("out")))
    world.removeComponent(stubborn, "hot")
    expect([world.with("hot").size, log.at(-1)]).toEqual([1, "in"])
  })
})

describe("K5 listeners may change anything", () => {
  test("additions apply at once, and removals and later changes to that entity wait", () => {
    const [world, a, b] = cast("ab", { hot: true })
    const seen = []
    const stop = world.onEntityAdded.subscribe(() => {
      stop()
      world.addComponent(a, "wet", true)
      world.removeComponent(b, "hot")
      world.addComponent(b, "wet", true)
      seen.push(names(world.with("wet")), names(world.with("hot")))
    })
    world.add({})
    expect(seen).toEqual(["a", "ab"])
    expect([names(world.with("wet")), names(world.with("hot"))]).toEqual(["ab", "a"])
  })

  test("an entity that is added back by its removal listener begins a new life", () => {
    const [world, a] = cast("a")
    world.onEntityRemoved.subscribe(world.add)
    world.remove(a)
    expect([world.has(a), world.id(a)]).toEqual([true, 2])
  })

  test("an entity stays gone when its removal listener removes one that is not in the world", () => {
    const [world, a] = cast("a")
    const watcher = vi.fn()
    const seen = []
    world.onEntityRemoved.subscribe(() => {
      world.remove({})
      seen.push(world.has(a), world.id(a))
      world.watch(a, watcher)
    })
    world.remove(a)
    expect(seen).toEqual([false, 1])
    world.add(a)
    expect(watcher).toHaveBeenCalledTimes(1)
  })

  test("a change made by a predicate or a setter waits for the change that called it", () => {
    const world = new World()
    const marked = world.with("hot").where((e) => world.addComponent(e, "seen", true))
    expect(marked.size).toBe(0)
    const oven = world.add({
      set dial(value) {
        world.update(this, "hot", value)
      },
    })
    world.update(oven, "dial", 9)
    expect(world.with("hot", "seen").first).toBe(oven)
  })

  test("a chain of 100,000 removals does not overflow the stack", () => {
    const world = new World()
    let head
    for (let i = 0; i < 100_000; i++) head = world.add({ next: head })
    world.with("next").onEntityRemoved.subscribe((e) => world.remove(e.next))
    world.remove(head)
    expect(world.size).toBe(0)
  })

  test.each([
    ["adds", (w) => w.onEntityAdded.subscribe(() => w.add({})), (w) => w.add({})],
    ["updates", (w) => w.onEntityChanged.subscribe((e) => w.reindex(e)), (w) => w.reindex(w.first)],
    ["summaries", (w) => w.onMembersChanged.subscribe(() => w.add({})), (w) => w.add({})],
    ["syncs", (w) => w.onSync.subscribe(() => w.sync()), (w) => w.sync()],
  ])("an endless chain of %s ends in an error, and the world goes on", (_, listen, begin) => {
    const world = new World([{}])
    const stop = listen(world)
    expect(refusal("RUNAWAY", () => begin(world))).toMatch(/Listeners .* without end/)
    stop()
    const entity = world.add({ hot: true })
    expect(world.with("hot").entities).toEqual([entity])
  })
})

describe("K6 errors", () => {
  const fail = (message) => () => {
    throw new Error(message)
  }

  test("the other listeners still run, and then the error is rethrown", () => {
    const world = new World()
    world.onEntityAdded.subscribe(fail("one"))
    const heard = record(world.with("hot").onEntityAdded)
    expect(thrown(() => world.add({ hot: true })).message).toBe("one")
    expect(heard).toEqual([{ hot: true }])
  })

  test("several errors come as one AggregateError, at the end of the outermost call", () => {
    const world = new World()
    world.onEntityAdded.subscribe(fail("listener"))
    world.onSync.subscribe(fail("sync"))
    world.queue.run(fail("command"))
    world.queue.add({})
    const error = thrown(() => world.sync())
    expect(error).toBeInstanceOf(AggregateError)
    expect(error.errors.map((e) => e.message)).toEqual(["command", "listener", "sync"])
  })

  test("a predicate that throws means no match", () => {
    const world = new World()
    const long = world.where((e) => e.name.length > 1)
    const entity = world.add({ name: "long" })
    expect(long.size).toBe(1)
    expect(() => world.removeComponent(entity, "name")).toThrow(TypeError)
    expect([long.size, entity.name]).toEqual([0, undefined])
  })

  test("an update function that throws still has its mutations indexed", () => {
    const [world, a] = cast("a")
    expect(world.with("hot").size).toBe(0)
    expect(() => world.update(a, (e) => ((e.hot = true), fail("late")()))).toThrow("late")
    expect(world.with("hot").first).toBe(a)
  })
})
