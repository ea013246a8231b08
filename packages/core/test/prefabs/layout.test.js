// Loops are fast only over objects that share a hidden class, which V8 can be asked about.
import { setFlagsFromString } from "node:v8"
import { runInThisContext } from "node:vm"
import { expect, test } from "vitest"
import { createSchema, World } from "../../src/index.js"

setFlagsFromString("--allow-natives-syntax")
const haveSameLayout = runInThisContext("(a, b) => %HaveSameMap(a, b)")
const isFast = runInThisContext("(object) => %HasFastProperties(object)")

const record = (size, name) =>
  Object.fromEntries(Array.from({ length: size }, (_, i) => [`${name}${i}`, 0.5]))

test("a component has one hidden class, whatever made it and however many kinds there are", () => {
  const schema = createSchema(new World(), { hp: { defaults: { now: 0.5, most: 1.5 } } })
  const entities = Array.from({ length: 40 }, (_, i) => {
    const components = { [`own${i}`]: record(1 + (i % 7), `k${i}`), hp: {}, at: { x: 0.5, y: 0.5 } }
    const prefab = schema.prefab({ components })
    const made = [prefab.spawn(), prefab.spawn({ hp: { now: 2.5 } }), prefab.pool(1).spawn()]
    expect(made.every(({ at }) => haveSameLayout(at, { x: 0.5, y: 0.5 }))).toBe(true)
    made.push(schema.clone(made[0]))
    expect(made.every((entity) => haveSameLayout(entity, made[0]))).toBe(true)
    return made
  }).flat()
  const ensured = schema.ensure({}, "hp")
  expect(entities.every(({ hp }) => haveSameLayout(hp, ensured))).toBe(true)
})

test("a wide entity or component does not become a dictionary", () => {
  const components = { ...record(40, "component"), wide: record(40, "field") }
  const entity = createSchema(new World()).prefab({ components }).spawn()
  expect([isFast(entity), isFast(entity.wide)]).toEqual([true, true])
})
