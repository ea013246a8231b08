import { createColumns, spatialIndex, World } from "@troupe-ecs/core"
import KDBush from "kdbush"
import { check, hash, time } from "../harness/measure.js"

export const title = "rebuild, then one search round each entity, in 2D at equal density"

const RADIUS = 4
/** A grid is built only if something has moved. This is too little to change any neighbours. */
const NUDGE = 1e-10
const SHORT = { warmUp: 400, duration: 500 }

/** Entities in random order, with about eight neighbours each. */
function scatter(count) {
  const side = Math.sqrt((count * Math.PI * RADIUS ** 2) / 8)
  const at = (seed) => (hash(seed) / 2 ** 30 - 0.5) * side
  return Array.from({ length: count }, (_, i) => ({ position: { x: at(2 * i), y: at(2 * i + 1) } }))
}

function troupe(entities) {
  const placed = new World(entities).with("position")
  const grid = spatialIndex(placed, { cellSize: RADIUS })
  const out = []
  return () => {
    placed.first.position.x += NUDGE
    grid.rebuild()
    let found = 0
    for (const { position } of placed) found += grid.near(position, RADIUS, out).length
    return found
  }
}

function columns(entities) {
  const world = new World(entities.map((entity) => ({ ...entity })))
  const layout = { position: { x: Float64Array, y: Float64Array } }
  const stored = createColumns(world, layout, { capacity: entities.length })
  const { x, y } = stored.arrays.position
  const placed = world.with("position")
  const grid = spatialIndex(placed, { cellSize: RADIUS })
  const point = { x: 0, y: 0 }
  const out = []
  return () => {
    placed.first.position.x += NUDGE
    grid.rebuild()
    let found = 0
    const rows = stored.rows(placed)
    for (let i = 0; i < rows.length; i++) {
      point.x = x[rows[i]]
      point.y = y[rows[i]]
      found += grid.near(point, RADIUS, out).length
    }
    return found
  }
}

function kdbush(entities) {
  const out = new Uint32Array(entities.length)
  return () => {
    const tree = new KDBush(entities.length)
    for (const { position } of entities) tree.add(position.x, position.y)
    tree.finish()
    let found = 0
    for (const { position: p } of entities) found += tree.withinInto(p.x, p.y, RADIUS, out)
    return found
  }
}

/** Each library's count of neighbours is checked against the other's. */
function measure(library, other, count) {
  const entities = scatter(count)
  const step = library(entities)
  const { ms } = time(step, SHORT)
  check(step(), other(entities)())
  return { ms, "µs each": (1000 * ms) / count }
}

export const cases = {
  troupe: () => measure(troupe, kdbush, 10_000),
  columns: () => measure(columns, kdbush, 10_000),
  kdbush: () => measure(kdbush, troupe, 10_000),
  "troupe-100k": () => measure(troupe, kdbush, 100_000),
  "kdbush-100k": () => measure(kdbush, troupe, 100_000),
}

export const ratios = [
  { of: "kdbush", to: "troupe", atLeast: 1 },
  { of: "kdbush", to: "columns", atLeast: 1 },
  { of: "kdbush-100k", to: "troupe-100k" },
  // Linear growth is 1, and quadratic 10. The margin is for the caches that 100,000 outgrow.
  { of: "troupe-100k", to: "troupe", unit: "µs each", atMost: 1.5 },
  { of: "kdbush-100k", to: "kdbush", unit: "µs each" },
]
