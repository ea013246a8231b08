// Data that several hold, that becomes an entity, or that is large.
import { expect, test } from "vitest"
import { createHistory, createSchema, World } from "../../src/index.js"
import { isCollected, record, refusal } from "../support/index.js"

class Health {
  now = 10
}

class Stranger {
  n = 0
}

test.each(["before", "after"])("a class's component may be held %s its entity too", (order) => {
  const health = new Health()
  const entities = [{ bar: { shows: [health] } }, { health }]
  const world = new World(order === "before" ? entities : entities.reverse())
  createSchema(world, { health: { class: Health } })
  const history = createHistory(world)
  health.now = 3
  history.commit()
  const changed = record(world.onEntityChanged)
  history.undo()
  expect(health.now).toBe(10)
  expect(new Set(changed)).toEqual(new Set(entities))

  world.add({ odd: new Stranger() })
  refusal("UNKNOWN_CLASS", history.checkpoint)
  expect(history.checkpoint).toThrow(/odd of entity 3.*Stranger/)
})

test("data that has joined the world is no longer a part of its holder", () => {
  const item = { charges: 3 }
  const world = new World([{ item }])
  const history = createHistory(world)
  world.add(item)
  const checkpoint = history.checkpoint()
  item.charges = 0
  world.remove(item)
  const changed = record(world.onEntityChanged)
  history.rewind(checkpoint)
  expect([world.has(item), item.charges, changed]).toEqual([true, 3, []])
})

test("data that has joined the world and was filtered out stays as it is when it has left", () => {
  const spark = { heat: 3 }
  const world = new World([{ spark }])
  const history = createHistory(world, { filter: (entity) => entity !== spark })
  world.add(spark)
  const checkpoint = history.checkpoint()
  spark.heat = 0
  world.remove(spark)
  history.rewind(checkpoint)
  expect([world.has(spark), spark.heat]).toEqual([false, 0])
})

test("data that has come and gone as an entity between two checkpoints has components", () => {
  const item = { runes: [{ power: 1 }] }
  const world = new World([{ bag: [item] }])
  createSchema(world, { body: { transient: true } })
  const history = createHistory(world)
  world.add(item)
  world.update(item, "body", new Stranger())
  world.remove(item)
  const checkpoint = history.checkpoint()
  item.runes[0].power = 2
  history.rewind(checkpoint)
  expect(item.runes[0].power).toBe(1)
})

test.each([
  ["an instance", () => new Health()],
  ["an object with a symbol", () => ({ now: 10, [Symbol("mark")]: 1 })],
])("%s gets its names back, though their number is the same", (_, make) => {
  const it = Object.assign(make(), { cause: undefined })
  const world = new World([{ it }])
  createSchema(world, {}, { classes: { Health } })
  const history = createHistory(world)
  delete it.cause
  it.poison = 1
  history.commit()
  history.undo()
  expect(Object.keys(it)).toEqual(["now", "cause"])

  delete it.now
  it.now = 10
  history.commit()
  history.undo()
  expect(Object.keys(it)).toEqual(["now", "cause"])
})

test("what thousands hold is recorded by only a few of them, though it never changes", () => {
  const stats = { speed: 1 }
  const world = new World(Array.from({ length: 5000 }, () => ({ stats })))
  const { states } = createHistory(world).checkpoint()
  // Each holder names it once, as its component, and each record of it does so again.
  expect(states.flat(2).filter((cell) => cell === stats).length).toBeLessThan(5100)
})

test("the names of a large dictionary go with the history", async () => {
  function play() {
    const name = Symbol("cell")
    const cells = Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`cell${i}`, i]))
    createHistory(new World([{ cells: { ...cells, [name]: 0 } }]))
    return new WeakRef(name)
  }
  expect(await isCollected(play())).toBe(true)
})

test("a schema's classes go with the history", async () => {
  function play() {
    class Mana {
      points = 0
    }
    const world = new World([{ mana: new Mana() }])
    createSchema(world, {}, { classes: { Mana } })
    createHistory(world)
    return new WeakRef(Mana)
  }
  expect(await isCollected(play())).toBe(true)
})
