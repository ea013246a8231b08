import fc from "fast-check"
import { expect, test } from "vitest"
import { track, World } from "../../src/index.js"
import { isCollected, names, refusal } from "../support/index.js"

function stage(letters) {
  const world = new World(Array.from(letters, (name) => ({ name, hot: 1 })))
  const tracker = track(world.with("hot"))
  const take = () => Object.values(tracker.take()).map(names)
  return { world, tracker, take, entities: world.entities }
}

test("a take lists what was added, removed and changed since the last, each once", () => {
  const { world, take, entities } = stage("abc")
  const [a, b] = entities
  world.update(world.add({ name: "d", hot: 1 }), "hot", 2)
  world.remove(world.update(a, "hot", 2))
  world.reindex(world.update(b, "hot", 2))
  expect([take(), take()]).toEqual([
    ["d", "a", "b"],
    ["", "", ""],
  ])
})

test("an entity that came and went is in no list, and is not kept", async () => {
  const { world, take } = stage("")
  const ref = new WeakRef(world.remove(world.add({ name: "a", hot: 1 })))
  expect([await isCollected(ref), take()]).toEqual([true, ["", "", ""]])
})

test("one that left and came back has changed, but in a new life it is removed and added", () => {
  const { world, take, entities } = stage("ab")
  world.enable(world.disable(entities[0]))
  world.add(world.remove(entities[1]))
  expect(take()).toEqual(["b", "b", "a"])
})

test("stop drops what was not taken, and leaves no listener", () => {
  const { world, tracker, take, entities } = stage("ab")
  world.remove(entities[0])
  tracker.stop()
  world.remove(entities[1])
  expect([take(), world.with("hot").onEntityRemoved.size]).toEqual([["", "", ""], 0])
})

test("added and removed are the difference between the lives at two takes", () => {
  const actions = ["add", "remove", "disable", "enable", "reindex", "heat", "cool"]
  const change = fc.tuple(fc.constantFrom(...actions), fc.nat(2))
  const check = (rounds) => {
    const { world, tracker, entities } = stage("abc")
    const act = (action, e) =>
      action in world ? world[action](e) : world.update(e, "hot", action === "heat" || undefined)
    const lives = () => new Map(world.with("hot").entities.map((e) => [world.id(e), e]))
    const only = (a, b) => new Set([...a].filter(([id]) => !b.has(id)).map(([, e]) => e))
    for (const changes of rounds) {
      const before = lives()
      world.batch(() => changes.forEach(([action, i]) => act(action, entities[i])))
      const { added, removed } = tracker.take()
      expect(new Set(added)).toEqual(only(lives(), before))
      expect(new Set(removed)).toEqual(only(before, lives()))
    }
  }
  fc.assert(fc.property(fc.array(fc.array(change)), check), { seed: 1 })
})

test("what is no bucket is refused", () => {
  refusal("INVALID_ARGUMENT", () => track([]))
})
