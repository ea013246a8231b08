import { expect, test, vi } from "vitest"
import {
  createSchedule,
  createSchema,
  defineLinks,
  defineRelation,
  resource,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { names, refusal, thrown } from "../support/index.js"
import { createGame } from "../support/saves.js"

const REFUSED = new Error("no negative health")
const BAD_SAVE = snapshot(new World([{ name: "x", health: 1 }, { health: -1 }, { name: "z" }]))

function refuseNegative(world) {
  world.guard("health", (_, health) => {
    if (health < 0) throw REFUSED
  })
}

function stateOf(world) {
  return world.entities.map((entity) => ({
    id: world.id(entity),
    enabled: world.isEnabled(entity),
    seen: Object.keys(entity).filter((key) => world.isComponentEnabled(entity, key)),
  }))
}

test("a guard's refusal leaves the same objects, ids, order, relations and disabled state", () => {
  const { world, hierarchy } = createGame()
  const likes = defineLinks(world, "likes")
  const child = world.add({ name: "c", hot: 1, health: -5 }, { disabled: ["hot"] })
  const parent = world.add({ name: "p" })
  const ui = world.add({ name: "u", ui: true, parent, target: child })
  world.update(child, "parent", parent)
  likes.add(ui, child, 3)
  world.disable(parent)
  refuseNegative(world)
  const [entities, state] = [[...world], stateOf(world)]

  expect(thrown(() => restore(world, BAD_SAVE, { filter: (e) => !e.ui }))).toBe(REFUSED)
  world.sync()
  expect(stateOf(world)).toEqual(state)
  expect(entities.every((entity, i) => entity === world.entities[i])).toBe(true)
  world.enable(parent)
  expect([names(hierarchy.sources(parent)), names(likes.sources(child))]).toEqual(["cu", "u"])
  expect([ui.target === child, world.with("hot").size]).toEqual([true, 0])
})

test("what listeners did on the way there and back is undone too", () => {
  const world = new World()
  const [onAdd, onRemove] = [
    vi.fn((_, ship) => world.update(ship, "mesh", { live: true })),
    vi.fn((_, { mesh }) => (mesh.live = false)),
  ]
  const schema = createSchema(world, { ship: { onAdd, onRemove }, mesh: { transient: true } })
  const ship = world.add({ name: "s", ship: true })
  const score = resource(world, "score", () => ({ points: 0, log: [] }))
  const { value } = score
  const witness = world.add({ name: "w", calm: true })
  const stops = [world.with("ship").onEntityRemoved, world.with("ship").onEntityAdded].map(
    (signal) =>
      signal.subscribe(() => {
        score.value.log.push(score.value.points++)
        world.update(witness, { calm: undefined, scared: true })
        world.disable(witness)
        world.add({ name: "debris" })
        world.queue.add({ name: "smoke" })
      }),
  )
  world.queue.update(ship, "name", "q")
  refuseNegative(world)

  expect(thrown(() => restore(world, BAD_SAVE, { schema }))).toBe(REFUSED)
  for (const stop of stops) stop()
  world.sync()
  expect([names(world), world.size, names(world.with("calm").without("scared"))]).toEqual([
    "qw",
    3,
    "w",
  ])
  expect([score.value === value, value]).toEqual([true, { points: 0, log: [] }])
  expect([onAdd.mock.calls.length, onRemove.mock.calls.length, ship.mesh.live]).toEqual([
    2,
    1,
    true,
  ])
})

test("a refused restore keeps the clock and the timers, and their handles", () => {
  const world = new World([{ name: "a" }])
  const schedule = createSchedule(world, { fixedStep: 0.1 })
  const fired = []
  schedule.run(0.1)
  schedule.delay(0.2, (entity) => fired.push(entity.name), { entity: world.first })
  const cancel = schedule.delay(0.2, () => fired.push("cancelled"), { entity: world.first })
  world.onEntityRemoved.subscribe(() => schedule.delay(0.1, () => fired.push("listener")))
  refuseNegative(world)
  expect(thrown(() => restore(world, BAD_SAVE, { schedule }))).toBe(REFUSED)
  expect(schedule.elapsed).toBe(0.1)
  cancel()
  for (let i = 0; i < 2; i++) schedule.run(0.1)
  expect(fired).toEqual(["a"])
})

test("a guard judges the save without the old entities in its way", () => {
  const world = new World([{ name: "a" }])
  world.guard("name", (_, name) => expect(names(world)).not.toContain(name))
  restore(world, snapshot(world))
  expect(world.id(world.first)).toBe(2)
})

function createSettingsGame(check = () => {}) {
  const world = new World()
  const settings = resource(world, "settings", () => ({ level: 0, bodies: 0 }))
  const create = (input) => (settings.value.bodies++, check(input), input)
  return {
    world,
    settings,
    schema: createSchema(world, { body: { create, encode: (body) => body } }),
  }
}

test("a restored resource wins over one that a `create` asked for, which stays if none is saved", () => {
  const [before, after, bare] = [0, 1, 2].map(() => createSettingsGame())
  before.world.add({ body: 1 })
  restore(bare.world, snapshot(before.world, { schema: before.schema }), { schema: bare.schema })
  expect(bare.settings.value.bodies).toBe(1)
  before.settings.value.level = 50
  restore(after.world, snapshot(before.world, { schema: before.schema }), { schema: after.schema })
  expect([after.settings.value.level, after.world.with("settings").size]).toEqual([50, 1])
})

test.each([false, true])(
  "a `create` that fails leaves no trace in a resource (in use: %s)",
  (used) => {
    const source = createSettingsGame()
    for (const body of [1, -1]) source.world.add({ body })
    const { world, settings, schema } = createSettingsGame((body) => expect(body).toBe(1))
    if (used) settings.value.level = 3
    const before = structuredClone([...world])
    refusal("CREATE_FAILED", () =>
      restore(world, snapshot(source.world, { schema: source.schema }), { schema }),
    )
    expect([...world]).toEqual(before)
  },
)

test("a resource that is made while its holder is out gives way when that is reinserted", () => {
  const world = new World()
  const score = resource(world, "score", () => 0)
  score.value = 7
  world.batch(() => {
    const entity = world.remove(score.entity)
    score.value++
    world.reinsert([{ entity, id: 1 }])
  })
  expect([score.value, world.size]).toEqual([7, 1])
})

test("a restore keeps what each of two cascades had disabled", () => {
  const [before, after] = [new World(), new World()]
  for (const world of [before, after]) {
    for (const name of ["parent", "owner"]) defineRelation(world, name, { cascade: true })
  }
  const [parent, owner] = [before.add({}), before.add({})]
  const child = before.add({ parent, owner })
  before.disable(parent)
  before.enable(child)
  before.disable(owner)
  restore(after, snapshot(before))
  expect(after.isEnabled(after.entities[2])).toBe(false)
  after.enable(after.entities[1])
  expect(after.isEnabled(after.entities[2])).toBe(true)
})

test("what the filter leaves out stays, and points at the replacements", () => {
  const { world } = createGame()
  const hero = world.add({ name: "h" })
  world.add({ name: "c", ui: true, parent: hero })
  world.add({ name: "t", ui: true, target: hero })
  const options = { filter: (entity) => !entity.ui }
  restore(world, snapshot(world, options), options)
  const [child, watcher, restored] = world
  expect(names(world)).toBe("cth")
  expect([child.parent === restored, watcher.target === restored]).toEqual([true, true])
})

test("inside a listener a restore waits, and then is whole, or refused whole", () => {
  const world = new World([
    { name: "p", player: true },
    { name: "e", enemy: true },
  ])
  const score = resource(world, "score", () => ({ points: 0 }))
  score.value.points = 5
  let save = snapshot(world)
  world.with("enemy").onEntityRemoved.subscribe(() => {
    score.value.points++
    world.add({ name: "debris" })
  })
  const stop = world.with("dead").onEntityAdded.subscribe(() => restore(world, save))
  world.update(world.first, "dead", true)
  expect([names(world), score.value.points, world.with("dead").size]).toEqual(["pe", 5, 0])

  save = BAD_SAVE
  refuseNegative(world)
  world.with("player").onEntityRemoved.subscribe(stop)
  expect(thrown(() => world.update(world.first, "dead", true))).toBe(REFUSED)
  expect([names(world), score.value.points, world.id(world.first)]).toEqual(["pe", 5, 5])
})

test("the entities that return after a refusal hold nothing that onRemove has freed", () => {
  class Shape {
    size = 1
  }
  const live = new Set()
  const hooks = { onAdd: (value) => live.add(value), onRemove: (value) => live.delete(value) }
  const [body, shape] = [{}, Object.assign(new Shape(), { size: 4 })]
  const world = new World([{ body, shape }])
  createSchema(world, { body: { transient: true, ...hooks }, shape: { class: Shape, ...hooks } })
  refuseNegative(world)
  expect(() => restore(world, BAD_SAVE)).toThrow(REFUSED.message)
  expect(world.entities).toEqual([{ shape }])
  expect([world.first.shape === shape, [...live]]).toEqual([false, [shape]])
})
