import { expect, test } from "vitest"
import { createColumns, spatialIndex, World } from "../../src/index.js"
import { names, refusal } from "../support/index.js"

const xyz = { x: Float64Array, y: Float64Array, z: Float64Array }
const ORIGIN = { x: 0, y: 0, z: 0 }

/** Each is far along the axis of its name. */
const outliers = () =>
  new World(["x", "y", "z"].map((name) => ({ name, position: { ...ORIGIN, [name]: 50 } })))

for (const storage of ["objects", "columns"]) {
  test.each([
    ["xy", "z"],
    ["xz", "y"],
    ["yz", "x"],
  ])(`the plane %s ignores %s, of members in ${storage} and of points`, (plane, ignored) => {
    const world = outliers()
    if (storage === "columns") createColumns(world, { position: xyz })
    const grid = spatialIndex(world.with("position"), { cellSize: 4, plane })
    const point = { ...ORIGIN, [ignored]: -999 }
    expect([names(grid.near(point, 1)), grid.nearest(point).name]).toEqual([ignored, ignored])
    world.add({ name: "!", position: { ...ORIGIN, [ignored]: 7 } })
    expect(names(grid.near({ [plane[0]]: 0, [plane[1]]: 0 }, 1))).toBe(`${ignored}!`)
  })
}

test("a plane needs both its coordinates, and one of its three names", () => {
  const world = outliers()
  const grid = spatialIndex(world, { cellSize: 4, plane: "xz" })
  expect(refusal("INVALID_ARGUMENT", () => grid.near({ x: 0, y: 0 }, 1))).toContain("x and z")
  refusal("INVALID_ARGUMENT", () => spatialIndex(world, { cellSize: 4, plane: "zx" }))
})

test("a rebuild from columns reads no entity, and finds what one from objects finds", () => {
  let reads = 0
  const counted = (entity) => new Proxy(entity, { get: (target, key) => (reads++, target[key]) })
  const crowd = () =>
    Array.from({ length: 200 }, (_, i) => ({
      name: `${i},`,
      position: { x: i === 5 ? NaN : (i * 7) % 23, y: (i * 5) % 19 },
    }))
  const [plain, stored] = [new World(crowd()), new World(crowd().map(counted))]
  const grids = [plain, stored].map((world) =>
    spatialIndex(world.with("position"), { cellSize: 3 }),
  )
  const columns = createColumns(stored, { position: { x: Float32Array, y: Float32Array } })
  for (const world of [plain, stored]) world.remove(world.first)
  columns.arrays.position.x[columns.rowOf(stored.first)] = plain.first.position.x = 4
  grids[1].rebuild()
  reads = 0
  grids[1].rebuild()
  expect(reads).toBe(0)
  const [expected, found] = grids.map((grid) => names(grid.near({ x: 4, y: 5 }, 6)))
  expect([found, found.split(",").includes("1")]).toEqual([expected, true])
})

test("a member with a row but no position is refused, as it is without columns", () => {
  const world = new World([{ position: ORIGIN }, { velocity: ORIGIN }])
  createColumns(world, { position: xyz, velocity: xyz })
  refusal("INVALID_ARGUMENT", spatialIndex(world, { cellSize: 1 }).rebuild)
})
