// Guards, update(e, fn), watch, poll and onComponentChanged, against a model that looks at every
// entity before and after each call. model.test.js has the listeners that make changes of their own.
import fc from "fast-check"
import { expect, test } from "vitest"
import { World } from "../../src/index.js"
import { churn } from "../support/index.js"

const NAMES = ["a", "b", "c"]
const name = fc.constantFrom(...NAMES)
const value = fc.nat(5)
const patch = fc.dictionary(name, fc.option(value, { nil: undefined, freq: 3 }), { maxKeys: 3 })
const kinds = [
  "add",
  "add",
  "remove",
  "reinsert",
  "patch",
  "mutate",
  "addComponent",
  "removeComponent",
]
const step = fc.record({
  kind: fc.constantFrom(
    ...kinds,
    "drift",
    "sync",
    "toggle",
    "watch",
    "guard",
    "listen",
    "query",
    "idle",
  ),
  target: fc.nat(2),
  name,
  value,
  patch,
  mutation: patch,
})

const REFUSED = 4
const isLow = (e) => e.a < 2
const held = (data) => NAMES.filter((key) => data[key] !== undefined)
const sorted = (events) => events.map((event) => JSON.stringify(event)).sort()

function play(steps) {
  const world = new World()
  const low = world.with("a").where(isLow, { poll: true })
  low.onEntityAdded.subscribe(() => {})
  const entities = [{}, {}, {}]
  const models = entities.map(() => ({
    data: {},
    id: 0,
    inside: false,
    enabled: true,
    watchers: 0,
  }))
  /** The function that stops each guard or listener that is on, such as "guard a". */
  const stops = new Map()
  let nextId = 1
  let heard = []

  function flip(key, start) {
    if (stops.has(key)) stops.get(key)()
    if (!stops.delete(key)) stops.set(key, start())
  }

  /** Does one step on both sides. Returns the events that it must have caused. */
  function perform({ kind, target, name, value, patch, mutation }) {
    const [e, model] = [entities[target], models[target]]
    const { data } = model
    const events = []
    const changed = (key, now, previous) =>
      stops.has(`listen ${key}`) && events.push([key, target, now, previous])
    const touch = () => {
      for (let i = 0; i < model.watchers; i++) events.push(["watch", target])
      model.low = model.inside && model.enabled && isLow(data)
    }
    const refuses = (writes) =>
      held(writes).some((key) => writes[key] === REFUSED && stops.has(`guard ${key}`))

    function write(writes, before) {
      const refused = model.inside && refuses(writes)
      if (refused && !before) return true
      const old = { ...data }
      if (refused) writes = {}
      Object.assign(data, writes)
      if (!model.inside) return false
      for (const key of NAMES) {
        // After a direct mutation, each name that the entity has or had is told.
        const told = before
          ? data[key] !== undefined || before[key] !== undefined
          : data[key] !== old[key]
        if (told) changed(key, data[key], key in writes ? old[key] : undefined)
      }
      touch()
      return refused
    }

    let call = () => {}
    let throws = false
    if (kind === "add" || (kind === "reinsert" && model.id && !model.inside)) {
      const { id } = model
      call = () => (kind === "add" ? world.add(e) : world.reinsert([{ entity: e, id }]))
      if (!model.inside && !(throws = kind === "add" && refuses(data))) {
        Object.assign(model, { inside: true, enabled: true, id: kind === "add" ? nextId++ : id })
        for (const key of held(data)) changed(key, data[key], undefined)
        touch()
      }
    } else if (kind === "remove" && model.inside) {
      call = () => world.remove(e)
      model.inside = false
      for (const key of held(data)) changed(key, undefined, data[key])
      touch()
      model.watchers = 0
    } else if (kind === "patch") {
      call = () => world.update(e, patch)
      throws = write(patch)
    } else if (kind === "mutate") {
      // A value that one call both assigns and removes is told only if a listener could have seen it.
      const rest = Object.fromEntries(Object.entries(patch).filter(([key]) => !(key in mutation)))
      call = () => world.update(e, () => (Object.assign(e, mutation), rest))
      const before = { ...data }
      Object.assign(data, mutation)
      throws = write(rest, before)
    } else if (kind === "addComponent") {
      call = () => world.addComponent(e, name, value)
      throws = data[name] === undefined && write({ [name]: value })
    } else if (kind === "removeComponent") {
      call = () => world.removeComponent(e, name)
      if (data[name] !== undefined) write({ [name]: undefined })
    } else if (kind === "toggle" && model.inside) {
      model.enabled = !model.enabled
      call = () => (model.enabled ? world.enable(e) : world.disable(e))
      touch()
    } else if (kind === "drift" && data.a !== undefined) e.a = data.a = value
    else if (kind === "sync") {
      call = () => world.sync()
      for (const other of models) other.low = other.inside && other.enabled && isLow(other.data)
    } else if (kind === "watch") {
      world.watch(e, () => heard.push(["watch", target]))
      model.watchers++
    } else if (kind === "guard") {
      flip(`guard ${name}`, () => world.guard(name, (_, given) => expect(given).not.toBe(REFUSED)))
    } else if (kind === "listen") {
      const listener = (entity, ...values) =>
        heard.push([name, entities.indexOf(entity), ...values])
      flip(`listen ${name}`, () => world.onComponentChanged(name).subscribe(listener))
    } else if (kind === "query") {
      // With a listener for removals, they take the kernel's other path.
      const listener = () => {}
      flip(`query ${name}`, () => world.with(name).onEntityRemoved.subscribe(listener))
    } else if (kind === "idle") {
      churn(world, 300)
      nextId += 150
    }

    if (throws) expect(call).toThrow()
    else call()
    return events
  }

  for (const one of steps) {
    heard = []
    const events = perform(one)
    expect(sorted(heard)).toEqual(sorted(events))
    expect(entities.map((e) => [e, world.id(e)])).toEqual(
      models.map((m) => [m.data, m.inside ? m.id : undefined]),
    )
    const ids = (test) =>
      models
        .filter(test)
        .map(({ id }) => id)
        .sort((a, b) => a - b)
    const idsIn = (bucket) => bucket.entities.map((e) => world.id(e))
    expect(idsIn(low)).toEqual(ids((m) => m.low))
    expect(idsIn(world.with("b"))).toEqual(
      ids((m) => m.inside && m.enabled && m.data.b !== undefined),
    )
  }
}

test("random programs are refused, heard and polled as the model says", () => {
  fc.assert(fc.property(fc.array(step, { maxLength: 50, size: "max" }), play), {
    seed: 13,
    numRuns: Number(process.env.RUNS ?? 200),
  })
})
