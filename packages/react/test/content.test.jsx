import { createSchema, restore, snapshot } from "@troupe-ecs/core"
import { StrictMode, useState } from "react"
import { expect, test } from "vitest"
import { change, mount, setUp } from "./support/index.jsx"

/** Shows the name that its entity had when the row mounted. */
function Row({ entity }) {
  const [name] = useState(entity.name)
  return name
}

test("a pooled object's new life gets a new row, even within one commit", async () => {
  const { world, Entities } = setUp()
  const pool = createSchema(world).prefab({}).pool()
  const entity = pool.spawn({ name: "first" })
  const view = await mount(<Entities in={world.with("name")} as={Row} />)
  await change(() => {
    world.remove(entity)
    world.sync()
    expect(pool.spawn({ name: "second" })).toBe(entity)
  })
  expect(view.text()).toBe("second")
})

test("a mounted list follows a restore", async () => {
  const { world, Entities } = setUp([{ name: "a" }, { name: "b" }])
  const save = snapshot(world)
  world.remove(world.first)
  world.add({ name: "c" })
  const view = await mount(<Entities in={world.with("name")} as={Row} />)
  await change(() => restore(world, save))
  expect(view.text()).toBe("ab")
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
