// T2 and T3 where features meet: after any rewind, all that the world reaches is as it was, object
// for object, and all that is derived from it agrees.
import fc from "fast-check"
import { expect, test } from "vitest"
import {
  createColumns,
  createHistory,
  createSchema,
  defineLinks,
  defineRelation,
  pluck,
  restore,
  snapshot,
  sortBy,
  World,
} from "../../src/index.js"
import { churn } from "../support/index.js"

const X = { x: Float32Array }
const isBig = (e) => e.stats?.n > 4
const byAt = (e) => e.at.x

function createGame(listening) {
  const world = new World()
  const family = defineRelation(world, "parent", { cascade: true })
  const likes = defineLinks(world, "likes")
  const schema = createSchema(world, {}, { hierarchy: family })
  const columns = createColumns(world, { at: X, speed: X }, { capacity: 12 })
  createColumns(world, { heat: X }, { capacity: 500 })
  const components = { at: { x: 1 }, stats: { n: 1, list: [1] } }
  const pool = schema.prefab({ components, children: [schema.prefab({ components })] }).pool(2)
  const histories = [createHistory(world, { schema }), createHistory(world)]
  const placed = world.with("at")
  if (listening) world.onEntityChanged.subscribe(() => [pluck(placed, "at"), columns.rows(placed)])
  return {
    world,
    family,
    likes,
    schema,
    columns,
    pool,
    histories,
    placed,
    outside: [],
    moments: [],
  }
}

const ACTIONS = {
  add: ({ world }, a, b, n) => world.add({ at: { x: n }, heat: { x: n }, bag: [{ n }] }),
  spawn: ({ pool }, a, b, n) => pool.spawn({ stats: { n } }),
  clone: ({ world, schema }, a) => world.add(schema.clone(a)),
  remove: ({ world }, a) => world.remove(a),
  set: ({ world }, a, b, n) => world.update(a, ["at", "speed", "heat"][n % 3], { x: n }),
  unset: ({ world }, a, b, n) => world.removeComponent(a, ["at", "speed", "stats"][n % 3]),
  move: ({ world }, a, b, n) => world.update(a, () => a.at && (a.at.x = n)),
  heat: (game, a, b, n) => a.heat && (a.heat.x = n),
  grow: ({ world }, a, b, n) => world.update(a, () => a.stats && (a.stats.n = n)),
  follow: (game, a, b) => (a.goal = b.heat),
  adopt: ({ world }, a, b) => world.update(a, "parent", b),
  link: ({ likes }, a, b, n) => likes.add(a, b, { n }),
  unlink: ({ likes }, a, b) => likes.remove(a, b),
  toggle: ({ world }, a) => (world.isEnabled(a) ? world.disable(a) : world.enable(a)),
  mute: ({ world }, a, b, n) => world[n % 2 ? "disableComponent" : "enableComponent"](a, "at"),
  pickUp: ({ world }, a, b) => a.bag?.push(world.remove(b)),
  wear: (game, a, b, n) => a.bag?.length && (a.bag.at(-1).n = n),
  drop: ({ world }, a) => a.bag?.length && world.add(a.bag.at(-1)),
  sync: ({ world }) => world.sync(),
  churn: ({ world }, a, b, n) => churn(world, n === 0 ? 2400 : 2),
  restore({ world, schema }, a, b, n) {
    const save = snapshot(world, { schema })
    const stop = world.guard("stats", () => n % 2 && world.add(undefined))
    try {
      restore(world, save, { schema })
    } finally {
      stop()
    }
  },
}

/** Every value that the world reaches, in a fixed order. Objects count by identity. */
function dump(world) {
  const values = world.entities.flatMap((e) => [
    e,
    world.id(e),
    world.isEnabled(e),
    world.isComponentEnabled(e, "at"),
  ])
  const seen = new Set(world.entities)
  for (const object of seen) {
    const fields = Object.entries(object).filter(([, value]) => value !== undefined)
    const entries =
      object instanceof Map ? [...object] : fields.sort(([a], [b]) => (a < b ? -1 : 1))
    for (const value of entries.flat()) {
      values.push(value)
      if (typeof value === "object") seen.add(value)
    }
  }
  return values
}

const same = (a, b) => a.length === b.length && a.every((value, i) => value === b[i])

function faultsOf({ world, family, likes, columns, placed }) {
  const live = world.entities.filter((e) => world.isEnabled(e))
  const located = live.filter((e) => world.isComponentEnabled(e, "at"))
  const checks = {
    query: same(placed.entities, located),
    where: same(world.where(isBig).entities, live.filter(isBig)),
    sorted: same(
      sortBy(placed, byAt).entities,
      located.toSorted((a, b) => byAt(a) - byAt(b)),
    ),
    pluck: same(
      pluck(placed, "at"),
      located.map((e) => e.at),
    ),
    rows: same(
      Array.from(columns.rows(placed), (row) => columns.entityAt(row)),
      located,
    ),
    arrays: located.every((e) => columns.arrays.at.x[columns.rowOf(e)] === e.at.x),
    children: live.every((e) =>
      same(
        family.sources(e).entities,
        live.filter((s) => s.parent === e),
      ),
    ),
    links: live.every((e) =>
      same(
        likes.sources(e).entities,
        live.filter((s) => s.likes?.has(e)),
      ),
    ),
  }
  return Object.keys(checks).filter((name) => !checks[name])
}

function play(program, listening, checking) {
  const game = createGame(listening)
  const { world, histories, moments } = game
  for (const { kind, a, b, n } of program) {
    if (kind === "checkpoint") {
      moments.push([histories[n % 2], histories[n % 2].checkpoint(), dump(world)])
    } else if (kind === "rewind") {
      if (moments.length === 0) continue
      const [history, checkpoint, wanted] = moments[a % moments.length]
      history.rewind(checkpoint)
      expect(same(dump(world), wanted)).toBe(true)
      const stop = world.onEntityChanged.subscribe(() => expect.unreachable())
      if (n === 0) history.rewind(checkpoint)
      stop()
    } else {
      const { entities } = world
      const [first, second] = [a, b].map((i) => entities[i % entities.length] ?? {})
      try {
        ACTIONS[kind](game, first, second, n)
      } catch (error) {
        if (!/LIMIT_EXCEEDED|CYCLE|NOT_AN_OBJECT/.test((error.errors?.[0] ?? error).code))
          throw error
      }
    }
    if (checking) expect(faultsOf(game)).toEqual([])
  }
  expect(faultsOf(game)).toEqual([])
}

test("any checkpoint of either history brings back the same objects, and all that follows them", () => {
  const kinds = [...Object.keys(ACTIONS), "add", "spawn", "sync"]
  const kind = fc.constantFrom(...kinds, ...Array(3).fill(["checkpoint", "rewind"]).flat())
  const step = fc.record({ kind, a: fc.nat(20), b: fc.nat(20), n: fc.nat(9) })
  const program = fc.array(step, { maxLength: 80, size: "max" })
  fc.assert(fc.property(program, fc.boolean(), fc.boolean(), play), {
    seed: 16,
    numRuns: 200,
  })
})
