import { expect, test } from "vitest"
import { record, refusal } from "../support/index.js"
import { createGame, dump, FIXTURE } from "./game.js"

async function started(json, options) {
  const game = createGame()
  const level = game.level(json, options)
  await level.start()
  return { ...game, level }
}

const ref = (name) => ({ $entity: name })
const namesIn = (world) => world.entities.map((entity) => entity.nameInLevel).join("")

test("a level of format version 1 makes what it always has", async () => {
  const { world, level, logged } = await started(FIXTURE)
  const mark = { madeByLevel: "harbour" }
  expect(dump(world)).toEqual([
    { ...mark, nameInLevel: "игрок", health: 100, sounds: ["<horn.ogg>"] },
    {
      ...mark,
      nameInLevel: "flagship",
      position: { x: 10.5, y: 2 },
      skin: "<steel.png>",
      stats: { mass: 9, drag: 2 },
      gun: true,
      health: 250,
      target: "#0",
    },
    { ...mark, health: 100, position: { x: 1, y: 2 }, parent: "#1" },
    { ...mark, health: 100, position: { x: -1, y: 2 }, parent: "#1" },
    { ...mark, nameInLevel: "宝箱", loot: { $entity: "data", n: null } },
  ])
  expect([world.with("gun").size, world.isEnabled(level.find("宝箱"))]).toEqual([0, false])
  expect(logged(1)).toBe("+steel.png +horn.ogg steer move")
})

test("a byte-order mark, CRLF, reversed keys and parsed data read as the clean file does", async () => {
  const reverse = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value
  const clean = dump((await started(FIXTURE)).world)
  for (const variant of [
    `\uFEFF${FIXTURE.replaceAll("\n", "\r\n")}`,
    JSON.stringify(JSON.parse(FIXTURE), reverse),
    JSON.parse(FIXTURE),
  ]) {
    expect(dump((await started(variant)).world)).toEqual(clean)
  }
})

test("both spellings of an accented name are one name", async () => {
  const { level } = await started({
    prefabs: { "caf\u00e9": { with: ["health"] } },
    entities: [{ name: "Zoe\u0308", prefab: "cafe\u0301" }],
  })
  expect([level.find("Zo\u00eb").health, level.find("Zoe\u0308").health]).toEqual([1, 1])
})

test("entities join as listed, each after those that it refers to, whatever the order of keys", async () => {
  const { world } = await started({
    entities: [
      { name: "a" },
      { name: "b", components: { second: ref("e"), first: { of: [ref("d")] } } },
      { name: "c" },
      { name: "d" },
      { name: "e" },
    ],
  })
  expect(namesIn(world)).toBe("adebc")
  expect(world.entities[3].first.of[0]).toBe(world.entities[1])
})

test("a chain of 100,000 references is ordinary data", async () => {
  const entities = Array.from({ length: 100_000 }, (_, i) => ({
    name: `n${i}`,
    components: i < 99_999 ? { next: ref(`n${i + 1}`) } : {},
  }))
  const { world, level } = await started({ entities })
  expect([world.size, world.first.nameInLevel]).toEqual([100_000, "n99999"])
  expect(level.find("n0").next === level.find("n1")).toBe(true)
})

test("documents compose: prefabs are shared, defaults merge, and the last name counts", async () => {
  const common = JSON.stringify({
    version: 1,
    name: "common",
    defaults: { position: { x: 1, y: 1 } },
    assets: { a: "a.png" },
    prefabs: { rock: { with: ["position"] } },
    systems: ["move"],
  })
  const own = {
    version: 1,
    name: "cave",
    defaults: { position: { y: 5 } },
    assets: { a: "a.png" },
    entities: [{ prefab: "rock" }],
    systems: ["steer", "move"],
  }
  const { world, logged } = await started([common, own])
  expect(dump(world)).toEqual([{ position: { x: 1, y: 5 }, madeByLevel: "cave" }])
  expect(logged(1)).toBe("+a.png move steer")
})

test("a level's defaults and prefabs stay out of the schema, and its data out of the document", async () => {
  const json = { defaults: { health: 9 }, prefabs: { p: { components: { bag: [1] } } } }
  const { schema, level } = await started(json)
  json.prefabs.p.components.bag.push(2)
  level.spawn("p").bag.push(3)
  expect(level.spawn("p").bag).toEqual([1])
  expect([schema.ensure({}, "health"), [...schema.prefabs.keys()]]).toEqual([1, ["coded"]])
})

test("spawn takes a prefab of the level or of the code, overrides and a name", async () => {
  const { world, schema, level } = await started(FIXTURE)
  const boat = level.spawn("boat", { position: { x: 3 } }, { name: "second" })
  expect([boat.position, level.find("second"), world.size]).toEqual([{ x: 3, y: 2 }, boat, 8])
  expect(level.spawn("coded").health).toBe(100)
  expect(level.spawn(schema.prefab({ components: { alive: undefined } })).alive).toBe(true)
  level.stop()
  expect(world.size).toBe(0)
})

test("a prefab's reference follows its name, and is left out while nobody has it", async () => {
  const { world, level } = await started(FIXTURE)
  expect(level.spawn("boat").target).toBe(world.first)
  world.remove(world.first)
  expect([level.find("игрок"), level.spawn("boat").target]).toEqual([undefined, undefined])
  const reborn = level.spawn("hull", {}, { name: "игрок" })
  expect(level.spawn("boat").target).toBe(reborn)
})

test("a name given inside a listener is found at once, and a clone does not take it", async () => {
  const { world, schema, level } = await started(FIXTURE)
  const found = []
  world.with("bell").onEntityAdded.subscribe(() => {
    found.push(level.spawn("hull", {}, { name: "echo" }), level.find("echo"))
  })
  world.add({ bell: true })
  world.add(schema.clone(found[0]))
  expect([found[1] === found[0], level.find("echo") === found[0]]).toEqual([true, true])
})

test("a restart swaps the entities in one batch", async () => {
  const { world, level } = await started(FIXTURE)
  const batches = record(world.onMembersChanged)
  await level.restart()
  expect(batches).toHaveLength(1)
})

test("misuse of a level is refused with the cause", async () => {
  const { world, level } = await started(FIXTURE)
  expect(refusal("UNKNOWN_NAME", () => level.spawn("Boat"))).toContain('mean "boat"')
  expect(refusal("UNKNOWN_NAME", () => level.asset("stel"))).toContain('mean "steel"')
  refusal("DUPLICATE_NAME", () => level.spawn("boat", {}, { name: "flagship" }))
  refusal("INVALID_ARGUMENT", () => level.spawn({}))
  refusal("INVALID_ARGUMENT", () => level.spawn("boat", "second"))
  refusal("INVALID_ARGUMENT", () => level.find())
  expect([world.size, level.asset("steel")]).toEqual([5, "<steel.png>"])
  level.stop()
  refusal("INVALID_STATE", () => level.spawn("boat"))
  refusal("INVALID_STATE", () => level.asset("steel"))
})

test("no name pollutes a prototype: each is data like any other", async () => {
  const body = '{ "__proto__": { "x": 1 }, "constructor": { "prototype": { "x": 1 } } }'
  const { level } = await started(`{
    "version": 1, "defaults": ${body}, "assets": { "__proto__": ${body} },
    "prefabs": { "__proto__": { "with": ["__proto__"], "components": { "position": ${body} } } },
    "entities": [
      { "name": "__proto__", "prefab": "__proto__" },
      { "name": "toString", "components": ${body} }
    ]
  }`)
  const [a, b] = [level.find("__proto__"), level.find("toString")]
  for (const object of [a, a.position, b]) {
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype)
    expect(Object.getOwnPropertyDescriptor(object, "__proto__").value).toEqual({ x: 1 })
  }
  expect([{}.x, level.find("constructor")]).toEqual([undefined, undefined])
})
