import { createSchema } from "@troupe-ecs/core"
import { useLayoutEffect } from "react"
import { Vector3 } from "three"
import { expect, test } from "vitest"
import {
  AtLayout,
  change,
  HIDERS,
  mount,
  refusal,
  setUp,
  SuspenseHider,
} from "../support/index.jsx"

function scene(entities = [{ hp: 3 }]) {
  const api = setUp(entities)
  const { useEntityValue } = api
  const values = []
  const keep = (value) => void values.push(value)
  function Value({ of, select = (e) => e.hp, isEqual }) {
    const value = useEntityValue(of, select, isEqual)
    useLayoutEffect(() => keep(value))
    return JSON.stringify(value) ?? "none"
  }
  return { ...api, entity: entities[0], Value, values }
}

test("it re-renders at once for a change through the world, and at sync for a mutation", async () => {
  const { world, entity, Value, values } = scene()
  await mount(<Value of={entity} />)
  await change(() => world.update(entity, "hp", 2))
  await change(() => (entity.hp = 1))
  expect(values).toEqual([3, 2])
  await change(() => world.sync())
  await change(() => [world.update(entity, "other", 1), world.sync()])
  expect(values).toEqual([3, 2, 1])
})

test("it is undefined for no entity and for one that has left, and follows its return", async () => {
  const { world, entity, Value, values } = scene()
  const view = await mount(<Value of={null} />)
  await view.rerender(<Value of={entity} />)
  await change(() => world.remove(entity))
  await view.rerender(<Value key="new" of={entity} />)
  await change(() => world.add(entity))
  await change(() => world.update(entity, "hp", 2))
  expect(values).toEqual([undefined, 3, undefined, undefined, 3, 2])
})

test("an entity that is about to join is read as it is", async () => {
  const { Entity, useSpawn, Value, values } = scene([])
  const Spawner = () => <Value of={useSpawn(() => ({ hp: 2 }))} />
  await mount(
    <Entity entity={{ hp: 1 }}>{(e) => [<Value key={1} of={e} />, <Spawner key={2} />]}</Entity>,
  )
  expect(values).toEqual([1, 2])
})

test("it sees what a <Component> or a layout effect writes in the same commit", async () => {
  const { world, entity, Entity, Component, Value } = scene()
  const view = await mount(
    <>
      <Entity>
        {(e) => [<Value key={1} of={e} />, <Component key={2} name="hp" initial={7} />]}
      </Entity>
      <Value of={entity} />
      <AtLayout run={() => world.update(entity, "hp", 8)} />
    </>,
  )
  expect(view.text()).toBe("78")
})

test("isEqual keeps the last value, across inline selectors too", async () => {
  const { world, entity, Value, values } = scene()
  const app = () => <Value of={entity} select={(e) => [e.hp]} isEqual={(a, b) => a[0] === b[0]} />
  const view = await mount(app())
  await change(() => world.sync())
  await view.rerender(app())
  await change(() => world.update(entity, "hp", 2))
  expect(values).toEqual([[3], [3], [2]])
  expect(values[1]).toBe(values[0])
})

test("a selector that builds a new object each time does not loop", async () => {
  const { world, entity, Value } = scene()
  const view = await mount(<Value of={entity} select={(e) => ({ hp: [e.hp] })} />)
  await change(() => world.update(entity, "hp", 2))
  expect(view.text()).toBe('{"hp":[2]}')
})

test("a selector that builds an equal object causes no render", async () => {
  const { world, entity, Value, values } = scene()
  await mount(<Value of={entity} select={(e) => ({ hp: [e.hp] })} />)
  await change(() => world.sync())
  expect(values).toEqual([{ hp: [3] }])
})

test("an object that is mutated in place comes as a new copy, once for each change", async () => {
  const { world, entity, Value, values } = scene([{ bag: { items: [], at: new Vector3() } }])
  const view = await mount(<Value of={entity} select={(e) => e.bag} />)
  expect(values[0]).toBe(entity.bag)
  await change(() => [entity.bag.items.push("key"), world.sync()])
  await change(() => world.sync())
  await change(() => [entity.bag.at.setX(2), world.sync()])
  expect(view.text()).toBe('{"items":["key"],"at":{"x":2,"y":0,"z":0}}')
  expect([values.length, new Set(values).size, values[1].at.x]).toEqual([3, 3, 0])
})

test.each([false, true])("a mutated collection is a change (schema: %s)", async (has) => {
  const all = [new Map([["a", { n: 1 }]]), new Set(), new Date(0), new Uint8Array(1)]
  all.push(all)
  const { world, entity, useEntityValue } = scene([{ all }])
  if (has) createSchema(world)
  const seen = []
  function Reader() {
    const value = useEntityValue(entity, (e) => e.all)
    useLayoutEffect(() => void seen.push(value))
    return null
  }
  await mount(<Reader />)
  const [map, set, date, bytes] = all
  const steps = [() => map.get("a").n++, () => set.add(1), () => date.setTime(1), () => bytes[0]++]
  for (const step of steps) await change(() => [step(), world.sync(), world.sync()])
  await change(() => world.sync())
  expect(seen.length).toBe(5)
})

test.each([false, true])(
  "a part that was held twice can change in one place (schema: %s)",
  async (has) => {
    const home = { x: 0 }
    const { world, entity, Value, values } = scene([{ route: { from: home, to: home } }])
    if (has) createSchema(world)
    await mount(<Value of={entity} select={(e) => e.route} />)
    entity.route.to = { x: 1 }
    await change(() => world.sync())
    expect(values.length).toBe(2)
  },
)

test.each([false, true])(
  "a dictionary that is as it was is no change (schema: %s)",
  async (has) => {
    const { world, entity, Value, values } = scene([{ bag: Object.create(null) }])
    if (has) createSchema(world)
    await mount(<Value of={entity} select={(e) => e.bag} />)
    await change(() => world.sync())
    expect(values.length).toBe(1)
  },
)

test("another object is a change though it is equal, and an entity is never looked into", async () => {
  const { world, entity, Value, values } = scene([{ hp: { n: 1 } }, { n: 1 }])
  const [twin, other] = [{ n: 1 }, world.entities[1]]
  await mount(<Value of={entity} />)
  await change(() => world.update(entity, "hp", twin))
  await change(() => world.update(entity, "hp", other))
  await change(() => [other.n++, world.sync()])
  expect([values.length, values[1] === twin, values[2] === other]).toEqual([3, true, true])
})

test.each([
  ["a new function", (e) => [e.hp, () => {}]],
  ["a vector with NaN", (e) => e.at],
])("%s, which never equals itself, does not loop", async (_, select) => {
  const { world, entity, Value, values } = scene([{ hp: 1, at: new Vector3(NaN) }])
  await mount(<Value of={entity} select={select} />)
  await change(() => world.sync())
  expect(values.length).toBeLessThan(5)
})

test("a new selector or entity is read in the same render", async () => {
  const { world, entity, Value, values } = scene([{ hp: 3, mp: 4 }, { hp: 5 }])
  const view = await mount(<Value of={entity} />)
  await view.rerender(<Value of={entity} select={(e) => e.mp} />)
  await view.rerender(<Value of={world.entities[1]} />)
  await change(() => world.update(entity, "hp", 0))
  expect(values).toEqual([3, 4, 5])
  await view.unmount()
  expect(world.onSync.size).toBe(0)
})

test.each(Object.entries(HIDERS))("it is current when %s shows it again", async (_, Hider) => {
  const { world, entity, Value } = scene()
  const value = <Value of={entity} />
  const view = await mount(<Hider>{value}</Hider>)
  await view.rerender(<Hider hidden>{value}</Hider>)
  await change(() => world.update(entity, "hp", 2))
  await view.rerender(<Hider>{value}</Hider>)
  expect(view.text()).toBe("2")
})

test("misuse gets a coded error", async () => {
  const { entity, Value } = scene()
  expect(await refusal(<Value of={3} />)).toMatch(/^NOT_AN_OBJECT/)
  expect(await refusal(<Value of={entity} select="hp" />)).toMatch(/^NOT_A_FUNCTION/)
})

test("an entity that has left is not read, though a discarded render was to add it", async () => {
  const { world, Entity, Value } = scene([])
  const entity = { hp: 3 }
  const view = await mount(
    <>
      <SuspenseHider hidden>
        <Entity entity={entity} />
      </SuspenseHider>
      <Value of={entity} />
    </>,
  )
  await change(() => world.add(entity))
  await change(() => world.remove(entity))
  expect(view.text()).toBe("none")
})
