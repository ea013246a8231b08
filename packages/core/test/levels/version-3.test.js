import { expect, test } from "vitest"
import { createLevel, restore, snapshot } from "../../src/index.js"
import { refusal } from "../support/index.js"
import { createWorkshop, FIXTURE_3 } from "./workshop.js"

const WAVE = { wave: { defaults: { count: 10, speed: 1, timer: 0, drop: { ammo: 1 } } } }
const one = (components, version = 3) => ({ version, entities: [{ name: "a", components }] })
const refused = (json) =>
  refusal("INVALID_LEVEL", () => createLevel(createWorkshop(WAVE).schema, json))

const SAFE = {
  gold: 9007199254740993n,
  ledger: BigInt64Array.of(-1n, 2n),
  depths: Float32Array.of(0.5, Infinity),
  prices: Object.assign(Object.create(null), { constructor: 3 }),
  slots: [1, undefined],
  opened: new Date(NaN),
  health: "immortal",
  position: null,
}

/** The entity "a" of a new game that has loaded this level's export. */
async function reopen(level) {
  return (await createWorkshop(WAVE).start(JSON.stringify(level.export()))).find("a")
}

test("a level of format version 3 makes what it always has", async () => {
  const level = await createWorkshop().start(FIXTURE_3)
  const safe = level.find("safe")
  expect(safe).toMatchObject({ ...SAFE, tilt: -0, wind: { speed: 1, seed: 7 } })
  expect(Object.getPrototypeOf(safe.prices)).toBe(null)
  expect(level.export()).toEqual(JSON.parse(FIXTURE_3))
})

test.each(Object.entries(JSON.parse(FIXTURE_3).entities[0].components))(
  "version 2 cannot hold the fixture's %s",
  (name, value) => {
    expect(refused(one({ [name]: value }, 2))).toContain("new in format version 3")
  },
)

test("an export of any version holds what a save can, and opens again", async () => {
  const level = await createWorkshop(WAVE).start(one({}, 1))
  const odd = { ...SAFE, alive: "false", wave: { count: null, speed: 1, seed: 2 } }
  Object.assign(level.find("a"), odd)
  expect(level.export().version).toBe(3)
  expect(await reopen(level)).toMatchObject(odd)
})

test.each([
  [{ position: null }, '"position" has a default'],
  [{ quaternion: null }, '"quaternion" has a default'],
  [{ wave: { cont: 3 } }, 'Did you mean "count"?'],
  [{ wave: { drop: { amom: 3 } } }, 'Did you mean "ammo"?'],
])("%j is refused with its line, but opens and exports from an older level", async (said, hint) => {
  const message = refused(JSON.stringify(one(said), null, 1))
  expect(message).toMatch(/\(line \d+, column \d+\)/)
  expect(message).toContain(hint)
  const level = await createWorkshop(WAVE).start(one(said, 2))
  expect([level.find("a"), await reopen(level)]).toMatchObject([said, said])
})

test("words that only resemble a field, and null without a default, are accepted", async () => {
  const said = { wave: { time: 1, crop: 2, seed: 3, speed: 4 }, owner: null }
  expect((await createWorkshop(WAVE).start(one(said))).find("a")).toMatchObject(said)
})

test("a shared component is exported whole, since nothing merges into it", async () => {
  const shared = { rules: { defaults: { speed: 1, lives: 3 }, shared: true } }
  const level = await createWorkshop(shared).start({ entities: [{ name: "a", with: ["rules"] }] })
  level.find("a").rules = { speed: 2, lives: 3 }
  const again = await createWorkshop(shared).start(level.export())
  expect(again.find("a").rules).toEqual({ speed: 2, lives: 3 })
})

test("a prefab's shared component stays one object when a name passes to another entity", async () => {
  const prefabs = {
    orc: { components: { rules: { lives: 3 } } },
    spy: { components: { target: { $entity: "a" } } },
  }
  const { world, start } = createWorkshop({ rules: { shared: true } })
  const level = await start({
    prefabs,
    entities: [{ name: "a", prefab: "orc" }, { prefab: "spy" }],
  })
  const { rules } = world.remove(level.find("a"))
  expect(level.spawn("orc").rules).toBe(rules)
})

test.each(["push", "unshift"])(
  "what setup adds to an edited array by %s is not exported",
  async (add) => {
    const setup = (level) => void level.find("a").bag.items[add]({ gift: 1 })
    const level = await createWorkshop().start(one({ bag: { items: ["sword"] } }), { setup })
    level.find("a").bag.items.push("shield")
    expect(level.export()).toEqual(one({ bag: { items: ["sword", "shield"] } }))
  },
)

test.each([
  ["unshift", "push", ["sword", "gift"]],
  ["push", "unshift", ["gift", "sword"]],
])("an item like the one that setup added by %s keeps its place", async (add, edit, items) => {
  const setup = (level) => void level.find("a").bag.items[add]("gift")
  const level = await createWorkshop().start(one({ bag: { items: ["sword"] } }), { setup })
  level.find("a").bag.items[edit]("gift")
  expect(level.export()).toEqual(one({ bag: { items } }))
})

test("an asset of plain data is one object where it stands alone, and merges as a copy", async () => {
  const [table, $asset] = [{ x: 5, loot: ["gem"] }, "table"]
  const json = {
    assets: { table: "table.json" },
    prefabs: { chest: { components: { odds: { $asset } } } },
    entities: [
      { name: "a", prefab: "chest", components: { position: { $asset } } },
      { name: "b", prefab: "chest", components: { odds: { x: 6 } } },
    ],
  }
  const { world, start } = createWorkshop()
  const level = await start(json, { assets: { load: () => table } })
  expect(level.find("a").odds).toBe(table)
  expect(level.export()).toEqual({ version: 3, ...json })
  restore(world, JSON.stringify(snapshot(world)))
  expect([level.find("a").odds, level.find("a").position, level.find("b").odds, table.x]).toEqual([
    table,
    { ...table, y: 0 },
    { ...table, x: 6 },
    5,
  ])
})
