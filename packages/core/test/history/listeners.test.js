// Moves through time that are asked for from inside a listener, where removals wait.
import { expect, test } from "vitest"
import {
  createHistory,
  createSchedule,
  defineRelation,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { names, record, refusal } from "../support/index.js"

/** Runs `action` as the listener of a change that leaves no trace. */
function inListener(world, action) {
  const stop = world.onSync.subscribe(() => {
    stop()
    action()
  })
  world.sync()
}

const PLACES = { "outside a listener": (_, action) => action(), "inside a listener": inListener }

test.each(Object.keys(PLACES))("the removals that answer a rewind %s are taken back", (place) => {
  const world = new World()
  defineRelation(world, "parent", { cascade: true })
  const schedule = createSchedule(world)
  const [a, b, c] = ["a", "b", "c"].map((name) => world.add({ name, armed: true }))
  world.add({ name: "s", spark: true, parent: b })
  const fired = []
  schedule.delay(0.05, () => fired.push("b"), { entity: b })
  const history = createHistory(world, { schedule, filter: (e) => !e.spark })
  const before = history.checkpoint()
  const bomb = world.add({ name: "x" })
  // One removal leads to the next.
  world.onEntityRemoved.subscribe((entity) => {
    if (entity === bomb) world.remove(a)
    if (entity === a) world.remove(b)
    if (entity === b) world.removeComponent(c, "armed")
  })
  const batches = record(world.onMembersChanged)
  PLACES[place](world, () => history.rewind(before))
  expect([names(world), names(world.with("armed")), batches.length]).toEqual(["abcs", "abc", 1])
  schedule.run(0.1)
  expect(fired).toEqual(["b"])
  world.remove(b)
  expect(names(world)).toBe("ac")
})

test("a commit inside a listener records the whole of a cascade", () => {
  const world = new World()
  defineRelation(world, "parent", { cascade: true })
  let parent
  for (const name of "abcde") parent = world.add({ name, parent })
  const history = createHistory(world)
  const stop = world.onEntityRemoved.subscribe(() => history.commit())
  world.remove(world.first)
  stop()
  history.undo()
  expect([names(world), history.canUndo]).toEqual(["abcde", false])
  history.redo()
  expect(world.size).toBe(0)
})

test("an undo inside a listener tells of its step once the world is whole", () => {
  const world = new World([{ name: "a" }])
  const history = createHistory(world)
  const bomb = world.add({ name: "x" })
  history.commit()
  world.watch(bomb, () => world.remove(world.first))
  const seen = []
  history.onChanged.subscribe(() => seen.push(names(world)))
  inListener(world, history.undo)
  expect(seen).toEqual(["a"])
})

test("a history still works after listeners have run away during its rewind", () => {
  const world = new World([{ name: "a" }])
  const history = createHistory(world)
  const before = history.checkpoint()
  world.add({})
  const stop = world.onEntityRemoved.subscribe(() => world.remove(world.add({})))
  refusal("RUNAWAY", () => inListener(world, () => history.rewind(before)))
  stop()
  world.add({})
  history.rewind(before)
  expect([names(world), world.size]).toEqual(["a", 1])
})

test("of two restores inside one listener, the last one counts", () => {
  const saves = ["a", "b"].map((name) => snapshot(new World([{ name }])))
  const world = new World([{ name: "x" }])
  inListener(world, () => saves.forEach((save) => restore(world, save)))
  expect(names(world)).toBe("b")
})

test.each(Object.keys(PLACES))("a restore that answers a restore %s comes after it", (place) => {
  const [first, second] = ["ab", "cd"].map((all) =>
    snapshot(new World(Array.from(all, (name) => ({ name })))),
  )
  const world = new World([{ name: "x" }])
  world.watch(world.first, () => restore(world, second))
  PLACES[place](world, () => restore(world, first))
  expect(names(world)).toBe("cd")
})

test("a rewind and a restore inside one listener keep their order", () => {
  const save = snapshot(new World([{ name: "s" }]))
  const world = new World([{ name: "a" }])
  const history = createHistory(world)
  const before = history.checkpoint()
  world.clear()
  inListener(world, () => [history.rewind(before), restore(world, save)])
  expect(names(world)).toBe("s")
  inListener(world, () => [restore(world, save), history.rewind(before)])
  expect(names(world)).toBe("a")
})

test("what a listener adds after its restore stays", () => {
  const world = new World([{ name: "a" }])
  inListener(world, () => [restore(world, snapshot(world)), world.add({ name: "b" })])
  expect(names(world)).toBe("ba")
})
