// Which prefab an entity is of, and what a level may change of a prefab.
import { expect, test } from "vitest"
import { registryOf } from "../../src/components/registry.js"
import {
  createHistory,
  createLevel,
  createSchema,
  createTransforms,
  defineRelation,
  World,
} from "../../src/index.js"
import { createPrefab } from "../../src/prefabs/prefab.js"
import { names, refusal } from "../support/index.js"

function setUp() {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  const definitions = { at: { defaults: { x: 0 } }, speed: { defaults: 1, requires: ["at"] } }
  const schema = createSchema(world, definitions, { hierarchy })
  const named = (name, rest) => schema.prefab({ name, components: { name }, ...rest })
  const edited = (base, edits, rest) =>
    createPrefab(registryOf(schema), { extends: [base], ...rest }, edits)
  return { world, hierarchy, schema, named, edited }
}

test("a schema lists its components and its hierarchy", () => {
  const { schema, hierarchy } = setUp()
  expect(schema.components).toEqual(["at", "speed"])
  expect(schema.hierarchy).toBe(hierarchy)
})

test("prefabOf knows spawned, built, pooled and cloned entities, and children", () => {
  const { world, schema, named } = setUp()
  const gun = named("gun")
  const tank = named("tank", { children: [gun] })
  tank.spawn()
  const pooled = gun.pool().spawn()
  const entities = [...world, gun.build(), schema.clone(pooled), { ...pooled }]
  const found = entities.map((entity) => schema.prefabOf(entity))
  expect(found).toEqual([tank, gun, gun, gun, gun, undefined])
  expect(Reflect.ownKeys(pooled)).toEqual(["name"])
  refusal("NOT_AN_OBJECT", () => schema.prefabOf(3))
})

test("a clone of a pooled entity is not the pool's", () => {
  const { world, schema, named } = setUp()
  const pool = named("shot").pool()
  world.remove(world.add(schema.clone(pool.spawn())))
  world.sync()
  expect(pool.available).toBe(0)
})

test("prefabOf gives the prefab that a level names", async () => {
  const { world, schema, named } = setUp()
  const tank = named("tank", { children: [named("gun")] })
  const prefabs = { boss: { extends: "tank" } }
  const entities = [{ prefab: "tank" }, { prefab: "boss", with: ["at"] }, {}]
  await createLevel(schema, { version: 1, prefabs, entities }).start()
  const found = world.entities.map((entity) => schema.prefabOf(entity))
  expect(found.map((prefab) => prefab?.name)).toEqual(["tank", "gun", "boss", "gun", undefined])
  expect(found[0]).toBe(tank)
})

test("children nest 200 deep in a level, by name or in place, and no deeper", async () => {
  const chain = (depth) => ({
    version: 1,
    prefabs: Object.fromEntries(
      Array.from({ length: depth + 1 }, (_, i) => [`p${i}`, { children: i ? [`p${i - 1}`] : [] }]),
    ),
    entities: [{ prefab: `p${depth}` }],
  })
  const nest = (depth) => (depth ? { children: [nest(depth - 1)] } : { components: { at: {} } })
  for (const level of [chain, (depth) => ({ version: 1, entities: [nest(depth)] })]) {
    const { world, schema } = setUp()
    await createLevel(schema, level(200)).start()
    expect(world.size).toBe(201)
    refusal("LIMIT_EXCEEDED", () => createLevel(schema, level(201)))
  }
})

test("an edit replaces a child in its place or drops it, and variants inherit that", () => {
  const { world, schema, named, edited } = setUp()
  const tank = named("t", { children: [named("a"), named("b"), named("c")] })
  const children = new Map([[0, null]]).set(1, named("B"))
  const light = edited(tank, { children }, { children: [named("d")] })
  schema.prefab({ extends: [light, tank] }).spawn()
  edited(light, { children: new Map([[1, null]]) }).spawn()
  tank.spawn()
  expect(names(world)).toBe("tBcd" + "tBd" + "tabc")
  refusal("INVALID_DEFINITION", () => edited(tank, { children: new Map([[3, null]]) }))
})

test("an edit drops a component, even a required or disabled one, until a variant names it", () => {
  const { schema, edited } = setUp()
  const car = schema.prefab({ components: { speed: 2, at: { x: 5 } }, disabled: ["at"] })
  const ghost = edited(car, { without: ["at"] })
  const again = schema.prefab({ extends: [ghost], components: { at: {} } })
  expect([ghost.spawn(), again.spawn()]).toStrictEqual([{ speed: 2 }, { speed: 2, at: { x: 0 } }])
})

test("prefabOf is right in listeners and guards, after a refusal, and after much churn", () => {
  const { world, schema, named } = setUp()
  const [egg, chick] = [named("egg"), named("chick")]
  const heard = []
  world.onEntityAdded.subscribe((entity) => heard.push(schema.prefabOf(entity)?.name))
  world.guard("hot", (_, hot) => {
    world.add({})
    chick.spawn()
    if (hot) throw new Error("too hot")
  })
  egg.spawn({ hot: false })
  expect(() => egg.spawn({ hot: true })).toThrow("too hot")
  const expected = ["egg", undefined, "chick", undefined, "chick"]
  const namesOf = () => world.entities.map((entity) => schema.prefabOf(entity)?.name)
  expect(heard).toEqual(expected)
  for (let i = 0; i < 3000; i++) world.remove(chick.spawn())
  expect(namesOf()).toEqual(expected)
})

test("prefabOf knows an entity that a rewind brings back", () => {
  const { world, schema, named } = setUp()
  const [tank, shot] = [named("tank"), named("shot")]
  const entity = tank.spawn()
  const history = createHistory(world, { schema })
  const before = history.checkpoint()
  world.remove(entity)
  for (let i = 0; i < 3000; i++) world.remove(shot.spawn())
  history.rewind(before)
  expect(schema.prefabOf(entity)).toBe(tank)
})

test("a child with a local pose is placed on its parent, in each life of a pool", () => {
  const { world, hierarchy, schema } = setUp()
  const transforms = createTransforms(hierarchy)
  const turret = schema.prefab({ components: { local: { position: { x: 0, y: 1, z: 0 } } } })
  const tanks = schema.prefab({ children: [turret, turret] }).pool(1)
  for (const x of [5, 7]) {
    const tank = tanks.spawn({ position: { x, y: 0, z: 0 } })
    const [left, right] = hierarchy.sources(tank)
    right.local.position.y += 1
    transforms.update()
    expect([left.position, right.position]).toEqual([1, 2].map((y) => ({ x, y, z: 0 })))
    world.remove(tank)
    world.sync()
  }
})
