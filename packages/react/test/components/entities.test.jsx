import {
  createContext,
  Profiler,
  startTransition,
  Suspense,
  useContext,
  useEffect,
  useState,
} from "react"
import { flushSync } from "react-dom"
import { describe, expect, test } from "vitest"
import {
  ActivityHider,
  AtCommit,
  AtLayout,
  AtRender,
  change,
  gate,
  HIDERS,
  mount,
  once,
  refusal,
  setUp,
  SuspenseHider,
  Wait,
} from "../support/index.jsx"

const named = (names) => Array.from(names, (name) => ({ name }))
const nameOf = (entity) => entity.name

/** A row that counts its renders and mounts. */
function createRow() {
  const counts = { renders: 0, mounts: 0 }
  const count = (key) => {
    counts[key]++
  }
  function Row({ entity, suffix = "" }) {
    "use no memo"
    count("renders")
    useEffect(() => count("mounts"), [])
    return entity.name + suffix
  }
  return { Row, take: () => [{ ...counts }, Object.assign(counts, { renders: 0, mounts: 0 })][0] }
}

test("rows follow a bucket in world order, also one that rejoins in the middle", async () => {
  const { world, Entities } = setUp(named("abc"))
  const b = world.entities[1]
  const view = await mount(<Entities in={world.without("off")}>{nameOf}</Entities>)
  await change(() => [world.addComponent(b, "off", true), world.add({ name: "d" })])
  expect(view.text()).toBe("acd")
  await change(() => world.removeComponent(b, "off"))
  expect(view.text()).toBe("abcd")
})

test("as gets the entity and the other props, and only a new prop re-renders the rows", async () => {
  const { world, Entities } = setUp(named("ab"))
  const { Row, take } = createRow()
  const view = await mount(<Entities in={world} as={Row} suffix="!" />)
  take()
  await view.rerender(<Entities in={world} as={Row} suffix="!" />)
  expect(take()).toEqual({ renders: 0, mounts: 0 })
  await view.rerender(<Entities in={world} as={Row} suffix="?" />)
  expect([view.text(), take()]).toEqual(["a?b?", { renders: 2, mounts: 0 }])
})

test("one change among thousands renders one row, and a thousand make one commit", async () => {
  const { world, Entities } = setUp(named("x".repeat(3000)))
  const { Row, take } = createRow()
  let commits = 0
  const view = await mount(
    <Profiler id="list" onRender={() => commits++}>
      <Entities in={world} as={Row} />
    </Profiler>,
  )
  take()
  await change(() => [world.remove(world.entities[1500]), world.add({ name: "y" })])
  expect(take()).toEqual({ renders: 1, mounts: 1 })

  commits = 0
  await change(() => {
    for (let i = 0; i < 500; i++) world.add({ name: world.remove(world.first).name && "z" })
  })
  expect([commits, take()]).toEqual([1, { renders: 500, mounts: 500 }])
  expect(view.text()).toBe(world.entities.map(nameOf).join(""))
})

test("a new bucket, or an inline predicate, keeps the rows of those who stay", async () => {
  const { world, Entities } = setUp(named("abcd"))
  const { Row, take } = createRow()
  const app = (names) => <Entities in={world.where((e) => names.includes(e.name))} as={Row} />
  const view = await mount(app("bce"))
  take()
  await view.rerender(app("abe"))
  expect([view.text(), take()]).toEqual(["ab", { renders: 1, mounts: 1 }])
  await change(() => world.add({ name: "e" }))
  expect(view.text()).toBe("abe")
})

test("in may change between worlds and arrays", async () => {
  const { world, Entities } = setUp(named("ab"))
  const other = setUp(named("xy")).world
  const view = await mount(null)
  for (const source of [world, other, named("q"), world]) {
    await view.rerender(<Entities in={source}>{nameOf}</Entities>)
    expect(view.text()).toBe([...source].map(nameOf).join(""))
  }
})

test("a list never adds an entity, nor does an <Entity> in its row", async () => {
  const { world, Entities, Entity } = setUp()
  const view = await mount(
    <Entities in={named("ab")}>{(e) => <Entity entity={e}>{e.name}</Entity>}</Entities>,
  )
  expect([view.text(), world.size]).toEqual(["ab", 0])
})

test("an array's rows last as their entities join, move and leave", async () => {
  const { world, Entities } = setUp()
  const { Row, take } = createRow()
  const [a, b] = named("ab")
  const view = await mount(<Entities in={[a, b]} as={Row} />)
  take()
  world.add(a)
  await view.rerender(<Entities in={[b, a]} as={Row} />)
  world.remove(a)
  await view.rerender(<Entities in={[a, b]} as={Row} />)
  expect([view.text(), take()]).toEqual(["ab", { renders: 0, mounts: 0 }])
})

describe.each([
  ["a bucket", (world) => world],
  ["an array", (world) => world.entities],
])("over %s", (_, source) => {
  test("the next life of an object gets a new row, and no leftover of the last", async () => {
    const { world, Entities, Component, useEntities } = setUp([{}])
    const entity = world.first
    const row = (
      <Component name="node">
        <p />
      </Component>
    )
    function List() {
      "use no memo"
      useEntities(world)
      return <Entities in={source(world)}>{row}</Entities>
    }
    const view = await mount(<List />)
    const { node } = entity
    await change(() => world.add(world.remove(entity)))
    expect(entity.node).not.toBe(node)
    expect(entity.node).toBe(view.container.firstChild)
    await view.unmount()
    expect(entity.node).toBe(undefined)
  })
})

test("changes in layout effects are on screen before the commit returns", async () => {
  const { world, Entities, Entity } = setUp(named("a"))
  const view = await mount(null)
  const texts = []
  function App() {
    const [shown, show] = useState(false)
    useEffect(() => {
      queueMicrotask(() => {
        flushSync(() => show(true))
        texts.push(view.text())
      })
    }, [])
    return (
      shown && (
        <>
          <AtLayout run={() => world.add({ name: "b" })} />
          <Entities in={world}>{nameOf}</Entities>
          <AtLayout run={() => world.remove(world.first)} />
          <Entity entity={{ name: "c" }} />
        </>
      )
    )
  }
  await view.rerender(<App />)
  expect(texts).toEqual(["bc"])
})

test("a listener may change the world, and render in the middle of it", async () => {
  const { world, Entities } = setUp(named("ab"))
  const [a] = world.entities
  const texts = []
  let view
  function App() {
    const [n, setN] = useState(0)
    useEffect(() => void Object.assign(a, { setN }), [])
    return <Entities in={world.without("off")}>{(e) => e.name + n}</Entities>
  }
  world.without("off").onEntityRemoved.subscribe(() => {
    world.add({ name: "c" })
    flushSync(() => a.setN(1))
    texts.push(view.text())
  })
  view = await mount(<App />)
  await change(() => world.addComponent(a, "off", true))
  expect(texts[0]).not.toContain("a")
  expect(view.text()).toBe("b1c1")
})

describe("a row is not rendered after its entity has left", () => {
  function scene() {
    const api = setUp([{ p: { x: 1 } }, { p: { x: 2 } }])
    const Row = ({ entity }) => `${entity.p.x}${api.useEntityValue(entity, (e) => e.p.x)}`
    const drop = () => api.world.removeComponent(api.world.entities[1], "p")
    return { ...api, Row, drop, query: api.world.with("p") }
  }

  test("when the row has an update of its own", async () => {
    const { Entities, Row, drop, query } = scene()
    const view = await mount(<Entities in={query} as={Row} />)
    await change(drop)
    expect(view.text()).toBe("11")
  })

  test.each(Object.entries(HIDERS))("when %s hides it", async (_, Hider) => {
    const { world, Entities, drop, query } = scene()
    function Row({ entity }) {
      "use no memo"
      const [n, setN] = useState(0)
      useState(() => Object.assign(entity, { setN }))
      return entity.p.x + n
    }
    const list = <Entities in={query} as={Row} />
    const view = await mount(<Hider>{list}</Hider>)
    await view.rerender(<Hider hidden>{list}</Hider>)
    await change(() => [drop(), world.entities[1].setN(1), world.add({ p: { x: 3 } })])
    await view.rerender(<Hider>{list}</Hider>)
    expect(view.text()).toBe("13")
  })

  test("when it leaves while a transition has paused", async () => {
    const { Entities, drop, query } = scene()
    const pause = once(drop)
    const Row = ({ entity }) => [entity.p.x, <AtRender key="pause" run={pause} />]
    const view = await mount(null)
    await change(() => startTransition(() => view.render(<Entities in={query} as={Row} />)))
    expect(view.text()).toBe("1")
  })
})

test("a transition to another bucket that never commits leaves the rows alone", async () => {
  const { world, Entities } = setUp([{ name: "a", left: true }, { name: "b" }])
  const { Row, take } = createRow()
  const { promise, open } = gate()
  const app = (bucket, until) => (
    <Suspense fallback="loading">
      <Entities in={bucket} as={Row} />
      <Wait until={until} />
    </Suspense>
  )
  const view = await mount(app(world.with("left")))
  await change(() => startTransition(() => view.render(app(world.without("left"), promise))))
  take()
  await change(() => [world.add({ name: "c", left: true }), world.add({ name: "d" })])
  expect([view.text(), take().mounts]).toEqual(["ac", 1])
  await change(open)
  expect(view.text()).toBe("bd")
})

test("while a transition with other props is pending, a new entity renders one row", async () => {
  const { world, Entities } = setUp(named("ab"))
  const rendered = []
  const Row = ({ entity, mark }) => (rendered.push(entity.name + mark), entity.name)
  const { promise } = gate()
  const app = (mark, until) => (
    <Suspense>
      <Entities in={world} as={Row} mark={mark} />
      <Wait until={until} />
    </Suspense>
  )
  const view = await mount(app("."))
  await change(() => startTransition(() => view.render(app("?", promise))))
  rendered.length = 0
  await change(() => world.add({ name: "c" }))
  expect(rendered.filter((row) => row.endsWith("."))).toEqual(["c."])
})

test("misuse gets a coded error that names the fix", async () => {
  const { world, Entities } = setUp()
  for (const source of [undefined, new Set(), "abc"]) {
    expect(await refusal(<Entities in={source} />)).toMatch(/^INVALID_ARGUMENT: .* or an array\.$/)
  }
  expect(await refusal(<Entities in={[null]} />)).toMatch(/^NOT_AN_OBJECT/)
  expect(await refusal(<Entities in={world} options={{ a: 1 }} />)).toMatch(/reserved/)
  expect(await refusal(<Entities in={world} options={0.4} />)).toMatch(/Pass only { linger }/)
})

test("an array's row starts over with its entity's next life, though the array stays", async () => {
  const { world, Entities, Component } = setUp(named("a"))
  const entity = world.first
  const list = (respawn) => [
    <Entities key="list" in={[entity]}>
      <Component name="hp" initial={3} />
    </Entities>,
    respawn && <AtRender key="game" run={once(respawn)} />,
  ]
  const respawn = () => world.add(Object.assign(world.remove(entity), { hp: undefined }))
  const view = await mount(list(respawn))
  expect(entity.hp).toBe(3)
  await change(respawn)
  expect(entity.hp).toBe(3)
  await view.unmount()
  expect(world.onEntityAdded.size).toBe(0)
})

test("an array's row that began before its entity joined ends with that life", async () => {
  const { world, Entities } = setUp()
  const { Row, take } = createRow()
  const party = named("a")
  await mount(<Entities in={party} as={Row} />)
  await change(() => world.add(party[0]))
  expect(take().mounts).toBe(1)
  await change(() => world.add(world.remove(party[0])))
  expect(take().mounts).toBe(1)
})

test("an <Entity> in a row leaves the next life alone, as the row does", async () => {
  const { world, Entities, Entity, Component } = setUp([{ on: true }])
  const entity = world.first
  const refs = []
  function Late({ ref }) {
    useEffect(() => void refs.push(ref), [ref])
    return null
  }
  await mount(
    <Entities in={world.with("on")}>
      <Entity entity={entity}>
        <Component name="body">
          <Late />
        </Component>
      </Entity>
    </Entities>,
  )
  await change(() => {
    world.add(Object.assign(world.remove(entity), { on: undefined }))
    refs[0]({})
  })
  expect(entity.body).toBe(undefined)
})

test("a change made in a transition reaches a hidden list before it is shown", async () => {
  const { world, Entities } = setUp([{ p: { x: 1 } }, { p: { x: 2 } }])
  const Unit = createContext("")
  function Row({ entity }) {
    "use no memo"
    return entity.p.x + useContext(Unit)
  }
  const list = <Entities in={world.with("p")} as={Row} />
  const app = (hidden, unit) => (
    <Unit value={unit}>
      <ActivityHider hidden={hidden}>{list}</ActivityHider>
    </Unit>
  )
  const view = await mount(app(false, "m"))
  await view.rerender(app(true, "m"))
  await change(() => {
    startTransition(() => void world.removeComponent(world.first, "p"))
    flushSync(() => view.render(app(false, "ft")))
  })
  expect(view.text()).toBe("2ft")
})

test("a row of the last life, in a list that lags behind, has no say in the next", async () => {
  const { world, Entities, Component } = setUp([{ tint: "red" }])
  const entity = world.first
  const list = (tint) => (
    <Entities in={world}>
      <Component name="tint" data={tint} />
    </Entities>
  )
  const hidden = list("old")
  const app = (isHidden, second) => (
    <>
      <SuspenseHider hidden={isHidden}>{hidden}</SuspenseHider>
      {second}
    </>
  )
  const view = await mount(app(false))
  await view.rerender(app(true, list("new")))
  await change(() => world.add(Object.assign(world.remove(entity), { tint: "blue" })))
  expect(entity.tint).toBe("new")
  await view.rerender(app(true))
  expect(entity.tint).toBe("blue")
})

test("a row gives no initial value to a life that began before it committed", async () => {
  const { world, Entities, Component } = setUp([{ on: true }])
  const entity = world.first
  await mount(
    <>
      <AtCommit run={() => world.add(Object.assign(world.remove(entity), { on: undefined }))} />
      <Entities in={world.with("on")}>
        <Component name="hp" initial={3} />
      </Entities>
    </>,
  )
  expect(entity.hp).toBe(undefined)
})

test("a list that first mounts hidden sees a change made just before its commit", async () => {
  const { world, Entities } = setUp(named("ab"))
  const view = await mount(
    <ActivityHider hidden>
      <AtCommit run={() => world.remove(world.first)} />
      <Entities in={world}>{(e) => <p>{e.name}</p>}</Entities>
    </ActivityHider>,
  )
  expect(view.text()).toBe("b")
})
