import fc from "fast-check"
import { expect, test } from "vitest"
import { World } from "../../src/index.js"
import { churn } from "../support/index.js"
import { NaiveWorld } from "../support/naive-world.js"

const even = (e) => e.n % 2 === 0
const third = (e) => e.n % 3

// Each bucket: how Troupe is asked for it, what it means, and the names that K4 keeps readable.
const BUCKETS = [
  [(w) => w],
  [(w) => w.with("a"), (has) => has("a"), undefined, ["a"]],
  [(w) => w.with("a", "b").without("c"), (h) => h("a") && h("b") && !h("c"), undefined, ["a", "b"]],
  [(w) => w.without("a"), (has) => !has("a")],
  [(w) => w.withAny("b", "c"), (has) => has("b") || has("c")],
  [(w) => w.with("n").where(even), (has) => has("n"), even, ["n"]],
  [(w) => w.where(even).without("b"), (has) => !has("b"), even],
  [(w) => w.with("n").groupBy(third).get(1), (has) => has("n"), (e) => third(e) === 1, ["n"]],
  [
    (w) => w.with("n").groupBy(third).get(0).with("a").where(even),
    (has) => has("n") && has("a"),
    (e) => e.n % 6 === 0,
    ["n", "a"],
  ],
]
/** In the middle of a change, only the buckets before this one have a specified answer. */
const NAMES_ONLY = 5

const entity = fc.nat(4)
const name = fc.constantFrom("a", "b", "c", "n")
const value = fc.nat(6)
const patch = fc.dictionary(name, fc.option(value, { nil: undefined, freq: 2 }), { maxKeys: 3 })
const call = (method, ...args) => fc.tuple(fc.constant(method), entity, ...args)
const queueable = fc.oneof(
  { weight: 3, arbitrary: call("add") },
  call("remove"),
  call("reindex"),
  call("addComponent", name, value),
  call("removeComponent", name),
  { weight: 3, arbitrary: call("update", patch) },
)
const change = fc.oneof(
  { weight: 12, arbitrary: queueable },
  call(
    "add",
    fc.record({ disabled: fc.oneof(fc.constant(true), fc.array(name, { maxLength: 2 })) }),
  ),
  call("disable"),
  call("enable"),
  call("disableComponent", name),
  call("enableComponent", name),
)
const list = (item, maxLength) => fc.array(item, { maxLength, size: "max" })
const tagged = (tag, ...args) => fc.tuple(fc.constant(tag), ...args)
const step = (depth, buckets) =>
  fc.oneof(
    { weight: 10, arbitrary: change },
    { weight: 3, arbitrary: tagged("queue", queueable) },
    ...(depth > 0
      ? [
          {
            weight: 2,
            arbitrary: tagged("loop", fc.nat(buckets - 1), list(step(depth - 1, buckets), 4)),
          },
          tagged("run", list(step(depth - 1, NAMES_ONLY), 3), fc.boolean()),
        ]
      : []),
  )

const program = fc.record({
  steps: list(
    fc.oneof(
      { weight: 40, arbitrary: step(2, BUCKETS.length) },
      { weight: 5, arbitrary: tagged("flush") },
      { weight: 5, arbitrary: tagged("read") },
      tagged("idle"),
    ),
    50,
  ),
  heard: fc.subarray(BUCKETS.map((_, i) => i)),
  // The order of listeners across buckets is not specified, so only one bucket's listener acts.
  actor: fc.integer({ min: 0, max: BUCKETS.length - 1 }),
  reactions: list(fc.tuple(list(step(1, NAMES_ONLY), 3), fc.boolean()), 25),
})

function troupe() {
  const world = new World()
  const buckets = BUCKETS.map(([ask]) => ask(world))
  return {
    world,
    loop: (i) => buckets[i],
    read: (i) => {
      const { entities, size, first } = buckets[i]
      expect([size, first]).toEqual([entities.length, entities[0]])
      return entities
    },
    listen(i, listener) {
      buckets[i].onEntityAdded.subscribe((e) => listener("added", e))
      buckets[i].onEntityRemoved.subscribe((e) => listener("removed", e))
    },
    enqueue: (method, ...args) => world.queue[method](...args),
    flush: () => world.queue.flush(),
    idle: () => churn(world, 1300),
    errorsOf(action) {
      try {
        world.batch(action)
        return []
      } catch (error) {
        return error.errors ?? [error]
      }
    },
  }
}

function naive() {
  const world = new NaiveWorld()
  const buckets = BUCKETS.map(([, fits, passes]) => world.bucket(fits, passes))
  return {
    world,
    loop: (i) => world.loop(buckets[i]),
    read: (i) => [...world.loop(buckets[i])],
    listen: (i, listener) => buckets[i].listeners.push(listener),
    enqueue: (...args) => world.enqueue(...args),
    flush: () => world.flush(),
    idle() {},
    errorsOf(action) {
      action()
      return world.errors.splice(0)
    },
  }
}

/** Runs a program, and returns everything that it could see. */
function play(subject, { steps, heard, actor, reactions }) {
  const entities = Array.from({ length: 5 }, (_, id) => ({ id }))
  const log = { trace: [], events: BUCKETS.map(() => []) }

  function script(list, fails) {
    list.forEach(perform)
    if (fails) throw new Error(`failure ${log.trace.length}`)
  }

  function perform([kind, target, ...args]) {
    if (kind === "queue") subject.enqueue(target[0], entities[target[1]], ...target.slice(2))
    else if (kind === "run") subject.enqueue("run", () => script(target, args[0]))
    else if (kind === "flush" || kind === "idle") subject[kind]()
    else if (kind === "read")
      log.trace.push(BUCKETS.map((_, i) => subject.read(i).map((e) => e.id)))
    else if (kind === "loop") {
      for (const { id } of subject.loop(target)) {
        log.trace.push(`loop ${target} visits ${id}`)
        script(args[0])
      }
    } else subject.world[kind](entities[target], ...args)
  }

  let reacted = 0
  for (const i of new Set([...heard, actor])) {
    subject.listen(i, (kind, e) => {
      if (e.id === undefined) return
      const unreadable = (BUCKETS[i][3] ?? []).filter((key) => e[key] === undefined)
      log.events[i].push([kind, e.id, ...unreadable])
      if (i === actor && reacted < reactions.length) script(...reactions[reacted++])
    })
  }

  for (const one of [...steps, ["flush"], ["read"]]) {
    log.trace.push(subject.errorsOf(() => perform(one)).map((error) => error.message))
    log.trace.push(entities.map(({ a, b, c, n }) => [a, b, c, n].join()).join(" "))
  }
  return log
}

test("random programs see the members, order, events and errors of a naive world", () => {
  fc.assert(
    fc.property(program, (input) => {
      const log = play(troupe(), input)
      expect(log).toEqual(play(naive(), input))
      for (const events of log.events) expect(events.filter((e) => e.length > 2)).toEqual([])
    }),
    { seed: 2, numRuns: Number(process.env.RUNS ?? 1000) },
  )
})
