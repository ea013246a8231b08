// Ten times the size may take about ten times the work, which is counted as calls to collections.
import { expect, test } from "vitest"
import { createSchema, defineRelation, World } from "../../src/index.js"
import { refusal } from "../support/index.js"

const SEARCHES = ["includes", "indexOf", "lastIndexOf", "some", "find", "splice", "concat", "slice"]

/** Each look-up counts one, and a search through an array counts its length. */
function countWork(action) {
  let work = 0
  const spy = (owner, name, cost) => {
    const original = owner[name]
    owner[name] = function (...args) {
      work += cost(this)
      return original.apply(this, args)
    }
    return () => (owner[name] = original)
  }
  const restores = [
    ...SEARCHES.map((name) => spy(Array.prototype, name, (array) => array.length)),
    ...["get", "has"].map((name) => spy(Map.prototype, name, () => 1)),
    ...["add", "has"].map((name) => spy(Set.prototype, name, () => 1)),
  ]
  try {
    action()
  } finally {
    for (const restore of restores) restore()
  }
  return work
}

const record = (size, valueAt) =>
  Object.fromEntries(Array.from({ length: size }, (_, i) => [`c${i}`, valueAt(i)]))
const chain = (size) =>
  record(size, (i) => ({ defaults: i, requires: i + 1 < size ? [`c${i + 1}`] : [] }))

const operations = {
  "a chain of requirements"(size) {
    const schema = createSchema(new World(), chain(size))
    schema.ensure({}, "c0")
    schema.prefab({ components: record(size, (i) => i) }).spawn()
    schema.prefab({}).spawn(record(size, (i) => i))
  },
  "a component with many nested objects, all overridden"(size) {
    const wide = record(size, (i) => ({ i }))
    const schema = createSchema(new World())
    schema.clone(schema.prefab({ components: { wide } }).spawn({ wide }))
  },
  "pooled objects that are added again and removed, oldest first"(size) {
    const world = new World()
    const pool = createSchema(world).prefab({}).pool(size)
    const entities = Array.from({ length: size }, () => pool.spawn())
    world.removeAll(entities)
    world.sync()
    for (const entity of entities) world.remove(world.add(entity))
  },
  "a pooled prefab with many children"(size) {
    const world = new World()
    const hierarchy = defineRelation(world, "parent", { cascade: true })
    const schema = createSchema(world, {}, { hierarchy })
    const pool = schema.prefab({ children: Array(size).fill(schema.prefab({})) }).pool(1)
    world.remove(pool.spawn())
    world.sync()
    pool.spawn()
  },
}

test.each(Object.entries(operations))("%s takes linear work", (_, operation) => {
  const [small, large] = [200, 2000].map((size) => countWork(() => operation(size)))
  expect(small).toBeGreaterThan(200)
  expect(large / small).toBeLessThan(15)
})

test("a chain of 20,000 requirements needs no stack, and a ring of them has a short message", () => {
  const definitions = chain(20_000)
  const entity = {}
  createSchema(new World(), definitions).ensure(entity, "c0")
  expect(Object.keys(entity)).toEqual(Object.keys(definitions).reverse())
  definitions.c19999.requires = ["c0"]
  expect(refusal("CYCLE", () => createSchema(new World(), definitions)).length).toBeLessThan(200)
})
