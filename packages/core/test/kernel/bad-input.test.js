import { expect, test } from "vitest"
import { Query, World } from "../../src/index.js"
import { record, refusal } from "../support/index.js"

test.each([null, undefined, 7, "ship", () => {}])("%s is refused as an entity", (value) => {
  const world = new World()
  expect(refusal("NOT_AN_OBJECT", () => world.add(value))).toMatch(/as an entity. Pass an object/)
  refusal("NOT_AN_OBJECT", () => world.queue.add(value))
  refusal("NOT_AN_OBJECT", () => world.update(value, {}))
  refusal("NOT_AN_OBJECT", () => new World([value]))
  expect([world.size, world.queue.size, world.has(value)]).toEqual([0, 0, false])
})

test("removeAll checks its whole list first", () => {
  const world = new World([{}])
  refusal("NOT_AN_OBJECT", () => world.removeAll([world.first, null]))
  refusal("INVALID_ARGUMENT", () => world.removeAll(world.first))
  expect(world.size).toBe(1)
})

test.each([
  ["the predicate of where", (world) => world.where("health")],
  ["the key function of groupBy", (world) => world.groupBy("team")],
  ["a listener", (world) => world.onEntityAdded.subscribe({})],
  ["a listener", (world) => world.watch({})],
  ["the set-up of observe", (world) => world.observe()],
  ["a guard", (world) => world.guard("a", true)],
  ["a batch", (world) => world.batch([])],
  ["a command", (world) => world.queue.run(null)],
])("%s must be a function", (role, call) => {
  expect(refusal("NOT_A_FUNCTION", () => call(new World()))).toContain(role)
})

test.each([
  (world) => world.with(["a", "b"]),
  (world) => world.without(undefined),
  (world) => world.addComponent(world.first, {}, 1),
  (world) => world.disableComponent(world.first),
  (world) => world.update(world.first, null),
  (world) => world.queue.update(world.first, ["a"]),
  (world) => world.add({}, { disabled: "a" }),
])("a wrong name, patch or option is refused: %s", (call) => {
  const world = new World([{}])
  refusal("INVALID_ARGUMENT", () => call(world))
  expect([world.with().entities, world.queue.size]).toEqual([[{}], 0])
})

test.each([
  ["addComponent", (world, e) => world.addComponent(e, "b", 1)],
  ["removeComponent", (world, e) => world.removeComponent(e, "a")],
  ["update", (world, e) => world.update(e, { a: undefined, b: 1 })],
])("%s on a frozen entity changes nothing and tells nobody", (_, write) => {
  const world = new World()
  const entity = world.add(Object.freeze({ a: 1 }))
  refusal("READ_ONLY", () => write(world, entity))
  const removed = record(world.with("a").onEntityRemoved)
  expect(refusal("READ_ONLY", () => write(world, entity))).toMatch(/Cannot write "[ab]".*frozen/)
  expect([world.with("a").size, world.with("b").size, removed]).toEqual([1, 0, []])
})

test.each(["__proto__", "constructor"])("a frozen entity refuses %s like any name", (name) => {
  const world = new World([Object.freeze({})])
  refusal("READ_ONLY", () => world.addComponent(world.first, name, {}))
})

test("a patch that fails halfway is taken back", () => {
  const world = new World()
  const entity = world.add(Object.seal({ a: 1 }))
  refusal("READ_ONLY", () => world.update(entity, { a: 2, b: 2 }))
  expect(entity).toEqual({ a: 1 })
})

test.each(["__proto__", "constructor", "toString"])("%s is a name like any other", (name) => {
  const world = new World([{}, new (class {})()])
  const query = world.with(name)
  expect(query.size).toBe(0)

  const added = world.addComponent(world.add({}), name, { polluted: true })
  const patched = world.update(world.add({}), JSON.parse(`{ "${name}": { "polluted": true } }`))
  const queued = world.queue.update(world.add({}), { [name]: { polluted: true } })
  world.sync()
  expect(query.size).toBe(3)
  for (const entity of [added, patched, queued]) {
    expect([Object.getPrototypeOf(entity) === Object.prototype, entity.polluted]).toEqual([
      true,
      undefined,
    ])
    world.removeComponent(entity, name)
  }
  expect(query.size).toBe(0)
})

test("a misspelt option is refused, and nothing changes", () => {
  const world = new World()
  const calls = [
    () => world.add({}, { disable: true }),
    () => world.queue.add({}, { disable: true }),
    () => world.where(Boolean, { pol: true }),
    () => world.groupBy(Boolean, { Poll: true }),
    () => world.where(Boolean, true),
  ]
  for (const call of calls)
    expect(refusal("INVALID_ARGUMENT", call)).toMatch(/Pass .*(disabled|poll)/)
  expect([world.size, world.queue.size]).toEqual([0, 0])
})

test("only a world makes queries", () => {
  expect(refusal("INVALID_ARGUMENT", () => new Query())).toMatch(/world\.with/)
})
