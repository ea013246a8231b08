import { expect, test } from "vitest"
import { defineRelation, World } from "../../src/index.js"
import { isCollected, names, record, refusal } from "../support/index.js"

test("sources is a live query that follows re-parenting", () => {
  const world = new World()
  const family = defineRelation(world, "parent")
  const [a, b] = [world.add({}), world.add({})]
  const sources = family.sources(a)
  const x = world.add({ name: "x", parent: a })
  world.add({ name: "y", parent: a })
  expect(names(sources)).toBe("xy")
  world.update(x, "parent", b)
  expect([names(sources), names(family.sources(b))]).toEqual(["y", "x"])
  expect(family.sources(a)).toBe(sources)
})

test("holders lose a target that leaves: earlier ones and disabled ones too", () => {
  const world = new World()
  const target = world.add({})
  const early = world.add({ target })
  defineRelation(world, "target")
  const asleep = world.add({ target }, { disabled: true })
  const blind = world.add({ target }, { disabled: ["target"] })
  const events = record(world.onComponentChanged("target"))
  world.remove(target)
  expect(world.entities).toEqual([{}, {}, {}])
  expect(events).toEqual([early, asleep, blind].map((e) => [e, undefined, target]))
})

test.each(["before", "after"])("a listener that subscribed %s may pick a new target", (when) => {
  const world = new World()
  const [old, next] = [world.add({}), world.add({})]
  const holders = [world.add({ target: old }), world.add({ target: old })]
  const listen = () =>
    world.onEntityRemoved.subscribe(() => {
      world.update(holders[0], "target", next)
      world.removeComponent(holders[1], "target")
      world.addComponent(holders[1], "target", next)
    })
  if (when === "before") listen()
  defineRelation(world, "target")
  if (when === "after") listen()
  world.remove(old)
  for (const holder of holders) expect(holder.target).toBe(next)
})

test("a reference to an object that has yet to join is kept", () => {
  const world = new World()
  defineRelation(world, "target")
  const target = {}
  const holder = world.add({ target })
  world.sync()
  expect(holder.target).toBe(target)
  world.remove(world.add(target))
  expect(holder.target).toBeUndefined()
})

test("a reference made after its target left lasts until sync, unless the target returns", () => {
  const world = new World()
  defineRelation(world, "target")
  const [gone, back] = [world.remove(world.add({})), world.remove(world.add({}))]
  const late = world.queue.add({ target: gone })
  const lucky = world.add({ target: back })
  world.add(back)
  world.sync()
  expect(late.target).toBeUndefined()
  expect(lucky.target).toBe(back)
})

test("a reference made while its target leaves is removed at once", () => {
  const world = new World()
  defineRelation(world, "target")
  world.onEntityRemoved.subscribe((target) => world.add({ name: "n", target }))
  world.remove(world.add({}))
  expect(world.entities).toEqual([{ name: "n" }])
})

test("ancestors go nearest first, and descendants parents first with disabled ones", () => {
  const world = new World()
  const family = defineRelation(world, "parent")
  const a = world.add({ name: "a", parent: { name: "outside" } })
  const b = world.add({ name: "b" })
  world.add({ name: "c", parent: a }, { disabled: true })
  const d = world.add({ name: "d", parent: b })
  world.update(b, "parent", a)
  expect([names(family.descendants(a)), names(family.ancestors(d))]).toEqual(["bdc", "ba"])
})

test("without cascade a cycle is allowed, and walks over it end", () => {
  const world = new World()
  const hunt = defineRelation(world, "target")
  const a = world.add({ name: "a" })
  const b = world.add({ name: "b", target: a })
  const c = world.add({ name: "c", target: a })
  world.update(a, "target", b)
  expect([hunt.ancestors(a), hunt.ancestors(c), hunt.descendants(a)].map(names)).toEqual([
    "b",
    "ab",
    "bc",
  ])
})

test("null is no target", () => {
  const world = new World()
  const family = defineRelation(world, "parent", { cascade: true })
  const boss = world.add({ parent: null })
  const child = world.update(world.add({ parent: boss }), "parent", null)
  world.remove(boss)
  expect([world.has(child), family.ancestors(child)]).toEqual([true, []])
})

test("after stop the component is ordinary data", () => {
  const world = new World()
  const boss = world.add({})
  const child = world.add({ parent: boss })
  defineRelation(world, "parent", { cascade: true }).stop()
  world.update(boss, "parent", child)
  world.remove(boss)
  expect(world.has(child)).toBe(true)
})

test("a removed source and its target are collectable", async () => {
  const world = new World()
  const family = defineRelation(world, "parent", { cascade: true })
  const refs = (() => {
    const boss = world.add({})
    const child = world.add({ parent: boss })
    world.remove(boss)
    return [new WeakRef(boss), new WeakRef(child)]
  })()
  for (const ref of refs) expect(await isCollected(ref)).toBe(true)
  expect(family.world.size).toBe(0)
})

test("bad arguments are refused", () => {
  const world = new World()
  refusal("INVALID_ARGUMENT", () => defineRelation(world.with("a"), "parent"))
  refusal("INVALID_ARGUMENT", () => defineRelation(world))
  refusal("INVALID_ARGUMENT", () => defineRelation(world, "a", { cascade: "no" }))
  expect(refusal("INVALID_ARGUMENT", () => defineRelation(world, "a", { cascde: true }))).toMatch(
    '"cascade"?',
  )
  refusal("NOT_AN_OBJECT", () => defineRelation(world, "a").sources(undefined))
})

test("losing a target is no event for the holder's other components", () => {
  const world = new World()
  defineRelation(world, "target")
  const holder = world.add({ health: 1, target: world.add({}) })
  const events = record(world.onComponentChanged("health"))
  world.remove(holder.target)
  expect([holder.target, events]).toEqual([undefined, []])
})
