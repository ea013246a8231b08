import { expect, test } from "vitest"
import { restore, snapshot, World } from "../../src/index.js"
import { refusal } from "../support/index.js"
import { createGame, reload } from "../support/saves.js"
import { Vector } from "../support/vector.js"

const nest = (depth, wrap = (inner) => [inner]) => Array.from({ length: depth }).reduce(wrap, 1)
const getter = Object.defineProperty({}, "now", { get: () => 1, enumerable: true })

test.each([
  [{ gun: { modes: [1, () => {}] } }, "gun.modes[1] of entity 1: it is a function"],
  [
    { "my look": new Map([["a", new Vector()]]) },
    '["my look"][0] of entity 1: it is an instance of Vector',
  ],
  [{ [Symbol("tag")]: 1 }, "[Symbol(tag)] of entity 1: its name is a symbol"],
  [{ a: { [Symbol("tag")]: 1 } }, "a[Symbol(tag)] of entity 1"],
  [{ kind: Symbol("orc") }, "kind of entity 1: it is a symbol"],
  [{ clock: getter }, "clock.now of entity 1: it is a getter"],
  [getter, "now of entity 1: it is a getter"],
  [new Vector(), "entity 1: it is an instance of Vector"],
  [{ list: new (class Stack extends Array {})() }, "an instance of Stack"],
  [{ size: new (class Big extends Vector {})() }, 'size of entity 1: its "encode" failed'],
  [{ hole: 1 }, '"encode" returned undefined'],
])("what cannot be saved is refused with its path (%#)", (entity, message) => {
  const { world, schema } = createGame({ hole: { encode() {}, create: () => 1 } })
  world.add(entity)
  expect(refusal("UNSAVABLE", () => snapshot(world, { schema }))).toContain(message)
})

test("methods need a named prefab and its schema, and plain data needs neither", () => {
  const { world, schema, unit } = createGame()
  schema.prefab({ name: "rock", components: { hard: true } }).spawn()
  const bare = { schema: false }
  expect(snapshot(world, bare).entities).toEqual([
    { id: 1, prefab: "rock", components: { hard: true } },
  ])
  unit.spawn()
  expect(refusal("UNSAVABLE", () => snapshot(world, bare))).toMatch(/"unit".*Pass the schema/)
  schema.prefab({ components: { roll() {} } }).spawn()
  expect(refusal("UNSAVABLE", () => snapshot(world, { schema }))).toMatch("Name the prefab")
})

test("data may nest 200 deep and no deeper, in both directions", () => {
  const game = createGame()
  const entity = game.world.add({ deep: nest(200, (inner) => new Map([[1, inner]])) })
  expect(reload(game).world.first.deep.size).toBe(1)
  const save = snapshot(game.world)
  expect(restore(new World(), save, { gameVersion: 1, migrate() {} }).size).toBe(1)
  entity.deep = [entity.deep]
  expect(refusal("LIMIT_EXCEEDED", () => snapshot(game.world)).length).toBeLessThan(200)
  for (const depth of [201, 100_000]) {
    save.entities[0].components.deep = "here"
    const text = JSON.stringify(save).replace('"here"', "[".repeat(depth) + "]".repeat(depth))
    refusal("LIMIT_EXCEEDED", () => restore(game.world, text))
  }
})

function savedGame() {
  const game = createGame()
  const parent = game.unit.spawn({ position: { x: 1 }, velocity: { x: 2 }, speed: 3 })
  game.world.add({ parent }, { disabled: ["parent"] })
  return { ...game, text: JSON.stringify(snapshot(game.world, { schema: game.schema })) }
}

test.each([
  [/.{20}$/, "", "INVALID_JSON", "line 1"],
  [/}$/, ",}", "INVALID_JSON", "comma"],
  [/^/, "// mine\n", "INVALID_JSON", "comment"],
  [/.*/, "[]", "INVALID_SAVE", "it is an array"],
  [/.*/, "null", "INVALID_SAVE", "it is null"],
  [/.*/, '{"version":7,"entities":[]}', "INVALID_SAVE", 'lacks "format"'],
  ["troupe-save", "other", "INVALID_SAVE", 'lacks "format"'],
  ['"format"', '"Format"', "INVALID_SAVE", 'Did you mean "format"?'],
  ['"version":3', '"version":3,"new":1', "INVALID_SAVE", '"new" is not a key'],
  ['"version":3', '"version":4,"new":1', "UNSUPPORTED_VERSION", "Update Troupe"],
  ['"version":3', '"version":"3"', "INVALID_SAVE", "without quotes"],
  ['"gameVersion":0', '"gameVersion":1', "UNSUPPORTED_VERSION", "game version 1"],
  ['"entities"', '"entitys"', "INVALID_SAVE", 'Did you mean "entities"?'],
  [
    '"prefabs"',
    '"Prefabs"',
    "INVALID_SAVE",
    'entities[0].Prefabs: "Prefabs" is not a key here. Did you mean "prefabs"?',
  ],
  [
    '"speed":"data"',
    '"speed":"Data"',
    "INVALID_SAVE",
    'components.speed: expected "data" or "encoded"',
  ],
  ['"id":2,', "", "INVALID_SAVE", "entities[1].id: it is missing"],
  ['"id":2', '"id":1', "INVALID_SAVE", "an earlier entity"],
  [
    '["unit"]',
    '["unti"]',
    "UNKNOWN_NAME",
    'entities[0].prefabs: the prefab "unti" is unknown. Did you mean "unit"?',
  ],
  ['"speed":3', '"Speed":3', "UNKNOWN_NAME", 'Did you mean "speed"?'],
  ['["parent"]', '["parnet"]', "UNKNOWN_NAME", 'Did you mean "parent"?'],
  ['"x":1', '"x":"1"', "INVALID_SAVE", 'entities[0].components.position.x: "1" is text'],
  ['"$ref":1', '"$ref":9', "INVALID_SAVE", "the id of an entity in the save"],
  ['"$ref":1', '"$Ref":1', "INVALID_SAVE", 'Did you mean "$ref"?'],
  ['"$ref":1', '"$ref":1,"a":1', "INVALID_SAVE", '"$$ref"'],
  ['"$ref":1', '"$shared":0', "INVALID_SAVE", "an index"],
  ['"$ref":1', '"$date":"1/2/2030"', "INVALID_SAVE", "with its zone"],
  ['"$ref":1', '"$date":"2030-01-31T12:00:00"', "INVALID_SAVE", "with its zone"],
  ['"$ref":1', '"$date":"2030-02-30T12:00:00Z"', "INVALID_SAVE", "with its zone"],
  ['"$ref":1', '"$date":"2030-01-31T25:00:00Z"', "INVALID_SAVE", "with its zone"],
  ['"$ref":1', '"$bigint":"1.5"', "INVALID_SAVE", "a whole number"],
  ['"$ref":1', '"$map":[[1]]', "INVALID_SAVE", "pairs"],
  ['"$ref":1', '"$Uint8Array":[1,256]', "INVALID_SAVE", "parent[1]: expected a number that fits"],
  ['"speed":3', '"parent":{"$ref":2}', "CYCLE", "entities[0].components.parent"],
  ['"speed":3', '"size":3', "CREATE_FAILED", "entities[0].components.size"],
])("a save with %s as %s is refused, and the world is untouched", (from, to, code, hint) => {
  const { world, schema, text } = savedGame()
  const { version } = world
  world.queue.add({})
  expect(
    refusal(code, () =>
      restore(
        world,
        text.replace(from, () => to),
        { schema },
      ),
    ),
  ).toContain(hint)
  expect([world.version, world.queue.size]).toEqual([version, 1])
})

test("an encoded component is not restored as bare data", () => {
  const { world, schema } = createGame()
  world.add({ velocity: new Vector() })
  expect(
    refusal("UNKNOWN_NAME", () => restore(world, snapshot(world, { schema }), { schema: false })),
  ).toMatch("Define this component")
})

test("a byte-order mark, CRLF, any key order and any script read as a clean file does", () => {
  const { world, schema, text } = savedGame()
  const reverse = (_, v) =>
    v?.constructor === Object ? Object.fromEntries(Object.entries(v).reverse()) : v
  const messy = `\uFEFF${JSON.stringify(JSON.parse(text), reverse, 2).replaceAll("\n", "\r\n")}`
  const before = world.entities
  restore(world, messy, { schema })
  expect(world.entities).toEqual(before)
  restore(world, text.replaceAll("speed", "速さ🚀"), { schema })
  expect(world.first["速さ🚀"]).toBe(3)
})

test("no save pollutes a prototype", () => {
  const evil = '{"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}}}'
  const game = createGame()
  game.world.add({ ...JSON.parse(evil), data: JSON.parse(evil), size: JSON.parse(evil) })
  const { first } = reload(game).world
  for (const owner of [first, first.data, first.size])
    expect(Object.keys(owner)).toContain("__proto__")
  for (const owner of [first, first.data, first.size, {}, new Vector()])
    expect(owner.bad).toBeUndefined()
})

test("an old save is migrated, on a copy", () => {
  const world = new World([{ hp: 3 }])
  const save = snapshot(world, { gameVersion: 1 })
  const migrate = (old) => {
    for (const { components } of old.entities) components.xp = components.hp * 10 + old.gameVersion
  }
  expect(refusal("UNSUPPORTED_VERSION", () => restore(world, save, { gameVersion: 2 }))).toMatch(
    '"migrate"',
  )
  restore(world, save, { gameVersion: 2, migrate })
  expect([world.first, save.entities[0].components]).toEqual([{ hp: 3, xp: 31 }, { hp: 3 }])
  restore(world, save, { gameVersion: 1, migrate })
  expect(world.first).toEqual({ hp: 3 })
  restore(world, save, { gameVersion: 2, migrate: (old) => ({ ...old, entities: [] }) })
  expect(world.size).toBe(0)
})

test("a migration that fails changes nothing", () => {
  const world = new World([{}])
  const save = snapshot(world)
  for (const migrate of [
    (old) => old.missing.key,
    async () => {},
    (old) => void old.entities.push(1),
  ]) {
    expect(
      refusal("INVALID_SAVE", () => restore(world, save, { gameVersion: 1, migrate })),
    ).toMatch("Migrating")
  }
  expect(world.id(world.first)).toBe(1)
})

test("bad arguments are refused", () => {
  const { world, schema } = createGame()
  for (const options of [
    schema,
    { schema: {} },
    { schema: createGame().schema },
    { version: 1 },
    { gameVersion: "1" },
  ]) {
    refusal("INVALID_ARGUMENT", () => snapshot(world, options))
  }
  refusal("NOT_A_FUNCTION", () => snapshot(world, { filter: world.with("a") }))
  refusal("INVALID_ARGUMENT", () => snapshot(world.with("a")))
  refusal("INVALID_SAVE", () => restore(world, undefined))
  refusal("INVALID_SAVE", () => schema.decode([]))
  refusal("INVALID_SAVE", () => schema.decode({ a: new Vector() }))
})

test.each(["2030-01-31 12:00:00Z", "2030-01-31T17:30:00.000+05:30", "2030-01-31T07:00:00-0500"])(
  "the time %s is read in its own zone",
  ($date) => {
    const { when } = createGame().schema.decode({ when: { $date } })
    expect(+when).toBe(Date.UTC(2030, 0, 31, 12))
  },
)
