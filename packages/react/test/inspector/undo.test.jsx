import { fireEvent } from "@testing-library/react"
import {
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  createColumns,
  defineLinks,
  defineRelation,
  restore,
  snapshot,
  World,
} from "@troupe-ecs/core"
import { ownerOf } from "@troupe-ecs/core/internal"
import { expect, test, vi } from "vitest"
import { createReactAPI } from "../../src/index.js"
import { change, mount } from "../support/index.jsx"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

test("undo takes back a duplicate that the history leaves out, and no play", async () => {
  const [pylon, ship] = [{ solid: true }, { x: 0 }]
  const world = new World([pylon, ship])
  const schedule = createSchedule(world)
  schedule.add(() => ship.x++)
  const history = createHistory(world, { filter: (e) => !e.solid })
  const heard = vi.fn()
  schedule.onRestored.subscribe(heard)
  history.onChanged.subscribe(heard)
  const ui = await inspect(world, { history })
  await ui.pick(0)
  await ui.click("Duplicate entity")
  const seen = []
  for (const button of ["Undo", "Redo", "Undo"]) {
    schedule.step()
    await ui.click(button)
    seen.push([world.size, ship.x])
  }
  expect(seen.join(" ")).toBe("2,1 3,2 2,3")
  expect(heard).not.toHaveBeenCalled()
})

test("a removed family returns with its ids, switches, timers and the references to it", async () => {
  const world = new World()
  const family = defineRelation(world, "parent", { cascade: true })
  defineRelation(world, "target")
  const links = defineLinks(world, "powers")
  const schedule = createSchedule(world)
  const tower = world.add({ range: 1 })
  const turret = world.add({ parent: tower, gun: 1 }, { disabled: true })
  const [hunter, fickle, relay] = [{ target: turret }, { target: tower }, {}].map((e) =>
    world.add(e),
  )
  links.add(relay, tower, 0.4)
  world.disableComponent(tower, "range")
  const ring = vi.fn()
  schedule.delay(1, ring, { entity: tower })
  const ui = await inspect(world, { selected: tower })

  await ui.click("Remove entity")
  schedule.step()
  expect([world.size, hunter.target, relay.powers.size]).toEqual([3, undefined, 0])
  world.update(fickle, "target", relay)
  for (const button of ["Undo", "Redo", "Undo"]) await ui.click(button)
  expect([world.id(tower), world.id(turret), family.descendants(tower).length]).toEqual([1, 2, 1])
  expect([tower, turret].map((e) => world.isEnabled(e))).toEqual([true, false])
  expect(world.isComponentEnabled(tower, "range")).toBe(false)
  expect([hunter, fickle].map((e) => world.id(e.target))).toEqual([2, 5])
  expect([relay.powers.get(tower), links.sources(tower).size]).toEqual([0.4, 1])
  schedule.run(2)
  expect(ring.mock.calls).toEqual([[tower]])
})

test("a pool does not reuse an entity that undo may bring back", async () => {
  const world = new World()
  const pool = createSchema(world)
    .prefab({ components: { damage: 1 } })
    .pool()
  const shot = pool.spawn({ damage: 7 })
  const ui = await inspect(world, { selected: shot })
  await ui.click("Remove entity")
  world.sync()
  expect(pool.spawn()).not.toBe(shot)
  await ui.click("Undo")
  expect([world.id(shot), shot.damage]).toEqual([1, 7])
})

test("columns come back with their numbers, though their row was taken", async () => {
  const world = new World()
  createColumns(world, { position: { x: Float32Array, y: Float32Array } }, { capacity: 16 })
  const entity = world.add({ position: { x: 1, y: 2 } })
  const ui = await inspect(world, { selected: entity })
  for (const label of ["Remove position", "Remove entity"]) {
    await ui.click(label)
    world.sync()
    world.add({ position: { x: 8, y: 9 } })
    await ui.click("Undo")
    expect([world.has(entity), { ...entity.position }]).toEqual([true, { x: 1, y: 2 }])
  }
})

test("an entity that an edit killed returns with the value that it had", async () => {
  const world = new World([{ health: 2 }])
  const drone = world.first
  world.where((e) => e.health <= 0).onEntityAdded.subscribe(world.remove)
  const ui = await inspect(world, { selected: drone })
  await ui.enter("health", "0")
  const seen = []
  for (const button of ["Undo", "Redo", "Undo"]) {
    await ui.click(button)
    seen.push([world.has(drone), drone.health])
  }
  expect(seen.join(" ")).toBe("true,2 false,0 true,2")
})

test("what a listener spawns for an entity is there once after a redo", async () => {
  const world = new World()
  createSchema(world).prefab({ name: "tower", components: { tower: true } })
  world.with("tower").onEntityAdded.subscribe(() => world.add({ flag: true }))
  const ui = await inspect(world)
  await ui.click("Spawn")
  await ui.clickText("tower")
  await ui.click("Undo")
  expect(world.size).toBe(0)
  await ui.click("Redo")
  expect(world.entities).toEqual([{ tower: true }, { flag: true }])
})

test("a step whose entity the game has removed says so, and does not bar the way", async () => {
  const world = new World([{ health: 1 }, { health: 2 }])
  const ui = await inspect(world)
  for (const index of [0, 1]) {
    await ui.pick(index)
    await ui.enter("health", "9")
  }
  await tick(() => world.remove(world.entity(2)))
  await ui.click("Undo")
  expect(ui.alerts()).toEqual([expect.stringContaining('"Set health of #2" is skipped')])
  await ui.click("Undo")
  expect([world.entities, ui.alerts()]).toEqual([[{ health: 1 }], []])
})

test("the steps outlast a closing of the panel, but not a restore or a restart", async () => {
  const world = new World()
  const level = createLevel(createSchema(world), {
    version: 1,
    entities: [{ components: { a: 1 } }],
  })
  await level.start()
  const text = JSON.stringify(snapshot(world))
  const ui = await inspect(world)
  for (const load of [() => level.restart(), () => restore(world, text)]) {
    await ui.pick(0)
    await ui.click("Remove entity")
    await ui.click("Close")
    await ui.click("Inspector")
    expect(ui.get("Undo").title).toMatch(/^Undo: Remove #/)
    await change(load)
    await ui.click("Undo")
    expect(world.size).toBe(1)
  }
})

test("an <Entity> that was removed is its owner's again, and leaves with it", async () => {
  const world = new World()
  const { Entity } = createReactAPI(world)
  const view = await mount(<Entity saveAs="hero" />)
  const hero = world.first
  const ui = await inspect(world, { selected: hero })
  await ui.click("Remove entity")
  await ui.click("Undo")
  expect(ownerOf(world, hero)).toEqual({ owner: "react", key: "hero" })
  await view.unmount()
  expect(world.size).toBe(0)
})

test("one drag of a number is one step, and so is one opening of a colour picker", async () => {
  const world = new World([{ health: 10, color: "#f00" }])
  const entity = world.first
  const ui = await inspect(world, { selected: entity })
  for (let drags = 0; drags < 2; drags++) {
    await change(() => fireEvent.pointerDown(ui.get("health"), { clientX: 0 }))
    for (const clientX of [8, 20]) {
      await change(() => fireEvent.pointerMove(ui.get("health"), { clientX, buttons: 1 }))
    }
  }
  for (const hex of ["#00ff00", "#0000ff"]) await ui.type("Pick color", hex)
  const seen = [{ ...entity }]
  for (let i = 0; i < 3; i++) {
    await ui.click("Undo")
    seen.push({ ...entity })
  }
  expect(seen.map(Object.values).join(" ")).toBe("20,#0000ff 20,#f00 15,#f00 10,#f00")
})

test("a level's entities stay its own through a duplicate, a removal and their undoing", async () => {
  const world = new World()
  const json = { version: 3, entities: [{ components: { a: 1 } }, { components: { a: 2 } }] }
  const level = createLevel(createSchema(world), json)
  await level.start()
  const ui = await inspect(world)
  await ui.pick(0)
  await ui.click("Remove entity")
  await ui.click("Undo")
  expect(level.export()).toEqual(json)
  await ui.pick(1)
  for (const label of ["Duplicate entity", "Undo", "Redo"]) await ui.click(label)
  expect(level.export().entities.map(({ components }) => components.a)).toEqual([1, 2, 2])
  await change(() => level.stop())
  expect(world.size).toBe(0)
})

test("a level that starts takes no step from the entities that were there", async () => {
  const world = new World([{ health: 1 }])
  const ui = await inspect(world, { selected: world.first })
  await ui.enter("health", "9")
  await change(() => createLevel(createSchema(world), { version: 3 }).start())
  await ui.click("Undo")
  expect(world.first.health).toBe(1)
})
