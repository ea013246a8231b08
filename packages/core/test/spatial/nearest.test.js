import fc from "fast-check"
import { expect, test } from "vitest"
import { spatialIndex, World } from "../../src/index.js"

test("in a crowd that comes and goes, nearest agrees with brute force from anywhere", () => {
  const near = fc.integer({ min: -15, max: 15 })
  const anywhere = fc.oneof(near, fc.integer({ min: -5000, max: 5000 }))
  const search = fc.tuple(
    anywhere,
    anywhere,
    near,
    fc.constantFrom("stay", "leave", "return"),
    fc.nat(3),
  )
  const check = (cellSize, searches) => {
    const world = new World(
      Array.from({ length: 600 }, (_, i) => ({
        team: i % 3,
        position: { x: (i * 7) % 13, y: (i * i) % 17, z: i % 2 },
      })),
    )
    const grid = spatialIndex(world, { cellSize })
    for (const [x, y, z, fate, team] of searches) {
      const squared = ({ position: p }) => (p.x - x) ** 2 + (p.y - y) ** 2 + (p.z - z) ** 2
      const [expected] = world.entities
        .filter((e) => e.team !== team)
        .sort((a, b) => squared(a) - squared(b))
      const accept = (e) => grid.nearest({ x: -x, y }) && e.team !== team
      expect(grid.nearest({ x, y, z }, Infinity, accept)).toBe(expected)
      expect(grid.nearest({ x, y, z }, 0.999 * Math.sqrt(squared(expected)), accept)).toBe(
        squared(expected) === 0 ? expected : undefined,
      )
      if (fate !== "stay") world.remove(expected)
      if (fate === "return") world.add(Object.assign(expected, { position: { x: z, y: z, z } }))
    }
  }
  const searches = fc.array(search, { minLength: 40 })
  fc.assert(fc.property(fc.constantFrom(0.1, 2, 100), searches, check), { seed: 1, numRuns: 9 })
})

test("points of every magnitude, and many in one place, are found from afar", () => {
  const powers = Array.from({ length: 2000 }, (_, i) => 2 ** (i - 1070))
  const xs = [...Array.from({ length: 50 }, () => 0), ...powers]
  const world = new World(xs.map((x) => ({ position: { x, y: 0 } })))
  const grid = spatialIndex(world, { cellSize: 1 })
  expect(grid.nearest({ x: -100, y: 0 })).toBe(world.first)
  expect(grid.nearest({ x: 2 ** 931, y: 0 })).toBe(world.entities.at(-1))
})
