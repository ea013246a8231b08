// A history changes how the whole process remembers removed entities, so this file makes none.
import { expect, test } from "vitest"
import { createSchema, World } from "../../src/index.js"

test.each([
  ["a literal", (world) => world.add({ hp: 0 })],
  ["a frozen object", (world) => world.add(Object.freeze({ hp: 0 }))],
  ["a Proxy", (world) => world.add(new Proxy({ hp: 0 }, {}))],
  ["a prefab's", (_, prefab) => prefab.spawn()],
  ["a pool's", (_, prefab) => prefab.pool().spawn()],
])("a removed entity that is %s stays a reference, and shows no mark", (_, spawn) => {
  const world = new World()
  const schema = createSchema(world)
  const target = world.remove(spawn(world, schema.prefab({ components: { hp: 0 } })))
  const aimAt = (value) => schema.prefab({}).spawn({ aim: { value } }).aim.value
  expect(aimAt(target)).toBe(target)
  expect(Reflect.ownKeys(target)).toEqual(["hp"])

  const lookalike = { ...target }
  expect(aimAt(lookalike)).not.toBe(lookalike)
  expect(aimAt(world.remove(world.add(target)))).toBe(target)
})
