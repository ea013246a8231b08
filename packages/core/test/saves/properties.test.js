import { readFileSync } from "node:fs"
import { isDeepStrictEqual } from "node:util"
import fc from "fast-check"
import { expect, test } from "vitest"
import { restore, snapshot, TroupeError } from "../../src/index.js"
import { createGame, reload } from "../support/saves.js"

const MARKERS = [
  "$ref",
  "$shared",
  "$number",
  "$map",
  "$set",
  "$date",
  "$dictionary",
  "$Int8Array",
  "$$",
  "$",
]
const key = fc.oneof(
  fc.constantFrom("__proto__", "health", "position", "x", "id", ...MARKERS),
  fc.string({ unit: "binary", maxLength: 3 }),
)
const leaf = fc.oneof(
  fc.double(),
  fc.bigInt(),
  fc.string({ unit: "binary" }),
  fc.date({ noInvalidDate: true }),
  fc.float32Array({ maxLength: 3 }),
  fc.int16Array({ maxLength: 3 }),
  fc.constantFrom(null, true, "12", -0, NaN),
)
// A plan is built into a value later, when there are entities and earlier objects to refer to.
const { plan } = fc.letrec((tie) => ({
  plan: fc.oneof(
    { maxDepth: 3 },
    fc.record({ leaf }),
    fc.record({ entity: fc.nat() }),
    fc.record({ again: fc.nat() }),
    fc.record({
      kind: fc.constantFrom("array", "record", "map", "set"),
      items: fc.array(fc.tuple(key, tie("plan")), { maxLength: 3 }),
    }),
  ),
}))
const entityPlan = fc.record({
  components: fc.array(fc.tuple(key, plan, fc.boolean()), { maxLength: 4 }),
  disabled: fc.boolean(),
})

function populate(world, plans) {
  const entities = plans.map(() => world.add({}))
  const made = []
  const build = ({ leaf, entity, again, kind, items }) => {
    if (entity !== undefined) return entities[entity % entities.length]
    if (again !== undefined) return made[again % made.length] ?? 0
    if (!kind) return leaf
    const value = { array: [], record: {}, map: new Map(), set: new Set() }[kind]
    made.push(value)
    for (const [name, inner] of items) {
      const item = build(inner)
      if (kind === "array") value.push(item)
      else if (kind === "set") value.add(item)
      else if (kind === "map") value.set(name, item)
      else Object.defineProperty(value, name, { value: item, enumerable: true, configurable: true })
    }
    return value
  }
  plans.forEach(({ components, disabled }, i) => {
    for (const [name, inner, off] of components) {
      world.update(entities[i], name, build(inner))
      if (off) world.disableComponent(entities[i], name)
    }
    if (disabled) world.disable(entities[i])
  })
}

/** All that can be seen of a world, as a flat list in which each object is told once. */
function outline(world) {
  const seen = new Map(world.entities.map((entity, i) => [entity, i]))
  const name = (value) => {
    if (typeof value !== "object" || value === null) return value
    if (!seen.has(value)) seen.set(value, seen.size)
    return [seen.get(value)]
  }
  const lines = []
  for (const object of seen.keys()) {
    const entries =
      object instanceof Map || object instanceof Set
        ? [...object.entries()]
        : Object.entries(object)
    const state = world.has(object) && [
      world.isEnabled(object),
      entries.map(([k]) => world.isComponentEnabled(object, k)),
    ]
    lines.push([
      Object.prototype.toString.call(object),
      object instanceof Date && +object,
      state,
      entries.flat().map(name),
    ])
  }
  return lines
}

test("any world survives the round trip", () => {
  const property = fc.property(fc.array(entityPlan, { maxLength: 5 }), (plans) => {
    const game = createGame()
    populate(game.world, plans)
    expect(outline(reload(game).world)).toEqual(outline(game.world))
    const save = snapshot(game.world)
    expect(isDeepStrictEqual(save, JSON.parse(JSON.stringify(save)))).toBe(true)
  })
  fc.assert(property, { seed: 6, numRuns: 200 })
}, 60_000)

const text = readFileSync(new URL("../fixtures/save-v1.json", import.meta.url), "utf8")

/** Returns whether the save restored. */
function restoresOrIsRefused(save) {
  const { world, schema } = createGame()
  const options = { schema, gameVersion: 3 }
  const old = world.add({ name: "old" })
  try {
    const ids = restore(world, save, options)
    expect([world.has(old), world.size]).toEqual([false, ids.size])
  } catch (error) {
    expect(error).toBeInstanceOf(TroupeError)
    expect([world.entities, world.version]).toEqual([[{ name: "old" }], 1])
    return false
  }
  return true
}

test("any damaged text either restores or is refused cleanly", () => {
  const outcomes = new Set()
  const property = fc.property(
    fc.nat(text.length),
    fc.nat(9),
    fc.string({ maxLength: 2 }),
    (at, cut, put) => {
      outcomes.add(restoresOrIsRefused(text.slice(0, at) + put + text.slice(at + cut)))
    },
  )
  fc.assert(property, { seed: 6, numRuns: 400 })
  expect(outcomes.size).toBe(2)
}, 60_000)

test("any damaged data either restores or is refused cleanly", () => {
  const placesOf = (owner) =>
    Object.entries(owner).flatMap(([name, value]) => [
      [owner, name],
      ...(value instanceof Object ? placesOf(value) : []),
    ])
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.integer({ min: -1, max: 4 }))
  const marker = fc
    .tuple(fc.constantFrom(...MARKERS), junk)
    .map(([name, body]) => ({ [name]: body }))
  const damage = fc.tuple(
    fc.nat(),
    fc.option(fc.oneof(junk, marker), { nil: undefined }),
    fc.option(fc.nat(), { freq: 2 }),
  )
  const outcomes = new Set()
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 2 }), (damages) => {
    const save = JSON.parse(text)
    const places = placesOf(save)
    for (const [at, value, from] of damages) {
      const [owner, name] = places[at % places.length]
      const [donor, donorName] = places[(from ?? 0) % places.length]
      owner[name] = from === null ? value : structuredClone(donor[donorName])
    }
    outcomes.add(restoresOrIsRefused(JSON.stringify(save)))
  })
  fc.assert(property, { seed: 6, numRuns: 600 })
  expect(outcomes.size).toBe(2)
}, 60_000)
