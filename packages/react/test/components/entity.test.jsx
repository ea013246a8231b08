import { createRef, StrictMode, Suspense, useState } from "react"
import { describe, expect, test } from "vitest"
import {
  AtLayout,
  AtRender,
  change,
  comings,
  gate,
  HIDERS,
  mount,
  mountGuarded,
  once,
  refusal,
  setUp,
  Wait,
} from "../support/index.jsx"

test("it adds a new entity on mount, and removes it on unmount", async () => {
  const { world, Entity } = setUp()
  const ref = createRef()
  const view = await mount(<Entity ref={ref} />)
  expect(world.size).toBe(1)
  expect(ref.current).toBe(world.first)
  await view.unmount()
  expect(world.size).toBe(0)
  expect(ref.current).toBe(null)
})

test("it owns a given entity that is not in the world, and only provides one that is", async () => {
  const [inside, outside] = [{}, {}]
  const { world, Entity } = setUp([inside])
  const view = await mount([
    <Entity key={1} entity={inside} />,
    <Entity key={2} entity={outside} />,
  ])
  expect(world.has(outside)).toBe(true)
  await view.unmount()
  expect([world.has(inside), world.has(outside)]).toEqual([true, false])
})

test("it joins and leaves with its components on it", async () => {
  const { world, Entity, Component } = setUp()
  const seen = []
  const look = ({ a, b, c }) => seen.push([a, b, c.tagName])
  world.onEntityAdded.subscribe(look)
  world.onEntityRemoved.subscribe(look)
  const view = await mount(
    <Entity>
      <Component name="a" data={1} />
      <Component name="b" initial={2} />
      <Component name="c">
        <p />
      </Component>
    </Entity>,
  )
  await view.unmount()
  expect(seen).toEqual([
    [1, 2, "P"],
    [1, 2, "P"],
  ])
})

test("a child function gets the entity, may call hooks, and may give way to nodes", async () => {
  const { world, Entity, useCurrentEntity } = setUp()
  function Child(entity) {
    const [word] = useState("same")
    return useCurrentEntity() === entity ? word : "other"
  }
  const view = await mount(<Entity>{Child}</Entity>)
  expect(view.text()).toBe("same")
  await view.rerender(<Entity>nodes</Entity>)
  expect(view.text()).toBe("nodes")
  expect(world.id(world.first)).toBe(1)
})

test("StrictMode and re-renders leave one life, with the values that the game wrote", async () => {
  const { world, Entity, Component } = setUp()
  const log = comings(world.with("health", "position"))
  const app = () => (
    <StrictMode>
      <Entity>
        <Component name="health" initial={3} />
        <Component name="position" data={{ x: 0 }} />
      </Entity>
    </StrictMode>
  )
  const view = await mount(app())
  world.first.position.x = 5
  world.update(world.first, "health", 1)
  await view.rerender(app())
  expect(world.entities).toEqual([{ health: 1, position: { x: 5 } }])
  expect(log).toEqual(["+1"])
})

test("it never brings back an entity that the game removed, but a new key does", async () => {
  const { world, Entity, Component } = setUp()
  const entity = {}
  const app = (key, n) => (
    <Entity key={key} entity={entity}>
      <Component name="n" data={n} />
    </Entity>
  )
  const view = await mount(app("a", 1))
  await change(() => world.remove(entity))
  await view.rerender(app("a", 2))
  expect(world.size).toBe(0)
  await view.rerender(app("b", 3))
  expect(world.entities).toEqual([{ n: 3 }])
})

test("a new key hands a living entity over to the new owner", async () => {
  const { world, Entity } = setUp()
  const log = comings(world)
  const entity = {}
  const view = await mount(<Entity key="a" entity={entity} />)
  await view.rerender(<Entity key="b" entity={entity} />)
  await view.unmount()
  expect(log).toEqual(["+1", "-1", "+2", "-2"])
})

test("an entity that is removed between render and mount stays removed", async () => {
  const entity = {}
  const { world, Entity } = setUp([entity])
  await mount([<AtLayout key={1} run={() => world.clear()} />, <Entity key={2} entity={entity} />])
  expect(world.size).toBe(0)
})

test("a hand-made list does not adopt the entity of an <Entity> that it replaces", async () => {
  const { world, Entity, useEntities } = setUp()
  const List = () => useEntities(world).map((e) => <Entity key={world.id(e)} entity={e} />)
  const view = await mount(<Entity />)
  await view.rerender(<List />)
  expect(world.size).toBe(0)
})

test("its clean-ups leave the next life of the object alone", async () => {
  const { world, Entity, Component } = setUp()
  const view = await mount(
    <Entity>
      <Component name="n" data={1} />
    </Entity>,
  )
  await change(() => world.add(world.remove(world.first)))
  await view.unmount()
  expect(world.entities).toEqual([{ n: 1 }])
})

test("an inner <Entity> for the same object only provides it", async () => {
  const { world, Entity, Component } = setUp()
  const entity = {}
  const whole = []
  world.onEntityAdded.subscribe((e) => whole.push({ ...e }))
  const app = (inner) => (
    <Entity entity={entity}>
      {inner && <Entity entity={entity} />}
      <Component name="n" data={1} />
    </Entity>
  )
  const view = await mount(app(true))
  await view.rerender(app(false))
  expect(world.size).toBe(1)
  expect(whole).toEqual([{ n: 1 }])
})

test("a new entity prop removes the old one whole, and moves the components", async () => {
  const { world, Entity, Component } = setUp()
  const [a, b] = [{ name: "a" }, { name: "b" }]
  const log = []
  world.onEntityAdded.subscribe((e) => log.push(`+${e.name}${e.n}${e.m}`))
  world.onEntityRemoved.subscribe((e) => log.push(`-${e.name}${e.n}${e.m}`))
  const app = (entity) => (
    <Entity entity={entity}>
      <Component name="n" data={1} />
      <Component name="m" initial={2} />
    </Entity>
  )
  const view = await mount(app(a))
  await view.rerender(app(b))
  expect(log).toEqual(["+a12", "-a12", "+b12"])
  expect(a).toEqual({ name: "a", n: undefined, m: 2 })
})

test("two worlds nest, and each finds its own entity", async () => {
  const [A, B] = [setUp(), setUp()]
  const Probe = () => `${A.useCurrentEntity().name}${B.useCurrentEntity().name}`
  const view = await mount(
    <A.Entity entity={{ name: "a" }}>
      <B.Entity entity={{ name: "b" }}>
        <A.Component name="n" data={1} />
        <B.Component name="n" data={2} />
        <Probe />
      </B.Entity>
    </A.Entity>,
  )
  expect(view.text()).toBe("ab")
  expect([A.world.first.n, B.world.first.n]).toEqual([1, 2])
})

test("a render that Suspense discards spawns nothing", async () => {
  const { world, Entity } = setUp()
  const log = comings(world)
  const { promise, open } = gate()
  await mount(
    <Suspense>
      <Entity />
      <Wait until={promise} />
    </Suspense>,
  )
  expect(log).toEqual([])
  await change(open)
  expect(log).toEqual(["+1"])
})

describe.each(Object.entries(HIDERS))("hidden by %s", (_, Hider) => {
  function scene() {
    const { world, Entity, Component } = setUp()
    const app = (hidden) => (
      <StrictMode>
        <Hider hidden={hidden}>
          <Entity>
            <Component name="health" data={3} />
            <Component name="node">
              <p />
            </Component>
          </Entity>
        </Hider>
      </StrictMode>
    )
    return { world, app, log: comings(world.with("health", "node")) }
  }

  test("it stays in the world with its values and refs", async () => {
    const { world, app, log } = scene()
    const view = await mount(app(false))
    const { node } = world.update(world.first, "health", 1)
    await view.rerender(app(true))
    expect(node.style.display).toBe("none")
    expect(world.entities).toEqual([{ health: 1, node }])
    await view.rerender(app(false))
    expect(world.entities).toEqual([{ health: 1, node }])
    expect(log).toEqual(["+1"])
  })

  test("it leaves when it is unmounted there", async () => {
    const { app, log } = scene()
    const view = await mount(app(false))
    await view.rerender(app(true))
    await view.unmount()
    expect(log).toEqual(["+1", "-1"])
  })

  test("it spawns when it is first shown", async () => {
    const { app, log } = scene()
    const view = await mount(app(true))
    expect(log).toEqual([])
    await view.rerender(app(false))
    expect(log).toEqual(["+1"])
  })

  test("it hands its entity to an <Entity> that replaces it", async () => {
    const { world, Entity } = setUp()
    const owner = <Entity entity={{}} />
    const view = await mount(<Hider>{owner}</Hider>)
    await view.rerender(<Hider hidden>{owner}</Hider>)
    await view.rerender(owner)
    expect(world.id(world.first)).toBe(2)
  })
})

test("an error boundary removes the entities beneath it", async () => {
  const { world, Entity } = setUp()
  const fail = () => {
    throw new Error("boom")
  }
  const view = await mountGuarded(<Entity />)
  expect(world.size).toBe(1)
  await view.rerender(
    <Entity>
      <AtRender run={fail} />
    </Entity>,
  )
  expect([view.text(), world.size]).toEqual(["failed", 0])
})

test("a listener that throws at the spawn reaches the boundary, and leaves no entity", async () => {
  const { world, Entity } = setUp()
  world.onEntityAdded.subscribe(
    once(() => {
      throw new Error("boom")
    }),
  )
  const view = await mountGuarded(<Entity />)
  expect([view.errors[0].message, world.size]).toEqual(["boom", 0])
})

test("misuse gets a coded error", async () => {
  const { Entity, useCurrentEntity } = setUp()
  const Lost = () => useCurrentEntity()
  expect(await refusal(<Lost />)).toBe(
    "NO_ENTITY: useCurrentEntity must be called from a child of <Entity>.",
  )
  expect(await refusal(<Entity entity={null} />)).toMatch(/^NOT_AN_OBJECT: Got null as the prop/)
  expect(await refusal(<Entity entity={7} />)).toMatch(/^NOT_AN_OBJECT/)
})
