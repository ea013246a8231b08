import { StrictMode, useState } from "react"
import { expect, test, vi } from "vitest"
import { useOnEntityAdded, useOnEntityRemoved } from "../../src/index.js"
import {
  ActivityHider,
  AtCommit,
  AtLayout,
  AtRender,
  change,
  HIDERS,
  mount,
  mountGuarded,
  once,
  setUp,
} from "../support/index.jsx"

function createLog() {
  const log = []
  const write = (line) => void log.push(line)
  function Log({ bucket, mark = "" }) {
    const [count, setCount] = useState(0)
    const hear = (sign) => (entity) => {
      write(sign + entity.name + mark)
      setCount((n) => n + 1)
    }
    useOnEntityAdded(bucket, hear("+"))
    useOnEntityRemoved(bucket, hear("-"))
    return count
  }
  return { Log, log }
}

test("they report later changes once, to the latest listener, until unmount", async () => {
  const { world } = setUp([{ name: "a" }])
  const { Log, log } = createLog()
  const view = await mount(<Log bucket={world} />, { wrapper: StrictMode })
  await change(() => world.add({ name: "b" }))
  await view.rerender(<Log bucket={world} mark="!" />)
  await change(() => world.remove(world.first))
  await view.unmount()
  world.clear()
  expect(log).toEqual(["+b", "-a!"])
})

test("they report changes between render and commit, and in layout effects", async () => {
  const { world } = setUp([{ name: "a" }])
  const { Log, log } = createLog()
  const view = await mount(
    <>
      <AtLayout run={() => world.remove(world.add({ name: "c" }))} />
      <Log bucket={world} />
      <AtRender run={once(() => [world.remove(world.first), world.add({ name: "b" })])} />
    </>,
  )
  expect(log).toEqual(["+b", "+c", "-a", "-c"])
  expect(view.text()).toBe("4")
})

test("an inline predicate reports nothing twice", async () => {
  const { world } = setUp()
  const log = []
  const hear = (entity) => void log.push(entity.name)
  function Log() {
    "use no memo"
    useOnEntityAdded(
      world.where((e) => e.name),
      hear,
    )
    return null
  }
  const app = (name) => [
    <Log key={1} />,
    <AtRender key={2} run={once(() => world.add({ name }))} />,
  ]
  const view = await mount(app("a"))
  await view.rerender(app("b"))
  await view.rerender(app("c"))
  expect(log).toEqual(["a", "b", "c"])
})

test("the members of a new bucket are no news", async () => {
  const { world } = setUp([{ name: "a", x: 1 }, { name: "b" }])
  const { Log, log } = createLog()
  const view = await mount(<Log bucket={world.with("x")} />)
  await view.rerender(<Log bucket={world.without("x")} />)
  await change(() => world.clear())
  expect(log).toEqual(["-b"])
})

test.each(Object.entries(HIDERS))("they go on while %s hides them", async (_, Hider) => {
  const { world } = setUp()
  const { Log, log } = createLog()
  const app = (hidden) => (
    <Hider hidden={hidden}>
      <Log bucket={world} />
    </Hider>
  )
  const view = await mount(app(false))
  await view.rerender(app(true))
  await change(() => world.remove(world.add({ name: "a" })))
  await view.rerender(app(false))
  expect(log).toEqual(["+a", "-a"])
})

test("an object that begins a new life before the commit has both left and joined", async () => {
  const { world } = setUp([{ name: "a" }, { name: "b" }])
  const { Log, log } = createLog()
  await mount(
    <>
      <Log bucket={world} />
      <AtRender run={once(() => world.add(world.remove(world.first)))} />
    </>,
  )
  expect(log).toEqual(["+a", "-a"])
})

test("a listener that throws still hears the rest of what came before the commit", async () => {
  const { world } = setUp()
  const heard = []
  const hear = (entity) => {
    heard.push(entity.name)
    if (entity.name === "a") throw new Error("a")
  }
  function Log() {
    useOnEntityAdded(world, hear)
    return null
  }
  const { errors } = await mountGuarded([
    <Log key={1} />,
    <AtRender key={2} run={once(() => [world.add({ name: "a" }), world.add({ name: "b" })])} />,
  ])
  expect([heard, errors.map(({ message }) => message)]).toEqual([["a", "b"], ["a"]])
})

test("one in each row costs no pass over the bucket for each", async () => {
  const { world, Entities } = setUp(Array.from({ length: 200 }, () => ({})))
  const id = vi.spyOn(world, "id")
  function Row() {
    useOnEntityRemoved(world, () => {})
    return null
  }
  await mount(<Entities in={world} as={Row} />)
  expect(id.mock.calls.length).toBeLessThan(200 * 10)
})

test("they report a change made just before a hidden first commit", async () => {
  const { world } = setUp()
  const { Log, log } = createLog()
  await mount(
    <ActivityHider hidden>
      <AtCommit run={() => world.add({ name: "a" })} />
      <Log bucket={world} />
    </ActivityHider>,
  )
  expect(log).toEqual(["+a"])
})
