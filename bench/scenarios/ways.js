import { check, time } from "../harness/measure.js"

export const title =
  "10,000 entities: each way to spawn and remove them, and a frame in development"
export const maxRounds = 3

const COUNT = 10_000
const SHORT = { warmUp: 300, duration: 400 }
const INDEXES = Array.from({ length: COUNT }, (_, x) => x)

const unit = (x) => ({ position: { x, y: 0 }, velocity: { x: 1, y: 0 }, health: 100 })

/** The core reads `NODE_ENV` as it loads, so it is loaded here. */
async function createGame(mode) {
  process.env.NODE_ENV = mode
  const core = await import("@troupe-ecs/core")
  const world = new core.World()
  const schedule = core.createSchedule(world, { fixedStep: 1 })
  const schema = core.createSchema(world, { position: { defaults: { x: 0, y: 0 } } })
  return { core, world, schedule, schema, moving: world.with("position", "velocity") }
}

const oneByOne = (world, spawn) => ({
  fill: () => INDEXES.forEach(spawn),
  empty: () => world.clear(),
})
const spawnFrom = (world, spawner) => oneByOne(world, (x) => spawner.spawn({ position: { x } }))

/** Each gives a function that spawns all the entities, and one that removes them. */
const WAYS = {
  add: ({ world }) => oneByOne(world, (x) => world.add(unit(x))),
  prefab: ({ world, schema }) => spawnFrom(world, schema.prefab({ components: unit(0) })),
  pool: ({ world, schema }) => spawnFrom(world, schema.prefab({ components: unit(0) }).pool(COUNT)),
  level({ core, schema }) {
    const level = core.createLevel(schema, {
      version: 3,
      prefabs: { unit: { components: unit(0) } },
      entities: INDEXES.map((x) => ({ prefab: "unit", components: { position: { x } } })),
    })
    return { fill: level.start, empty: level.stop }
  },
  restore({ core, world }) {
    const text = JSON.stringify(core.snapshot(new core.World(INDEXES.map(unit))))
    return { fill: () => core.restore(world, text), empty: () => world.clear() }
  },
  async JSX({ world }) {
    const { createElement: h } = await import("react")
    const { Entity } = (await import("@troupe-ecs/react")).createReactAPI(world)
    const { show } = await (await import("../harness/canvas.js")).openCanvas()
    const declare = (x) => h(Entity, { key: x, entity: unit(x) })
    return {
      fill: () => show(h("group", null, INDEXES.map(declare))),
      empty: () => show(null),
    }
  },
}

async function spawnAndRemove(way) {
  const game = await createGame("production")
  const { fill, empty } = await way(game)
  async function round() {
    const start = performance.now()
    await fill()
    check([game.moving.size, game.moving.entities.at(-1).position.x], [COUNT, COUNT - 1])
    empty()
    game.world.sync()
    check(game.world.size, 0)
    return performance.now() - start
  }
  const rounds = 5
  let ms = 0
  for (let i = 0; i < rounds; i++) await round()
  for (let i = 0; i < rounds; i++) ms += await round()
  return { ms: ms / rounds }
}

/** All move, ten are replaced, and a predicate, a sorted list, a grid and transforms follow. */
async function playFrames(mode) {
  const { core, world, schedule, moving } = await createGame(mode)
  const carriers = INDEXES.slice(COUNT / 10).map((x) => world.add(unit(x)))
  const rider = (parent) => ({ parent, local: { position: { x: 0, y: 1 } } })
  for (const parent of carriers.slice(-COUNT / 10)) world.add(rider(parent))
  core.createTransforms(core.defineRelation(world, "parent", { cascade: true }))
  const healthy = moving.where((e) => e.health > 0)
  const weakest = core.sortBy(moving, (e) => e.health)
  const grid = core.spatialIndex(moving, { cellSize: 4 })
  const shots = []

  function step() {
    const positions = core.pluck(moving, "position")
    const velocities = core.pluck(moving, "velocity")
    for (let i = 0; i < positions.length; i++) positions[i].x += velocities[i].x
    for (const shot of shots.splice(0)) world.remove(shot)
    for (let i = 0; i < 10; i++) shots.push(world.add(unit(i)))
    const near = grid.near(carriers[5].position, 1.5)
    check([near.length, healthy.size, weakest.entities.length], [3, moving.size, moving.size])
  }
  schedule.add(step, { phase: "fixed" })
  const { ms, steps } = time(() => schedule.run(1), SHORT)
  check(world.with("parent").entities.at(-1).position.x, COUNT - 1 + steps)
  return { ms }
}

export const cases = {
  ...Object.fromEntries(
    Object.entries(WAYS).map(([name, way]) => [name, () => spawnAndRemove(way)]),
  ),
  "frame in production": () => playFrames("production"),
  "frame in development": () => playFrames("development"),
}

export const ratios = [
  ...Object.keys(WAYS)
    .filter((name) => name !== "add")
    .map((name) => ({ of: name, to: "add" })),
  { of: "frame in development", to: "frame in production", atMost: 2 },
]
