import fc from "fast-check"
import { expect, test } from "vitest"
import { defineRelation, World } from "../../src/index.js"
import { names, record, refusal, thrown } from "../support/index.js"

function tree() {
  const world = new World()
  const family = defineRelation(world, "parent", { cascade: true })
  const a = world.add({ name: "a" })
  const b = world.add({ name: "b", parent: a })
  const c = world.add({ name: "c", parent: b })
  return { world, family, a, b, c, enabled: () => names(world.with("name")) }
}

test("removal goes down, through disabled children, and leaves their data alone", () => {
  const { world, a, b } = tree()
  world.disable(b)
  const removed = record(world.onEntityRemoved)
  world.remove(a)
  expect([names(removed), b.parent]).toEqual(["abc", a])
})

test("a child that was moved stays when its old parent goes", () => {
  const { world, a, b, c } = tree()
  world.update(c, "parent", a)
  world.remove(b)
  expect(names(world)).toBe("ac")
})

test("enabling brings back only what the cascade disabled", () => {
  const { world, a, b, c, enabled } = tree()
  world.disable(c)
  world.disable(a)
  expect([enabled(), b.disabledByCascade, c.disabledByCascade]).toEqual(["", ["parent"], undefined])
  world.enable(a)
  expect([enabled(), b.disabledByCascade]).toEqual(["ab", undefined])
})

test("a child attached to a disabled parent is disabled until it is detached", () => {
  const { world, a, enabled } = tree()
  world.disable(a)
  const d = world.add({ name: "d", parent: a })
  const e = world.update(world.add({ name: "e" }), "parent", a)
  expect(enabled()).toBe("")
  world.removeComponent(d, "parent")
  world.update(e, "parent", d)
  expect(enabled()).toBe("de")
})

test("a parent that joins disabled, or was so before the relation, disables its children", () => {
  const world = new World()
  const early = world.add({ parent: world.add({}, { disabled: true }) })
  defineRelation(world, "parent", { cascade: true })
  const late = world.add({ parent: {} })
  world.add(late.parent, { disabled: true })
  expect([world.isEnabled(early), world.isEnabled(late)]).toEqual([false, false])
})

test("a child that the game enables is the game's again", () => {
  const { world, a, b, enabled } = tree()
  world.disable(a)
  world.reindex(world.enable(b))
  expect(enabled()).toBe("bc")
  world.disable(b)
  world.enable(a)
  expect(enabled()).toBe("a")
})

test("a source of two cascades waits for both targets", () => {
  const { world, a, b } = tree()
  defineRelation(world, "owner", { cascade: true })
  const owner = world.add({})
  world.update(b, { owner })
  world.disable(a)
  world.disable(owner)
  world.enable(a)
  expect(world.isEnabled(b)).toBe(false)
  world.enable(owner)
  expect(world.isEnabled(b)).toBe(true)
})

test("a refused cycle leaves no trace", () => {
  const { world, family, a, c } = tree()
  const changed = record(world.onEntityChanged)
  expect(refusal("CYCLE", () => world.update(a, { hot: 1, parent: c }))).toMatch('"parent"')
  refusal("CYCLE", () => world.addComponent(a, "parent", a))
  expect([a, changed, names(family.descendants(a))]).toStrictEqual([{ name: "a" }, [], "bc"])
})

test("a cycle is refused at add, inside a listener, and when it was there first", () => {
  const { world } = tree()
  const outsider = {}
  outsider.parent = world.add({ parent: outsider })
  refusal("CYCLE", () => world.add(outsider))
  expect(world.has(outsider)).toBe(false)

  const [x, y, z] = [world.add({}), world.add({}), world.add({})]
  world.onSync.subscribe(() => {
    world.update(x, "parent", y)
    world.update(y, "parent", z)
    refusal("CYCLE", () => world.update(z, "parent", x))
  })
  world.sync()
  expect([y.parent, z.parent]).toEqual([z, undefined])

  const knotted = new World([outsider, outsider.parent])
  refusal("CYCLE", () => defineRelation(knotted, "parent", { cascade: true }))
  knotted.remove(outsider)
  expect(knotted.size).toBe(1)
})

test("a cycle made by direct mutation is reported at reindex, and that link is removed", () => {
  const { world, family, a, c } = tree()
  a.parent = c
  refusal("CYCLE", () => world.reindex(a))
  expect([a.parent, names(family.descendants(a))]).toEqual([undefined, "bc"])
})

test.each(["down", "up"])(
  "a chain 50,000 deep, built %s, cascades in linear work",
  (way) => {
    const world = new World()
    const family = defineRelation(world, "parent", { cascade: true })
    let reads = 0
    class Link {
      #parent
      get parent() {
        reads++
        return this.#parent
      }
      set parent(value) {
        this.#parent = value
      }
    }
    const chain = Array.from({ length: 50_000 }, () => world.add(new Link()))
    for (let n = 1; n < chain.length; n++) {
      const i = way === "down" ? n : chain.length - n
      world.update(chain[i], "parent", chain[i - 1])
    }
    expect(family.descendants(chain[0]).length).toBe(49_999)
    refusal("CYCLE", () => world.update(chain[0], "parent", chain.at(-1)))
    world.disable(chain[0])
    expect(world.isEnabled(chain.at(-1))).toBe(false)
    world.enable(chain[0])
    expect(world.isEnabled(chain.at(-1))).toBe(true)
    world.remove(chain[0])
    expect(world.size).toBe(0)
    expect(reads).toBeLessThan(100 * chain.length)
  },
  60_000,
)

test("any changes, in a listener or not, leave a forest whose marks are true", () => {
  const index = fc.nat(5)
  const step = fc.tuple(
    fc.constantFrom("link", "link", "cut", "remove", "disable", "enable"),
    index,
    index,
  )
  const rounds = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), {
    minLength: 10,
    maxLength: 20,
  })
  const property = fc.property(rounds, (script) => {
    const world = new World()
    const family = defineRelation(world, "parent", { cascade: true })
    const all = Array.from({ length: 6 }, () => world.add({}))
    const run = ([kind, i, j]) => {
      if (kind === "link") world.update(all[i], "parent", all[j])
      else if (kind === "cut") world.removeComponent(all[i], "parent")
      else world[kind](all[i])
    }
    for (const steps of script) {
      const stop = world.onSync.subscribe(() => steps.forEach(run))
      try {
        if (steps.length === 1) run(steps[0])
        else world.sync()
      } catch (error) {
        for (const each of error.errors ?? [error]) expect(each.code).toBe("CYCLE")
      }
      stop()
      world.sync()
      for (const e of world) {
        if (e.parent) expect(family.descendants(e.parent)).toContain(e)
        expect(family.ancestors(e).at(-1)?.parent).toBeUndefined()
        if (!e.disabledByCascade) continue
        expect([world.isEnabled(e), world.has(e.parent), world.isEnabled(e.parent)]).toEqual([
          false,
          true,
          false,
        ])
      }
      all.forEach((e, i) => world.has(e) || (all[i] = world.add({})))
    }
  })
  fc.assert(property, { seed: 5, numRuns: 100 })
}, 60_000)

test("a listener that throws does not stop a cascade", () => {
  const { world, a } = tree()
  world.onEntityRemoved.subscribe((e) => {
    if (e === a) throw new Error("boom")
  })
  expect([thrown(() => world.remove(a)).message, world.size]).toEqual(["boom", 0])
})

test("a listener can move a child away from a parent that is leaving", () => {
  const { world, a, b, c } = tree()
  world.onEntityRemoved.subscribe(() => world.update(c, "parent", a))
  world.remove(b)
  expect(names(world)).toBe("ac")
})
