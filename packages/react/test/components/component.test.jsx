import { createHistory, createSchema, snapshot } from "@troupe-ecs/core"
import { createRef, StrictMode, Suspense, useEffect, useImperativeHandle, useState } from "react"
import { Mesh, Texture, Vector3 } from "three"
import { describe, expect, test, vi } from "vitest"
import { change, comings, mount, refusal, setUp } from "../support/index.jsx"

/** Mounts inside an `<Entity>` for an entity that is in the world. */
function onEntity(entity = {}) {
  const { world, Entity, Component } = setUp([entity])
  const wrapper = ({ children }) => <Entity entity={entity}>{children}</Entity>
  return { world, entity, Entity, Component, show: (children) => mount(children, { wrapper }) }
}

describe("data", () => {
  test.each([0, false, "", null, NaN])("%o is a value", async (data) => {
    const { world, entity, Component, show } = onEntity()
    await show(<Component name="n" data={data} />)
    expect(entity.n).toBe(data)
    expect(world.with("n").size).toBe(1)
  })

  test("it follows the prop through the world, and undefined withdraws it", async () => {
    const { world, Component, show } = onEntity()
    const values = []
    world.onComponentChanged("n").subscribe((_, value) => values.push(value))
    const view = await show(<Component name="n" data={1} />)
    for (const data of [1, 2, undefined, 3]) await view.rerender(<Component name="n" data={data} />)
    await view.rerender(null)
    expect(values).toEqual([1, 2, undefined, 3, undefined])
  })

  test("an equal literal keeps what systems wrote, and another one replaces it", async () => {
    const { entity, Component, show } = onEntity()
    const view = await show(<Component name="p" data={{ x: 0 }} />)
    entity.p.x = 5
    await view.rerender(<Component name="p" data={{ x: 0 }} />)
    expect(entity.p).toEqual({ x: 5 })
    await view.rerender(<Component name="p" data={[1]} />)
    entity.p.push(2)
    await view.rerender(<Component name="p" data={[1]} />)
    expect(entity.p).toEqual([1, 2])
    await view.rerender(<Component name="p" data={{ x: 0, y: 0 }} />)
    expect(entity.p).toEqual({ x: 0, y: 0 })
  })

  test("nor does an equal vector, or an equal literal with one inside, undo what systems wrote", async () => {
    const { entity, Component, show } = onEntity()
    const app = (x) => [
      <Component key={1} name="position" data={new Vector3(x, 0, 0)} />,
      <Component key={2} name="path" data={{ points: [new Vector3(x, 0, 0)] }} />,
    ]
    const xs = () => [entity.position.x, entity.path.points[0].x]
    const view = await show(app(1))
    entity.position.x = entity.path.points[0].x = 5
    await view.rerender(app(1))
    expect(xs()).toEqual([5, 5])
    await view.rerender(app(2))
    expect(xs()).toEqual([2, 2])
  })

  test("entities and collections count by identity", async () => {
    const { world, entity, Component, show } = onEntity()
    const view = await show(null)
    for (const data of [world.add({}), world.add({}), {}, new Date(0), new Date(0)]) {
      await view.rerender(<Component name="target" data={data} />)
      expect(entity.target).toBe(data)
    }
  })

  test("a new name moves the value", async () => {
    const { entity, Component, show } = onEntity({ a: 0 })
    const view = await show(<Component name="a" data={1} />)
    await view.rerender(<Component name="b" data={1} />)
    expect(entity).toEqual({ a: 0, b: 1 })
  })

  test("a name alone is a tag", async () => {
    const { entity, Component, show } = onEntity()
    await show(<Component name="player" />)
    expect(entity.player).toBe(true)
  })

  test.each(["toString", "__proto__", Symbol("s"), 0])(
    "the name %o comes and goes",
    async (name) => {
      const { world, entity, Component, show } = onEntity()
      const view = await show(<Component name={name} data={{ n: 1 }} />)
      expect(world.with(name).size).toBe(1)
      await view.rerender(null)
      expect(world.with(name).size).toBe(0)
      expect(Object.getPrototypeOf(entity)).toBe(Object.prototype)
    },
  )

  test("the last one mounted wins, and the original returns at the end", async () => {
    const { entity, Component, show } = onEntity({ n: "original" })
    const app = (values) =>
      Object.entries(values).map(([key, data]) => <Component key={key} name="n" data={data} />)
    const view = await show(app({ b: "b" }))
    const seen = []
    for (const values of [{ a: "a", b: "b" }, { a: "a", b: "b2" }, { b: "b2" }, {}]) {
      await view.rerender(app(values))
      seen.push(entity.n)
    }
    expect(seen).toEqual(["a", "a", "b2", "original"])
  })
})

describe("initial", () => {
  test("it is set once, if absent, and never taken back", async () => {
    const { world, entity, Component, show } = onEntity({ kept: 0 })
    const make = vi.fn(() => 1)
    const app = (n) => [
      <Component key={1} name="kept" initial={make} />,
      <Component key={2} name="n" initial={n} />,
      <Component key={3} name="spent" initial={n} />,
    ]
    const view = await show(app(1))
    world.removeComponent(entity, "spent")
    await view.rerender(app(2))
    await view.rerender(null)
    expect(entity).toEqual({ kept: 0, n: 1 })
    expect(make).not.toHaveBeenCalled()
  })

  test("each entity gets a copy of data and values, and shares handles and entities", async () => {
    const { world, Entities, Component } = setUp([{}, {}])
    const initial = { deep: [{ x: 1 }], date: new Date(0), friend: world.first }
    Object.assign(initial, { at: new Vector3(1, 2, 3), mesh: new Mesh(), map: new Texture() })
    initial.self = initial
    await mount(
      <Entities in={world}>
        <Component name="copied" initial={initial} />
        <Component name="made" initial={() => ({})} />
      </Entities>,
    )
    const [a, b] = world.entities
    expect(a.copied.deep).toEqual([{ x: 1 }])
    expect(a.copied.deep[0]).not.toBe(b.copied.deep[0])
    expect(a.copied.self).toBe(a.copied)
    for (const name of ["date", "at"]) {
      expect(b.copied[name]).toStrictEqual(initial[name])
      expect(new Set([a.copied[name], b.copied[name], initial[name]]).size).toBe(3)
    }
    for (const name of ["mesh", "map"]) expect(b.copied[name]).toBe(initial[name])
    expect(b.copied.friend).toBe(a)
    expect(a.made).not.toBe(b.made)
  })

  test.each([false, true])("collections are copied at every depth (schema: %s)", async (has) => {
    const { world, Entities, Component } = setUp([{}, {}])
    if (has) createSchema(world)
    const [key] = world.entities
    const initial = [new Map([[key, { n: 1 }]]), new Set([[2]]), new Float32Array([3])]
    await mount(
      <Entities in={world}>
        <Component name="all" initial={initial} />
      </Entities>,
    )
    const read = ({ all: [map, set, numbers] }) => [map.get(key).n, [...set][0][0], numbers[0]]
    const [map, set, numbers] = key.all
    map.get(key).n = [...set][0][0] = numbers[0] = 9
    expect(world.entities.map(read)).toEqual([
      [9, 9, 9],
      [1, 2, 3],
    ])
  })

  test("another instance is refused until the schema says what it is", async () => {
    class Bag {
      items = []
    }
    const bag = new Bag()
    function twoBags(...schema) {
      const { world, Entities, Component } = setUp([{}, {}])
      if (schema.length > 0) createSchema(world, ...schema)
      const element = (
        <Entities in={world}>
          <Component name="bag" initial={bag} />
        </Entities>
      )
      return { element, count: () => new Set(world.entities.map((e) => e.bag.items)).size }
    }
    expect(await refusal(twoBags().element)).toMatch(/^UNKNOWN_CLASS: .*Bag.*"bag"/)
    const copied = twoBags({}, { classes: { Bag } })
    const shared = twoBags({ bag: { shared: true } })
    await mount(copied.element)
    await mount(shared.element)
    expect([copied.count(), shared.count()]).toEqual([2, 1])
  })

  test.each([false, true])("an entity about to join is not copied (schema: %s)", async (has) => {
    const { world, Entity, Component } = setUp()
    if (has) createSchema(world)
    await mount(
      <Entity>
        {(parent) => (
          <Entity>
            <Component name="parent" initial={parent} />
          </Entity>
        )}
      </Entity>,
    )
    expect(world.has(world.with("parent").first.parent)).toBe(true)
  })

  test("it shows when a data of the same name goes", async () => {
    const { entity, Component, show } = onEntity()
    const initial = <Component key={2} name="n" initial={1} />
    const view = await show([<Component key={1} name="n" data={9} />, initial])
    expect(entity.n).toBe(9)
    await view.rerender([initial])
    expect(entity.n).toBe(1)
  })
})

describe("a child", () => {
  function createSwitch() {
    const control = {}
    function Switch({ ref }) {
      const [Tag, setTag] = useState(null)
      useEffect(() => void Object.assign(control, { setTag }), [])
      return Tag && <Tag ref={ref} />
    }
    return { Switch, set: (tag) => change(() => control.setTag(tag)) }
  }

  test("its ref is held when it is late, swapped or gone", async () => {
    const { world, Component, show } = onEntity()
    const { Switch, set } = createSwitch()
    const tags = []
    world.onComponentChanged("node").subscribe((_, node) => tags.push(node?.tagName))
    await show(
      <Component name="node">
        <Switch />
      </Component>,
    )
    for (const tag of ["p", "b", null, "i"]) await set(tag)
    expect(tags).toEqual(["P", "B", undefined, "I"])
  })

  test("a ref of any kind stays out of saves, and stays through an undo", async () => {
    const { world, entity, Component, show } = onEntity({ hp: 1 })
    const history = createHistory(world)
    function Handle({ ref }) {
      useImperativeHandle(ref, () => ({ play() {} }), [])
      return null
    }
    await show([
      <Component key={1} name="node">
        <p />
      </Component>,
      <Component key={2} name="handle">
        <Handle />
      </Component>,
    ])
    const { node, handle } = entity
    expect(JSON.stringify(snapshot(world))).not.toMatch(/node|handle/)
    await change(() => [entity.hp++, history.commit(), history.undo()])
    expect([entity.hp, entity.node === node, entity.handle === handle]).toEqual([1, true, true])
  })

  test("the ref of an <Entity> is a reference, which a save holds", async () => {
    const { world, Entity, Component, show } = onEntity()
    await show(
      <Component name="pet">
        <Entity />
      </Component>,
    )
    expect(world.first.pet).toBe(world.entities[1])
    expect(JSON.stringify(snapshot(world))).toMatch(/"pet"/)
  })

  test("the element itself may be swapped or go", async () => {
    const { entity, Component, show } = onEntity()
    const view = await show(null)
    const tags = []
    for (const child of [<p key={1} />, <b key={1} />, false, <i key={1} />]) {
      await view.rerender(<Component name="node">{child}</Component>)
      tags.push(entity.node?.tagName)
    }
    expect(tags).toEqual(["P", "B", undefined, "I"])
  })

  test("one that reports its ref once, and never its end, is dropped when it goes", async () => {
    const { entity, Component, show } = onEntity()
    function Body({ ref }) {
      useEffect(() => void ref("body"), [ref])
      return null
    }
    const own = createRef()
    const view = await show(
      <Component name="body">
        <Body ref={own} />
      </Component>,
    )
    expect([entity.body, own.current]).toEqual(["body", "body"])
    await view.rerender(<Component name="body">{null}</Component>)
    expect([entity.body, own.current]).toEqual([undefined, null])
  })

  test("a handle that is set anew in each render never leaves its queries", async () => {
    const { world, Component, show } = onEntity()
    const log = comings(world.with("handle"))
    function Handle({ ref }) {
      const [n, setN] = useState(0)
      useImperativeHandle(ref, () => ({ n, setN }))
      return null
    }
    await show(
      <Component name="handle">
        <Handle />
      </Component>,
    )
    await change(() => world.first.handle.setN(1))
    expect(world.first.handle.n).toBe(1)
    expect(log).toEqual(["+1"])
  })

  test("its own ref and that ref's clean-up still work", async () => {
    const { Component, show } = onEntity()
    const log = []
    const withCleanup = (node) => {
      log.push(`a ${node.tagName}`)
      return () => log.push("a cleanup")
    }
    const plain = (node) => void log.push(`b ${node?.tagName}`)
    const app = (ref) => (
      <Component name="node">
        <p ref={ref} />
      </Component>
    )
    const view = await show(app(withCleanup))
    await view.rerender(app(withCleanup))
    await view.rerender(app(plain))
    await view.rerender(null)
    expect(log).toEqual(["a P", "a cleanup", "b P", "b undefined"])
  })

  test("under StrictMode, a late child arrives once", async () => {
    const { world, Entity, Component } = setUp()
    const { Switch, set } = createSwitch()
    const log = comings(world.with("node"))
    await mount(
      <StrictMode>
        <Entity>
          <Component name="node">
            <Switch />
          </Component>
        </Entity>
      </StrictMode>,
    )
    await set("p")
    expect(log).toEqual(["+1"])
  })
})

test("misuse gets a coded error that names the fix", async () => {
  const { Entity, Component } = setUp()
  const inside = (props) =>
    refusal(
      <Entity>
        <Component name="n" {...props} />
      </Entity>,
    )
  expect(await refusal(<Component name="n" data={1} />)).toBe(
    "NO_ENTITY: <Component> must be a child of <Entity>.",
  )
  const children = <p />
  for (const props of [
    { data: 0, initial: 0 },
    { data: null, children },
    { initial: 1, children },
  ]) {
    expect(await inside(props)).toMatch(/^CONFLICTING_PROPS: <Component name="n"> .* Keep one\.$/)
  }
  for (const child of [
    "text",
    [children, children],
    <></>,
    <Suspense key="s">{children}</Suspense>,
  ]) {
    expect(await inside({ children: child })).toMatch(/^INVALID_ARGUMENT: .*one element/)
  }
  expect(await inside({ name: undefined })).toMatch(/^INVALID_ARGUMENT: .*name/)
})

test("an owned entity that the game has removed still counts by identity", async () => {
  const { world, Entity, Component } = setUp()
  const boss = {}
  const app = (late) => (
    <Entity entity={boss}>
      {late && (
        <Entity>
          <Component name="boss" initial={boss} />
        </Entity>
      )}
    </Entity>
  )
  const view = await mount(app(false))
  world.remove(boss)
  await view.rerender(app(true))
  expect(world.first.boss).toBe(boss)
})

test.each([false, true])(
  "initial parts what is held twice, and keeps a cycle (schema: %s)",
  async (has) => {
    const { world, Entity, Component } = setUp()
    if (has) createSchema(world)
    const zero = { x: 0 }
    const ring = { next: {} }
    ring.next.next = ring
    await mount(
      <Entity>
        <Component name="route" initial={{ from: zero, to: zero }} />
        <Component name="path" initial={{ ring }} />
      </Entity>,
    )
    const { route, path } = world.first
    route.from.x = 1
    expect([route.to.x, zero.x]).toEqual([0, 0])
    expect([path.ring === ring, path.ring.next.next === path.ring]).toEqual([false, true])
  },
)
