// D2: values are data, handles are references, and any other instance is refused.
import * as THREE from "three"
import { describe, expect, test, vi } from "vitest"
import {
  createHistory,
  createSchedule,
  createSchema,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { markCaptured, schemaToolsOf } from "../../src/internal.js"
import { refusal } from "../support/index.js"

const { Box3, Mesh, Vector3 } = THREE

/** A value that only its own methods can reach, and whose constructor needs an argument. */
class Purse {
  #coins
  constructor(coins) {
    this.#coins = [...coins]
  }
  add(coin) {
    this.#coins.push(coin)
  }
  clone() {
    return new Purse(this.#coins)
  }
  copy(other) {
    this.#coins = [...other.#coins]
  }
  equals(other) {
    return String(this.#coins) === String(other.#coins)
  }
}

class Bag {
  items = []
}

describe.each([
  ["Vector3", (it) => it.x++],
  ["Euler", (it) => (it.order = "ZYX")],
  ["Quaternion", (it) => it.w++],
  ["Color", (it) => it.r++],
  ["Matrix4", (it) => it.elements[3]++],
  ["Box3", (it) => (it.max.x = 1)],
  ["Sphere", (it) => it.center.y++],
  ["Ray", (it) => it.origin.z++],
  ["Plane", (it) => it.constant++],
  ["Spherical", (it) => it.phi++],
  ["Frustum", (it) => it.planes[2].constant++],
  ["Purse", (it) => it.add(1)],
])("%s is data", (name, change) => {
  const make = () => (name === "Purse" ? new Purse([5]) : new THREE[name]())
  const isFresh = (it) =>
    it.equals ? it.equals(make()) : JSON.stringify(it) === JSON.stringify(make())
  const components = () => ({ whole: make(), inner: { list: [make()] } })
  const valuesOf = ({ whole, inner }) => [whole, inner.list[0]]

  test("in prefabs, overrides, clones, pools and timers", () => {
    const world = new World()
    const schema = createSchema(world)
    const schedule = createSchedule(world, { fixedStep: 1 })
    const given = components()
    const pool = schema.prefab({ components: given }).pool()
    const first = pool.spawn()
    const others = [pool.spawn(), schema.prefab({}).spawn(given), schema.clone(first)]
    schedule.defineTimer("ring", (_, data) => others.push(data))
    schedule.delay(1, "ring", { data: given })
    for (const value of [given, first].flatMap(valuesOf)) change(value)
    const { whole } = world.remove(first)
    schedule.step()
    world.sync()
    others.push(pool.spawn())
    expect(others.flatMap(valuesOf).map(isFresh)).toEqual(Array(10).fill(true))
    expect(others.at(-1).whole).toBe(whole)
  })

  test("in a history, which rewinds it in place", () => {
    const world = new World([components()])
    const held = valuesOf(world.first)
    const history = createHistory(world)
    history.commit()
    expect(history.canUndo).toBe(false)
    held.forEach(change)
    history.commit()
    history.undo()
    expect(valuesOf(world.first).map((it, i) => it === held[i] && isFresh(it))).toEqual([
      true,
      true,
    ])
    history.redo()
    expect(held.map(isFresh)).toEqual([false, false])
  })
})

test("fields merge into a value, also in a pool's second life", () => {
  const world = new World()
  const schema = createSchema(world, { area: { defaults: new Box3(new Vector3(), new Vector3()) } })
  const pool = schema.prefab({ components: { area: { max: { x: 1 } } } }).pool()
  world.remove(pool.spawn({ area: { max: { y: 2 } } }))
  world.sync()
  expect(pool.spawn({ area: { max: { z: 3 } } }).area.max).toStrictEqual(new Vector3(1, 0, 3))
})

test.each([
  ...[
    "Mesh",
    "Texture",
    "BoxGeometry",
    "MeshBasicMaterial",
    "Skeleton",
    "Fog",
    "WebGLRenderTarget",
  ].map((name) => [name, new THREE[name]()]),
  ["AnimationClip", new THREE.AnimationClip("run", 1, [])],
  ["AnimationMixer", new THREE.AnimationMixer(new Mesh())],
  ["EventTarget", new EventTarget()],
  ["Blob", new Blob([])],
  ["query", new World().with("a")],
])("a %s is a handle", (_, handle) => {
  const world = new World()
  const schema = createSchema(world)
  const entity = schema.prefab({ components: { look: { handle } } }).spawn({ handle })
  const history = createHistory(world)
  handle.note = 1
  history.commit()
  expect(history.canUndo).toBe(false)
  const twin = schema.clone(entity)
  expect([twin.handle === handle, twin.look.handle === handle]).toEqual([true, true])
})

describe("an instance of an unknown class", () => {
  const gear = () => ({ slots: [new Bag()] })
  const USES = {
    defaults: (world, gear, more) =>
      createSchema(world, { gear: { defaults: gear, ...more[0] } }, more[1]),
    prefab: (world, gear, more) => schemaOf(world, more).prefab({ components: { gear } }),
    override: (world, gear, more) => schemaOf(world, more).prefab({}).spawn({ gear }),
    "merged override": (world, gear, more) =>
      schemaOf(world, more)
        .prefab({ components: { gear: { slots: [] } } })
        .pool()
        .spawn({ gear }),
    ensure: (world, gear, more) => schemaOf(world, more).ensure({}, "gear", gear),
    clone: (world, gear, more) => schemaOf(world, more).clone({ gear }),
    initial: (world, gear, more) =>
      schemaToolsOf(schemaOf(world, more).world).duplicate("gear", gear),
    checkpoint(world, gear, more) {
      const history = createHistory(world)
      schemaOf(world, more)
      world.add({ gear })
      history.checkpoint()
    },
  }
  const schemaOf = (world, [gear, options]) => createSchema(world, { gear }, options)

  test.each(Object.keys(USES))("is refused in a %s, until the schema says what it is", (use) => {
    const message = refusal("UNKNOWN_CLASS", () => USES[use](new World(), gear(), [{}]))
    expect(message).toMatch(/gear\.slots\[0\].*Bag.*"classes".*"transient: true".*"shared: true"/)
    for (const fix of [[{}, { classes: { Bag } }], [{ transient: true }], [{ shared: true }]]) {
      expect(() => USES[use](new World(), gear(), fix)).not.toThrow()
    }
  })

  test("leaves a history whole when it refuses a commit", () => {
    const world = new World([{ hp: 1 }])
    const history = createHistory(world)
    Object.assign(world.first, { hp: 2, bag: new Bag() })
    refusal("UNKNOWN_CLASS", () => history.commit())
    delete world.first.bag
    history.commit()
    history.undo()
    expect(world.first.hp).toBe(1)
  })
})

test("a shared component is one object, and a rewind puts back only the reference", () => {
  const world = new World()
  const schema = createSchema(world, { bag: { shared: true }, rules: { shared: true } })
  const [bag, rules] = [new Bag(), { speed: 1 }]
  const hero = schema.prefab({ components: { bag, rules } }).pool().spawn()
  const twin = schema.clone(hero)
  const history = createHistory(world)
  hero.bag = new Bag()
  rules.speed = 2
  history.commit()
  history.undo()
  for (const it of [hero, twin]) expect([it.bag === bag, it.rules === rules]).toEqual([true, true])
  expect(rules.speed).toBe(2)
})

test("a shared component with create is made from merged input, and its clones share it", () => {
  const create = (input) => Object.assign(new Bag(), input)
  const schema = createSchema(new World(), { bag: { defaults: { a: 1 }, create, shared: true } })
  const hero = schema.prefab({}).spawn({ bag: { b: 2 } })
  expect(hero.bag).toMatchObject({ a: 1, b: 2 })
  expect(schema.clone(hero).bag).toBe(hero.bag)
})

test("a captured ref is transient, even a plain one", () => {
  const world = new World([{ hp: 1 }])
  const history = createHistory(world)
  const ref = markCaptured({ focus() {} })
  world.update(world.first, { hp: 2, ref })
  history.commit()
  expect(snapshot(world).entities[0].components).toEqual({ hp: 2 })
  expect(createSchema(world).clone(world.first)).toEqual({ hp: 2 })
  history.undo()
  expect(world.first).toEqual({ hp: 1, ref })
})

test("a removed entity is still a reference, whatever it holds", () => {
  const world = new World()
  const schema = createSchema(world, { body: { transient: true } })
  const history = createHistory(world)
  const target = world.remove(world.add({ hp: 0, body: new Bag() }))
  const missile = schema.prefab({}).spawn({ aim: { target } })
  history.commit()
  expect(missile.aim.target).toBe(target)
  restore(world, JSON.stringify(snapshot(world)))
  expect(schema.clone(world.first).aim.target).toBe(world.first.aim.target)
})

test("the cache that GSAP leaves on what it tweens is no data", () => {
  const tween = (target) => Object.assign(target, { _gsap: Object.assign(new Bag(), { target }) })
  const world = new World()
  const schema = createSchema(world, { position: { defaults: { x: 0 } } })
  const hero = world.add(tween({ position: tween({ x: 1 }) }))
  const history = createHistory(world)
  hero.position.x = 2
  history.commit()
  history.undo()
  const copies = [
    schema.clone(hero),
    snapshot(world).entities[0].components,
    schema.prefab({}).build({ position: hero.position }),
  ]
  expect(copies).toEqual(Array(3).fill({ position: { x: 1 } }))
  expect([hero._gsap.target, hero.position._gsap.target]).toEqual([hero, hero.position])
})

test("a schema that hot reload replaces stops its hooks", () => {
  const world = new World()
  const [older, newer, other] = [vi.fn(), vi.fn(), vi.fn()]
  createSchema(world, { body: { onRemove: older } })
  createSchema(world, { mesh: { onRemove: other } })
  createSchema(world, { body: { onRemove: newer } })
  world.remove(world.add({ body: {}, mesh: {} }))
  expect([older, newer, other].map((hook) => hook.mock.calls.length)).toEqual([0, 1, 1])
})

test("prefabOf answers after a restore, with no schedule", () => {
  const world = new World()
  const schema = createSchema(world)
  const rock = schema.prefab({ name: "rock", components: { hard: true } })
  rock.spawn()
  restore(world, JSON.stringify(snapshot(world)))
  expect(schema.prefabOf(world.first)).toBe(rock)
})
