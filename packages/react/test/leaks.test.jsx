import { expect, test } from "vitest"
import { useOnEntityRemoved } from "../src/index.js"
import { change, mount, setUp } from "./support/index.jsx"

async function survivors(refs) {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve))
    globalThis.gc()
  }
  return refs.filter((ref) => ref.deref()).length
}

function createGame() {
  const { world, Entities, Component, useEntities, useEntityValue } = setUp()
  const refs = []
  const Row = ({ entity }) => <Component name="shown" data={useEntityValue(entity, (e) => e.hp)} />
  function List() {
    useEntities(world)
    useOnEntityRemoved(world, () => {})
    return <Entities in={world} as={Row} />
  }
  function spawn() {
    for (let i = 0; i < 40; i++) refs.push(new WeakRef(world.add({ hp: 1 })))
  }
  return { world, Entities, refs, List, spawn }
}

test("a mounted list lets go of the entities that have left, after a few renders", async () => {
  const { world, refs, List, spawn } = createGame()
  await mount(<List />)
  for (let wave = 0; wave < 3; wave++) await change(() => [world.clear(), spawn()])
  await change(() => world.clear())
  // React keeps the props of the last render, and in development those of the one before.
  for (let i = 0; i < 2; i++) await change(() => world.add({}))
  expect(await survivors(refs)).toBe(0)
})

test("an unmounted list is collectable while its world lives on", async () => {
  const { world, Entities, spawn } = createGame()
  const refs = []
  function createList() {
    const row = () => null
    refs.push(new WeakRef(row))
    return [world, world.entities].map((source, i) => (
      <Entities key={i} in={source}>
        {row}
      </Entities>
    ))
  }
  spawn()
  const view = await mount(null)
  await change(() => view.render(createList()))
  for (const next of ["a", "b", "c"]) await view.rerender(next)
  expect([await survivors(refs), world.size]).toEqual([0, 40])
})
