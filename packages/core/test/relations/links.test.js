import fc from "fast-check"
import { expect, test } from "vitest"
import { defineLinks, defineRelation, World } from "../../src/index.js"
import { churn, isCollected, names, record, refusal } from "../support/index.js"

function party() {
  const world = new World(Array.from("abc", (name) => ({ name })))
  const [a, b, c] = world.entities
  return { world, likes: defineLinks(world, "likes"), a, b, c }
}

test("a link has data, and its target knows its sources in spawn order", () => {
  const { likes, a, b, c } = party()
  const fans = likes.sources(b)
  likes.add(c, b, 1)
  likes.add(a, b, 2)
  likes.add(a, c)
  likes.add(a, b, 3)
  expect([names(fans), names(a.likes.keys()), [...a.likes.values()]]).toEqual([
    "ac",
    "bc",
    [3, undefined],
  ])
  likes.remove(c, b)
  likes.remove(b, c)
  expect([names(fans), c.likes.size, b.likes]).toEqual(["a", 0, undefined])
  expect(likes.sources(b)).toBe(fans)
})

test("a link goes with its target: earlier ones, and those of disabled and frozen sources", () => {
  const world = new World()
  const [target, other] = [world.add({}), world.add({})]
  const both = () => ({ likes: new Map([target, other].map((e) => [e, 1])) })
  const early = world.add(both())
  defineLinks(world, "likes")
  const all = [early, world.add(both(), { disabled: true }), world.add(Object.freeze(both()))]
  world.remove(target)
  for (const { likes } of all) expect([likes.size, likes.has(other)]).toEqual([1, true])
})

test("a source that leaves keeps its Map, and a link to a target that has left lasts until sync", () => {
  const { world, likes, a, b, c } = party()
  likes.add(a, b)
  world.remove(a)
  world.remove(b)
  likes.add(c, b)
  likes.add(c, { name: "unborn" })
  world.sync()
  expect([names(a.likes.keys()), names(c.likes.keys())]).toEqual(["b", "unborn"])
})

test("sources tells its listeners, and can be narrowed", () => {
  const { world, likes, a, b, c } = party()
  const fans = likes.sources(b)
  const [added, removed, changed] = [
    fans.onEntityAdded,
    fans.onEntityRemoved,
    fans.onEntityChanged,
  ].map(record)
  const keen = fans.where((e) => e.likes.get(b) > 1)
  const seen = []
  world.watch(a, () => seen.push(names(keen)))
  likes.add(a, b, 1)
  likes.add(a, b, 2)
  likes.add(a, c, 9)
  likes.remove(a, b)
  expect(seen).toEqual(["", "a", "a", ""])
  expect([added, removed, changed].map(names)).toEqual(["a", "a", "aa"])
})

test("after any changes, in a listener or not, Maps and sources agree with a list of pairs", () => {
  const kinds = [
    "add",
    "add",
    "add",
    "remove",
    "replace",
    "rewrite",
    "strip",
    "kill",
    "disable",
    "enable",
  ]
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(4), fc.nat(4), fc.boolean())
  const check = (steps) => {
    const world = new World(Array.from({ length: 5 }, () => ({})))
    const likes = defineLinks(world, "likes")
    const all = [...world]
    const model = all.map(() => new Set())
    steps.forEach(([kind, i, j, inListener], turn) => {
      const [source, target] = [all[i], all[j]]
      const run = {
        add: () => (likes.add(source, target), model[i].add(j)),
        remove: () => (likes.remove(source, target), model[i].delete(j)),
        replace() {
          world.update(source, "likes", new Map([[target, 0]]))
          model[i] = new Set([j])
        },
        rewrite() {
          if (!source.likes) return
          source.likes.clear()
          source.likes.set(target, 0)
          world.reindex(source)
          model[i] = new Set([j])
        },
        strip: () => (world.removeComponent(source, "likes"), model[i].clear()),
        kill() {
          world.remove(source)
          all[i] = world.add({})
          model[i].clear()
          for (const targets of model) targets.delete(i)
        },
        disable: () => world.disable(source),
        enable: () => world.enable(source),
      }[kind]
      const stop = world.onSync.subscribe(run)
      if (inListener) world.sync()
      else run()
      stop()
      // Long enough for the queries to sleep, and for the world to renumber its slots.
      if (turn === 20) churn(world, 2600)
      all.forEach((entity, k) => {
        const indices = (entities) => Array.from(entities, (e) => all.indexOf(e))
        expect(indices(entity.likes?.keys() ?? [])).toEqual([...model[k]])
        const fans = world.entities.filter(
          (e) => world.isEnabled(e) && model[all.indexOf(e)].has(k),
        )
        expect(indices(likes.sources(entity))).toEqual(indices(fans))
      })
    })
  }
  fc.assert(fc.property(fc.array(step, { minLength: 30 }), check), { seed: 3, numRuns: 40 })
})

test("sources that stay in use survive the renumbering of slots", () => {
  const { world, likes, a, b, c } = party()
  likes.add(c, b)
  likes.add(c, c)
  record(likes.sources(b).onEntityAdded)
  world.remove(a)
  churn(world, 3000)
  expect([names(likes.sources(b)), names(likes.sources(c))]).toEqual(["c", "c"])
})

test("a removed source and target are collectable", async () => {
  const { world, likes, a } = party()
  const refs = (() => {
    const [source, target] = [world.add({}), world.add({})]
    likes.add(source, a)
    likes.add(a, target)
    expect([likes.sources(a).size, likes.sources(target).size]).toEqual([1, 1])
    return [source, target].map((entity) => new WeakRef(world.remove(entity)))
  })()
  for (const ref of refs) expect(await isCollected(ref)).toBe(true)
})

test("after stop the Map is ordinary data", () => {
  const { world, likes, a, b } = party()
  likes.add(a, b)
  likes.stop()
  world.remove(b)
  expect(names(a.likes.keys())).toBe("b")
  expect(world.update(a, "likes", 1).likes).toBe(1)
})

test("bad input is refused, and changes nothing", () => {
  const { world, likes, a, b } = party()
  refusal("NOT_AN_OBJECT", () => likes.add(a, undefined))
  refusal("NOT_AN_OBJECT", () => likes.remove(1, b))
  refusal("NOT_AN_OBJECT", () => likes.sources(null))
  refusal("INVALID_ARGUMENT", () => world.update(a, "likes", [b]))
  refusal("INVALID_ARGUMENT", () => world.add({ likes: new Map([["b", 1]]) }))
  refusal("READ_ONLY", () => likes.add(Object.freeze(b), a))
  expect([a, world.size, likes.sources(a).size]).toEqual([{ name: "a" }, 3, 0])

  refusal("INVALID_ARGUMENT", () => defineLinks(world))
  refusal("INVALID_ARGUMENT", () => defineLinks(world.with("name"), "knows"))
  refusal("INVALID_ARGUMENT", () => defineLinks(world, "name"))
  refusal("DUPLICATE_NAME", () => defineRelation(world, "likes"))
  defineRelation(world, "parent")
  refusal("DUPLICATE_NAME", () => defineLinks(world, "parent"))
})
