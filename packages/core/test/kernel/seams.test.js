import { expect, test, vi } from "vitest"
import { World } from "../../src/index.js"
import { churn, names, record, refusal } from "../support/index.js"

function setUp() {
  const world = new World(Array.from("abcd", (name) => ({ name })))
  const entries = world.entities.map((entity) => ({ entity, id: world.id(entity) }))
  return { world, entries, named: world.with("name") }
}

test.each([0, 5000])(
  "reinserted entities have their ids and places, %i changes later",
  (changes) => {
    const { world, entries, named } = setUp()
    const group = world.groupBy((e) => !!e.name).get(true)
    group.onEntityAdded.subscribe(() => {})
    const [a, b, , d] = entries
    world.removeAll([a.entity, b.entity, d.entity])
    world.add({ name: "e" })
    churn(world, changes)
    const summaries = record(named.onMembersChanged)
    world.reinsert([d, { ...b, disabled: true }, a])
    expect([names(world), names(named), names(group), summaries.length]).toEqual([
      "abcde",
      "acde",
      "acde",
      1,
    ])
    expect([world.id(d.entity), world.entity(1), world.id(world.add({}))]).toEqual([
      4,
      a.entity,
      6 + changes / 2,
    ])
  },
)

test("a loop does not visit an entity that is reinserted ahead of it", () => {
  const { world, entries, named } = setUp()
  world.remove(entries[2].entity)
  churn(world, 5000)
  let visited = ""
  for (const { name } of named) {
    visited += name
    if (name === "a") world.reinsert([entries[2]])
  }
  expect([visited, names(named)]).toEqual(["abd", "abcd"])
})

test("listeners that compact the table do not cost the rest their places", () => {
  const { world, entries, named } = setUp()
  world.clear()
  named.onEntityAdded.subscribe(() => churn(world, 5000))
  world.reinsert(entries.toReversed())
  expect(names(world)).toBe("abcd")
})

test("an id that is new, in use or given twice refuses the whole call", () => {
  const { world, entries } = setUp()
  const [a, b] = entries
  world.removeAll([a.entity, b.entity])
  for (const id of [5, 3, 1, 0, 1.5, "2", undefined]) {
    refusal("INVALID_ARGUMENT", () => world.reinsert([a, { entity: b.entity, id }]))
  }
  refusal("NOT_AN_OBJECT", () => world.reinsert([a, undefined]))
  expect(names(world)).toBe("cd")
})

test("defer waits for the listeners, or with an entity, only for that entity's changes", () => {
  const { world, entries } = setUp()
  const [a, b] = entries.map(({ entity }) => entity)
  const log = []
  world.defer(() => log.push("idle"))
  world.onEntityRemoved.subscribe(() => {
    world.defer(() => log.push("any"))
    world.defer(() => log.push(`a: ${world.id(a)}`), a)
    world.defer(() => log.push("b"), b)
    log.push("listener")
  })
  const changed = record(world.onEntityChanged)
  world.remove(a)
  expect([log, changed]).toEqual([["idle", "b", "listener", "any", "a: undefined"], []])
  refusal("NOT_A_FUNCTION", () => world.defer())
})

test.each(["FinalizationRegistry", "WeakRef"])("groups work on an engine without %s", (name) => {
  vi.stubGlobal(name, undefined)
  try {
    const teams = new World([{ team: 1 }]).groupBy((e) => e.team)
    expect([teams.get(1).size, teams.get(2) === teams.get(2)]).toEqual([1, true])
  } finally {
    vi.unstubAllGlobals()
  }
})

test("a bad `disabled` is refused before any entity returns", () => {
  const { world, entries } = setUp()
  world.clear()
  refusal("INVALID_ARGUMENT", () => world.reinsert([entries[0], { ...entries[1], disabled: 5 }]))
  expect(world.size).toBe(0)
})
