import { StrictMode, useEffect } from "react"
import { describe, expect, test } from "vitest"
import { useOnEntityAdded, useOnEntityRemoved } from "../src/index.js"
import { change, mount, setUp } from "./support/index.jsx"

const named = (names) => Array.from(names, (name) => ({ name }))

/** Removes an entity. The result puts it back as a rewind does, without what is transient. */
function takeOut(world, entity) {
  const id = world.id(entity)
  world.remove(entity)
  return () => world.reinsert([{ entity: Object.assign(entity, { node: undefined }), id }])
}

describe.each([
  ["in the same frame", (out) => change(() => out()())],
  [
    "in a later frame",
    async (out) => {
      let back
      await change(() => (back = out()))
      await change(back)
    },
  ],
])("an entity that is back %s", (_, leaveAndReturn) => {
  test("has its old place in a list, and its row's components, and no other row renders", async () => {
    const { world, Entities, Component } = setUp(named("abcdefghijklmnopqrstuvwxyz"))
    const entity = world.entities[16]
    const rendered = []
    function Row({ entity }) {
      useEffect(() => void rendered.push(entity.name))
      return (
        <Component name="node">
          <p>{entity.name}</p>
        </Component>
      )
    }
    const view = await mount(<Entities in={world} as={Row} />)
    rendered.length = 0
    await leaveAndReturn(() => takeOut(world, entity))
    expect([view.text(), rendered]).toEqual(["abcdefghijklmnopqrstuvwxyz", ["q"]])
    expect(entity.node).toBe(view.container.children[16])
    await view.unmount()
    expect(entity.node).toBe(undefined)
  })

  test("has the components of its <Entity>, and leaves when that unmounts", async () => {
    const { world, Entity, Component } = setUp()
    const view = await mount(
      <Entity>
        <Component name="node">
          <p />
        </Component>
      </Entity>,
      { wrapper: StrictMode },
    )
    await leaveAndReturn(() => takeOut(world, world.first))
    expect(world.with("node").first.node).toBe(view.container.firstChild)
    await view.unmount()
    expect(world.size).toBe(0)
  })

  test("is seen by the hooks, and leaves with its useSpawn", async () => {
    const { world, useSpawn, useEntities, useEntityValue } = setUp(named("a"))
    const log = []
    function Spawner() {
      const entity = useSpawn(() => ({ name: "b", hp: 1 }))
      useOnEntityAdded(world, (e) => log.push(`+${e.name}`))
      useOnEntityRemoved(world, (e) => log.push(`-${e.name}`))
      const names = useEntities(world).map((e) => e.name)
      return names.join("") + useEntityValue(entity, (e) => e.hp)
    }
    const view = await mount(<Spawner />)
    const [, b] = world.entities
    await change(() => world.add({ name: "c" }))
    await leaveAndReturn(() => takeOut(world, b))
    await change(() => world.update(b, "hp", 2))
    expect([view.text(), log]).toEqual(["abc2", ["+b", "+c", "-b", "+b"]])
    await view.unmount()
    expect(world.has(b)).toBe(false)
  })
})

test("an object that a pool has reused gets a new row when its old id is back", async () => {
  const { world, Entities } = setUp(named("ab"))
  const [a] = world.entities
  const view = await mount(<Entities in={world}>{(e) => <p>{e.name + world.id(e)}</p>}</Entities>)
  await change(() => world.add(world.remove(a)))
  expect(view.text()).toBe("b2a3")
  await change(() => world.reinsert([{ entity: world.remove(a), id: 1 }]))
  expect(view.text()).toBe("a1b2")
})
