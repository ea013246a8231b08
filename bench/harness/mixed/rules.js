// An ordinary game's frame: many kinds of entity, nine loops, and little churn.
import { check, hash, time } from "../measure.js"

/** The components besides `pos`, each with its fields. The first nine have a loop. */
export const COMPONENTS = {
  vel: { x: 0.5, y: -0.25 },
  health: { now: 10.5, regen: 0.125 },
  mana: { now: 5.5, regen: 0.25 },
  heat: { level: 80.5, cooling: 0.5 },
  spin: { angle: 0.5, rate: 1.5 },
  age: { seconds: 0.5, speed: 1.25 },
  fade: { alpha: 1.5, rate: 0.0625 },
  fuel: { left: 99.5, burn: 0.75 },
  charge: { level: 0.5, rate: 2.5 },
  armour: { value: 2.5 },
  team: { id: 1.5 },
  loot: { gold: 7.5 },
}
export const NAMES = Object.keys(COMPONENTS)
/** A power of two, so that sums are exact in any order. */
export const DELTA = 1 / 64
export const REPLACED = 20

/** The components of each kind: about half of the twelve. */
export function kindsOf(count) {
  return Array.from({ length: count }, (_, kind) => NAMES.filter((_, i) => hash(kind * 16 + i) & 1))
}

/**
 * An adapter is `(kinds, count) => { spawn(kind), remove(entity), systems(), total() }`, where
 * `total` adds up every field of every entity.
 */
export function createGame(adapter, { count = 20_000, kinds = 40 } = {}) {
  const game = adapter(kindsOf(kinds), count)
  let spawned = 0
  const spawn = () => game.spawn(hash(spawned++) % kinds)
  const entities = Array.from({ length: count }, spawn)
  return {
    step() {
      game.systems()
      for (let i = 0; i < REPLACED; i++) {
        const at = hash(spawned + 1e6) % count
        game.remove(entities[at])
        entities[at] = spawn()
      }
      game.endFrame?.()
    },
    total: game.total,
  }
}

/** What one frame adds to the sum of each component's fields. */
const GAIN = {
  vel: 0.25,
  health: 0.125,
  mana: 0.25,
  heat: -0.5,
  spin: 1.5,
  age: 1.25,
  fade: -0.0625,
  fuel: -0.75,
  charge: 2.5,
}

/** Works the total out from each entity's age, with no loops at all. */
function byArithmetic(kinds) {
  const born = new Map()
  let frame = 0
  const worth = ({ kind, at }) =>
    kinds[kind].reduce((sum, name) => {
      const start = Object.values(COMPONENTS[name]).reduce((a, b) => a + b)
      return sum + start + (GAIN[name] ?? 0) * DELTA * (frame - at)
    }, 1)
  return {
    spawn(kind) {
      const entity = {}
      born.set(entity, { kind, at: frame })
      return entity
    },
    remove: (entity) => born.delete(entity),
    systems: () => frame++,
    total: () => [...born.values()].reduce((sum, entity) => sum + worth(entity), 0),
  }
}

/** Times an adapter's frame, and checks its outcome. */
export function playMixed(adapter, options) {
  const game = createGame(adapter, options)
  const { ms, steps } = time(() => game.step(), { warmUp: 800, duration: 500 })
  const model = createGame(byArithmetic, options)
  for (let i = 0; i < steps; i++) model.step()
  check(game.total(), model.total())
  return { ms }
}

const ADAPTERS = {
  miniplex: async () => (await import("./objects.js")).forOf((await import("miniplex")).World),
  koota: async () => (await import("./koota.js")).updateEach,
  "koota-stores": async () => (await import("./koota.js")).stores,
  "troupe-for-of": async () => (await import("./troupe.js")).literals,
  "troupe-prefabs": async () => (await import("./troupe.js")).prefabs,
  "troupe-pluck": async () => (await import("./troupe.js")).plucked,
  "troupe-columns": async () => (await import("./troupe.js")).columns,
  bitecs: async () => (await import("./bitecs.js")).arrays,
}

/** One case for each way of looping, which loads that library and no other. */
export function mixedCases(options, ways = Object.keys(ADAPTERS), suffix = "") {
  const play = (way) => async () => playMixed(await ADAPTERS[way](), options)
  return Object.fromEntries(ways.map((way) => [way + suffix, play(way)]))
}

export const MIXED_RATIOS = [
  { of: "bitecs", to: "troupe-columns" },
  { of: "miniplex", to: "troupe-pluck", atLeast: 4 },
  { of: "koota", to: "troupe-pluck", atLeast: 2 },
  { of: "koota-stores", to: "troupe-columns" },
  { of: "koota-stores", to: "troupe-pluck" },
  { of: "bitecs", to: "troupe-pluck" },
  { of: "miniplex", to: "troupe-for-of" },
  { of: "koota", to: "troupe-for-of" },
  { of: "troupe-for-of", to: "troupe-prefabs", atLeast: 0.9 },
]
