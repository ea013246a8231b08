import { createRequire } from "node:module"
import Ajv from "ajv"
import fc from "fast-check"
import { expect, test } from "vitest"
import { TroupeError } from "../../src/index.js"
import { readDocument } from "../../src/documents/parse/document.js"
import { createGame, FIXTURE } from "./game.js"
import { FIXTURE_2, FIXTURE_3 } from "./workshop.js"

const schema = createRequire(import.meta.url)("@troupe-ecs/core/level.schema.json")
const validate = new Ajv({ allowUnionTypes: true }).compile(schema)

function passes(action) {
  try {
    action()
    return true
  } catch (error) {
    expect(error).toBeInstanceOf(TroupeError)
    return false
  }
}

/** Each object and array in a document. */
const containers = (value) =>
  typeof value === "object" && value ? [value, ...Object.values(value).flatMap(containers)] : []

const KEYS = [
  ...new Set(containers(JSON.parse(FIXTURE)).flatMap(Object.keys)),
  ...["", "$", "$other", "Name"],
]
const VALUES = [null, true, 1, 2, "", "hull", [], [""], ["hull"], [1], [{}], {}, { "": 1 }].concat([
  { $entity: "игрок" },
  { $asset: "horn" },
  { $asset: 1 },
  { $x: 1 },
  { $$x: 1 },
  undefined,
])

/** Puts a value under a key, or with `undefined` takes the key away. Returns the old value. */
function edit(container, key, value) {
  const old = container[key]
  if (value === undefined) delete container[key]
  else container[key] = value
  return old
}

const keysFor = (container) => (Array.isArray(container) ? [0] : KEYS)

test("the JSON Schema and the reader agree on every single edit of a level", () => {
  const document = JSON.parse(FIXTURE)
  const verdicts = { true: 0, false: 0 }
  const disagreements = []
  for (const container of containers(document)) {
    for (const key of keysFor(container)) {
      for (const value of VALUES) {
        if (value === undefined && key === 0) continue
        const old = edit(container, key, value)
        const valid = validate(document)
        verdicts[valid]++
        if (valid !== passes(() => readDocument(document, "it"))) disagreements.push([key, value])
        edit(container, key, old)
      }
    }
  }
  expect(disagreements).toEqual([])
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000)
})

test("they agree on the later versions too, and that no version has a later one's keys", () => {
  const document = JSON.parse(FIXTURE_2)
  const keys = [
    "without",
    "prefabChildren",
    "disabled",
    "entity",
    "0",
    "01",
    "$remove",
    "$set",
    "$map",
    "x",
  ]
  const values = [
    null,
    true,
    "NaN",
    [],
    ["a"],
    [[1]],
    {},
    { 0: null },
    { $remove: true },
    { $set: [] },
    { $bigint: "1" },
    { $null: true },
  ]
  const verdicts = { true: 0, false: 0 }
  const disagreements = []
  for (const edited of [document, JSON.parse(FIXTURE), JSON.parse(FIXTURE_3)]) {
    for (const container of containers(edited)) {
      for (const key of Array.isArray(container) ? [0] : keys) {
        for (const value of values) {
          const old = edit(container, key, value)
          const valid = validate(edited)
          verdicts[valid]++
          if (valid !== passes(() => readDocument(edited, "it")))
            disagreements.push(JSON.stringify(container))
          edit(container, key, old)
        }
      }
    }
  }
  expect(disagreements).toEqual([])
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000)
})

test("a damaged level is refused with a coded error, or else starts and stops cleanly", async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...VALUES)), { maxLength: 2 })
  const check = async (list) => {
    const document = JSON.parse(FIXTURE)
    for (const [at, key, value] of list) {
      const container = containers(document).at(at % containers(document).length)
      const keys = keysFor(container)
      edit(container, keys[key % keys.length], structuredClone(value))
    }
    const game = createGame()
    let level
    if (!passes(() => (level = game.level(JSON.stringify(document))))) return
    await level.start()
    expect(level.state).toBe("running")
    level.stop()
    expect(game.world.size).toBe(0)
  }
  await fc.assert(fc.asyncProperty(edits, check), { seed: 1, numRuns: 500 })
})
