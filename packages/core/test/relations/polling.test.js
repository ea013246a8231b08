// D4: relations and links notice direct mutations.
import { expect, test } from "vitest"
import { defineLinks, defineRelation, World } from "../../src/index.js"
import { names, refusal } from "../support/index.js"

test.each([null, {}])(
  "a target that is assigned over %o is followed from the next sync",
  (first) => {
    const world = new World([{ name: "m", target: first }])
    const aim = defineRelation(world, "target")
    const [missile, scout] = [world.first, world.add({})]
    const chasers = aim.sources(scout)
    expect(chasers.size).toBe(0)
    missile.target = scout
    world.sync()
    expect(names(chasers)).toBe("m")
    world.remove(scout)
    expect(missile.target).toBe(undefined)
  },
)

test("a child goes with a parent that it was given directly, even one that left before the sync", () => {
  const world = new World()
  defineRelation(world, "parent", { cascade: true })
  const [a, b] = [world.add({ name: "a" }), world.add({ name: "b" })]
  world.add({ name: "c", parent: a }).parent = b
  world.remove(b)
  world.sync()
  expect(names(world)).toBe("a")
})

test("a cycle that is made directly is refused at the sync", () => {
  const world = new World()
  defineRelation(world, "parent", { cascade: true })
  const a = world.add({ parent: null })
  a.parent = world.add({ parent: a })
  refusal("CYCLE", () => world.sync())
  expect(a.parent).toBe(undefined)
})

test("links that are set and deleted on the Map are followed", () => {
  const world = new World([{ name: "a", likes: new Map() }, {}, {}])
  const likes = defineLinks(world, "likes")
  const [ann, bob, cy] = world
  ann.likes.set(bob, 1)
  world.sync()
  expect(names(likes.sources(bob))).toBe("a")
  ann.likes.delete(bob)
  ann.likes.set(cy, 1)
  world.sync()
  expect([likes.sources(bob).size, likes.sources(cy).size]).toEqual([0, 1])
  world.remove(cy)
  expect(ann.likes.size).toBe(0)
})

test("with poll: false, a sync reads no source", () => {
  const world = new World()
  defineRelation(world, "target", { poll: false })
  defineLinks(world, "likes", { poll: false })
  let reads = 0
  const source = { target: world.add({}), likes: new Map() }
  world.add(new Proxy(source, { get: (_, key) => (reads++, source[key]) }))
  reads = 0
  world.sync()
  expect(reads).toBe(0)
})
