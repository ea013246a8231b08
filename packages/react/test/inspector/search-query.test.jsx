import { World } from "@troupe-ecs/core"
import fc from "fast-check"
import { expect, test } from "vitest"
import { Search } from "../../src/inspector/entities/search.js"
import { change } from "../support/index.jsx"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

function createWorld() {
  const world = new World([
    { enemyShot: true, bossTarget: true, health: 1 },
    { enemy: true, health: 3, name: "Old Tom", position: { x: -2, y: 0.5 }, bossTarget: true },
    { enemy: true, health: 5, team: "red", maxSpeed: 2, awake: false },
    { enemy: true, boss: true, health: 4, cell: new Float32Array([0.1, 7]) },
  ])
  world.first.target = world.entity(3)
  return world
}

test.each([
  ["enemy !boss health<5", [2]],
  ["  ENEMY  health <= 4 ", [2, 4]],
  ["enem", [1, 2, 3, 4]],
  ["!enemy", [1]],
  ["health>=4", [3, 4]],
  ["health=3", [2]],
  ["health==3", [2]],
  ["health != 3", [1, 3, 4]],
  ["!health>3", [1, 2]],
  ["position.x<-1", [2]],
  ["position.y", [2]],
  ["cell.0=0.1", [4]],
  ["maxspeed>1 team=RED awake=false", [3]],
  ['name="old tom"', [2]],
  ['"d t"', [2]],
  ["target=#3", [1]],
  ["!#1 !#2", [3, 4]],
  ["team<1", []],
  ["boss health<", [4]],
  ["boss health<- !", [4]],
  ["constructor.name=object", []],
])("%s finds %j", (text, ids) => {
  const world = createWorld()
  const { matches } = new Search(text).read(world, 0, 9)
  expect(matches.map((entity) => world.id(entity))).toEqual(ids)
})

test("no text makes it throw or change the world", () => {
  const world = createWorld()
  const before = JSON.stringify(world.entities)
  const unit = fc.constantFrom(...'!<>="#.- 1('.split(""), "health", "__proto__", "enemy")
  fc.assert(
    fc.property(fc.string({ unit }), (text) => new Search(text).read(world, 0, 9).total <= 4),
    { seed: 1, numRuns: 500 },
  )
  expect(JSON.stringify(world.entities)).toBe(before)
})

test("the named values are live columns, and a mistake is explained", async () => {
  const world = createWorld()
  const ui = await inspect(world)
  const cells = () => ui.all(".cell").map((cell) => cell.textContent.trim())
  await ui.type("Search entities", "enemy !boss health<5 position")
  expect(cells()).toEqual(["health", "position", "3", "-2 0.5"])
  await tick(() => (world.entity(2).health = 2))
  expect(cells()[2]).toBe("2")
  await ui.type("Search entities", "health<alert(1)")
  expect(ui.get("Entities").textContent).toBe('"alert(1)" is not a number, which < needs.')
})

test.each([
  ["Enter", "#2"],
  ["ArrowDown", "Select an entity"],
])("%s in the search box goes to the first result", async (key, shown) => {
  const ui = await inspect(createWorld())
  await ui.type("Search entities", "enemy")
  await change(() => ui.get("Search entities").focus())
  await ui.press(ui.get("Search entities"), key)
  expect(ui.root.activeElement).toBe(ui.get("Entities"))
  expect([ui.cursor().slice(0, 2), ui.details()]).toEqual(["#2", expect.stringContaining(shown)])
})
