import { expect, test, vi } from "vitest"
import {
  createColumns,
  createSchedule,
  defineLinks,
  resource,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { refusal } from "../support/index.js"
import { createGame } from "../support/saves.js"

/** A game in which every system and timer draws on one seed, so any slip changes all that follows. */
function createBattle(seed) {
  const { world, schema, unit } = createGame()
  const schedule = createSchedule(world, { fixedStep: 1 / 60 })
  createColumns(world, { position: { x: Float32Array, y: Float64Array } }, { capacity: 1000 })
  const likes = defineLinks(world, "likes")
  const dice = resource(world, "dice", () => ({ seed, log: [] }))
  const roll = (n) => (dice.value.seed = (dice.value.seed * 48271) % 2147483647) % n
  const units = world.with("position")
  const pick = () => units.entities[roll(units.size + 1)]
  const log = (...event) => dice.value.log.push([...event, schedule.elapsed, schedule.alpha])

  schedule.defineTimer("burn", (entity, { by, heat }) => {
    log("burn", heat, by?.health)
    if (roll(3)) world.enable(entity).hit(1)
    else world.remove(entity)
  })
  schedule.defineTimer("thaw", () => schedule.enable("ice"))
  const spawn = () => {
    const entity = unit.spawn({
      position: { x: roll(99) / 7 },
      parent: roll(4) ? undefined : pick(),
    })
    const data = { by: pick(), heat: new Map([[roll(9), -0]]) }
    schedule.delay(roll(200) / 97, "burn", { entity, data })
    if (data.by) likes.add(entity, data.by, roll(5))
    if (!roll(5)) world.disable(entity)
  }
  const freeze = ({ delta }) => {
    log("freeze", delta)
    schedule.disable("ice")
    schedule.delay(roll(40) / 100, "thaw")
  }
  const slide = ({ delta }) => {
    for (const { position, likes: liked } of units) position.y += delta * (1 + (liked?.size ?? 0))
  }
  schedule.add(spawn, { name: "spawn", phase: "fixed", every: 0.07 })
  schedule.add(freeze, { every: 0.45 })
  schedule.add(slide, { phase: "fixed", group: "ice" })
  const play = (from, to) => {
    for (let frame = from; frame < to; frame++) schedule.run((((frame * seed) % 37) + 1) / 700)
  }
  return { world, options: { schema, schedule }, play }
}

/** All that a save holds, with the ids, which a restore changes, as places in the order. */
function stateOf({ world, options }) {
  const save = snapshot(world, options)
  const places = new Map(save.entities.map(({ id }, i) => [id, i]))
  const isId = (key) => ["id", "$ref", "entity"].includes(key)
  return JSON.stringify(save, (key, value) => (isId(key) ? places.get(value) : value))
}

test.each([3, 11, 29, 71, 113, 257])(
  "after a restore, seed %i runs on bit for bit (T1)",
  (seed) => {
    const [original, fresh, used] = [0, 1, 2].map(() => createBattle(seed))
    const middle = 40 + (seed % 50)
    original.play(0, middle)
    used.play(0, 150)
    const text = JSON.stringify(snapshot(original.world, original.options))
    expect(JSON.parse(text).clock.timers.length).toBeGreaterThan(3)
    for (const { world, options } of [fresh, used]) restore(world, text, options)
    for (const game of [original, fresh, used]) game.play(middle, 200)
    expect([stateOf(fresh), stateOf(used)]).toEqual([stateOf(original), stateOf(original)])
  },
)

function createBomb() {
  const world = new World([{ name: "bomb" }])
  const schedule = createSchedule(world)
  const explode = vi.fn()
  schedule.defineTimer("explode", explode)
  schedule.delay(0.15, "explode", { entity: world.first, data: { radius: 4 } })
  const pass = (frames) => Array.from({ length: frames }, () => schedule.run(0.1))
  return { world, schedule, explode, pass }
}

test("an unknown timer is refused before anything changes", () => {
  const { world, schedule, explode, pass } = createBomb()
  const text = JSON.stringify(snapshot(world, { schedule })).replace("explode", "explod")
  pass(1)
  const { version } = world
  expect(refusal("UNKNOWN_NAME", () => restore(world, text, { schedule }))).toMatch(
    /clock.timers\[0\].name.*Did you mean "explode"/,
  )
  expect([world.version, schedule.elapsed]).toEqual([version, 0.1])
  pass(1)
  expect(explode.mock.calls).toEqual([[world.first, { radius: 4 }]])
})

test("a restore cancels the timers that the save does not hold, but for those of what it leaves alone", () => {
  const { world, schedule, explode, pass } = createBomb()
  const options = { schedule, filter: (entity) => !entity.ui }
  const save = snapshot(world, options)
  pass(5)
  const [future, fade] = [vi.fn(), vi.fn()]
  schedule.delay(0.1, future)
  schedule.delay(0.25, fade, { entity: world.add({ ui: true }) })
  restore(world, save, options)
  pass(2)
  expect([explode.mock.calls.length, fade.mock.calls.length]).toEqual([2, 0])
  pass(1)
  expect(fade).toHaveBeenCalledOnce()
  pass(9)
  expect(future).not.toHaveBeenCalled()
})

test("a save without a clock starts time anew", () => {
  const { world, schedule, explode, pass } = createBomb()
  const bare = snapshot(world, { schedule: false })
  pass(1)
  restore(world, bare)
  expect(schedule.elapsed).toBe(0)
  pass(5)
  expect(explode).not.toHaveBeenCalled()
})

test("timers that the world has no schedule for are refused, unless they are declined", () => {
  const save = snapshot(createBomb().world)
  const world = new World()
  expect(refusal("UNKNOWN_NAME", () => restore(world, save))).toMatch("clock.timers")
  expect(world.size).toBe(0)
  restore(world, save, { schedule: false })
  expect(world.size).toBe(save.entities.length)
})

test("a migration that drops an entity drops its timers", () => {
  const { world, schedule, explode, pass } = createBomb()
  const migrate = (save) => ({ ...save, entities: [] })
  restore(world, snapshot(world, { schedule }), { schedule, gameVersion: 1, migrate })
  pass(5)
  expect([world.size, explode.mock.calls]).toEqual([0, []])
})

test("a timer's data that cannot be saved, and another world's schedule, are refused", () => {
  const { world, schedule } = createBomb()
  refusal("INVALID_ARGUMENT", () => snapshot(new World(), { schedule }))
  schedule.delay(1, "explode", { data: { done() {} } })
  expect(refusal("UNSAVABLE", () => snapshot(world, { schedule }))).toMatch("data.done of a timer")
})

test("a save with a clock keeps each entity's prefab, also one that is not defined for now", () => {
  const games = [0, 1, 2].map(() => createGame())
  const [rock, , last] = games.map(({ schema }, i) => i !== 1 && schema.prefab({ name: "rock" }))
  rock.spawn({ hard: true })
  games.reduce((from, to) => {
    const [a, b] = [from, to].map(({ world, schema }) => ({
      schema,
      schedule: createSchedule(world),
    }))
    restore(to.world, snapshot(from.world, a), b)
    return to
  })
  expect(games[2].schema.prefabOf(games[2].world.first)).toBe(last)
})
