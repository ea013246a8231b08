import { createHistory, createSchema } from "@troupe-ecs/core"
import { useEffect } from "react"
import { expect, test } from "vitest"
import { change, mount, setUp } from "./support/index.jsx"

test("undoing one edit among 10,000 mounted rows renders one row", async () => {
  const crowd = Array.from({ length: 10_000 }, () => ({ health: { now: 1 } }))
  const { world, Entities, useEntityValue } = setUp(crowd)
  const rendered = []
  function Row({ entity }) {
    "use no memo"
    const health = useEntityValue(entity, (e) => e.health.now)
    useEffect(() => void rendered.push([world.id(entity), health]))
    return null
  }
  await mount(<Entities in={world} as={Row} />)
  const history = createHistory(world)
  const rowsOfUndoing = async (edit) => {
    await change(() => [edit(), world.sync(), history.commit()])
    rendered.length = 0
    await change(() => history.undo())
    return rendered
  }
  expect(await rowsOfUndoing(() => (crowd[5000].health.now = 2))).toEqual([[5001, 1]])
  expect(await rowsOfUndoing(() => world.remove(crowd[7]))).toEqual([[8, 1]])
  expect(await rowsOfUndoing(() => world.add({ health: { now: 3 } }))).toEqual([])
})

test.each([0, 60])(
  "with linger %s, an undone removal has its transient ref again",
  async (linger) => {
    const { world, Entities, Component } = setUp([{ name: "a" }, { name: "b" }])
    const schema = createSchema(world, { node: { transient: true } })
    const view = await mount(
      <Entities in={world} options={{ linger }}>
        {(entity) => (
          <Component name="node">
            <p>{entity.name}</p>
          </Component>
        )}
      </Entities>,
    )
    const history = createHistory(world, { schema })
    const isWhole = () => world.entities.every(({ node }, i) => node === view.container.children[i])
    await change(() => [world.remove(world.first), history.commit()])
    await change(() => history.undo())
    expect([view.text(), isWhole()]).toEqual(["ab", true])
    await change(() => [history.redo(), history.undo()])
    expect([view.text(), isWhole()]).toEqual(["ab", true])
  },
)
