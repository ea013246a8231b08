import { startTransition, useLayoutEffect } from "react"
import { expect, test } from "vitest"
import { useEntities } from "../../src/index.js"
import { AtRender, change, mount, once, refusal, setUp } from "../support/index.jsx"

function createReader() {
  const lists = []
  const keep = (list) => void lists.push(list)
  function Reader({ bucket }) {
    const list = useEntities(bucket)
    useLayoutEffect(() => keep(list))
    return list.map((entity) => entity.name).join("")
  }
  return { Reader, lists }
}

test("it is a read-only array that also reads like a bucket", async () => {
  const { world } = setUp([{ name: "a" }, { name: "b" }])
  const { Reader, lists } = createReader()
  await mount(<Reader bucket={world} />)
  const [list] = lists
  expect(list).toEqual(world.entities)
  expect([list.size, list.first, list.entities]).toEqual([2, world.first, world.entities])
  expect(() => list.push({})).toThrow(TypeError)
})

test("the array is new when membership changes, and only then", async () => {
  const { world } = setUp([{ name: "a" }])
  const { Reader, lists } = createReader()
  const inline = () => <Reader bucket={world.where((e) => e.name)} />
  const view = await mount(inline())
  await change(() => world.update(world.first, "n", 1))
  await view.rerender(inline())
  await view.rerender(inline())
  expect([lists.length, new Set(lists).size]).toEqual([3, 1])
  await change(() => world.add({ name: "b" }))
  expect([view.text(), new Set(lists).size]).toEqual(["ab", 2])
})

test("it follows a new bucket, and lets go of the old one", async () => {
  const { world } = setUp([{ name: "a", x: 1 }])
  const { Reader } = createReader()
  const view = await mount(<Reader bucket={world.with("x")} />)
  await view.rerender(<Reader bucket={world.without("x")} />)
  await change(() => world.add({ name: "b" }))
  expect(view.text()).toBe("b")
  expect(world.with("x").onMembersChanged.size).toBe(0)
})

test("readers commit the same members when the world changes in the middle of a transition", async () => {
  const { world } = setUp([{ name: "a" }])
  const { Reader, lists } = createReader()
  const view = await mount(null)
  const app = (
    <>
      <Reader bucket={world} />
      <AtRender run={once(() => world.add({ name: "b" }))} />
      <Reader bucket={world} />
    </>
  )
  await change(() => startTransition(() => view.render(app)))
  expect(lists.map((list) => list.length)).toEqual([2, 2])
})

test("what is no bucket gets a coded error", async () => {
  const { Reader } = createReader()
  expect(await refusal(<Reader bucket={[]} />)).toMatch(/^INVALID_ARGUMENT: .*useEntities.*a query/)
})

test("a bucket from another copy of the core is called that", async () => {
  const { Reader } = createReader()
  expect(await refusal(<Reader bucket={{ onEntityAdded: {} }} />)).toMatch(/two copies/)
})
