import { Vector3 } from "three"
import { expect, test } from "vitest"
import { createLevel } from "../../src/index.js"
import { refusal } from "../support/index.js"
import { createWorkshop, FIXTURE_2 } from "./workshop.js"

const refused = (code, json) => refusal(code, () => createLevel(createWorkshop().schema, json))

test("a level of format version 2 makes what it always has", async () => {
  const { world, start, friends, childrenOf } = createWorkshop()
  const level = await start(FIXTURE_2)
  const [scout, hulk, office] = ["scout", "hulk", "office"].map(level.find)
  const tree = (entity) => {
    const { madeByLevel: _, nameInLevel: __, parent: ___, disabledByCascade: ____, ...own } = entity
    const off = Object.keys(own).filter((name) => !world.isComponentEnabled(entity, name))
    return [own, world.isEnabled(entity), off, ...childrenOf(entity).map(tree)]
  }
  const flash = (enabled) => [{ flash: 1 }, enabled, []]
  expect(tree(scout)).toEqual([
    { health: 1, stats: { mass: 9, drag: 1 }, gun: true, radar: true },
    true,
    ["gun"],
    [{ position: { x: 0, y: 2 }, health: 1 }, true, [], flash(true)],
    [{ position: { x: 0, y: 0 }, health: 1 }, true, [], [{ alive: true }, true, []]],
  ])
  expect(tree(hulk)).toEqual([
    { health: 1, range: Infinity, stats: { mass: 9 }, radar: true },
    false,
    ["health"],
    [{ position: { x: 0, y: 0 } }, false, [], flash(false)],
  ])
  expect(tree(office)[0]).toEqual({
    friends: new Map([
      [scout, { since: 3 }],
      [hulk, undefined],
    ]),
    keys: new Set(["red", "blue"]),
    built: new Date(Date.UTC(2030, 0, 31, 12)),
    tiles: Uint8Array.of(1, 0, 255),
    path: [new Vector3(1, 2, 3)],
  })
  expect(friends.sources(scout).entities).toEqual([office])
  expect(tree(level.spawn("wreck"))).toEqual(tree(hulk))
})

test("a date may be written in any zone", async () => {
  const components = { at: { $date: "2030-01-31 17:30:00+05:30" } }
  const level = await createWorkshop().start({ version: 2, entities: [{ name: "a", components }] })
  expect(level.find("a").at.toJSON()).toBe("2030-01-31T12:00:00.000Z")
})

const PREFABS = { tank: { with: ["health"], children: [{}] } }

test.each([
  [{ without: ["health"] }, '"without" is new in format version 2'],
  [{ prefabChildren: {} }, '"prefabChildren" is new in format version 2'],
  [{ components: { a: { $set: [] } } }, '"$set" is new in format version 2'],
])("version 1 has no %j", (entity, message) => {
  const json = { version: 1, prefabs: PREFABS, entities: [{ prefab: "tank", ...entity }] }
  expect(refused("INVALID_LEVEL", json)).toContain(message)
})

test.each([
  ["UNKNOWN_NAME", { without: ["helth"] }, 'Did you mean "health"?'],
  ["UNKNOWN_NAME", { prefabChildren: { 1: null } }, "no such child. It inherits 1"],
  ["UNKNOWN_NAME", { without: ["health"], disabled: ["health"] }, "there is no component here"],
  ["INVALID_LEVEL", { prefabChildren: { turret: null } }, `a child's index, such as "0"`],
  ["INVALID_LEVEL", { prefabChildren: { 0: { components: { health: "2,5" } } } }, "is text"],
  ["INVALID_LEVEL", { components: { health: { $remove: true } } }, 'use "without"'],
  ["INVALID_LEVEL", { components: { quaternion: { x: { $remove: true } } } }, "needs plain data"],
  ["INVALID_LEVEL", { components: { a: { $Uint8Array: [256] } } }, "a number that fits"],
  [
    "INVALID_LEVEL",
    { components: { a: { $date: "2030-02-30T00:00:00Z" } } },
    "a time with its zone",
  ],
  ["UNKNOWN_NAME", { components: { a: { $class: ["Vektor3", {}] } } }, 'mean "Vector3"'],
])("%s for %j", (code, entity, message) => {
  const json = { version: 2, prefabs: PREFABS, entities: [{ prefab: "tank", ...entity }] }
  expect(refused(code, json)).toContain(message)
})

test("a child and a component of a prefab from code can be changed and dropped", async () => {
  const { schema, start, childrenOf } = createWorkshop({
    speed: { defaults: 2, requires: ["position"] },
  })
  const wheel = schema.prefab({ components: { health: 5, spin() {} } })
  schema.prefab({ name: "cart", components: { speed: undefined }, children: [wheel, wheel] })
  const prefabChildren = { 0: null, 1: { components: { health: 6 } } }
  const entities = [{ name: "a", prefab: "cart", without: ["position"], prefabChildren }]
  const cart = (await start({ version: 2, entities })).find("a")
  expect([cart.speed, cart.position]).toEqual([2, undefined])
  expect(childrenOf(cart).map(({ health, spin }) => [health, typeof spin])).toEqual([
    [6, "function"],
  ])
})
