// The host notices every direct mutation, on whatever kind of object.
import { createColumns } from "@troupe-ecs/core"
import { describe, expect, test } from "vitest"
import { defineProtocol, quantized } from "../../src/index.js"
import { game, seeded, thrown } from "../support/game.js"

const step = quantized(0.25)
const protocol = defineProtocol({
  components: {
    id: "int",
    position: { x: step, y: step, z: step },
    spot: { x: step, y: step },
    turn: { x: "f32", y: "f32", z: "f32", w: "f32" },
    stats: { power: "int", speed: "f64" },
    health: "int",
    name: "string",
    isOpen: "bool",
    boss: "tag",
  },
})

/** Few values, so that a component often returns to one that it has had. */
const MAKERS = {
  position: (n) => ({ x: n(), y: n() / 4, z: n() * 2 ** 27 }),
  spot: (n) => ({ y: n(), x: -n() / 2 + 1 }),
  turn: (n) => ({ x: n(), y: 0.5, z: 0, w: n() }),
  stats: (n) => ({ power: n(), speed: n() / 3 }),
  health: (n) => n(),
  name: (n) => `n${n()}`,
  isOpen: (n) => n() > 1,
  boss: () => true,
}
const NAMES = Object.keys(MAKERS)

class Wrapper {
  #health
  get health() {
    return this.#health
  }
  set health(value) {
    this.#health = value
  }
}

const KINDS = [
  () => ({}),
  () => ({ brain: {}, 7: "a numeric key" }),
  () => new Wrapper(),
  () => Object.create(null),
  () => Object.create({ name: "inherited" }),
  () => Object.defineProperty({}, "spot", { writable: true, configurable: true }),
  () => new Proxy({}, {}),
  () => Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`other${i}`, i])),
]

function start(options) {
  const made = game({ protocol, onJoin: undefined, ...options })
  const player = made.join()
  return { ...made, shown: () => player.world.entities.toSorted((a, b) => a.id - b.id) }
}

describe.each([1, 2, 3])("seed %i", (seed) => {
  test.each([true, false])("replicas follow random mutations, with poll: %s", (poll) => {
    const random = seeded(seed)
    const make = (name) => MAKERS[name](() => random.int(3))
    const { world, run, shown } = start({ poll })
    const entities = Array.from({ length: 40 }, (_, id) =>
      world.add(Object.assign(KINDS[id % KINDS.length](), { id })),
    )
    const changes = [
      (entity, name) => (entity[name] = make(name)),
      (entity, name) => (entity[name] = undefined),
      (entity, name) => delete entity[name],
      (entity, name) => typeof entity[name] === "object" && Object.assign(entity[name], make(name)),
      (entity, name) => typeof entity[name] === "object" && Object.assign(entity[name], make(name)),
      (entity, name) => {
        const hidden = { value: make(name), enumerable: false, writable: true, configurable: true }
        world.reindex(Object.defineProperty(world.reindex(entity), name, hidden))
      },
      (entity) => (entity[`extra${random.int(3)}`] = 1),
      (entity, name) => world.disableComponent(world.reindex(entity), name),
      (entity, name) => world.enableComponent(entity, name),
      (entity) => world.add(world.remove(entity)),
    ]
    const visible = (entity) =>
      ["id", ...NAMES].flatMap((name) =>
        world.isComponentEnabled(entity, name) ? [[name, entity[name]]] : [],
      )
    for (let round = 0; round < 60; round++) {
      for (let i = 0; i < 80; i++) {
        const entity = random.pick(entities)
        random.pick(changes)(entity, random.pick(NAMES))
        if (!poll) world.reindex(entity)
      }
      run()
      expect(shown()).toEqual(entities.map((entity) => Object.fromEntries(visible(entity))))
    }
  })
})

test.each([true, false])(
  "a component that is not enumerable can come late, with poll: %s",
  (poll) => {
    const { world, run, shown } = start({ poll })
    const [first, second] = [world.add({ id: 0 }), world.add({ id: 1 })]
    run()
    world.reindex(Object.defineProperty(first, "health", { value: 3 }))
    world.addComponent(Object.defineProperty(second, "name", { writable: true }), "name", "Ann")
    run()
    expect(shown()).toEqual([
      { id: 0, health: 3 },
      { id: 1, name: "Ann" },
    ])
  },
)

test("a getter that throws is reported once, and its neighbours are still sent", () => {
  const { world, run, shown } = start()
  let isBroken = false
  const read = (value) => (isBroken ? JSON.parse("broken") : value)
  const odd = [
    Object.defineProperty({ id: 0 }, "health", { enumerable: true, get: () => read(1) }),
    { id: 1, spot: Object.defineProperty({ x: 1 }, "y", { enumerable: true, get: () => read(2) }) },
  ]
  odd.forEach(world.add)
  const { spot } = world.add({ id: 2, spot: { x: 0, y: 0 } })
  run()
  isBroken = true
  spot.x = 5
  expect(thrown(() => run(1)).errors).toHaveLength(2)
  isBroken = false
  // It returns to where the last quick look saw it.
  spot.x = 0
  run()
  expect(shown()).toEqual([...odd, { id: 2, spot: { x: 0, y: 0 } }])
})

test("a record that returns to its old numbers while columns stop and start is sent", () => {
  const layout = { stats: { power: Int32Array, speed: Float64Array } }
  const { world, run, shown } = start()
  const entity = world.add({ id: 0, stats: { power: 1, speed: 0.5 } })
  const columns = createColumns(world, layout)
  run()
  columns.stop()
  entity.stats.power = 2
  run()
  entity.stats.power = 1
  createColumns(world, layout)
  run()
  expect(shown()[0].stats.power).toBe(1)
})

test("a tick reads no component that an entity lacks", () => {
  const { world, run } = start()
  const asked = new Set()
  const get = (target, key) => (asked.add(key), target[key])
  world.add(new Proxy({ id: 0, health: 1, brain: {} }, { get }))
  run()
  asked.clear()
  run()
  expect([...asked]).toEqual(["id", "health"])
})
