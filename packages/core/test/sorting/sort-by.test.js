import fc from "fast-check"
import { expect, test, vi } from "vitest"
import { defineRelation, sortBy, World } from "../../src/index.js"
import { churn, isCollected, names, record, refusal } from "../support/index.js"

const byScore = (entity) => entity.score

function table(scores, options) {
  const world = new World(scores.map((score, i) => ({ name: "abcdefgh"[i], score })))
  return { world, list: sortBy(world.with("name"), byScore, options), all: world.entities }
}

test("it is in key order, with ties in spawn order, and follows changes", () => {
  const { world, list, all } = table([2, 1, 2])
  expect([names(list), list.first.name, list.size]).toEqual(["bac", "b", 3])
  world.update(all[1], "score", 2)
  world.add({ name: "d", score: 0 })
  world.disable(all[0])
  expect([names(list.entities), list.has(all[0])]).toEqual(["dbc", false])
  world.clear()
  expect([list.first, list.entities]).toEqual([undefined, []])
})

test("numbers come before strings, and those before no key", () => {
  const { list } = table([NaN, "b", undefined, 10n, "a", -Infinity, null, 2])
  expect(names(list)).toBe("fhdebacg")
})

test("a direct mutation counts at sync, or with poll: false, after reindex", () => {
  const { world, list: polled, all } = table([1, 2])
  const list = sortBy(world.with("name"), byScore, { poll: false })
  expect([names(list), names(polled)]).toEqual(["ab", "ab"])
  all[0].score = 3
  world.sync()
  expect([names(list), names(polled)]).toEqual(["ab", "ba"])
  world.reindex(all[0])
  expect(names(list)).toBe("ba")
})

test("only a change of members or order gives a new array, a new version and one event", () => {
  const { world, list, all } = table([10, 20, 30])
  const events = record(list.onMembersChanged)
  const { entities, version } = list
  world.update(all[1], "score", 29)
  expect([list.entities === entities, list.version, events.length]).toEqual([true, version, 0])
  world.batch(() => all.forEach((entity, i) => world.update(entity, "score", -i)))
  expect([names(list.entities), names(entities), events.length]).toEqual(["cba", "abc", 1])
  expect(list.version).toBeGreaterThan(version)
  refusal("READ_ONLY", () => list.entities.reverse())
})

test("a listener finds the list current, and a leaver with its components", () => {
  const { world, list, all } = table([1, 2])
  const seen = []
  list.onEntityRemoved.subscribe((entity) => seen.push(entity.name, names(list)))
  world.onEntityAdded.subscribe(() => seen.push(names(list)))
  world.add({ name: "c", score: 0 })
  world.removeComponent(all[0], "name")
  expect(seen).toEqual(["cab", "a", "cb"])
})

test("a loop keeps its order, and skips what leaves or joins", () => {
  const { world, list, all } = table([1, 2, 3, 4])
  let visited = ""
  for (const entity of list) {
    visited += entity.name
    world.update(entity, "score", 9)
    world.remove(all[1])
    if (entity === all[0]) world.add(world.remove(all[2]))
    churn(world, 3000)
  }
  expect(visited).toBe("ad")
})

test("it orders the children of one parent, and asking again gives the same list", () => {
  const world = new World()
  const family = defineRelation(world, "parent")
  const player = world.add({})
  const hand = sortBy(family.sources(player), byScore)
  const ace = world.add({ name: "a", score: 2, parent: player })
  world.add({ name: "b", score: 1, parent: player })
  expect(names(hand)).toBe("ba")
  world.update(ace, "score", 0)
  expect(names(hand)).toBe("ab")
  expect(sortBy(family.sources(player), byScore)).toBe(hand)
})

test("a list that nobody reads sleeps, wakes current, and can be collected", async () => {
  const { world, all } = table([1, 2])
  const key = vi.fn(byScore)
  const list = sortBy(world, key)
  const ref = new WeakRef(sortBy(world, (entity) => entity.score))
  expect([names(list), names(ref.deref())]).toEqual(["ab", "ab"])
  churn(world, 3000)
  key.mockClear()
  world.update(all[0], "score", 3)
  expect([key.mock.calls.length, names(list)]).toEqual([0, "ba"])
  expect(await isCollected(ref)).toBe(true)
})

test("after any changes to a long list, it equals a stable sort", () => {
  const change = fc.tuple(fc.nat(1499), fc.option(fc.nat(40), { nil: undefined }), fc.nat(300))
  const check = (changes) => {
    const world = new World(Array.from({ length: 1500 }, (_, i) => ({ score: (i * 7) % 41 })))
    const scored = world.with("score")
    const list = sortBy(scored, byScore)
    const ids = (entities) => entities.map((entity) => world.id(entity)).join()
    for (const [from, score, count] of changes) {
      for (const entity of world.entities.slice(from, from + count)) {
        const { entities } = list
        world.update(entity, "score", score)
        if (count < 10)
          expect(list.entities === entities).toBe(ids(list.entities) === ids(entities))
      }
      expect(ids(list.entities)).toBe(ids(scored.entities.toSorted((a, b) => a.score - b.score)))
    }
  }
  fc.assert(fc.property(fc.array(change, { minLength: 10 }), check), { seed: 2, numRuns: 5 })
})

test("a bad key is reported, and its entity goes last", () => {
  const { world, list, all } = table([1, 2])
  expect(names(list)).toBe("ab")
  refusal("INVALID_ARGUMENT", () => world.update(all[0], "score", {}))
  expect(names(list)).toBe("ba")
})

test("bad arguments are refused", () => {
  const world = new World()
  refusal("INVALID_ARGUMENT", () => sortBy([], byScore))
  refusal("NOT_A_FUNCTION", () => sortBy(world, "score"))
  refusal("INVALID_ARGUMENT", () => sortBy(world, byScore, { pol: true }))
  expect(refusal("INVALID_ARGUMENT", () => sortBy(world, (a, b) => a - b))).toMatch("comparison")
})
