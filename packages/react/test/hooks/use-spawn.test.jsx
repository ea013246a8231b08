import { StrictMode } from "react"
import { expect, test } from "vitest"
import { change, comings, HIDERS, mount, refusal, setUp } from "../support/index.jsx"

test("one entity lives from mount to unmount, whole, whoever provides it", async () => {
  const { world, useSpawn, Entity, Component } = setUp()
  const seen = []
  world.onEntityAdded.subscribe((entity) => seen.push({ ...entity }))
  function Ship({ provided }) {
    const ship = useSpawn((...args) => ({ args }))
    return (
      provided && (
        <Entity entity={ship}>
          <Component name="hp" initial={3} />
        </Entity>
      )
    )
  }
  const view = await mount(<Ship provided />, { wrapper: StrictMode })
  await view.rerender(<Ship />)
  expect([world.size, seen]).toEqual([1, [{ args: [], hp: 3 }]])
  await view.unmount()
  expect(world.size).toBe(0)
})

function swarm() {
  const { world, useSpawnMany, Entities } = setUp()
  function Swarm({ count }) {
    return <Entities in={useSpawnMany(count, (n) => ({ n }))}>{(e) => e.n}</Entities>
  }
  return { world, Swarm, log: comings(world) }
}

test("a new count adds or removes at the end, and brings no removed one back", async () => {
  const { world, Swarm, log } = swarm()
  const view = await mount(<Swarm count={2} />, { wrapper: StrictMode })
  await change(() => world.remove(world.first))
  await view.rerender(<Swarm count={4} />)
  expect(view.text()).toBe("0123")
  await view.rerender(<Swarm count={3} />)
  await view.unmount()
  expect(log.join(" ")).toBe("+1 +2 -1 +3 +4 -4 -2 -3")
})

test.each(Object.entries(HIDERS))("they stay while %s hides them", async (_, Hider) => {
  const { Swarm, log } = swarm()
  const view = await mount(null)
  for (const hidden of [true, false, true, false, true]) {
    await view.rerender(
      <Hider hidden={hidden}>
        <Swarm count={2} />
      </Hider>,
    )
  }
  expect(log).toEqual(["+1", "+2"])
  await view.unmount()
  expect(log).toEqual(["+1", "+2", "-1", "-2"])
})

test("misuse gets a coded error", async () => {
  const { world, useSpawnMany } = setUp([{}])
  function Many({ count = 1, factory = () => ({}) }) {
    return useSpawnMany(count, factory).length
  }
  for (const count of [-1, 1.5, NaN, "2"]) {
    expect(await refusal(<Many count={count} />)).toMatch(/^INVALID_ARGUMENT: .*whole number/)
  }
  expect(await refusal(<Many factory={{}} />)).toMatch(/^NOT_A_FUNCTION/)
  expect(await refusal(<Many factory={() => {}} />)).toMatch(/^NOT_AN_OBJECT/)
  expect(await refusal(<Many factory={() => world.first} />)).toMatch(/leave the adding/)
  expect(world.size).toBe(1)
})

test("an <Entity> of another world adds a spawned entity to that world", async () => {
  const { world, useSpawn } = setUp()
  const { world: other, Entity } = setUp()
  function Both() {
    return <Entity entity={useSpawn(() => ({}))} />
  }
  const view = await mount(<Both />)
  expect([world.size, other.has(world.first)]).toEqual([1, true])
  await view.unmount()
  expect([world.size, other.size]).toEqual([0, 0])
})

test("the entity moves to the new world that a hot reload brings", async () => {
  const [before, after] = [setUp(), setUp()]
  function Pet({ api: { useSpawn } }) {
    "use no memo"
    useSpawn(() => ({ pet: true }))
    return null
  }
  const view = await mount(<Pet api={before} />)
  await view.rerender(<Pet api={after} />)
  expect([before.world.size, after.world.entities]).toEqual([0, [{ pet: true }]])
})
