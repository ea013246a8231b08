// References to objects outside the world, which a rewind must leave with the future that they had.
import { expect, test } from "vitest"
import { createHistory, defineLinks, defineRelation, World } from "../../src/index.js"

function stage() {
  const world = new World()
  defineRelation(world, "parent", { cascade: true })
  defineLinks(world, "likes")
  const refer = (parent) => world.add({ parent, likes: new Map([[parent, 1]]) })
  return { world, refer, history: createHistory(world) }
}

test.each(["stays", "leaves"])("a target that joins later and %s is awaited again", (fate) => {
  const { world, refer, history } = stage()
  const target = {}
  const source = refer(target)
  const before = history.checkpoint()
  world.add(target)
  world.remove(fate === "stays" ? source : target)
  history.rewind(before)
  const other = refer(target)
  world.sync()
  expect([world.entities, source.likes.size]).toEqual([[source, other], 1])
})

test("a reference to a target that had left is still cleaned at the next sync", () => {
  const { world, refer, history } = stage()
  refer(world.remove(world.add({})))
  const before = history.checkpoint()
  world.sync()
  history.rewind(before)
  expect(world.size).toBe(1)
  world.sync()
  expect(world.size).toBe(0)
})
