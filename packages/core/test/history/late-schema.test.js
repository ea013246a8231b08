// A history gives the same result whether it is made before or after the schema (D1).
import { expect, test } from "vitest"
import { createHistory, createSchema, World } from "../../src/index.js"
import { refusal } from "../support/index.js"

class Counter {
  n = 0
}

class Body {
  #n
  constructor(n) {
    this.#n = n
  }
  read = () => this.#n
  move = (n) => void (this.#n = n)
}

const body = { create: (n) => new Body(n), encode: (b) => b.read(), reset: (b, n) => b.move(n) }

/** For each way to describe a component: its value, the schema's arguments, and whether it goes back. */
const KINDS = {
  listed: [() => new Counter(), [{}, { classes: { Counter } }], true],
  "listed and nested": [() => ({ in: [new Counter()] }), [{}, { classes: { Counter } }], true],
  "of a class": [() => new Counter(), [{ it: { class: Counter } }], true],
  encoded: [() => new Body(0), [{ it: body }], true],
  shared: [() => new Counter(), [{ it: { shared: true } }], false],
  transient: [() => new Counter(), [{ it: { transient: true } }], false],
  "shared and plain": [() => ({ n: 0 }), [{ it: { shared: true } }], false],
  "transient and nested": [() => ({ in: [{ n: 0 }] }), [{ it: { transient: true } }], false],
}

const inner = (it) => it.in?.[0] ?? it
const read = (it) => it.read?.() ?? inner(it).n
const write = (it, n) => (it.move ? it.move(n) : (inner(it).n = n))

test.each(Object.keys(KINDS))("a component that is %s by a later schema", (kind) => {
  const [make, schemaArguments, goesBack] = KINDS[kind]
  const entity = { it: make(), at: { x: 0 }, path: [{ x: 0 }] }
  const world = new World([entity])
  const history = createHistory(world)
  entity.at.x = entity.path[0].x = 1
  world.add({ friend: entity })
  createSchema(world, ...schemaArguments)
  write(entity.it, 1)
  history.commit()
  const state = () => [read(entity.it), entity.at.x, entity.path[0].x, world.size]
  history.undo()
  expect(state()).toEqual([goesBack ? 0 : 1, 0, 0, 1])
  history.commit()
  history.redo()
  expect(state()).toEqual([1, 1, 1, 2])
})

test.each(Object.keys(KINDS))(
  "a later schema is no undo step, with a component that is %s",
  (kind) => {
    const [make, schemaArguments] = KINDS[kind]
    const world = new World([{ it: make() }])
    const history = createHistory(world)
    createSchema(world, ...schemaArguments)
    history.commit()
    expect(history.canUndo).toBe(false)
  },
)

test("a class that nothing explains is refused as soon as that is certain", () => {
  const world = new World([{ it: new Counter() }])
  refusal("UNKNOWN_CLASS", () => createHistory(world, { schema: false }))
  const history = createHistory(world)
  refusal("UNKNOWN_CLASS", history.checkpoint)
  createSchema(world, {})
  refusal("UNKNOWN_CLASS", history.commit)
  refusal("UNKNOWN_CLASS", () => createHistory(world))
})
