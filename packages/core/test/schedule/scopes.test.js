import { expect, test } from "vitest"
import { createSchedule, World } from "../../src/index.js"
import { refusal, thrown } from "../support/index.js"

function stage() {
  const schedule = createSchedule(new World(), { fixedStep: 1 })
  const log = []
  const say = (text) => ({ [text]: () => void log.push(text) })[text]
  const add = (text, options) => schedule.add(say(text), options)
  const frame = (delta = 1) => (schedule.run(delta), log.splice(0).join(""))
  return { schedule, say, add, frame }
}

test("a scope's systems and timers pause, resume and end together", () => {
  const { schedule, say, add, frame } = stage()
  add("o")
  const scope = schedule.scope("wave", () => {
    schedule.delay(3, say("T"))
    schedule.add(() => schedule.delay(4, say("t")), { when: () => schedule.elapsed === 1 })
    add("a")
  })
  expect(frame()).toBe("oa")
  scope.pause()
  expect([scope.paused, frame(5), frame(5)]).toEqual([true, "o", "o"])
  scope.resume()
  expect([frame(), frame()]).toEqual(["oa", "Toa"])
  scope.end()
  expect([frame(5), schedule.timings.length]).toEqual(["o", 1])
})

test("the same name again replaces the systems in place, in the new order, and drops the rest", () => {
  const { schedule, add, frame } = stage()
  add("<")
  schedule.scope("rules", () => [
    add("a", { name: "a" }),
    add("b", { name: "b", after: "a" }),
    add("c"),
  ])
  add(">")
  expect(frame()).toBe("<abc>")
  schedule.scope("rules", () => [
    add("d"),
    add("a", { name: "a", after: "b" }),
    add("b", { name: "b" }),
  ])
  expect(frame()).toBe("<dba>")
})

test("defining a scope again keeps each every and the timers", () => {
  const { schedule, say, add, frame } = stage()
  const define = () => [add("a", { every: 3 }), add("b", { name: "named", every: 3 })]
  schedule.scope("rules", () => [define(), schedule.delay(3, say("T"))])
  frame(2)
  schedule.scope("rules", define)
  expect(frame()).toBe("Tab")
})

test("a definition that throws leaves the old systems, and none of its own systems or timers", () => {
  const { schedule, say, add, frame } = stage()
  add("o", { name: "outer" })
  schedule.scope("rules", () => add("a"))
  const broken = () => {
    schedule.delay(0, say("T"))
    schedule.scope("inner", () => add("O", { name: "outer" }))
    add("x", { name: "x", after: "x" })
  }
  refusal("CYCLE", () => schedule.scope("rules", broken))
  refusal("INVALID_ARGUMENT", () => schedule.scope("rules", async () => add("b")))
  refusal("INVALID_ARGUMENT", () => schedule.scope(() => {}))
  refusal("NOT_A_FUNCTION", () => schedule.scope("rules"))
  expect(frame()).toBe("oa")
})

test("a system's latest error stays in its timing until it is replaced", () => {
  const { schedule, add, frame } = stage()
  schedule.add(() => JSON.parse("no"), { name: "a", when: () => schedule.elapsed === 1 })
  const error = thrown(frame)
  frame()
  expect(schedule.timings[0].error).toBe(error)
  expect(schedule.lastError).toBe(error)
  add("a", { name: "a" })
  expect(schedule.timings[0]).not.toHaveProperty("error")
  expect(schedule.lastError).toBeUndefined()
  schedule.delay(0, () => JSON.parse("no"))
  expect(thrown(frame)).toBe(schedule.lastError)
  schedule.reset()
  expect(schedule.lastError).toBeUndefined()
})
