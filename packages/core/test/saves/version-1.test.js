// Players have saves in this format. The fixture never changes, and every release has to open it.
import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { restore, snapshot } from "../../src/index.js"
import { createGame } from "../support/saves.js"

const text = readFileSync(new URL("../fixtures/save-v1.json", import.meta.url), "utf8")

test("a version 1 save opens", () => {
  const { world, schema } = createGame()
  const ids = restore(world, text, { schema, gameVersion: 3 })
  const [unit, child, last] = world
  expect([...ids.keys()]).toEqual([1, 2, 4])
  expect([unit.health, unit.dead, unit.velocity.length(), unit.bag[0].dead]).toEqual([
    7,
    false,
    5,
    true,
  ])
  expect([unit.team.name, child.team === unit.team, unit.team.leader === unit]).toEqual([
    "Ærø 赤",
    true,
    true,
  ])
  expect(last).toStrictEqual({
    health: "5",
    $price: 2,
    odd: [
      NaN,
      Infinity,
      -Infinity,
      -0,
      -12345678901234567890n,
      undefined,
      new Date(Date.UTC(2030, 0, 31, 12)),
      new Date(NaN),
      new Map([["a", 1]]),
      new Set([null]),
      Object.assign(Object.create(null), { a: 1 }),
      Float32Array.of(0.5, NaN),
      BigUint64Array.of(1n),
      { $ref: 1 },
    ],
  })
  expect([world.isEnabled(unit), world.isEnabled(child)]).toEqual([false, false])
  world.enable(unit)
  expect([world.with("parent").first === child, world.with("team").size]).toEqual([true, 1])
})

test("a version 1 save is saved again whole, in the newest version", () => {
  const { world, schema } = createGame()
  const options = { schema, gameVersion: 3 }
  restore(world, text, options)
  const expected = { ...JSON.parse(text.replace('"id": 4', '"id": 3')), version: 3 }
  for (const entity of expected.entities) if (entity.prefabs) entity.prefab = "unit"
  expect(snapshot(world, options)).toStrictEqual(expected)
})
