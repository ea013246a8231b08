import { expect, test } from "vitest"
import { defineLinks, restore, snapshot, World } from "../../src/index.js"
import { names, refusal } from "../support/index.js"
import { createGame, reload } from "../support/saves.js"

function createGrid(side, steps = [1, -1, side, -side]) {
  const cells = Array.from({ length: side * side }, (_, index) => ({ index, next: [] }))
  for (const { index, next } of cells)
    next.push(...steps.flatMap((step) => cells[index + step] ?? []))
  return cells
}

const outline = (cells) =>
  cells.map(({ next }) => next.map((cell) => cells[cell.index] === cell && cell.index))

test("a grid of cells that refer to their neighbours is saved", () => {
  const cells = createGrid(60)
  const world = new World([{ cells }, { at: cells[70] }])
  const save = snapshot(world)
  const [grid, walker] = restore(world, JSON.stringify(save)).values()
  expect(walker.at).toBe(grid.cells[70])
  expect(outline(grid.cells)).toEqual(outline(cells))
})

test("a long ring that is held by one of its links is saved", () => {
  const first = { index: 0 }
  let last = first
  for (let index = 1; index < 20_000; index++) last = last.next = { index }
  last.next = first
  const { ring } = restore(new World(), JSON.stringify(snapshot(new World([{ ring: first }])))).get(
    1,
  )
  let at = ring.next
  while (at !== ring && at.next.index === at.index + 1) at = at.next
  expect([at.index, at.next === ring]).toEqual([19_999, true])
})

test.each([undefined, [1, 20]])("a graph that `encode` returns is saved (steps: %j)", (steps) => {
  class Navigation {
    cells = []
  }
  const [game, next] = [0, 1].map(() => createGame({ navigation: { class: Navigation } }))
  const navigation = Object.assign(new Navigation(), { cells: createGrid(20, steps) })
  for (let i = 0; i < 2; i++) game.world.add({ navigation })
  const [a, b] = reload(game, { next }).world
  expect([a.navigation === b.navigation, a.navigation instanceof Navigation]).toEqual([true, true])
  expect(outline(a.navigation.cells)).toEqual(outline(navigation.cells))
})

test("what cannot be saved is found at any depth of a graph", () => {
  const cells = createGrid(20)
  cells[390].act = () => {}
  expect(refusal("UNSAVABLE", () => snapshot(new World([{ cells }])))).toMatch(
    /cells.*act of entity 1/,
  )
})

test("links come back with their data, but for those to what is not saved", () => {
  const [game, next] = [createGame(), createGame()]
  const [before, after] = [game, next].map(({ world }) => defineLinks(world, "likes"))
  const [ann, bob, ui] = ["a", "b", "u"].map((name) => game.world.add({ name }))
  before.add(ann, bob, { strength: 3, rival: ann })
  before.add(ann, ui)
  before.add(bob, ann)
  ann.likes.set({ name: "stranger" }, 1)
  const [a, b] = reload(game, { next, filter: ({ name }) => name !== "u" }).world
  expect([names(a.likes.keys()), a.likes.get(b).strength, a.likes.get(b).rival === a]).toEqual([
    "b",
    3,
    true,
  ])
  expect([names(after.sources(a)), names(after.sources(b)), [...b.likes.values()]]).toEqual([
    "b",
    "a",
    [undefined],
  ])
})

test("an entity that was built but never added is saved by the schema, and is still a reference", () => {
  const game = createGame()
  const sword = game.schema
    .prefab({ components: { velocity: { x: 2 }, mesh: new Promise(() => {}) } })
    .build()
  game.world.add({ bag: [sword] })
  const { world, schema } = reload(game)
  const [held] = world.first.bag
  expect([world.size, held.velocity.length(), held.mesh]).toEqual([1, 2, undefined])
  expect(schema.clone(world.first).bag[0]).toBe(held)
})
