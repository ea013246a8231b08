import { createSchema, World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { inspect, tick, withFakeTimers } from "./support.jsx"

withFakeTimers()

function pooledShot() {
  const world = new World()
  const pool = createSchema(world, {})
    .prefab({ components: { damage: 1 } })
    .pool()
  const shot = pool.spawn()
  function reuse() {
    world.remove(shot)
    world.sync()
    expect(pool.spawn({ damage: 9 })).toBe(shot)
  }
  return { world, shot, reuse }
}

test.each([true, false])("a selected shot does not turn into the next (open: %s)", async (open) => {
  const { world, shot, reuse } = pooledShot()
  const ui = await inspect(world, { selected: shot, open })
  await tick(reuse)
  await ui.setProps({ selected: shot, open: true })
  expect([ui.has("damage"), ui.all("[aria-selected=true].row")]).toEqual([false, []])
  expect(ui.details()).toMatch(/^#1This entity is not in the world/)
})

test("the user can pick the object's next life, though the prop does not change", async () => {
  const { world, shot, reuse } = pooledShot()
  const onSelect = vi.fn()
  const ui = await inspect(world, { selected: shot, onSelect })
  await tick(reuse)
  await ui.pick(0)
  expect(ui.get("damage").value).toBe("9")
  await tick(reuse)
  await ui.clickText("Its object is now #3.")
  expect(ui.details()).toMatch(/^#3damage/)
  expect(onSelect.mock.calls).toEqual([[shot], [shot]])
})

test("an object that is selected before it joins is shown for its first life", async () => {
  const [world, entity] = [new World(), { health: 1 }]
  const ui = await inspect(world, { selected: entity })
  await tick(() => world.add(entity))
  expect(ui.has("health")).toBe(true)
  await tick(() => world.add(world.remove(entity)))
  expect(ui.has("health")).toBe(false)
})

test("an entity that comes back under its id is selected again", async () => {
  const entity = { health: 1 }
  const world = new World([entity])
  const ui = await inspect(world, { selected: entity })
  await tick(() => world.remove(entity))
  await tick(() => world.reinsert([{ entity, id: 1 }]))
  expect(ui.has("health")).toBe(true)
})

test("the list scrolls to an entity that the app selects", async () => {
  const world = new World(Array.from({ length: 1000 }, () => ({})))
  const ui = await inspect(world, { selected: null })
  await ui.setProps({ selected: world.entity(700) })
  expect(ui.cursor()).toMatch(/^#700/)
})
