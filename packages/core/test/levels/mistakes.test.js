import { expect, test } from "vitest"
import { createLevel, createSchedule, createSchema, World } from "../../src/index.js"
import { refusal } from "../support/index.js"
import { createGame, FIXTURE } from "./game.js"

const refused = (code, json, options) => refusal(code, () => createGame().level(json, options))
const one = (components) => ({ entities: [{ components }] })
const nest = (depth) => (depth === 0 ? 1 : [nest(depth - 1)])

test("a message about text has the path, the line, the cause and the nearest name", () => {
  const text = '{ "version": 1,\r\n  "entities": [{},\r\n    { "prefab": "Coded" }] }'
  expect(refused("UNKNOWN_NAME", text)).toBe(
    'In the level, at entities[1].prefab (line 3, column 7): there is no prefab "Coded". Did you mean "coded"?',
  )
})

test.each([
  ["INVALID_JSON", '{ "version": 1, }', "line 1, column 15: a trailing comma"],
  ["INVALID_JSON", ['{"version":1}', "// hi"], "Document 2 of the level is not valid JSON"],
  ["INVALID_LEVEL", "[]", "expected an object, and found an array"],
  ["INVALID_LEVEL", "{}", '"version" is missing'],
  ["INVALID_LEVEL", '{ "Version": 1 }', 'Did you mean "version"?'],
  ["INVALID_LEVEL", { version: "1" }, "Write it without quotes"],
  ["UNSUPPORTED_VERSION", { version: 4, layers: [] }, "format version 4"],
  [
    "INVALID_LEVEL",
    { entites: [] },
    'at entites: "entites" is not a key here. Did you mean "entit',
  ],
  ["INVALID_LEVEL", { entities: [{ position: {} }] }, 'Choose from "name", "prefab", "components"'],
  ["INVALID_LEVEL", { entities: { a: {} } }, "at entities: expected an array"],
  ["INVALID_LEVEL", one({ health: "5" }), 'components.health: "5" is text, and the default is a'],
  ["INVALID_LEVEL", one({ position: { x: "1,5" } }), 'position.x: "1,5" is text'],
  ["INVALID_LEVEL", { defaults: { health: "1e3" } }, "defaults.health"],
  ["INVALID_LEVEL", { defaults: { path: [0] }, ...one({ path: [1, "2"] }) }, "path[1]"],
  ["INVALID_LEVEL", one({ position: { x: "n/a" } }), "Write a number like 1234.5"],
  ["INVALID_LEVEL", one({ position: { x: null } }), "expected a number, and found null"],
  ["INVALID_LEVEL", one({ alive: "False" }), "Write true or false"],
  ["INVALID_LEVEL", one({ Health: 5 }), 'Did you mean "health"?'],
  ["INVALID_LEVEL", one({ postion: {} }), 'Did you mean "position"?'],
  ["INVALID_LEVEL", { defaults: { haelth: 1 } }, 'Did you mean "health"?'],
  ["INVALID_LEVEL", one({ position: { X: 1 } }), 'position.X: "X" is unknown. Did you mean "x"?'],
  ["INVALID_LEVEL", one({ position: [1, 2] }), "expected an object like its default"],
  ["INVALID_LEVEL", one({ target: "boss" }), 'expected { "$entity": "boss" }'],
  ["INVALID_LEVEL", one({ a: { $Entity: "boss" } }), 'Did you mean "$entity"?'],
  ["INVALID_LEVEL", one({ a: { $entity: "boss", x: 1 } }), "the only key"],
  ["INVALID_LEVEL", one({ a: () => {} }), "only JSON data, and this is a function"],
  ["INVALID_LEVEL", one({ madeByLevel: "x" }), "the level sets"],
  ["INVALID_LEVEL", { defaults: { a: { $entity: "x" } } }, "Put this in a prefab"],
  ["UNKNOWN_NAME", { systems: ["mvoe"] }, 'systems[0]: there is no system "mvoe". Did you mean'],
  ["UNKNOWN_NAME", { systems: ["constructor"] }, "there is no system"],
  [
    "UNKNOWN_NAME",
    { prefabs: { a: { children: ["codd"] } } },
    "prefabs.a.children[0]: there is no",
  ],
  ["UNKNOWN_NAME", one({ a: { $entity: "x" } }), 'a.$entity: there is no entity "x"'],
  ["UNKNOWN_NAME", { defaults: { a: { $asset: "x" } } }, 'there is no asset "x"'],
  ["UNKNOWN_NAME", { entities: [{ with: ["helth"] }] }, 'no default. Did you mean "health"?'],
  ["UNKNOWN_NAME", { entities: [{ prefab: "coded", disabled: ["helth"] }] }, 'mean "health"'],
  [
    "DUPLICATE_NAME",
    { entities: [{ name: "a" }, { name: "a" }] },
    "also in the level, at entities",
  ],
  ["DUPLICATE_NAME", [FIXTURE, { version: 1, prefabs: { hull: {} } }], "also in document 1"],
  ["DUPLICATE_NAME", [FIXTURE, { version: 1, assets: { steel: "tin.png" } }], 'asset "steel"'],
  ["DUPLICATE_NAME", '{"version":1,"prefabs":{"a":{},\n"a":{}}}', "prefabs.a (line 2, column 1)"],
  ["CYCLE", { prefabs: { a: { extends: "b" }, b: { children: ["a"] } } }, '"a" → "b" → "a"'],
  ["CYCLE", { entities: [{ name: "a", components: { parent: { $entity: "a" } } }] }, '"a" → "a"'],
])("%s for %j", (code, json, message) => {
  expect(refused(code, json)).toContain(message)
})

test("a prefab's values stand in for defaults when typos are looked for", () => {
  const prefabs = { car: { components: { speed: 3 } } }
  for (const components of [{ speed: "4" }, { sepeed: 4 }]) {
    refused("INVALID_LEVEL", { prefabs, entities: [{ prefab: "car", components }] })
  }
})

test("new names that only resemble known ones, and a component that is null, are accepted", async () => {
  const { world, level } = createGame()
  const components = {
    energy: 1,
    layer: 1,
    team2: 1,
    scaleY: 1,
    health: null,
    position: { z: 1 },
  }
  const defaults = { enemy: true, player: true, team1: true, scaleX: 1 }
  await level({ defaults, ...one(components) }).start()
  expect(world.first).toMatchObject(components)
})

test("a component that only one of several bases still has may be dropped or disabled", async () => {
  const prefabs = {
    tank: { components: { gun: 1 } },
    wreck: { extends: "tank", without: ["gun"] },
    both: { extends: ["tank", "wreck"] },
  }
  const entities = [
    { prefab: "both", without: ["gun"] },
    { prefab: "both", disabled: ["gun"] },
  ]
  const { world, level } = createGame()
  await level({ version: 2, prefabs, entities }).start()
  expect(world.entities.map(({ gun }) => gun)).toEqual([undefined, undefined])
  refused("UNKNOWN_NAME", {
    version: 2,
    prefabs,
    entities: [{ prefab: "wreck", without: ["gun"] }],
  })
})

test("a value may be of the kind that the last of several bases has", async () => {
  const prefabs = {
    sign: { components: { label: "none" } },
    numbered: { extends: "sign", components: { label: 2 } },
  }
  const entities = [{ prefab: ["numbered", "sign"], components: { label: "exit" } }]
  const { world, level } = createGame()
  const first = level({ version: 2, prefabs, entities })
  await first.start()
  const copy = createGame()
  await copy.level(first.export()).start()
  expect([world.first.label, copy.world.first.label]).toEqual(["exit", "exit"])
  refused("INVALID_LEVEL", {
    version: 2,
    prefabs,
    entities: [{ prefab: ["sign", "numbered"], components: { label: "exit" } }],
  })
})

test("a base that only requires a component has no say in its kind", async () => {
  const world = new World()
  const schema = createSchema(world, { gun: { requires: ["ammo"] }, ammo: { defaults: 5 } })
  const prefabs = { cheat: { components: { ammo: true } }, armed: { components: { gun: 1 } } }
  const entities = [{ prefab: ["cheat", "armed"], components: { ammo: "endless" } }]
  await createLevel(schema, { version: 2, prefabs, entities }).start()
  expect(world.first.ammo).toBe("endless")
})

test("dropping a component drops what only it required, though a base disables that", async () => {
  const world = new World()
  const schema = createSchema(world, { armour: { requires: ["health"] }, health: { defaults: 5 } })
  const prefabs = {
    knight: { components: { armour: 3, speed: 1 }, disabled: ["health"] },
    ghost: { extends: "knight", without: ["armour"] },
  }
  const entities = [{ prefab: "ghost" }, { prefab: "knight", without: ["armour"] }]
  const level = createLevel(schema, { version: 2, prefabs, entities })
  await level.start()
  const ghost = { speed: 1, madeByLevel: "level" }
  expect(world.entities).toEqual([ghost, ghost])
  const copy = createSchema(new World(), {
    armour: { requires: ["health"] },
    health: { defaults: 5 },
  })
  await createLevel(copy, level.export()).start()
  expect(copy.world.entities).toEqual(world.entities)
})

test("checking a level runs none of the schema's functions", () => {
  const calls = []
  const spy = (value) => (calls.push(value), { ...value })
  const defaults = new (class Body {})()
  const schema = createSchema(new World(), { body: { defaults, create: spy, encode: spy } })
  const prefabs = { crate: { components: { body: { mass: 2 } } } }
  createLevel(schema, { version: 3, prefabs, entities: [{ prefab: "crate" }] })
  expect(calls).toEqual([])
})

test("nesting of 200 loads, and deeper or endless nesting is refused", async () => {
  await createGame()
    .level({ defaults: { a: nest(198) } })
    .start()
  const loop = { children: [] }
  loop.children.push(loop)
  refused("LIMIT_EXCEEDED", { defaults: { a: nest(199) } })
  refused("LIMIT_EXCEEDED", { entities: [loop] })
  const deep = `${"[".repeat(100_000)}${"]".repeat(100_000)}`
  expect(refused("LIMIT_EXCEEDED", `{"version":1,"defaults":{"a":${deep}}}`).length).toBeLessThan(
    200,
  )
})

const chain = (length, link) =>
  Object.fromEntries(Array.from({ length }, (_, i) => [`p${i}`, i ? link(`p${i - 1}`) : {}]))

test("a chain of prefabs deeper than 200 is refused", () => {
  refused("LIMIT_EXCEEDED", { prefabs: chain(20_000, (base) => ({ extends: base })) })
})

test("a level is refused beyond exactly 1,000,000 entities, before any is made", () => {
  const prefabs = chain(6, (child) => ({ children: Array(10).fill(child) }))
  const upTo = (extra) => [...Array(9).fill({ prefab: "p5" }), ...Array(extra).fill({})]
  expect(createGame().level({ prefabs, entities: upTo(1) }).state).toBe("stopped")
  expect(refused("LIMIT_EXCEEDED", { prefabs, entities: upTo(2) })).toContain("entities[10]")
  refused("LIMIT_EXCEEDED", { prefabs: chain(60, (child) => ({ children: [child, child] })) })
})

test("what the code fails to supply is refused by createLevel", () => {
  expect(refused("INVALID_ARGUMENT", FIXTURE, { schedule: false })).toContain("{ schedule }")
  expect(refused("INVALID_ARGUMENT", FIXTURE, { assets: undefined })).toContain("{ load }")
  refused("INVALID_ARGUMENT", {}, { assets: () => {} })
  refused("INVALID_ARGUMENT", {}, { schedule: createSchedule(new World()) })
  refused("INVALID_ARGUMENT", {}, { setUp() {} })
  refused("NOT_A_FUNCTION", { systems: ["a"] }, { systems: { a: { run() {} } } })
  refused("UNKNOWN_NAME", { systems: ["a"] }, { systems: { a: { system() {}, phase: "x" } } })
  refusal("INVALID_ARGUMENT", () => createLevel(new World(), { version: 1 }))
  const flat = () =>
    createLevel(createSchema(new World()), { version: 1, entities: [{ children: [{}] }] })
  expect(refusal("INVALID_LEVEL", flat)).toContain("hierarchy")
})
