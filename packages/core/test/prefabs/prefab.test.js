import { Texture } from "three"
import { expect, test } from "vitest"
import { createSchema, defineRelation, World } from "../../src/index.js"
import { names, record, refusal, thrown } from "../support/index.js"
import { Vector, vector } from "../support/vector.js"

function setUp(more) {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  const components = {
    position: { defaults: { x: 0, y: 0 } },
    velocity: { ...vector, requires: ["position"] },
    ...more,
  }
  const schema = createSchema(world, components, { hierarchy })
  const named = (name, rest) => schema.prefab({ name, components: { name }, ...rest })
  return { world, schema, named }
}

const fail = () => {
  throw new Error("boom")
}

test("a spawn is a plain object: defaults, then the prefab, then overrides, merged in depth", () => {
  const { world, schema } = setUp()
  const gun = { ammo: { now: 1, max: 9 }, modes: [1, 2] }
  const tank = schema.prefab({ components: { position: { y: 2 }, gun, health: 3 } })
  const overrides = {
    position: { x: 1 },
    gun: { ammo: { now: 5 }, modes: [3] },
    health: undefined,
    hot: 0,
  }
  expect(tank.spawn(overrides)).toStrictEqual({
    position: { x: 1, y: 2 },
    gun: { ammo: { now: 5, max: 9 }, modes: [3] },
    health: 3,
    hot: 0,
  })
  expect(world.size).toBe(1)
})

test("two spawns share no plain data with each other, the definition or the overrides", () => {
  const { schema } = setUp()
  const data = () => ({
    list: [{ a: 1 }],
    map: new Map([[1, { b: 2 }]]),
    set: new Set([1]),
    bytes: Uint8Array.of(1),
    when: new Date(5),
    bare: Object.assign(Object.create(null), { c: {} }),
  })
  const spoil = ({ list, map, set, bytes, when, bare }) => {
    list[0].a = map.get(1).b = bytes[0] = bare.c.d = 99
    set.clear()
    when.setTime(0)
  }
  const [own, extra] = [data(), data()]
  const prefab = schema.prefab({ components: { own } })
  spoil(own)
  Object.values(prefab.spawn({ extra })).forEach(spoil)
  expect(prefab.spawn({ extra })).toStrictEqual({ own: data(), extra: data() })
})

test("a later base wins, and a shared base undoes no variant", () => {
  const { schema } = setUp()
  const unit = schema.prefab({ components: { health: 1, speed: 1, look: { size: 1 } } })
  const heavy = schema.prefab({
    extends: [unit],
    components: { health: 9, look: { color: "red" } },
  })
  const quick = schema.prefab({
    extends: [unit],
    components: { speed: 9, look: { color: "blue" } },
  })
  expect(schema.prefab({ extends: [heavy, quick] }).spawn()).toEqual({
    health: 9,
    speed: 9,
    look: { size: 1, color: "blue" },
  })
})

test("undefined asks for the default, or else for an override", () => {
  const { schema } = setUp()
  const prefab = schema.prefab({
    name: "shot",
    components: { velocity: undefined, owner: undefined },
  })
  expect(prefab.spawn({ owner: null })).toEqual({
    velocity: new Vector(),
    position: { x: 0, y: 0 },
    owner: null,
  })
  expect(refusal("INVALID_ARGUMENT", () => prefab.spawn())).toMatch('"owner" of the prefab "shot"')
})

test("an override brings what it requires", () => {
  const { schema } = setUp()
  const blank = schema.prefab({})
  expect(blank.spawn({ velocity: { x: 1 } }).position).toEqual({ x: 0, y: 0 })
  expect(blank.spawn({ velocity: { x: 1 }, position: { y: 4 } }).position).toEqual({ x: 0, y: 4 })
})

test.each([
  ["create", { create: vector.create }],
  ["create and encode", vector],
  ["class", { class: Vector }],
  ["clone", { clone: ({ x, y }) => new Vector(x, y) }],
])("an instance is copied through %s, and overrides merge into it", (_, aim) => {
  const { schema } = setUp({ aim })
  const given = new Vector(1, 2)
  const prefab = schema.prefab({ components: { aim: given } })
  const aims = [prefab.spawn(), prefab.spawn({ aim: given }), prefab.spawn({ aim: { y: 5 } })].map(
    (e) => e.aim,
  )
  expect(aims).toStrictEqual([new Vector(1, 2), new Vector(1, 2), new Vector(1, 5)])
  expect(new Set([given, ...aims]).size).toBe(4)
  expect(given).toEqual(new Vector(1, 2))
})

test("handles, and references to entities, are shared", () => {
  const { world, schema } = setUp()
  const [texture, king, outsider] = [new Texture(), world.add({}), {}]
  const prefab = schema.prefab({ components: { texture, orders: { guard: king, from: [king] } } })
  const [built, friend] = [prefab.build(), world.add({})]
  world.remove(king)
  const entity = prefab.spawn({ parent: outsider, orders: { follow: friend }, twin: built })
  expect(entity.texture).toBe(texture)
  expect(entity.orders.guard).toBe(king)
  expect(entity.orders.from[0]).toBe(king)
  expect(entity.orders.follow).toBe(friend)
  expect(entity.parent).toBe(outsider)
  expect(entity.twin).toBe(built)
})

test("methods and accessors are inherited, and queries follow a getter", () => {
  const { world, schema } = setUp()
  const unit = schema.prefab({
    components: {
      health: 10,
      get dead() {
        return this.health <= 0 || undefined
      },
      set percent(value) {
        this.health = value / 10
      },
      hit(damage) {
        world.update(this, "health", this.health - damage)
      },
    },
  })
  const entity = schema.prefab({ extends: [unit], components: { percent: 50 } }).spawn()
  expect([{ ...entity }, unit.spawn({ percent: 20 }).health]).toEqual([{ health: 5 }, 2])
  entity.hit(5)
  expect(world.with("dead").entities).toEqual([entity])
  expect(unit.spawn({ dead: "own" }).dead).toBe("own")
})

test("setup runs before the entity joins, bases first, and a child's sees its parent", () => {
  const { world, schema, named } = setUp()
  const log = []
  const base = schema.prefab({ setup: (e) => log.push(["base", e.hot, world.has(e)]) })
  const child = named("c", { setup: (e) => log.push(e.parent.name) })
  named("p", { extends: [base], children: [child], setup: () => log.push("own") }).spawn({ hot: 1 })
  expect(log).toEqual([["base", 1, false], "own", "p"])
})

test("children join after their parents, whole, in one batch", () => {
  const { world, named } = setUp()
  const turret = named("t", { children: [named("g")] })
  const boss = named("b", {
    extends: [named("x", { children: [named("s")] })],
    children: [turret, turret],
  })
  const [batches, changes] = [record(world.onMembersChanged), record(world.onEntityChanged)]
  const root = boss.spawn()
  expect([names(world), batches.length, changes]).toEqual(["bstgtg", 1, []])
  expect(world.entities.map((e) => e.parent?.name ?? "-").join("")).toBe("-bbtbt")
  world.remove(root)
  expect(world.size).toBe(0)
})

test("what starts disabled is never in a query", () => {
  const { world, schema, named } = setUp()
  const added = record(world.with("name").onEntityAdded)
  const ghost = named("g", { disabled: ["name"] })
  const trap = named("t", {
    extends: [ghost],
    disabled: true,
    children: [named("a"), named("b", { disabled: true })],
  })
  ghost.spawn()
  const root = trap.spawn()
  expect(added).toEqual([])
  world.enable(root)
  schema.prefab({ extends: [trap], disabled: false }).spawn()
  expect(names(added)).toBe("ata")
})

test("spawning is safe inside a loop, a listener and a guard", () => {
  const { world, named } = setUp()
  const pair = named("p", { children: [named("c")] })
  world.with("egg").onEntityRemoved.subscribe(() => pair.spawn())
  world.guard("egg", () => void pair.spawn())
  world.add({ name: "e", egg: true })
  for (const egg of world.with("name").without("parent")) world.remove(egg)
  expect(names(world)).toBe("pc")
})

test("a listener that removes the parent leaves no orphan", () => {
  const { world, named } = setUp()
  world.onEntityAdded.subscribe(world.remove)
  const added = record(world.onEntityAdded)
  named("p", { children: [named("c")] }).spawn()
  expect([names(added), world.size]).toEqual(["p", 0])
})

test("nothing half-built stays when create, setup or a guard throws", () => {
  const { world, schema, named } = setUp({ mesh: { create: fail } })
  const spawnWith = (child) => () => named("p", { children: [named("ok"), child] }).spawn()
  const broken = schema.prefab({ name: "gun", components: { mesh: undefined } })
  expect(refusal("CREATE_FAILED", spawnWith(broken))).toMatch('"mesh" of the prefab "gun": boom')
  expect(refusal("CREATE_FAILED", spawnWith(named("s", { setup: fail })))).toMatch('prefab "s"')
  expect(world.version).toBe(0)
  world.guard("hot", fail)
  expect(thrown(spawnWith(schema.prefab({ components: { hot: 1 } }))).message).toBe("boom")
  expect(world.size).toBe(0)
})

test("build makes an entity outside the world, unless that would lose something", () => {
  const { world, named } = setUp()
  expect([named("a").build({ hot: 1 }), world.size]).toEqual([{ name: "a", hot: 1 }, 0])
  refusal("INVALID_ARGUMENT", () => named("b", { disabled: true }).build())
  refusal("INVALID_ARGUMENT", () => named("c", { children: [named("d")] }).build())
})

test("a name that is defined again means the new prefab, and the old one still works", () => {
  const { schema } = setUp()
  const [old, next] = [1, 2].map((health) =>
    schema.prefab({ name: "tank", components: { health } }),
  )
  expect([...schema.prefabs]).toEqual([["tank", next]])
  expect(old.spawn().health).toBe(1)
})

test("any name is a component, and none reaches a prototype", () => {
  const { schema } = setUp()
  const tag = Symbol("tag")
  const evil = () => JSON.parse('{"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}}}')
  const spawns = [
    schema.prefab({ components: { ...evil(), [tag]: { a: 1 } } }).spawn({ position: evil() }),
    schema
      .prefab({ components: { position: {} } })
      .spawn({ ...evil(), position: evil(), [tag]: { a: 1 } }),
  ]
  for (const entity of spawns) {
    expect([entity.bad, entity.position.bad, {}.bad]).toEqual([undefined, undefined, undefined])
    expect(Object.keys(entity).sort()).toEqual(["__proto__", "constructor", "position"])
    expect([Object.keys(entity.position), entity[tag]]).toEqual([
      ["x", "y", "__proto__", "constructor"],
      { a: 1 },
    ])
  }
})

test.each([
  [{ component: {} }, 'Did you mean "components"?'],
  [{ components: [] }, "a plain object"],
  [{ extends: ["enemy"] }, "what schema.prefab returned"],
  [{ children: {} }, "an array of prefabs"],
  [{ disabled: "ai" }, "array of component names"],
  [{ disabled: ["ai"] }, "does not have", "UNKNOWN_NAME"],
  [{ setup: 1 }, "a function"],
])("the prefab %j is refused by name", (definition, hint, code = "INVALID_DEFINITION") => {
  const message = refusal(code, () => setUp().schema.prefab({ name: "x", ...definition }))
  expect(message).toMatch(/^The prefab "x"/)
  expect(message).toMatch(hint)
})

test("children need a hierarchy", () => {
  const schema = createSchema(new World())
  const definition = { name: "boss", children: [schema.prefab({})] }
  expect(refusal("INVALID_DEFINITION", () => schema.prefab(definition))).toMatch(
    /"boss".*hierarchy/,
  )
})

test("endless data, too many children and odd overrides are refused", () => {
  const { schema } = setUp()
  const knot = {}
  knot.knot = knot
  let prefab = schema.prefab({})
  expect(refusal("LIMIT_EXCEEDED", () => prefab.spawn({ knot }))).toMatch('"knot"')
  refusal("INVALID_ARGUMENT", () => prefab.spawn(3))
  refusal("LIMIT_EXCEEDED", () => {
    for (let i = 0; i < 20; i++) prefab = schema.prefab({ children: [prefab, prefab] })
  })
})

test("an entity that setup hands to another spawn is not copied", () => {
  const { schema } = setUp()
  const setup = (owner) => (owner.pet = schema.prefab({}).spawn({ owner }))
  const entity = schema.prefab({ setup }).spawn()
  expect(entity.pet.owner).toBe(entity)
})

test("each of 70 components takes its own override", () => {
  const components = Object.fromEntries(Array.from({ length: 70 }, (_, i) => [`c${i}`, i]))
  const prefab = setUp().schema.prefab({ components })
  for (const name in components) {
    expect(prefab.spawn({ [name]: null })).toEqual({ ...components, [name]: null })
  }
})
