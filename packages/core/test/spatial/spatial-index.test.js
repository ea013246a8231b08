import fc from "fast-check"
import { expect, test, vi } from "vitest"
import { spatialIndex, World } from "../../src/index.js"
import { names, refusal } from "../support/index.js"

const ORIGIN = { x: 0, y: 0 }

function stage(positions, cellSize = 4) {
  const world = new World(positions.map((position, i) => ({ name: "abcdefgh"[i], position })))
  return { world, grid: spatialIndex(world.with("position"), { cellSize }) }
}

/** Compares a search with a look at every member. */
function expectBruteForce(world, grid, point, radius) {
  const measured = world.with("position").entities.map((entity) => {
    const d = ["x", "y", "z"].map((k) => (entity.position[k] ?? 0) - (point[k] ?? 0))
    const squared = d[0] * d[0] + d[1] * d[1] + d[2] * d[2]
    const distance = squared < Infinity ? Math.sqrt(squared) : Math.hypot(...d)
    const within = squared < Infinity ? squared <= radius * radius : distance <= radius
    return { id: world.id(entity), distance, within }
  })
  const within = measured.filter((m) => m.within)
  const ids = grid.near(point, radius).map((entity) => world.id(entity))
  expect(ids.sort((a, b) => a - b)).toEqual(within.map((m) => m.id))
  const [closest] = within.sort((a, b) => a.distance - b.distance)
  expect(world.id(grid.nearest(point, radius))).toBe(closest?.id)
}

const small = fc.integer({ min: -200, max: 200 }).map((n) => n / 10)
const coordinates = {
  small,
  "far off": small.map((n) => n - 2 ** 34),
  "beyond whole numbers": small.map((n) => 2 ** 55 + 8 * n),
  wild: fc.oneof(small, fc.double({ noNaN: true, noDefaultInfinity: true })),
}
const radius = fc.oneof(small.map(Math.abs), fc.double({ min: 0, noNaN: true }))

for (const [kind, n] of Object.entries(coordinates)) {
  for (const point of [
    { x: n, y: n },
    { x: n, y: n, z: n },
  ]) {
    test(`searches agree with brute force: ${Object.keys(point).length}D, ${kind}`, () => {
      const points = fc.array(fc.record(point), { maxLength: 60, size: "max" })
      const searches = fc.array(fc.tuple(fc.record(point), radius), { minLength: 4 })
      const check = (positions, cellSize, list) => {
        const { world, grid } = stage(positions, cellSize)
        for (const search of list) expectBruteForce(world, grid, ...search)
      }
      const cellSize = fc.constantFrom(1e-9, 0.1, 1, 4, 1000)
      fc.assert(fc.property(points, cellSize, searches, check), { seed: 1, numRuns: 60 })
    })
  }
}

test("searches follow entities that come, go and come back elsewhere, with no rebuild", () => {
  const point = fc.record({ x: small, y: small })
  const changes = fc.array(fc.tuple(fc.nat(15), point, fc.boolean()), { minLength: 100 })
  const check = (list) => {
    const { world, grid } = stage([])
    const objects = Array.from({ length: 16 }, () => ({}))
    for (const [i, position, search] of list) {
      if (world.has(objects[i])) world.remove(objects[i])
      else world.add(Object.assign(objects[i], { position }))
      if (search) expectBruteForce(world, grid, position, 15)
    }
  }
  fc.assert(fc.property(changes, check), { seed: 1, numRuns: 20 })
})

test("a move is seen after rebuild", () => {
  const { world, grid } = stage([{ x: 0, y: 0 }])
  grid.rebuild()
  world.first.position.x = 100
  expect(names(grid.near(ORIGIN, 1))).toBe("a")
  grid.rebuild()
  expect([grid.near(ORIGIN, 1), grid.nearest(ORIGIN)]).toEqual([[], world.first])
})

test("the order depends only on the members and their positions", () => {
  const positions = Array.from({ length: 8 }, (_, i) => ({ x: (i * 5) % 8, y: (i * 3) % 7 }))
  const used = stage([], 1)
  for (let i = 0; i < 500; i++) used.world.add({ position: { x: i, y: -i } })
  used.grid.rebuild()
  used.world.clear()
  const fresh = stage(positions, 1)
  fresh.world.entities.forEach(used.world.add)
  used.grid.rebuild()
  expect(names(used.grid.near(ORIGIN, 20))).toBe(names(fresh.grid.near(ORIGIN, 20)))
})

test("an entity or a point at NaN or infinity is near nothing", () => {
  const lost = [NaN, Infinity, -Infinity].map((x) => ({ x, y: 0 }))
  const { grid } = stage([...lost, ORIGIN])
  expect([names(grid.near(ORIGIN, Infinity)), grid.nearest(ORIGIN).name]).toEqual(["d", "d"])
  for (const p of lost) expect([grid.near(p, Infinity), grid.nearest(p)]).toEqual([[], undefined])
})

test("out is overwritten and returned", () => {
  const { world, grid } = stage([ORIGIN])
  const out = [1, 2, 3]
  expect(grid.near(ORIGIN, 0, out)).toBe(out)
  expect(out).toEqual([world.first])
})

test("nearest skips what accept refuses, and accept may search too", () => {
  const { grid } = stage([0, 50, 90, 91].map((x) => ({ x, y: 0 })))
  expect(grid.nearest(ORIGIN, Infinity, (e) => grid.near(e.position, 2).length > 1).name).toBe("c")
  expect(grid.nearest(ORIGIN, Infinity, () => false)).toBeUndefined()
})

test("position reads the place from elsewhere, and a search reads none again", () => {
  const world = new World([{ name: "a", body: { at: ORIGIN } }])
  const position = vi.fn((entity) => entity.body.at)
  const grid = spatialIndex(world, { cellSize: 1, position })
  expect([names(grid.near(ORIGIN, 1)), names(grid.near(ORIGIN, 1))]).toEqual(["a", "a"])
  expect(position).toHaveBeenCalledTimes(1)
})

test("an index that is no longer used lets its bucket sleep", () => {
  const world = new World([{ position: ORIGIN }])
  const isPlaced = vi.fn(() => true)
  const grid = spatialIndex(world.where(isPlaced), { cellSize: 1 })
  grid.rebuild()
  for (let i = 0; i < 10; i++) world.sync()
  isPlaced.mockClear()
  for (let i = 0; i < 100; i++) world.add({ position: ORIGIN })
  world.sync()
  expect(isPlaced).not.toHaveBeenCalled()
  expect(grid.near(ORIGIN, 0)).toHaveLength(101)
})

test("positions and the points of searches may be tuples", () => {
  const { world, grid } = stage([[0, 0], [3, 0, 4], { x: 9, y: 9 }])
  expect([names(grid.near([3, 0, 4], 1)), grid.nearest([9, 8]).name]).toEqual(["b", "c"])
  const ground = spatialIndex(
    world.where((e) => e.name === "b"),
    { cellSize: 1, plane: "xz" },
  )
  expect(names(ground.near([3, 50, 4], 0))).toBe("b")
  expect(refusal("INVALID_ARGUMENT", () => ground.near([3, 4], 0))).toContain("x and z")
})

test("bad arguments are refused, and the index works once they are put right", () => {
  const { world, grid } = stage([ORIGIN, ["1", 2]])
  expect(refusal("INVALID_ARGUMENT", grid.rebuild)).toContain("an array as the position")
  world.entities[1].position = ORIGIN
  expect(names(grid.near(ORIGIN, 1))).toBe("ab")
  for (const bad of [NaN, -1, "1", undefined]) {
    refusal("INVALID_ARGUMENT", () => grid.near(ORIGIN, bad))
    refusal("INVALID_ARGUMENT", () => spatialIndex(world, { cellSize: bad }))
  }
  refusal("INVALID_ARGUMENT", () => grid.near(world.first, 1))
  refusal("INVALID_ARGUMENT", () => grid.near(ORIGIN, 1, new Set()))
  refusal("INVALID_ARGUMENT", () => spatialIndex(world))
  refusal("NOT_A_FUNCTION", () => grid.nearest(ORIGIN, 1, world.first))
})
