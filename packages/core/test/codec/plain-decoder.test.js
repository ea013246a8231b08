import fc from "fast-check"
import { expect, test } from "vitest"
import { createSchema, TroupeError, World } from "../../src/index.js"
import { encodeValue, PlainDecoder, registryFor } from "../../src/internal.js"

const world = new World()
const hero = world.add({ name: "hero" })
const bare = registryFor(world)

const read = (data) => new PlainDecoder(bare.values, (id) => world.entity(id)).single(data)
const write = (value, registry = bare) =>
  JSON.parse(JSON.stringify(encodeValue(registry, undefined, value, (each) => world.id(each))))

test("without a schema, every kind of value comes back as it was", () => {
  const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true }
  const key = fc.oneof(fc.string(), fc.constantFrom("$ref", "$$", "$graph", "__proto__"))
  const value = fc.anything({ ...kinds, withTypedArray: true, withNullPrototype: true, key })
  const check = (given) => {
    expect(write(read(write(given)))).toEqual(write(given))
    expect(read(write(given))).toEqual(given)
  }
  fc.assert(fc.property(value, check), { seed: 1, numRuns: 500 })
})

test("entities, shared objects and cycles keep their identity, in a chain of any length", () => {
  const [when, bytes] = [new Date(5), new BigInt64Array([1n])]
  const first = { hero, when, bytes, seen: new Set(), next: undefined }
  let last = first
  for (let i = 0; i < 20_000; i++) last = last.next = { previous: last }
  first.seen.add(first).add(new Map([[when, bytes]]))

  const back = read(write(first))
  const [self, map] = back.seen
  expect(back.hero).toBe(hero)
  expect(self === back).toBe(true)
  expect(map.get(back.when)).toBe(back.bytes)
  expect([back.when, back.bytes]).toEqual([when, bytes])
  let links = 0
  for (let at = back; at.next?.previous === at; at = at.next) links++
  expect(links).toBe(20_000)
})

test("an instance needs a schema that lists its class", () => {
  class Point {
    x = 1
  }
  const other = new World()
  createSchema(other, {}, { classes: { Point } })
  const data = write([new Point()], registryFor(other))
  expect(() => read(data)).toThrow(expect.objectContaining({ code: "UNKNOWN_NAME" }))
  expect(() => read(data)).toThrow(/"Point" is unknown. List it in a schema's "classes"/)
})

test.each([
  { $nothing: 1 },
  { $set: { length: 1e12 } },
  { $Float64Array: 1e9 },
  { $graph: 1 },
  { $graph: [{ $shared: 0 }, [{ $shared: 0 }]] },
])("%j is refused, and not as the game's own mistake", (data) => {
  expect(() => read(data)).toThrow(Error)
  expect(() => read(data)).not.toThrow(TroupeError)
})
