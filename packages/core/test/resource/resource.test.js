import { expect, test } from "vitest"
import { resource, restore, snapshot, World } from "../../src/index.js"
import { record, refusal, thrown } from "../support/index.js"

function stage() {
  const world = new World()
  return { world, score: resource(world, "score", () => ({ points: 0 })) }
}

test("a resource is made on its first use, once, as an entity of the world", () => {
  const { world, score } = stage()
  expect(world.size).toBe(0)
  score.value.points++
  score.value.points++
  expect(world.entities).toEqual([{ score: { points: 2 } }])
  expect(resource(world, "score", () => null).entity).toBe(score.entity)
})

test("assigning goes through the world, and falsy values count", () => {
  const world = new World()
  const lives = resource(world, "lives", () => 3)
  const changes = record(world.onComponentChanged("lives"))
  lives.value = 1
  lives.value--
  expect([lives.value, changes.map(([, value]) => value)]).toEqual([0, [1, 0]])
})

test("after clear it is made anew", () => {
  const { world, score } = stage()
  score.value.points = 5
  world.clear()
  expect([score.value, world.size]).toEqual([{ points: 0 }, 1])
})

test("a holder that is in the world already is taken over, a disabled one too", () => {
  const { world, score } = stage()
  world.add({ score: { points: 5 } }, { disabled: true })
  expect([score.value, world.size]).toEqual([{ points: 5 }, 1])
})

test("one made by a listener while the world is swapped gives way to the holder that arrives", () => {
  const { world, score } = stage()
  world.add({ enemy: true })
  world.with("enemy").onEntityRemoved.subscribe(() => score.value.points++)
  world.batch(() => {
    world.clear()
    world.add({ score: { points: 7 } })
  })
  expect([score.value, world.size]).toEqual([{ points: 7 }, 1])
})

test("a later entity with the same component does not take the resource's place", () => {
  const { world, score } = stage()
  score.value.points = 5
  world.add({ score: { points: 7 } })
  expect([score.value, world.size]).toEqual([{ points: 5 }, 2])
})

test("uses inside a guard, where the add has to wait, share one value", () => {
  const { world, score } = stage()
  world.guard("enemy", () => (score.value.points++, score.value.points++))
  world.add({ enemy: true })
  expect(world.with("score").entities).toEqual([{ score: { points: 2 } }])
})

test("a value that a guard refuses is not kept", () => {
  const { world, score } = stage()
  const stop = world.guard("score", () => JSON.parse("no"))
  expect(thrown(() => score.value)).toBeInstanceOf(SyntaxError)
  stop()
  expect(world.has(score.entity)).toBe(true)
})

test("bad arguments are refused", () => {
  const { world, score } = stage()
  refusal("NOT_A_FUNCTION", () => resource(world, "score", { points: 0 }))
  refusal("INVALID_ARGUMENT", () => resource(world, {}, () => 0))
  refusal("INVALID_ARGUMENT", () => resource(world, "score", () => {}).value)
  refusal("INVALID_ARGUMENT", () => (score.value = undefined))
  expect(world.size).toBe(0)
})

test("a resource is the saved one after restore, also if a listener used it midway", () => {
  const { world, score } = stage()
  score.value.points = 7
  const save = snapshot(world)
  world.add({ enemy: true })
  world.with("enemy").onEntityRemoved.subscribe(() => score.value.points++)
  restore(world, save)
  expect([score.value, world.size]).toEqual([{ points: 7 }, 1])
})

test("to peek at one that is missing looks at no entity twice, and sees a disabled one come", () => {
  const { world, score } = stage()
  const looks = []
  const spy = { getOwnPropertyDescriptor: (_, name) => void looks.push(name) }
  const bystander = world.add(new Proxy({}, spy))
  looks.length = 0
  for (let i = 0; i < 5; i++) {
    expect(score.peek()).toBeUndefined()
    world.reindex(world.add({}))
  }
  expect(looks).toEqual(["score"])

  world.remove(bystander)
  const holder = world.add({ score: 7 }, { disabled: true })
  expect(score.peek()).toBe(7)
  world.remove(holder)
  expect(score.peek()).toBeUndefined()
  world.addComponent(world.disable(world.first), "score", 8)
  expect(score.peek()).toBe(8)
})
