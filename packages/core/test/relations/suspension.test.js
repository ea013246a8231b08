import { expect, test } from "vitest"
import { defineLinks, defineRelation, World } from "../../src/index.js"
import {
  cascadeNames,
  isLinksName,
  isRelationName,
  suspendRelations,
} from "../../src/relations/registry.js"
import { names, refusal, thrown } from "../support/index.js"

function stage() {
  const world = new World()
  const family = defineRelation(world, "parent", { cascade: true })
  defineRelation(world, "target")
  const likes = defineLinks(world, "likes")
  const a = world.add({ name: "a" })
  const b = world.add({ name: "b", parent: a })
  const c = world.add({ name: "c", target: a, likes: new Map([[a, 1]]) })
  return { world, family, likes, a, b, c }
}

test("a target that leaves and is put back loses nothing", () => {
  const { world, a, c } = stage()
  suspendRelations(world, () => {
    world.remove(a)
    world.reinsert([{ entity: a, id: 1 }])
  })
  world.sync()
  expect([names(world), c.target, c.likes.size]).toEqual(["abc", a, 1])
})

test("references to a target that stays away are cleaned at the end, also after an error", () => {
  const { world, a, c } = stage()
  const error = thrown(() =>
    suspendRelations(world, () => {
      world.remove(a)
      throw new Error(names(world))
    }),
  )
  expect([error.message, names(world), c.target, c.likes.size]).toEqual(["bc", "c", undefined, 0])
})

test.each(["outside", "inside"])("with keep they stay, %s a listener", (where) => {
  const { world, a, c } = stage()
  const run = () => suspendRelations(world, () => world.remove(a), "keep")
  if (where === "inside") world.onSync.subscribe(run)
  else run()
  world.sync()
  expect([names(world), c.target, c.likes.size]).toEqual(["bc", a, 1])
})

test("disabling does not cascade, and afterwards it does again", () => {
  const { world, a, b } = stage()
  suspendRelations(world, () => world.disable(a))
  expect(world.isEnabled(b)).toBe(true)
  world.disable(world.enable(a))
  expect(world.isEnabled(b)).toBe(false)
})

test("a mark that its target explains stays, and any other is lifted", () => {
  const { world, a } = stage()
  const marked = (name, parent) => ({ name, parent, disabledByCascade: ["parent"] })
  const asleep = {}
  suspendRelations(world, () => {
    for (const child of [marked("x", asleep), marked("y", a), marked("z")]) {
      world.add(child, { disabled: true })
    }
    world.add(asleep, { disabled: true })
  })
  expect(names(world.with("name"))).toBe("abcyz")
  world.enable(asleep)
  expect(names(world.with("name"))).toBe("abcxyz")
})

test("a cycle on the way is fine, sources follow, and one that remains is cut", () => {
  const { world, family, a, b } = stage()
  suspendRelations(world, () => {
    world.update(a, "parent", b)
    expect(names(family.sources(b))).toBe("a")
    world.removeComponent(b, "parent")
  })
  expect(names(family.descendants(b))).toBe("a")
  refusal("CYCLE", () => suspendRelations(world, () => world.update(b, "parent", a)))
  expect([a.parent, b.parent]).toEqual([b, undefined])
})

test("a name stays known, and cascading, until the last such definition stops", () => {
  const world = new World()
  const [first, second, third] = [false, true, false].map((cascade) =>
    defineRelation(world, "parent", { cascade }),
  )
  const seen = [third, second, second, first].map((relation) => {
    relation.stop()
    return isRelationName(world, "parent") ? cascadeNames(world).includes("parent") : undefined
  })
  expect(seen).toEqual([true, false, false, undefined])
  defineLinks(world, "likes")
  defineLinks(world, "likes").stop()
  expect(isLinksName(world, "likes")).toBe(true)
})
