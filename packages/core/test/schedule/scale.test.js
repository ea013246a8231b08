import fc from "fast-check"
import { expect, onTestFinished, test, vi } from "vitest"
import { createSchedule, World } from "../../src/index.js"
import { timelineOf } from "../../src/schedule/timeline.js"
import { record, refusal } from "../support/index.js"
import { workOf } from "./work.js"

const range = (n) => Array.from({ length: n }, (_, i) => i)
const link = (schedule, i) => schedule.add(() => {}, { name: `s${i}`, after: `s${i - 1}` })
const chain = (order) => (schedule, n) => order(range(n)).forEach((i) => link(schedule, i))
const lowestBit = (i) => i & -i

const WORKLOADS = {
  "a chain, first to last": chain((all) => all),
  "a chain, last to first": chain((all) => all.reverse()),
  "a chain, every other one first": chain((all) => all.sort((a, b) => (a % 2) - (b % 2))),
  "a chain, joined by halves": chain((all) => all.sort((a, b) => lowestBit(a) - lowestBit(b))),
  "a chain whose systems are all replaced": chain((all) => [...all, ...all]),
  "a chain whose systems are each removed and added again": (schedule, n) => {
    range(n)
      .map((i) => link(schedule, i))
      .forEach((remove, i) => (remove(), link(schedule, i)))
  },
  "a chain whose systems are removed and added again in threes": (schedule, n) => {
    const removers = range(n).map((i) => link(schedule, i))
    for (let i = 0; i + 3 <= n; i += 3) {
      for (const j of [0, 1, 2]) removers[i + j]()
      for (const j of [1, 0, 2]) link(schedule, i + j)
    }
  },
  "a chain of functions that come back in pairs, among new systems": (schedule, n) => {
    const systems = range(n + 1).map(() => () => {})
    const add = (i) => schedule.add(systems[i + 1], { after: systems[i] })
    const removers = range(n).map(add)
    for (let i = 0; i < n; i += 2) {
      for (const j of [0, 1]) removers[i + j]()
      schedule.add(() => {}, { after: systems[i] })
      for (const j of [0, 1]) add(i + j)
    }
  },
  "a chain of small scopes that are each defined twice": (schedule, n) => {
    for (const i of [...range(n / 2), ...range(n / 2)]) {
      schedule.scope(`part${i}`, () => [0, 1].forEach((j) => link(schedule, 2 * i + j)))
    }
  },
  "a chain in a scope that is defined twice": (schedule, n) => {
    for (const _ of [1, 2]) schedule.scope("rules", () => chain((all) => all)(schedule, n))
  },
  "many of one function, and as many before and after it": (schedule, n) => {
    const [first, move, last] = [() => {}, () => {}, () => {}]
    for (const _ of range(n)) schedule.add(move)
    for (const _ of range(n)) schedule.add(last, { after: move })
    for (const _ of range(n)) schedule.add(first, { before: move })
  },
  "many timers on an entity that changes often": (schedule, n) => {
    const entity = schedule.world.add({})
    for (const _ of range(n)) schedule.delay(9, () => {}, { entity })
    for (const i of range(n)) schedule.world.update(entity, "i", i)
  },
  "many scopes with a timer each, paused and ended in turn": (schedule, n) => {
    const scopes = range(n).map((i) => schedule.scope(`s${i}`, () => schedule.delay(9, () => {})))
    for (const method of ["pause", "resume", "end"]) for (const scope of scopes) scope[method]()
  },
}

test.each(Object.keys(WORKLOADS))(
  "ten times the size is not much over ten times the work: %s",
  async (name) => {
    const measure = (n) => {
      const schedule = createSchedule(new World())
      return workOf(() => (WORKLOADS[name](schedule, n), schedule.run(1)))
    }
    const [small, large] = [await measure(100), await measure(1000)]
    expect(large / small).toBeLessThan(16)
    expect(small).toBeGreaterThan(100)
  },
)

test("a system that comes back is refused if a cycle has formed while it was away", () => {
  const schedule = createSchedule(new World())
  link(schedule, 1)
  link(schedule, 2)()
  schedule.add(() => {}, { name: "s0", after: "s2" })
  expect(() => link(schedule, 2)).toThrow("is a cycle")
})

test("in any run of adding and removing, exactly the systems that would close a cycle are refused", () => {
  const name = fc.constantFrom("a", "b", "c", "d", "e")
  const names = fc.uniqueArray(name, { maxLength: 1 })
  const phase = fc.constantFrom("update", "update", "update", "late")
  const options = fc.record({ name, after: names, before: names, phase })
  const comesFirst = (a, b) =>
    b.after.includes(a.name) ||
    a.before.includes(b.name) ||
    (a.phase === "update" && b.phase === "late")
  const hasOrder = (systems) => {
    const rest = systems.filter((b) => systems.some((a) => comesFirst(a, b)))
    return rest.length === 0 || (rest.length < systems.length && hasOrder(rest))
  }
  const check = (kinds, steps) => {
    const schedule = createSchedule(new World())
    const present = new Map()
    for (const [pick, adds] of steps) {
      const system = kinds[pick % kinds.length]
      const others = [...present.values()].filter((other) => other.name !== system.name)
      if (!adds) {
        present.get(system.name)?.remove()
        present.delete(system.name)
      } else if (hasOrder([...others, system])) {
        present.set(system.name, { ...system, remove: schedule.add(() => {}, system) })
      } else refusal("CYCLE", () => schedule.add(() => {}, system))
    }
    expect(new Set(schedule.timings.map((t) => t.name))).toEqual(new Set(present.keys()))
  }
  const steps = fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 60 })
  fc.assert(fc.property(fc.array(options, { minLength: 8 }), steps, check), {
    seed: 1,
    numRuns: 200,
  })
})

test("600 captures of 1,000 timers, of which a few change each time, share nearly everything", () => {
  const schedule = createSchedule(new World())
  const set = () => schedule.delay(9, () => {})
  const cancels = range(1000).map(set)
  const lists = range(600).map((i) => (cancels[i](), set(), timelineOf(schedule).capture().timers))
  expect(new Set(lists.map(({ base }) => base)).size).toBe(2)
})

test.each([1000, 1e300])(
  "a time scale of %d takes only the steps that fit into a frame",
  (scale) => {
    let now = 0
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now)
    onTestFinished(() => clock.mockRestore())
    const schedule = createSchedule(new World(), { fixedStep: 1 / 60 })
    const steps = record(schedule.onAfterStep)
    const deltas = []
    schedule.add(() => (now += 1), { phase: "fixed" })
    schedule.add(({ delta }) => deltas.push(delta))
    schedule.timeScale = scale
    schedule.run(0.1)
    expect([steps.length, schedule.elapsed, deltas[0]].map((n) => +n.toFixed(3))).toEqual([
      101, 1.683, 1.683,
    ])
    schedule.timeScale = 1
    schedule.run(1 / 60)
    expect(steps.length).toBe(102)
  },
)
