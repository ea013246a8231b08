import fc from "fast-check"
import { expect, test, vi } from "vitest"
import { createSchedule, restore, snapshot, World } from "../../src/index.js"
import { timelineOf } from "../../src/schedule/timeline.js"
import { record, refusal, thrown } from "../support/index.js"

test("a timer by name gets its entity and a copy of its data, in which entities stay themselves", () => {
  const world = new World()
  const { defineTimer, delay, run } = createSchedule(world)
  const [bomb, owner] = [world.add({}), world.add({})]
  const data = { at: { x: 1 }, owner }
  const explode = vi.fn()
  defineTimer("explode", () => expect.unreachable())
  delay(1, "explode", { entity: bomb, data })
  delay(1, "explode")()
  delay(2, "explode")
  defineTimer("explode", explode)
  data.at.x = 2
  world.remove(owner)
  run(2)
  expect(explode.mock.calls).toEqual([
    [bomb, { at: { x: 1 }, owner }],
    [undefined, undefined],
  ])
  expect(explode.mock.calls[0][1].owner).toBe(owner)
})

test("an unknown name is refused at once, and an error names the timer", () => {
  const { defineTimer, delay, run } = createSchedule(new World())
  defineTimer("explode", () => JSON.parse("no"))
  expect(refusal("UNKNOWN_NAME", () => delay(1, "explod"))).toContain('mean "explode"')
  refusal("INVALID_ARGUMENT", () => delay(1, () => {}, { data: 1 }))
  refusal("INVALID_ARGUMENT", () => defineTimer(1, () => {}))
  refusal("NOT_A_FUNCTION", () => defineTimer("a"))
  delay(0, "explode")
  expect(thrown(() => run(1)).message).toContain('The timer "explode" failed')
})

/** A game whose only state is in its schedule, and which logs all that happens. */
function game(fixedStep) {
  const schedule = createSchedule(new World(), { fixedStep })
  const log = []
  const note = (what) => (frame) => log.push([what, frame.delta, frame.elapsed, frame.alpha])
  schedule.defineTimer("count", (_, data) => {
    log.push(["count", data.left, schedule.elapsed])
    if (data.left-- > 0) schedule.delay(0.13, "count", { data })
  })
  schedule.add(note("a"), { name: "a", every: 0.3, phase: "fixed" })
  schedule.add(note("b"), { every: 0.17, group: "g" })
  schedule.add(note("c"), { every: 0.17 })
  const scope = schedule.scope("s", () => {
    schedule.add(() => schedule.delay(0.4, "count", { data: { left: 1 } }), { every: 0.25 })
  })
  const play = (moves) => {
    log.length = 0
    for (const [move, n] of moves) {
      if (move === "run") schedule.run(n / 97)
      else if (move === "delay") schedule.delay(n / 23, "count", { data: { left: n % 4 } })
      else if (move in scope) scope[move]()
      else schedule[move]("g")
    }
    return [...log, schedule.elapsed, schedule.alpha]
  }
  return { schedule, play }
}

const kind = fc.constantFrom("run", "run", "run", "delay", "enable", "disable", "pause", "resume")
const moves = fc.array(fc.tuple(kind, fc.nat(30)), { minLength: 5, maxLength: 60, size: "max" })
const step = fc.constantFrom(undefined, 1 / 60, 0.07)

test("any capture gives the same future, back or forth, any number of times", () => {
  const check = (fixedStep, parts, jumps) => {
    const { schedule, play } = game(fixedStep)
    const moments = parts.map((part) => [timelineOf(schedule).capture(), part, play(part)])
    for (const jump of jumps) {
      const [state, part, future] = moments[jump % moments.length]
      timelineOf(schedule).reinstate(state)
      expect(play(part)).toEqual(future)
    }
  }
  const parts = fc.array(moves, { minLength: 1, maxLength: 4 })
  fc.assert(fc.property(step, parts, fc.array(fc.nat()), check), { seed: 1, numRuns: 60 })
})

test("a saved clock gives the same future in another run of the program", () => {
  const check = (fixedStep, past, otherPast, future) => {
    const [one, other] = [game(fixedStep), game(fixedStep)]
    one.play(past)
    other.play(otherPast)
    const json = JSON.parse(JSON.stringify(snapshot(one.schedule.world)))
    restore(other.schedule.world, json)
    expect(snapshot(other.schedule.world)).toEqual(json)
    expect(other.play(future)).toEqual(one.play(future))
  }
  fc.assert(fc.property(step, moves, moves, moves, check), { seed: 2, numRuns: 60 })
})

test("a capture keeps function timers, also of an entity that is put back, and their cancels work", () => {
  const world = new World()
  const schedule = createSchedule(world)
  const [back, gone, reborn] = ["back", "gone", "reborn"].map((name) => world.add({ name }))
  const fired = []
  for (const entity of world) schedule.delay(1, (e) => fired.push(e.name), { entity })
  const cancel = schedule.delay(1, () => fired.push("cancelled"))
  const state = timelineOf(schedule).capture()
  world.removeAll([back, gone, reborn])
  schedule.run(1)
  const cancelAbandoned = schedule.delay(0, () => fired.push("abandoned"))
  world.reinsert([{ entity: back, id: 1 }])
  world.add(reborn)
  timelineOf(schedule).reinstate(state)
  fired.length = 0
  schedule.delay(1, () => fired.push("new"))
  cancel()
  cancelAbandoned()
  schedule.run(1)
  expect(fired).toEqual(["back", "new"])
})

test("going back from inside a timer ends the frame, and loses no timer that was due with it", () => {
  const schedule = createSchedule(new World(), { fixedStep: 1 })
  const log = []
  schedule.add(() => log.push("system"))
  schedule.delay(1, () => log.push("first") === 1 && timelineOf(schedule).reinstate(state))
  schedule.delay(1, () => log.push("second"))
  const state = timelineOf(schedule).capture()
  schedule.run(3)
  expect([[...log], schedule.elapsed]).toEqual([["first"], 0])
  schedule.run(1)
  expect(log).toEqual(["first", "first", "second", "system"])
})

test("a system that is added after the load goes on with its every, and a new step keeps the time", () => {
  const [before, after] = [1, 0.5].map((fixedStep) => createSchedule(new World(), { fixedStep }))
  const gun = vi.fn()
  before.add(gun, { name: "gun", every: 4 })
  before.run(2.75)
  restore(after.world, snapshot(before.world))
  after.add(gun, { name: "gun", every: 4 })
  after.run(1.25)
  expect([after.elapsed, gun.mock.calls.length]).toEqual([4, 1])
})

test("a damaged clock is refused with its place, and the schedule stays as it was", () => {
  const { schedule, play } = game(0.1)
  play([
    ["delay", 30],
    ["run", 20],
  ])
  const good = snapshot(schedule.world)
  const refuse = (change) =>
    thrown(() => restore(schedule.world, { ...good, clock: { ...good.clock, ...change } }))
  const timer = (change) => ({ timers: [{ ...good.clock.timers[0], ...change }] })
  expect(refuse(timer({ name: "cont" }))).toMatchObject({
    code: "UNKNOWN_NAME",
    message:
      'In the save, at clock.timers[0].name: the schedule has no timer named "cont". Did you mean "count"?',
  })
  expect(refuse(timer({ entity: 7 })).message).toMatch(/at clock.timers\[0\].entity: .* no entity/)
  expect(refuse(timer({ due: "2,5" })).message).toMatch(
    /at clock.timers\[0\].due: expected a number/,
  )
  expect(refuse({ steps: -1 }).message).toMatch(/at clock.steps: /)
  expect(refuse({ spare: 1e300 }).message).toMatch(/at clock.steps: /)
  expect(refuse({ timer: [] }).message).toContain('mean "timers"')
  expect(snapshot(schedule.world)).toEqual(good)
})

test("teleport passes on an offset, and ignores the index that forEach gives", () => {
  const schedule = createSchedule(new World())
  const told = record(schedule.onTeleport)
  const entity = { name: "a" }
  schedule.teleport(entity, { x: 1, y: 0 })
  for (const list of [[entity], new Set([entity])]) list.forEach(schedule.teleport)
  refusal("INVALID_ARGUMENT", () => schedule.teleport(entity, { x: NaN, y: 0 }))
  expect(told).toEqual([[entity, { x: 1, y: 0 }], entity, entity])
})
