import fc from "fast-check"
import { expect, test } from "vitest"
import { createSchema, defineLinks, World } from "../../src/index.js"
import { ClassFields } from "../../src/values/classes.js"
import { copy } from "../../src/values/copy.js"
import { equal } from "../../src/values/equal.js"
import { ValueRules } from "../../src/values/rules.js"
import { Vector } from "../support/vector.js"

const rules = new ValueRules(new World(), [new ClassFields(Vector)])

/** Cells that refer to their neighbours at these steps. */
function grid(size, steps) {
  const cells = Array.from({ length: size }, (_, index) => ({ index, next: [] }))
  cells.forEach((cell, i) => cell.next.push(...steps.flatMap((step) => cells[i + step] ?? [])))
  return cells
}

test("a copy of any data equals it, and two values are equal only if they are", () => {
  const options = { withMap: true, withSet: true, withDate: true, withTypedArray: true }
  const value = fc.anything({ ...options, withNullPrototype: true, withBigInt: true })
  const property = fc.property(value, value, (a, b) => {
    const twin = copy(a, rules)
    expect(twin).toEqual(a)
    expect(equal(twin, a, rules)).toBe(true)
    if (typeof a === "object" && a !== null) expect(twin).not.toBe(a)
    if (equal(a, b, rules)) expect(a).toEqual(b)
  })
  fc.assert(property, { seed: 13, numRuns: 200 })
})

test.each([
  [{ a: 1, b: NaN }, { b: NaN, a: 1 }, true],
  [[new Vector(1)], [new Vector(1)], true],
  [[new Vector(1)], [new Vector(2)], false],
  [new Vector(), { x: 0, y: 0 }, false],
  [{ a: undefined }, { b: undefined }, false],
  [[1], [1, undefined], false],
  [new Map([[1, 2]]), new Map([[2, 1]]), false],
  [Uint8Array.of(1), Int8Array.of(1), false],
  [new Date(1), new Date(2), false],
  [[rules.announce({})], [{}], false],
  [/a/, /a/, false],
])("equal(%o, %o) is %s", (a, b, expected) => {
  expect([equal(a, b, rules), equal(b, a, rules)]).toEqual([expected, expected])
})

test.each([
  ["a grid", () => grid(900, [1, -1, 30, -30])],
  ["a lattice with no cycle", () => grid(90, [1, 2])],
  ["a long chain", () => grid(20_000, [1])],
])("%s is copied whole, as a default, an override and a clone", (_, make) => {
  const cells = make()
  const map = { cells, start: cells[0] }
  const schema = createSchema(new World(), { map: { defaults: { size: 1, start: { index: 0 } } } })
  const empty = schema.prefab({ components: { map: { cells: [] } } })
  const copies = [
    schema.prefab({ components: { nav: map } }).spawn().nav,
    empty.spawn({ nav: map }).nav,
    schema.clone(map),
  ]
  for (const twin of copies) {
    expect(twin.start === twin.cells[0] && twin.start.next[0] === twin.cells[1]).toBe(true)
    expect([twin.start === cells[0], equal(twin.cells, cells, rules)]).toEqual([false, true])
  }
  const merged = empty.spawn({ map: { cells, goal: cells[1] } }).map
  expect([merged.size, merged.goal === merged.cells[0].next[0]]).toEqual([1, true])
  merged.cells.at(-1).index = -1
  expect(equal(merged.cells, cells, rules)).toBe(false)
})

test("a cell that an override holds twice is lost in neither place", () => {
  const [cell] = grid(3, [1, -1])
  const defaults = { from: { index: -1 }, to: { index: -1 } }
  const schema = createSchema(new World(), { route: { defaults } })
  const { from, to } = schema.ensure({}, "route", { from: cell, to: cell })
  expect([from.index, to.index, to.next[0].next[1] === to]).toEqual([0, 0, true])
})

test("an object that ordinary data holds twice becomes two", () => {
  const zero = { x: 0 }
  const schema = createSchema(new World(), { line: { defaults: { from: zero, to: zero } } })
  const line = schema.ensure({}, "line", { to: { x: 1 } })
  expect(line).toEqual({ from: { x: 0 }, to: { x: 1 } })
  const [a, b] = schema.clone({ list: [zero, zero] }).list
  expect(a).not.toBe(b)
})

test("the keys of links are shared and their data is copied, also outside the world", () => {
  const world = new World()
  const likes = defineLinks(world, "likes")
  const schema = createSchema(world)
  const withMap = schema.prefab({ components: { likes: new Map() } })
  for (const make of [
    (components) => schema.prefab({ components }).spawn(),
    (components) => schema.prefab({}).spawn(components),
    (components) => withMap.spawn(components),
    (components) => world.add(schema.clone(components)),
  ]) {
    const [target, data] = [{}, { strength: 3 }]
    const entity = make({ likes: new Map([[target, data]]) })
    expect(entity.likes.get(target)).toEqual(data)
    expect(entity.likes.get(target)).not.toBe(data)
    expect(likes.sources(world.add(target)).entities).toEqual([entity])
  }
})
