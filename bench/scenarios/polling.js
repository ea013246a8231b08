import { createSchedule, sortBy, spatialIndex, World } from "@troupe-ecs/core"
import { check, time } from "../harness/measure.js"

export const title = "notice 10 direct mutations among 10,000 entities"

const COUNT = 10_000
const SHORT = { warmUp: 300, duration: 400 }

/** `watch` returns a function that looks for changes, and says how many entities are dying. */
function measure(watch) {
  const entities = Array.from({ length: COUNT }, (_, i) => ({
    health: i % 100 === 0 ? 0 : 1,
    position: { x: i % 100, y: Math.floor(i / 100) },
  }))
  const world = new World(entities)
  // A game has many predicates, so V8 cannot inline one of them into the poll.
  for (const other of [(e) => e.health > 1, (e) => e.position.x < 0, (e) => e.position.y < 0]) {
    check(world.with("health").where(other).size, 0)
    for (let i = 0; i < 10; i++) world.sync()
  }
  const countDying = watch(world, world.with("health"))
  let next = 0
  const step = () => {
    for (let i = 0; i < 10; i++) entities[next++ % COUNT].health ^= 1
    return countDying()
  }
  const { ms } = time(step, SHORT)
  check(step(), entities.filter((e) => e.health <= 0).length)
  return { ms }
}

function forOf(_, living) {
  return () => {
    let dying = 0
    for (const e of living) if (e.health <= 0) dying++
    return dying
  }
}

/** Measures the `sync()` that keeps what `derive` returns up to date. */
const synced = (derive) => (world, living) => {
  const read = derive(living)
  return () => {
    world.sync()
    return read()
  }
}

const where = synced((living) => {
  const dying = living.where((e) => e.health <= 0)
  return () => dying.size
})

const groups = synced((living) => {
  const dying = living.groupBy((e) => e.health).get(0)
  return () => dying.size
})

const sorted = synced((living) => {
  const weakest = sortBy(living, (e) => e.health)
  return () => weakest.entities.findLastIndex((e) => e.health <= 0) + 1
})

const grid = synced((living) => {
  const point = { x: 0, y: 0, z: 0 }
  const position = (e) => {
    point.x = e.position.x
    point.y = e.position.y
    point.z = 1000 * e.health
    return point
  }
  const index = spatialIndex(living, { cellSize: 4, position })
  const out = []
  return () => index.near([50, 50, 0], 100, out).length
})

/** A whole frame polls three times: before the step, after it, and at the `sync()`. */
function frame(world, living) {
  const schedule = createSchedule(world, { fixedStep: 1 })
  const dying = living.where((e) => e.health <= 0)
  let count = 0
  schedule.add(() => (count = dying.size), { phase: "fixed" })
  return () => {
    schedule.run(1)
    return count
  }
}

export const cases = {
  "for-of": () => measure(forOf),
  where: () => measure(where),
  "where-frame": () => measure(frame),
  groupBy: () => measure(groups),
  sortBy: () => measure(sorted),
  spatialIndex: () => measure(grid),
}

export const ratios = [
  { of: "where", to: "for-of", atMost: 3 },
  { of: "where-frame", to: "for-of" },
  { of: "groupBy", to: "for-of" },
  { of: "sortBy", to: "for-of" },
  { of: "spatialIndex", to: "for-of" },
]
