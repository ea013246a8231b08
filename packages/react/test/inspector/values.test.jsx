import { fireEvent } from "@testing-library/react"
import { World } from "@troupe-ecs/core"
import { Mesh, Quaternion, SphereGeometry, Vector3 } from "three"
import { expect, test, vi } from "vitest"
import { change } from "../support/index.jsx"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

async function select(entity, ...others) {
  const world = new World([entity, ...others])
  const ui = await inspect(world)
  await ui.pick(0)
  return { ...ui, world, entity }
}

function fail(error = new Error("not ready")) {
  throw error
}

test("values are live, also when they are mutated directly", async () => {
  const { entity, get } = await select({ health: 3, position: { x: 0, y: 0 } })
  await tick(() => Object.assign(entity, { health: 2 }, { position: { x: 1 / 3, y: 0 } }))
  expect([get("health").value, get("position.x").value]).toEqual(["2", "0.3333"])
})

test("numbers, strings and booleans are edited through the world", async () => {
  const ui = await select({ health: 3, name: "a", hidden: false })
  const query = ui.world.where((e) => e.health === -1.5 && e.name === "007" && e.hidden)
  expect(query.size).toBe(0)
  await ui.enter("health", "-1.5")
  await ui.enter("name", "007")
  await ui.click("hidden")
  expect(query.size).toBe(1)
})

test("a nested edit keeps the object, and queries and listeners follow", async () => {
  const position = new Vector3()
  const ui = await select({ position, turn: new Quaternion(), gun: { kind: "ray" } })
  const far = ui.world.where((e) => e.position.x > 5)
  const heard = vi.fn()
  far.onEntityAdded.subscribe(heard)
  await ui.enter("position.x", "9")
  await ui.enter("turn.w", "0.5")
  await ui.enter("gun.kind", "rail")
  expect(ui.entity.position).toBe(position)
  expect([position.x, ui.entity.turn.w, ui.entity.gun.kind]).toEqual([9, 0.5, "rail"])
  expect(heard).toHaveBeenCalledTimes(1)
})

test("items of arrays and maps, symbols and accessors can be edited", async () => {
  const tag = Symbol("tag")
  class Ship {
    #fuel = 1
    list = [1, 2]
    bag = new Map([["gold", 1]]);
    [tag] = 1
    get fuel() {
      return this.#fuel
    }
    set fuel(value) {
      this.#fuel = Math.min(value, 5)
    }
  }
  const ui = await select(new Ship())
  await ui.clickText("list")
  await ui.clickText("bag")
  for (const path of ["list.1", "bag.gold", "Symbol(tag)", "fuel"]) await ui.enter(path, "7")
  const { list, bag, fuel, [tag]: tagged } = ui.entity
  expect([list, bag.get("gold"), tagged, fuel]).toEqual([[1, 7], 7, 7, 5])
  expect(ui.get("fuel").value).toBe("5")
})

test("typing is never overwritten; blur commits it and Escape undoes it", async () => {
  const ui = await select({ health: 3 })
  await ui.type("health", "1.")
  await tick(() => (ui.entity.health = 4))
  expect(ui.get("health").value).toBe("1.")
  await ui.press(ui.get("health"), "Escape")
  expect([ui.get("health").value, ui.entity.health]).toEqual(["4", 4])
  await ui.type("health", "8")
  await change(() => fireEvent.blur(ui.get("health")))
  expect(ui.entity.health).toBe(8)
})

test("a field that was only clicked holds still, and writes nothing back", async () => {
  const ui = await select({ x: 1 / 3 })
  await change(() => fireEvent.mouseDown(ui.get("x")))
  await tick(() => (ui.entity.x = 2 / 3))
  expect(ui.get("x").value).toBe("0.3333")
  await ui.press(ui.get("x"), "Enter")
  expect([ui.entity.x, ui.get("x").value]).toEqual([2 / 3, "0.6667"])
})

test("an edit never lands on the entity that is selected next", async () => {
  const [a, b] = [{ health: 1 }, { health: 2 }]
  const ui = await inspect(new World([a, b]), { selected: a })
  await ui.type("health", "9")
  await ui.setProps({ selected: b })
  await ui.press(ui.get("health"), "Enter")
  expect([b.health, ui.get("health").value]).toEqual([2, "2"])
})

test("an edit does not bring back a component that went since the last sample", async () => {
  const ui = await select({ health: 1 })
  ui.world.removeComponent(ui.entity, "health")
  await ui.enter("health", "5")
  expect(ui.entity.health).toBe(undefined)
})

test("arrow keys step a number", async () => {
  const ui = await select({ x: 0.2 })
  await ui.press(ui.get("x"), "ArrowUp", { altKey: true })
  expect(ui.entity.x).toBe(0.3)
  await ui.press(ui.get("x"), "ArrowDown", { shiftKey: true })
  expect(ui.entity.x).toBe(-9.7)
})

test("text that is no number changes nothing, and stays to be corrected", async () => {
  const ui = await select({ health: 3 })
  for (const text of ["", " ", "3x", "NaN"]) {
    await ui.enter("health", text)
    expect([ui.entity.health, ui.get("health").value]).toEqual([3, text])
    expect(ui.alerts()).toEqual([expect.stringContaining("is not a number")])
  }
})

test("a guard refuses an edit, a nested one too, and its message is shown", async () => {
  const ui = await select({ health: 3, position: { x: 0, y: 0 } })
  ui.world.guard("health", (_, health) => health > 5 && fail(new Error("too much")))
  ui.world.guard("position", (_, { x }) => x > 5 && fail(new Error("too far")))
  await ui.enter("health", "9")
  await ui.enter("position.x", "9")
  expect(ui.entity).toEqual({ health: 3, position: { x: 0, y: 0 } })
  expect(ui.alerts()).toEqual(["too much", "too far"])
})

test("a component can be disabled, enabled and removed", async () => {
  const ui = await select({ health: 3 })
  const states = []
  for (const verb of ["Disable", "Enable", "Remove"]) {
    await ui.click(`${verb} health`)
    states.push([ui.world.with("health").size, ui.entity.health])
  }
  expect(states).toEqual([
    [0, 3],
    [1, 3],
    [0, undefined],
  ])
})

test("so can the entity", async () => {
  const ui = await select({ health: 3 })
  const states = []
  for (const verb of ["Disable", "Enable", "Remove"]) {
    await ui.click(`${verb} entity`)
    states.push([ui.world.with("health").size, ui.world.size])
  }
  expect(states).toEqual([
    [0, 1],
    [1, 1],
    [0, 0],
  ])
  expect(ui.details()).toContain("Select an entity")
})

test("a reference to an entity is a link, at any depth", async () => {
  const boss = { name: "boss" }
  const ui = await select({ ai: { target: boss } }, boss)
  await ui.clickText("#2 boss")
  expect(ui.get("name").value).toBe("boss")
})

test("what cannot be written back whole has no input", async () => {
  const ui = await select({
    poem: "a\nb",
    book: "a".repeat(1e5),
    at: Object.freeze({ x: 1, y: 2 }),
  })
  expect(["poem", "book", "at.x"].filter(ui.has)).toEqual([])
  expect(ui.details()).toMatch(/"a\\nb".*x1y2$/)
  expect(ui.details().length).toBeLessThan(300)
})

test("a cycle ends where it closes", async () => {
  const node = {}
  node.self = node
  expect((await select({ node })).details()).toContain("self(circular)")
})

test("a huge object is read only where it is unfolded, a page at a time", async () => {
  const mesh = new Mesh(new SphereGeometry())
  const read = vi.fn(() => 1)
  Object.defineProperty(mesh, "costly", { get: read })
  const ui = await select({ mesh, heights: new Float32Array(1e6) })
  expect(read).not.toHaveBeenCalled()
  await ui.clickText("heights")
  expect([ui.has("heights.49"), ui.has("heights.50")]).toEqual([true, false])
  await ui.clickText("Show more (999,950 left)")
  await ui.enter("heights.99", "2")
  await ui.clickText("mesh")
  await ui.enter("mesh.scale.y", "3")
  expect([ui.entity.heights[99], mesh.scale.y]).toEqual([2, 3])
})

test("getters and proxies that throw are shown as errors, and can be searched past", async () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const ui = await select({
    get name() {
      return fail()
    },
    odd: Object.defineProperty({}, "x", { get: () => fail(Object.create(null)) }),
    proxy,
    bare: Object.create(null),
    sly: { toString: fail, constructor: null, big: 5n },
    health: 1,
  })
  expect(ui.details()).toMatch(/namethrew: not ready.*xthrew: an error.*proxythrew.*big5n/)
  await ui.clickText("proxy")
  await ui.enter("health", "2")
  await ui.type("Search entities", "health")
  expect([ui.entity.health, ui.ids()]).toEqual([2, [1]])
})

test("markup in names, keys and values stays text", async () => {
  const markup = "<img src=x>"
  const ui = await select(Object.freeze({ name: markup, [markup]: markup }))
  expect(ui.rows()).toEqual([`#1 ${markup} ${markup}`])
  expect(ui.details()).toContain(`${markup}"${markup}"`)
  expect(ui.all("img")).toEqual([])
})
