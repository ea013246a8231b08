import { createHistory, resource, restore, snapshot, World } from "@troupe-ecs/core"
import { useLayoutEffect } from "react"
import { expect, test } from "vitest"
import { useResource } from "../../src/index.js"
import { change, mount, refusal } from "../support/index.jsx"

function Kills({ of }) {
  const stats = useResource(of)
  return <Count stats={stats} />
}

const Count = ({ stats }) => String(stats.kills)

test("it shows the default and adds nothing, and then follows every kind of change", async () => {
  const world = new World()
  const stats = resource(world, "stats", () => ({ kills: 0 }))
  const view = await mount(<Kills of={stats} />)
  expect([view.text(), world.size]).toEqual(["0", 0])

  const history = createHistory(world)
  const after = async (run) => (await change(run), view.text())
  expect(await after(() => (stats.value = { kills: 1 }))).toBe("1")
  const save = snapshot(world)
  history.commit()
  expect(await after(() => [stats.value.kills++, world.sync(), history.commit()])).toBe("2")
  expect(await after(() => history.undo())).toBe("1")
  expect(await after(() => history.redo())).toBe("2")
  expect(await after(() => restore(world, save))).toBe("1")
  expect([await after(() => world.clear()), world.size]).toEqual(["0", 0])
  expect(await after(() => world.add({ stats: { kills: 7 } }))).toBe("7")
  await view.unmount()
  expect(world.onSync.size).toBe(0)
})

test("with a selector, it renders only when that part changes", async () => {
  const world = new World()
  const stats = resource(world, "stats", () => ({ kills: 0, seconds: 0 }))
  const seen = []
  function Part() {
    const kills = useResource(stats, (value) => value.kills)
    useLayoutEffect(() => void seen.push(kills))
    return null
  }
  await mount(<Part />)
  await change(() => [stats.value.seconds++, world.sync()])
  await change(() => [stats.value.kills++, world.sync()])
  expect(seen).toEqual([0, 1])
})

test("its value in place of the resource gets a coded error", async () => {
  expect(await refusal(<Kills of={{ kills: 0 }} />)).toMatch(/^INVALID_ARGUMENT: .*not its value/)
})
