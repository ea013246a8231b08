import { createColumns } from "@troupe-ecs/core"
import { StrictMode } from "react"
import { expect, test } from "vitest"
import { change, mount, refusal, setUp } from "./support/index.jsx"

function scene(entities) {
  const api = setUp(entities)
  const layout = { position: { x: Float32Array, y: Float32Array } }
  const columns = createColumns(api.world, layout, { capacity: 4 })
  const { x, y } = columns.arrays.position
  const numbers = (entity) => [x[columns.rowOf(entity)], y[columns.rowOf(entity)]]
  const move = (entity, by) => void (x[columns.rowOf(entity)] += by)
  return { ...api, numbers, move }
}

test("data is copied in, and a render with the same numbers does not undo a system's work", async () => {
  const { world, Entity, Component, numbers, move } = scene()
  const app = (x) => (
    <Entity>
      <Component name="position" data={{ x }} />
    </Entity>
  )
  const view = await mount(app(1), { wrapper: StrictMode })
  move(world.first, 10)
  await view.rerender(app(1))
  expect(numbers(world.first)).toEqual([11, 0])
  await view.rerender(app(2))
  expect(numbers(world.first)).toEqual([2, 0])
})

test("each unmount gives back the numbers that the value beneath it had last", async () => {
  const { world, Entity, Component, numbers, move } = scene([{ position: { x: 1, y: 2 } }])
  const entity = world.first
  const app = (...xs) => (
    <Entity entity={entity}>
      {xs.map((x) => (
        <Component key={x} name="position" data={{ x }} />
      ))}
    </Entity>
  )
  const view = await mount(app())
  const seen = []
  for (const xs of [[10], [10, 20], [10], []]) {
    move(entity, 0.5)
    await view.rerender(app(...xs))
    seen.push(numbers(entity))
  }
  expect(seen).toEqual([
    [10, 0],
    [20, 0],
    [10.5, 0],
    [1.5, 2],
  ])
})

test("a component that React brought leaves with it", async () => {
  const { world, Entities, Component } = scene([{}])
  const view = await mount(
    <Entities in={world}>
      <Component name="position" data={{ x: 1 }} />
    </Entities>,
  )
  expect(world.with("position").size).toBe(1)
  await view.unmount()
  expect([world.first.position, world.with("position").size]).toEqual([undefined, 0])
})

test.each(["data", "initial"])("another entity's view is copied as %s", async (prop) => {
  const { world, Entity, Component, numbers, move } = scene([{ position: { x: 1, y: 2 } }])
  await mount(
    <Entity>
      <Component name="position" {...{ [prop]: world.first.position }} />
    </Entity>,
  )
  move(world.first, 5)
  expect(world.entities.map(numbers)).toEqual([
    [6, 2],
    [1, 2],
  ])
})

test("a field that the layout lacks reaches the error boundary, and changes nothing", async () => {
  const { world, Entity, Component, numbers } = scene([{ position: { x: 1, y: 2 } }])
  const message = await refusal(
    <Entity entity={world.first}>
      <Component name="position" data={{ x: 5, w: 1 }} />
    </Entity>,
  )
  expect(message).toMatch(/"w"/)
  expect(numbers(world.first)).toEqual([1, 2])
})

test("useEntityValue sees a write to the arrays at the next sync, and a new value at once", async () => {
  const { world, useEntityValue, move } = scene([{ position: { x: 1 } }])
  const entity = world.first
  function Place() {
    const x = useEntityValue(entity, (e) => e.position.x)
    return `${x} ${useEntityValue(entity, (e) => e.position)?.y}`
  }
  const view = await mount(<Place />)
  await change(() => [move(entity, 1), world.sync()])
  expect(view.text()).toBe("2 0")
  await change(() => world.update(entity, "position", { x: 2, y: 3 }))
  expect(view.text()).toBe("2 3")
  await change(() => world.remove(entity))
  expect(view.text()).toBe("undefined undefined")
})
