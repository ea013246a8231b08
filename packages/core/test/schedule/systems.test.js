import fc from "fast-check"
import { expect, test, vi } from "vitest"
import { createSchedule, World } from "../../src/index.js"
import { refusal, thrown } from "../support/index.js"

/** A schedule whose systems write their one-letter names; `frame` returns what one run wrote. */
function stage(options) {
  const schedule = createSchedule(new World(), options)
  const log = []
  const add = (name, more) => schedule.add(() => log.push(name), { name, ...more })
  const frame = (delta = 0.01) => (schedule.run(delta), log.splice(0).join(""))
  return { schedule, log, add, frame }
}

test("phases run as input, fixed, update, late, and systems in the order added", () => {
  const { add, frame } = stage()
  add("l", { phase: "late" })
  add("a")
  add("f", { phase: "fixed" })
  add("b", { phase: "update" })
  add("i", { phase: "input" })
  expect(frame()).toBe("ifabl")
})

test("a system gets the world, the context and the times", () => {
  const context = {}
  const { schedule } = stage({ context, fixedStep: 1 })
  const system = vi.fn()
  schedule.add(system)
  schedule.run(1.25)
  const { world } = schedule
  expect(system.mock.calls).toEqual([[{ world, context, delta: 1.25, elapsed: 1.25, alpha: 0.25 }]])
})

test("only the system that states before or after is moved", () => {
  const { add, frame } = stage()
  add("a", { after: "c" })
  add("b")
  add("c")
  add("d")
  add("e", { before: "b" })
  expect(frame()).toBe("ebcad")
})

test("first goes ahead of those added earlier, unless before or after says otherwise", () => {
  const { add, frame } = stage()
  add("a")
  add("b", { before: "y" })
  add("x", { first: true })
  add("y", { first: true })
  expect(frame()).toBe("xbya")
})

test("before and after take functions and arrays, and what they name may arrive later", () => {
  const { schedule, log, add, frame } = stage()
  const f = () => log.push("f")
  add("a", { after: [f, "b"] })
  expect(frame()).toBe("a")
  schedule.add(f)
  add("b", { before: f })
  expect(frame()).toBe("bfa")
})

test("any constraints are either all met or refused as a cycle", () => {
  const letter = fc.constantFrom("a", "b", "c", "d", "e", "f")
  const letters = fc.array(letter, { maxLength: 2 })
  const systems = fc.array(fc.record({ name: letter, before: letters, after: letters }))
  const check = (list) => {
    const { add, frame } = stage()
    const accepted = new Map()
    for (const system of list) {
      const wanted = new Map(accepted).set(system.name, system)
      if (isCyclic(wanted)) refusal("CYCLE", () => add(system.name, system))
      else accepted.set(system.name, (add(system.name, system), system))
    }
    const order = frame()
    expect(order.split("").sort()).toEqual([...accepted.keys()].sort((a, b) => a.localeCompare(b)))
    for (const [a, b] of edges(accepted)) expect(order.indexOf(a)).toBeLessThan(order.indexOf(b))
  }
  const edges = (all) =>
    [...all.values()]
      .flatMap((s) => [...s.before.map((b) => [s.name, b]), ...s.after.map((a) => [a, s.name])])
      .filter((pair) => pair.every((name) => all.has(name)))
  const isCyclic = (all) => {
    let left = edges(all)
    for (let i = 0; i < 7; i++) left = left.filter(([a]) => left.some(([, b]) => b === a))
    return left.length > 0
  }
  fc.assert(fc.property(systems, check), { seed: 1, numRuns: 300 })
})

test("a cycle is refused with its path, and the system that it would replace stays", () => {
  const { add, frame } = stage()
  add("c")
  add("a", { before: "b" })
  add("b", { before: "c" })
  const message = refusal("CYCLE", () => add("c", { before: "a" }))
  expect(message).toContain('"c" before "a" before "b" before "c"')
  expect(frame()).toBe("abc")
})

test("an order that the phases contradict is refused, and one that they agree with is fine", () => {
  const { add, frame } = stage()
  add("a", { phase: "input", after: "b" })
  expect(refusal("CYCLE", () => add("b"))).toContain("update, comes after input")
  add("c", { after: "a" })
  expect(frame()).toBe("ac")
})

test("a name that exists is replaced in place, and the stale remove does nothing", () => {
  const { schedule, log, add, frame } = stage()
  const remove = add("a")
  add("b")
  schedule.add(() => log.push("A"), { name: "a" })
  remove()
  expect(frame()).toBe("Ab")
})

test("a name that is removed and comes back keeps its place", () => {
  const { add, frame } = stage()
  const remove = add("a")
  add("b")
  remove()
  expect(frame()).toBe("b")
  add("a")
  remove()
  expect(frame()).toBe("ab")
})

test("functions that only share their own name are different systems", () => {
  const { schedule, log, frame } = stage()
  for (const letter of "ab") schedule.add({ tick: () => log.push(letter) }.tick)
  expect(frame()).toBe("ab")
})

test("a system may add and remove systems while it runs", () => {
  const { schedule, add, frame } = stage()
  const removeSelf = schedule.add(() => {
    removeSelf()
    removeB()
    add("c")
    add("d", { phase: "late" })
  })
  add("a")
  const removeB = add("b")
  expect([frame(), frame()]).toEqual(["ad", "acd"])
})

test("every keeps its rate, and hands over the time since the last call", () => {
  const { schedule } = stage()
  const deltas = []
  schedule.add(({ delta }) => deltas.push(+delta.toFixed(6)), { every: 0.25 })
  for (let i = 0; i < 10; i++) schedule.run(0.1)
  schedule.run(10)
  schedule.run(0.1)
  expect(deltas).toEqual([0.3, 0.2, 0.3, 0.2, 10])
})

test("replacing a system in every frame does not hold back its every", () => {
  const { add, frame } = stage()
  const frames = [1, 2, 3, 4].map(() => (add("a", { every: 2 }), frame(1)))
  expect(frames).toEqual(["", "a", "", "a"])
})

test("when and a disabled group skip a system, also one that is added later", () => {
  const { schedule, add, frame } = stage()
  let open = false
  schedule.disable("ai")
  add("a", { group: "ai" })
  add("b", { when: () => open })
  add("c")
  expect(frame()).toBe("c")
  open = true
  schedule.enable("ai")
  expect(frame()).toBe("abc")
})

test("the queue is flushed before the first system and after each, and the frame ends in a sync", () => {
  const { schedule, log, frame } = stage()
  const { world } = schedule
  world.onSync.subscribe(() => log.push("s"))
  world.queue.add({})
  for (let i = 0; i < 2; i++) schedule.add(() => (log.push(world.size), world.queue.add({})))
  expect(frame()).toBe("12s")
})

test("a system that throws stops no other, and its error comes back with its name", () => {
  const { schedule, log, add, frame } = stage()
  const cause = new Error("boom")
  const remove = schedule.add(function move() {
    throw cause
  })
  add("a")
  expect(thrown(frame)).toMatchObject({
    code: "SYSTEM_FAILED",
    message: 'The system "move" failed: boom',
    cause,
  })
  expect(log.splice(0)).toEqual(["a"])
  remove()
  expect(frame()).toBe("a")
})

test("the errors of conditions, queued commands, timers and listeners come back together", () => {
  const { schedule, log, add, frame } = stage()
  const fail = () => {
    throw new Error("no")
  }
  schedule.onBeforeStep.subscribe(fail)
  schedule.delay(0, fail)
  add("a", { when: fail })
  schedule.add(({ world }) => world.queue.run(fail), { name: "b" })
  add("c")
  expect(thrown(frame).errors.map((error) => error.message)).toEqual([
    "no",
    'The timer "fail" failed: no',
    'The system "a" failed: no',
    'A change queued by the system "b" failed: no',
  ])
  expect(log).toEqual(["c"])
})

test("timings list the systems in running order, each with its time over the frame's steps", () => {
  let now = 0
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now)
  const { schedule } = stage({ fixedStep: 1 })
  schedule.add(() => (now += 1))
  schedule.add(() => (now += 2), { name: "move", phase: "fixed" })
  schedule.run(1)
  schedule.run(3)
  clock.mockRestore()
  expect(schedule.timings).toEqual([
    { name: "move", phase: "fixed", ms: 6 },
    { name: "anonymous", phase: "update", ms: 1 },
  ])
})

test("bad arguments are refused with the cause", () => {
  const { schedule, add } = stage()
  expect(refusal("UNKNOWN_NAME", () => add("a", { phase: "Fixed" }))).toContain('mean "fixed"')
  expect(refusal("INVALID_ARGUMENT", () => add("a", { afer: "b" }))).toContain('mean "after"')
  refusal("NOT_A_FUNCTION", () => schedule.add({ update() {} }))
  refusal("NOT_A_FUNCTION", () => add("a", { when: true }))
  refusal("NOT_AN_OBJECT", () => schedule.teleport(undefined))
  refusal("INVALID_ARGUMENT", () => add("a", { after: [undefined] }))
  refusal("INVALID_ARGUMENT", () => schedule.disable())
  refusal("INVALID_ARGUMENT", () => createSchedule({}))
  refusal("INVALID_ARGUMENT", () => stage({ fixedStep: 0 }))
  for (const bad of [NaN, -1, "1", null, Infinity]) {
    refusal("INVALID_ARGUMENT", () => schedule.run(bad))
    refusal("INVALID_ARGUMENT", () => schedule.delay(bad, () => {}))
    refusal("INVALID_ARGUMENT", () => (schedule.timeScale = bad))
    refusal("INVALID_ARGUMENT", () => add("a", { every: bad }))
    refusal("INVALID_ARGUMENT", () => stage({ fixedStep: bad }))
    if (bad !== Infinity) refusal("INVALID_ARGUMENT", () => stage({ maxDelta: bad }))
  }
  expect([schedule.timings, schedule.elapsed]).toEqual([[], 0])
})

test("a frame inside a frame is refused", () => {
  const { schedule } = stage()
  schedule.add(schedule.step)
  expect(thrown(schedule.step).cause.code).toBe("INVALID_STATE")
})
