import fc from "fast-check"
import { expect, test } from "vitest"
import { build, createRow, drop, NO_ROWS, put, rowsOf } from "../../src/lists/row-tree.js"

/** For each id, the keys on the way to its row. React remounts a row when they change. */
function paths(item, path = "", found = new Map()) {
  if (!item.items) return found.set(item.low, `${path}/${item.key}`)
  for (const child of item.items) paths(child, `${path}/${item.key}`, found)
  return found
}

/** The most items that React goes through to reach one row. */
const cost = (item) => (item.items ? item.items.length + Math.max(0, ...item.items.map(cost)) : 0)
const nodes = (item) => 1 + (item.items ?? []).reduce((sum, child) => sum + nodes(child), 0)
const fill = (ids) => ids.reduce((tree, id) => put(tree, id, {}), NO_ROWS)
const range = (length, at) => Array.from({ length }, (_, i) => at(i))

test("rows stay sorted and never move, whatever comes and goes", () => {
  const step = fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 300 }))
  fc.assert(
    fc.property(fc.nat(300), fc.array(step, { maxLength: 500, size: "max" }), (count, steps) => {
      const ids = new Set(range(count, (i) => 1 + 2 * i))
      let tree = build([...ids].map((id) => createRow(id, {})))
      let before = paths(tree)
      for (const [kind, id] of steps) {
        tree = kind ? put(tree, id, {}) : drop(tree, id)
        ids[kind ? "add" : "delete"](id)
        const after = paths(tree)
        if ([...after].some(([at, path]) => (before.get(at) ?? path) !== path)) return false
        before = after
      }
      expect(rowsOf(tree).map((row) => row.low)).toEqual([...ids].sort((a, b) => a - b))
      expect(tree.size).toBe(ids.size)
    }),
    { seed: 3, numRuns: 25 },
  )
})

test.each([
  ["rising", range(10_000, (i) => i + 1)],
  ["falling", range(10_000, (i) => 10_000 - i)],
  ["far apart", range(10_000, (i) => (i + 1) * 2 ** 38)],
  ["scattered", range(10_000, (i) => 1 + ((i * 7919) % 10_007))],
  ["between early ones", [...range(20, (i) => 1 + i * 5000), ...range(10_000, (i) => i + 2)]],
])("10,000 %s ids make a shallow tree", (_, ids) => {
  const tree = fill(ids)
  expect(cost(tree)).toBeLessThan(200)
  expect(nodes(tree)).toBeLessThan(15_000)
})

test("neither cost nor size grows as the world keeps spawning", () => {
  const ids = range(1000, (i) => i + 1)
  let tree = build(ids.map((id) => createRow(id, {})))
  let random = 1
  for (let id = 1001; id < 300_000; id++) {
    random = (random * 48_271) % 2_147_483_647
    const at = random % ids.length
    tree = put(drop(tree, ids[at]), (ids[at] = id), {})
    if (id % 50_000 > 0) continue
    expect(cost(tree)).toBeLessThan(150)
    expect(nodes(tree)).toBeLessThan(2000)
  }
})
