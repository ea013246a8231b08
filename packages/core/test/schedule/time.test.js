import { expect, test, vi } from "vitest"
import { createSchedule, World } from "../../src/index.js"
import { isCollected, record } from "../support/index.js"

function stage(options) {
  const world = new World()
  const schedule = createSchedule(world, options)
  return { world, schedule, steps: record(schedule.onAfterStep) }
}

function playSeeded(rate) {
  const { world, schedule, steps } = stage({ fixedStep: 1 / 60 })
  let seed = 7
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647
  const spawn = ({ elapsed, delta }) => {
    const entity = world.queue.add({ x: elapsed, speed: random() * delta })
    schedule.delay(random() * 3, world.queue.remove, { entity })
  }
  const move = ({ delta }) => {
    for (const entity of world) entity.x += entity.speed * delta * random()
  }
  schedule.add(spawn, { phase: "fixed", every: 0.07 })
  schedule.add(move, { phase: "fixed" })
  for (let i = 0; i < 20 * rate; i++) schedule.run(1 / rate)
  return { steps: steps.length, seed, entities: world.entities }
}

test("a seeded game in the fixed phase ends the same at 30, 60 and 144 frames a second", () => {
  const game = playSeeded(60)
  expect(game.steps).toBe(1200)
  expect(game.entities.length).toBeGreaterThan(10)
  expect([playSeeded(30), playSeeded(144)]).toEqual([game, game])
})

test("frames of one step's length take one step each, for an hour", () => {
  const schedule = createSchedule(new World(), { fixedStep: 1 / 60 })
  let steps = 0
  schedule.onAfterStep.subscribe(() => steps++)
  let frames = 0
  while (frames < 216_000 && steps === frames) schedule.run((frames++, 1 / 60))
  expect([frames, steps]).toEqual([216_000, 216_000])
})

test("a tab that returns after an hour runs a handful of steps, and the rest is forgotten", () => {
  const { schedule, steps } = stage({ fixedStep: 1 / 60 })
  const update = vi.fn()
  schedule.add(update)
  schedule.run(3600)
  schedule.run(0)
  expect([steps.length, update.mock.calls[0][0].delta]).toEqual([6, 0.1])
  expect(schedule.elapsed).toBeCloseTo(0.1)
})

test("maxDelta sets the cap, with or without a fixed step", () => {
  const stepped = stage({ fixedStep: 0.01, maxDelta: Infinity })
  const free = stage({ maxDelta: 0.5 })
  for (const { schedule } of [stepped, free]) schedule.run(2)
  expect([stepped.steps.length, free.schedule.elapsed]).toEqual([200, 0.5])
})

test("timeScale changes the number of steps, and the cap does not eat into it", () => {
  const { schedule, steps } = stage({ fixedStep: 1 / 60 })
  schedule.timeScale = 20
  schedule.run(1 / 60)
  schedule.timeScale = 0
  schedule.run(1 / 60)
  expect(steps.length).toBe(20)
})

test("alpha is the part of a step that is left over, and 1 without a fixed step", () => {
  const stepped = stage({ fixedStep: 1 }).schedule
  const free = stage().schedule
  for (const schedule of [stepped, free]) schedule.run(2.75)
  expect([stepped.alpha, free.alpha]).toEqual([0.75, 1])
})

test("the step signals lie round the timers, the fixed systems and their flush", () => {
  const { world, schedule } = stage({ fixedStep: 1 })
  const log = []
  schedule.onBeforeStep.subscribe(() => log.push(`<${world.size}`))
  schedule.onAfterStep.subscribe(() => log.push(`${world.size}>`))
  schedule.add(() => world.queue.add({}), { phase: "fixed" })
  schedule.delay(2, () => log.push("timer"))
  schedule.run(2)
  expect(log.join(" ")).toBe("<0 1> <1 timer 2>")
})

test("a pause stops systems, timers and the clock, and the world still syncs", () => {
  const { world, schedule } = stage()
  const changes = record(schedule.onPausedChanged)
  const call = vi.fn()
  schedule.add(call)
  schedule.delay(0, call)
  schedule.pause()
  schedule.pause()
  world.queue.add({})
  schedule.run(1)
  expect([call.mock.calls.length, schedule.elapsed, world.size]).toEqual([0, 0, 1])
  schedule.resume()
  schedule.run(1)
  expect([call.mock.calls.length, changes]).toEqual([2, [true, false]])
})

test("a pause from inside a step makes it the last, whatever the frame rate", () => {
  const { schedule, steps } = stage({ fixedStep: 1 })
  schedule.delay(2, schedule.pause)
  schedule.run(4.5)
  expect([steps.length, schedule.elapsed]).toEqual([2, 2.5])
})

test("step takes exactly one step while paused, at any time scale, and shows its result", () => {
  const { schedule, steps } = stage({ fixedStep: 0.5 })
  schedule.run(0.25)
  schedule.pause()
  schedule.timeScale = 0
  schedule.step()
  schedule.run(1)
  expect([steps.length, schedule.alpha, schedule.paused]).toEqual([1, 1, true])
})

test("reset drops timers and rewinds the clock and every, also from inside a step", () => {
  const { schedule, steps } = stage({ fixedStep: 1 })
  const call = vi.fn()
  schedule.add(call, { phase: "fixed", every: 3 })
  schedule.delay(2, schedule.reset)
  schedule.delay(2, call)
  schedule.delay(3, call)
  schedule.run(4.5)
  expect([steps.length, schedule.elapsed]).toEqual([2, 0])
  schedule.run(2)
  expect(call).not.toHaveBeenCalled()
  schedule.run(1)
  expect(call).toHaveBeenCalledTimes(1)
})

test("timers fire once, by time and then in the order set, unless cancelled", () => {
  const { schedule } = stage()
  const log = []
  const set = (seconds, name) => schedule.delay(seconds, () => log.push(name))
  set(0.8, "c")
  set(0.2, "a")
  set(0.2, "b")
  for (let i = 0; i < 500; i++) set(0.5, "x")()
  set(0.81, "d")
  for (let i = 0; i < 8; i++) schedule.run(0.1)
  expect(log.join("")).toBe("abc")
})

test("a timer that sets itself again without delay waits for the next step", () => {
  const { schedule } = stage({ fixedStep: 1 })
  const again = vi.fn(() => schedule.delay(0, again))
  schedule.delay(0, again)
  schedule.run(3)
  expect(again).toHaveBeenCalledTimes(3)
})

test("a timer gets its entity, and belongs to one life of it", () => {
  const { world, schedule } = stage()
  const [kept, reborn, gone] = [world.add({}), world.add({}), world.remove(world.add({}))]
  const queued = world.queue.add({})
  const fired = []
  for (const entity of [kept, reborn, gone, queued]) {
    schedule.delay(2, (e) => fired.push(world.id(e)), { entity })
  }
  world.batch(() => world.add(world.remove(reborn)))
  world.disable(kept)
  schedule.run(1)
  world.add(gone)
  schedule.run(1)
  expect(fired).toEqual([world.id(kept), world.id(queued)])
})

test("a timer is cancelled even if a listener puts its entity straight back", () => {
  const { world, schedule } = stage()
  const entity = world.add({})
  const call = vi.fn()
  world.onEntityRemoved.subscribe((e) => world.add(e))
  schedule.delay(1, call, { entity })
  world.remove(entity)
  schedule.run(1)
  expect([world.has(entity), call.mock.calls]).toEqual([true, []])
})

test("a waiting timer does not keep a removed entity alive", async () => {
  const { world, schedule } = stage()
  const ref = new WeakRef(world.add({}))
  schedule.delay(1000, () => {}, { entity: ref.deref() })
  world.clear()
  expect([await isCollected(ref), schedule.elapsed]).toEqual([true, 0])
})

test("teleport tells its listeners at once", () => {
  const { world, schedule } = stage()
  const told = record(schedule.onTeleport)
  schedule.teleport(world.add({ name: "a" }))
  expect(told).toEqual([{ name: "a" }])
})
