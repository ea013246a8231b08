import { createSchema, defineRelation, restore, snapshot } from "@troupe-ecs/core"
import { StrictMode, useState } from "react"
import { expect, test } from "vitest"
import { change, HIDERS, mount, setUp } from "./support/index.jsx"

function createHooks(world) {
  const log = []
  const hook = (sign) => (value) => void log.push(sign + (value.tagName ?? value))
  const hooks = { onAdd: hook("+"), onRemove: hook("-") }
  createSchema(world, { node: hooks, hp: hooks, speed: hooks })
  return () => log.splice(0).sort((a, b) => a.localeCompare(b))
}

test.each(Object.entries(HIDERS))(
  "schema hooks fire once a value, through %s",
  async (_, Hider) => {
    const { world, Entity, Component } = setUp()
    const take = createHooks(world)
    const app = (hidden, speed, Tag) => (
      <Hider hidden={hidden}>
        <Entity>
          <Component name="hp" initial={1} />
          <Component name="speed" data={speed} />
          <Component name="node">
            <Tag />
          </Component>
        </Entity>
      </Hider>
    )
    const view = await mount(app(false, 2, "p"), { wrapper: StrictMode })
    expect(take()).toEqual(["+1", "+2", "+P"])
    await view.rerender(app(true, 2, "p"))
    await view.rerender(app(false, 2, "p"))
    expect(take()).toEqual([])
    await view.rerender(app(false, 3, "b"))
    expect(take()).toEqual(["-2", "-P", "+3", "+B"])
    await view.rerender(app(true, 3, "b"))
    await view.unmount()
    expect(take()).toEqual(["-1", "-3", "-B"])
  },
)

test("a pooled object gets a new row, with no state or component of the last", async () => {
  const { world, Entities, Component } = setUp()
  const take = createHooks(world)
  const pool = createSchema(world, {})
    .prefab({ components: { tint: "red" } })
    .pool(1)
  function Row({ entity }) {
    const [id] = useState(() => world.id(entity))
    return (
      <>
        <Component name="tint" data="hit" />
        <Component name="hp" initial={id} />
        <Component name="node">
          <p>{id}</p>
        </Component>
      </>
    )
  }
  const bullet = pool.spawn()
  const view = await mount(<Entities in={world} as={Row} />, { wrapper: StrictMode })
  take()
  await change(() => {
    world.remove(bullet)
    world.sync()
    expect(pool.spawn({ tint: "blue" })).toBe(bullet)
  })
  expect([view.text(), take()]).toEqual(["2", ["-1", "-P", "+2", "+P"]])
  await view.unmount()
  expect({ ...bullet }).toEqual({ tint: "blue", hp: 2 })
})

test("mounted lists follow a restore, and what React owns can be left out", async () => {
  const { world, Entities, Entity, Component, useEntityValue } = setUp([{ hp: 1 }, { hp: 2 }])
  const filter = (entity) => !entity.owned
  const Row = ({ entity }) => useEntityValue(entity, (e) => e.hp)
  const view = await mount(
    <Entity entity={{ owned: true }}>
      <Component name="hp" initial={9} />
      <Entities in={world.with("hp")} as={Row} />
    </Entity>,
  )
  const save = snapshot(world, { filter })
  await change(() => [world.remove(world.first), world.add({ hp: 5 })])
  await change(() => restore(world, save, { filter }))
  expect(view.text()).toBe("912")
})

test("nested entities link to their parent, and a cascade is not undone", async () => {
  const { world, Entity, Component } = setUp()
  const family = defineRelation(world, "parent", { cascade: true })
  const app = () => (
    <Entity>
      {(parent) => (
        <Entity>
          <Component name="parent" initial={parent} />
        </Entity>
      )}
    </Entity>
  )
  const view = await mount(app(), { wrapper: StrictMode })
  const [child, parent] = world.entities
  expect(family.sources(parent).first).toBe(child)
  await change(() => world.remove(parent))
  await view.rerender(app())
  expect(world.size).toBe(0)
})

test("a schema's hooks run once for a Component on a prefab's entity", async () => {
  const { world, Entity, Component, useSpawn } = setUp()
  const log = []
  const body = { onAdd: (id) => log.push(`+${id}`), onRemove: (id) => log.push(`-${id}`) }
  const ship = createSchema(world, { body }).prefab({ components: { health: 3 } })
  function Ship({ id }) {
    return (
      <Entity entity={useSpawn(() => ship.build())}>
        <Component name="body" data={id} />
      </Entity>
    )
  }
  const view = await mount(<Ship id={1} />, { wrapper: StrictMode })
  await view.rerender(<Ship id={2} />)
  expect(world.entities).toEqual([{ health: 3, body: 2 }])
  await view.unmount()
  expect(log.join("")).toBe("+1-1+2-2")
})
