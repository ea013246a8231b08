import { fireEvent } from "@testing-library/react"
import { createLevel, createSchema, World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { change } from "../support/index.jsx"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

const crowd = (length, make = () => ({})) => new World(Array.from({ length }, (_, i) => make(i)))

class Turret {
  get ammo() {
    return 3
  }
  fire() {}
}

test("rows show id, name and components, and follow the world", async () => {
  const world = new World([{ name: "ship", health: 0, gone: undefined }, new Turret()])
  const ui = await inspect(world)
  expect(ui.rows()).toEqual(["#1 ship health", "#2 Turret ammo"])
  await tick(() => {
    world.remove(world.first)
    world.add({ [Symbol("tag")]: true }, { disabled: true })
  })
  expect(ui.rows()).toEqual(["#2 Turret ammo", "#3 (disabled) Symbol(tag)"])
})

test("search finds ids, components and names, needs every word, and makes no query", async () => {
  const world = new World([
    { name: "Red Baron", health: 0 },
    { name: "wing 1", health: 1, shield: undefined },
    new Turret(),
  ])
  const ui = await inspect(world)
  for (const [text, ids] of Object.entries({
    "#1": [1],
    1: [1, 2],
    "#9": [],
    HEAL: [1, 2],
    "health baron": [1],
    "#2 baron": [],
    shield: [],
    turret: [3],
    ammo: [3],
    fire: [],
    "(": [],
    " ": [1, 2, 3],
  })) {
    await ui.type("Search entities", text)
    expect([text, ui.ids()]).toEqual([text, ids])
  }
  expect(world.queries()).toEqual([])
})

test("search finds an entity by its name in a level", async () => {
  const world = new World()
  const entities = [{ components: {} }, { name: "gate", components: {} }]
  await createLevel(createSchema(world, {}), { version: 1, name: "keep", entities }).start()
  const ui = await inspect(world)
  await ui.type("Search entities", "gate")
  expect(ui.rows()).toEqual([expect.stringMatching(/^#2 gate/)])
})

test("a search stays live, and Escape clears it before it closes the panel", async () => {
  const world = new World([{ hot: true }, {}])
  const ui = await inspect(world)
  await ui.type("Search entities", "hot")
  await tick(() => (world.entity(2).hot = true))
  expect(ui.ids()).toEqual([1, 2])
  await ui.press(ui.get("Search entities"), "Escape")
  expect(ui.get("Search entities").value).toBe("")
  await ui.press(ui.get("Search entities"), "Escape")
  expect(ui.has("Search entities")).toBe(false)
})

test("a search of a large world is spread over samples, and skips what left meanwhile", async () => {
  const world = crowd(12_000, (i) => (i % 4000 === 3999 ? { rare: true } : {}))
  const ui = await inspect(world)
  await ui.type("Search entities", "rare")
  expect(ui.ids()).not.toContain(12_000)
  world.remove(world.entity(4000))
  await tick()
  await tick()
  expect(ui.ids()).toEqual([8000, 12_000])
})

test("in a large world, a search shows at the next sample who came and who went", async () => {
  const world = crowd(30_000, (i) => (i === 0 ? { bullet: true } : {}))
  const ui = await inspect(world)
  await ui.type("Search entities", "bullet")
  for (let i = 0; i < 6; i++) await tick()
  const pooled = world.first
  for (let i = 1; i <= 3; i++) {
    await tick(() => world.add(world.remove(pooled)))
    expect(ui.ids()).toEqual([30_000 + i])
    expect(ui.frame.textContent).toContain("1 found")
  }
})

test("only the rows in view are read and rendered, wherever the list is scrolled", async () => {
  const read = vi.fn(() => 1)
  const world = crowd(5000, () => Object.defineProperty({}, "health", { get: read }))
  const ui = await inspect(world)
  await change(() => fireEvent.scroll(ui.get("Entities"), { target: { scrollTop: 24 * 3000 } }))
  read.mockClear()
  await tick()
  expect(ui.ids()).toContain(3001)
  expect(ui.ids().length).toBeLessThan(40)
  expect(read.mock.calls.length).toBe(ui.ids().length)
})

test("the keyboard reaches every row", async () => {
  const [world, onSelect] = [crowd(1000), vi.fn()]
  const ui = await inspect(world, { onSelect })
  const keys = "Enter End Enter ArrowDown ArrowUp Enter Home ArrowUp PageDown Enter"
  for (const key of keys.split(" ")) await ui.press(ui.get("Entities"), key)
  expect(onSelect.mock.calls.map(([entity]) => world.id(entity))).toEqual([1, 1000, 999, 20])
})

test("queries show their conditions and live sizes", async () => {
  const world = new World([{ health: 0, team: "red" }])
  const dying = (e) => e.health <= 0
  const team = (e) => e.team
  const query = world.with("health").without("ghost").withAny("a", "team")
  expect(
    query.where(dying, { poll: false }).size + world.groupBy(team, { poll: true }).get("red").size,
  ).toBe(2)
  const ui = await inspect(world)
  await ui.clickText("Queries")
  await tick(() => world.add({ health: 5, team: "red" }))
  expect(ui.rows()).toEqual(
    expect.arrayContaining([
      "with(health) without(ghost) withAny(a, team) where(dying, poll: false) 1",
      'groupBy(team).get("red") 2',
    ]),
  )
})

test("a click on a query lists its members, which can be searched", async () => {
  const world = new World([{ name: "a" }, { name: "ab", hot: 1 }, { hot: 1 }])
  expect(world.with("hot").size).toBe(2)
  const ui = await inspect(world)
  await ui.clickText("Queries")
  await ui.pick(0)
  expect(ui.ids()).toEqual([2, 3])
  await ui.type("Search entities", "a")
  expect(ui.ids()).toEqual([2])
  await ui.click("Show all entities")
  expect(ui.ids()).toEqual([1, 2])
})

test("listing a query does not keep it awake, and showing one does not wake it", async () => {
  const world = new World([{ n: 0 }])
  const query = world.where((e) => e.n >= 0)
  const isAwake = () => world.queries().some((info) => info.query === query)
  const work = (changes) => () => {
    for (let i = 0; i < changes; i++) world.update(world.first, "n", i)
  }
  expect(query.size).toBe(1)
  const ui = await inspect(world)
  await ui.clickText("Queries")
  for (let i = 0; i < 5; i++) await tick(work(400))
  expect(isAwake()).toBe(false)

  await tick(() => query.size)
  await ui.clickText(/where/)
  await tick(work(2000))
  expect([isAwake(), ui.get("Entities").textContent]).toEqual([
    false,
    expect.stringMatching(/asleep/),
  ])
  await tick(() => query.size)
  expect(ui.ids()).toEqual([1])
})

test("queries that differ only at the end, or not in their text at all, read differently", async () => {
  const names = Array.from({ length: 30 }, (_, i) => `component${i}`)
  const world = new World([Object.fromEntries(names.map((name) => [name, 1]))])
  const above = (least) => (e) => e.component0 > least
  const queries = [
    ...["a", "b", "c"].map((last) => world.with(...names).without(last)),
    ...[0, 1].map((least) => world.where(above(least))),
  ]
  expect(queries.map(({ size }) => size)).toEqual([1, 1, 1, 1, 0])
  const ui = await inspect(world)
  await ui.clickText("Queries")
  const labels = ui.all(".row > .wrap").map((label) => label.textContent)
  expect(labels).toContain(`with(${names.join(", ")}) without(c)`)
  expect(new Set(labels).size).toBe(world.queries().length)
})

test("the keyboard reaches the last of many queries", async () => {
  const world = crowd(300, (i) => ({ [`c${i}`]: 1 }))
  for (let i = 0; i < 300; i++) expect(world.with(`c${i}`).size).toBe(1)
  const ui = await inspect(world)
  await ui.clickText("Queries")
  expect(ui.rows().length).toBe(100)
  await ui.press(ui.get("Queries"), "End")
  await ui.press(ui.get("Queries"), "Enter")
  expect(ui.ids()).toEqual([300])
})
