import {
  createColumns,
  createLevel,
  createSchema,
  defineRelation,
  restore,
  snapshot,
  sortBy,
} from "@troupe-ecs/core"
import { StrictMode, useEffect } from "react"
import { Mesh, Vector3 } from "three"
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest"
import { useIsLeaving } from "../../src/index.js"
import { change, HIDERS, mount, refusal, setUp } from "../support/index.jsx"

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }))
afterEach(() => vi.useRealTimers())

const wait = (seconds) => change(() => vi.advanceTimersByTime(seconds * 1000))
const unit = (name, x = 0) => ({ name, position: { x } })
const byName = (entity) => entity.name

/** Rows read "a0", or "(a0)" while they leave. */
function scene(follow, entities = [unit("a"), unit("b"), unit("c")]) {
  const api = setUp(entities)
  const placed = api.world.with("position")
  const shown = []
  const mounts = []
  function Row({ entity }) {
    "use no memo"
    const text = entity.name + api.useEntityValue(entity, (e) => e.position.x)
    // oxlint-disable-next-line react/exhaustive-deps -- once for each mount
    useEffect(() => void mounts.push(entity.name), [])
    useEffect(() => void shown.push(entity))
    return useIsLeaving() ? `(${text})` : text
  }
  function List({ children }) {
    "use no memo"
    const rows = children ? { children } : { as: Row }
    return <api.Entities in={follow(placed, api)} options={{ linger: 1 }} {...rows} />
  }
  return { ...api, List, entities, shown, mounts }
}

const SOURCES = {
  "a bucket": (placed) => placed,
  "a sorted list": (placed) => sortBy(placed, byName),
}

describe.each(Object.entries(SOURCES))("over %s", (_, follow) => {
  test.each([
    ["by itself", (_, load) => load()],
    [
      "in a listener",
      (world, load) => {
        world.with("door").onEntityAdded.subscribe(load)
        world.add({ door: true })
      },
    ],
  ])("what a restore replaces %s makes no exit, and what dies later does", async (_, run) => {
    const { world, List } = scene(follow)
    const view = await mount(<List />)
    const save = snapshot(world)
    await change(() => run(world, () => restore(world, save)))
    expect(view.text()).toBe("a0b0c0")
    await change(() => world.remove(world.first))
    expect(view.text()).toBe("(a0)b0c0")
  })

  test("a level's restart and stop begin no exit, and cut no other short", async () => {
    const { world, List, entities } = scene(follow, [unit("a")])
    const json = { version: 1, entities: [{ components: unit("b") }] }
    const level = createLevel(createSchema(world), json)
    await level.start()
    const view = await mount(<List />)
    await change(() => world.remove(entities[0]))
    await change(() => level.restart())
    expect(view.text()).toBe("(a0)b0")
    await change(() => level.stop())
    expect(view.text()).toBe("(a0)")
  })

  test("a row stays in its place for its time, and is not remounted", async () => {
    const { world, List, entities, mounts } = scene(follow)
    const view = await mount(<List />, { wrapper: StrictMode })
    mounts.length = 0
    await change(() => world.remove(entities[1]))
    await wait(0.6)
    await change(() => [world.remove(entities[0]), world.add(unit("d"))])
    expect(view.text()).toBe("(a0)(b0)c0d0")
    await wait(0.6)
    expect(view.text()).toBe("(a0)c0d0")
    await wait(0.6)
    expect([view.text(), new Set(mounts)]).toEqual(["c0d0", new Set("d")])
  })

  test("the row has the component whose removal took its entity out", async () => {
    const { world, List, entities } = scene(follow)
    const view = await mount(<List />)
    entities[0].position.x = 7
    await change(() => world.removeComponent(entities[0], "position"))
    expect(view.text()).toBe("(a7)b0c0")
  })

  test.each([
    ["enable", (world, a) => world.disable(a), (world, a) => world.enable(a)],
    [
      "reinsert",
      (world, a) => world.remove(a),
      (world, a) => world.reinsert([{ entity: a, id: 1 }]),
    ],
  ])("one that comes back by %s has its row again, and a whole exit later", async (_, go, come) => {
    const { world, List, entities, mounts, shown } = scene(follow)
    const [a] = entities
    const view = await mount(<List />)
    await change(() => go(world, a))
    await wait(0.6)
    await change(() => come(world, a))
    expect([view.text(), shown.at(-1) === a]).toEqual(["a0b0c0", true])
    a.position.x = 5
    await change(() => go(world, a))
    await wait(0.9)
    expect(view.text()).toBe("(a5)b0c0")
    await change(() => come(world, a))
    await wait(5)
    expect([view.text(), mounts]).toEqual(["a5b0c0", ["a", "b", "c"]])
  })

  test("a pool may reuse the object before React has heard of it", async () => {
    const { world, List } = scene(follow, [])
    const schema = createSchema(world, { position: { class: Vector3 } })
    const pool = schema.prefab({ components: { name: "", position: { x: 0 } } }).pool()
    const shot = pool.spawn(unit("a", 1))
    const view = await mount(<List />)
    await change(() => {
      world.remove(shot)
      world.sync()
      expect(pool.spawn(unit("b", 2))).toBe(shot)
    })
    expect(view.text()).toBe("(a1)b2")
    await wait(1)
    expect(view.text()).toBe("b2")
  })

  test("a column's numbers stay, though the entity's row goes to another", async () => {
    const { world, List, entities } = scene(follow, [unit("a")])
    const columns = createColumns(world, { position: { x: Float32Array } }, { capacity: 1 })
    const view = await mount(<List />)
    columns.arrays.position.x[0] = 3
    await change(() => [world.remove(entities[0]), world.sync(), world.add(unit("b", 4))])
    expect(view.text()).toBe("(a3)b4")
  })

  test.each(Object.entries(HIDERS))("time passes while %s hides the list", async (_, Hider) => {
    const { world, List, entities } = scene(follow)
    const list = <List />
    const view = await mount(<Hider>{list}</Hider>)
    await view.rerender(<Hider hidden>{list}</Hider>)
    await change(() => world.remove(entities[0]))
    await wait(0.6)
    await change(() => world.removeComponent(entities[1], "position"))
    await wait(0.6)
    await view.rerender(<Hider>{list}</Hider>)
    expect(view.text()).toBe("(b0)c0")
    await wait(0.6)
    expect(view.text()).toBe("c0")
  })

  test("an exit outlasts a list that is made anew in each render", async () => {
    const { world, List, entities } = scene((placed) => follow(placed.where(() => true)))
    const view = await mount(<List />)
    await change(() => world.remove(entities[1]))
    await view.rerender(<List />)
    expect(view.text()).toBe("a0(b0)c0")
    await wait(1)
    expect(view.text()).toBe("a0c0")
  })

  test("a leaving row lets go of its entity, and its copy never joins the world", async () => {
    const { world, List, entities, Entity, Component } = scene(follow, [unit("a")])
    let copy
    const view = await mount(
      <List>
        {(entity) => (
          <Component name="node">
            <p ref={() => void (copy = entity)} />
          </Component>
        )}
      </List>,
    )
    const { node } = entities[0]
    await change(() => world.disable(entities[0]))
    await mount(<Entity entity={copy} />)
    expect([entities[0].node, world.entities]).toEqual([undefined, entities])
    expect([copy.node, view.container.firstChild].every((one) => one === node)).toBe(true)
  })

  test("unmounting leaves no timer and no listener", async () => {
    const { world, List, entities } = scene(follow)
    const view = await mount(<List />)
    await change(() => world.remove(entities[0]))
    expect(vi.getTimerCount()).toBe(1)
    await view.unmount()
    expect([vi.getTimerCount(), follow(world.with("position")).onEntityRemoved.size]).toEqual([
      0, 0,
    ])
  })
})

test("a row that an array drops lingers, and may come back", async () => {
  const [a, b] = [unit("a"), unit("b")]
  let listed = [a, b]
  const { world, List, mounts } = scene(() => listed, [a, b])
  const view = await mount(<List />)
  const show = (...entities) => ((listed = entities), view.rerender(<List />))
  await show(b)
  expect(view.text()).toBe("(a0)b0")
  await wait(0.6)
  await show(b, a)
  expect(view.text()).toBe("b0a0")
  await change(() => {
    Object.assign(world.remove(b), unit("z", 9))
    listed = []
    view.render(<List />)
  })
  await wait(0.6)
  expect([view.text(), mounts]).toEqual(["(b0)(a0)", ["a", "b"]])
  await wait(0.6)
  expect(view.text()).toBe("")
})

test("the copy keeps the entity's class, and shares entities and scene objects", async () => {
  class Ship {
    position = { x: 0 }
    mesh = new Mesh()
    target = unit("b")
    get name() {
      return "ship"
    }
  }
  const ship = new Ship()
  const { world, List, shown } = scene((placed) => placed, [ship, ship.target])
  const view = await mount(<List />)
  await change(() => world.remove(ship))
  const copy = shown.at(-1)
  expect(view.text()).toBe("(ship0)b0")
  expect(Object.keys(ship).map((key) => copy[key] === ship[key])).toEqual([false, true, true])
})

test("the copy keeps the collections and typed arrays that a pool refills", async () => {
  const { world, List, shown } = scene((placed) => placed, [])
  const fresh = () => ({
    trail: new Float32Array(2),
    hits: new Set(),
    gear: { slots: new Map() },
    born: new Date(0),
  })
  const pool = createSchema(world)
    .prefab({ components: { ...unit("a"), ...fresh() } })
    .pool()
  const victim = world.add({})
  const shot = pool.spawn()
  const { trail } = shot
  await mount(<List />)
  await change(() => {
    trail[1] = 5
    shot.hits.add(victim)
    shot.gear.slots.set("hand", 2)
    shot.born.setTime(7)
    world.remove(shot)
    world.sync()
    expect(pool.spawn().trail).toBe(trail)
  })
  const copy = shown.find((entity) => entity !== shot)
  expect(shot).toMatchObject(fresh())
  expect(copy).toMatchObject({
    trail: new Float32Array([0, 5]),
    gear: { slots: new Map([["hand", 2]]) },
    born: new Date(7),
  })
  expect(copy.hits.has(victim)).toBe(true)
})

test("useIsLeaving sees through inner entities, and is false outside a list", async () => {
  const { world, List, entities, Entity } = scene((placed) => placed, [unit("a")])
  const Flag = () => `${useIsLeaving()} `
  const view = await mount(
    <>
      <Flag />
      <List>
        <Entity>
          <Flag />
        </Entity>
      </List>
    </>,
  )
  await change(() => world.remove(entities[0]))
  expect(view.text()).toBe("false true ")
})

test("one exit among thousands renders one row, and its end none", async () => {
  const crowd = Array.from({ length: 2000 }, () => unit("x"))
  const { world, List, shown } = scene((placed) => placed, crowd)
  await mount(<List />)
  await change(() => world.remove(crowd[5]))
  shown.length = 0
  await change(() => world.remove(crowd[1000]))
  await wait(1)
  expect(shown.length).toBe(1)
})

test.each([-1, NaN, Infinity, "1", null])("a linger of %s is refused", async (linger) => {
  const { world, Entities } = setUp()
  expect(await refusal(<Entities in={world} options={{ linger }} />)).toMatch(
    /^INVALID_ARGUMENT: .*"linger".*seconds/,
  )
})

test("a copy shares the entities that have left before it, also without a schema", async () => {
  const { world, List, shown } = scene((placed) => placed, [])
  defineRelation(world, "parent", { cascade: true })
  const ship = world.add({ cargo: [1, 2, 3] })
  const turret = world.add({ ...unit("turret"), parent: ship })
  world.add({ ...unit("barrel"), parent: turret })
  await mount(<List />)
  await change(() => world.remove(ship))
  const [first, second] = shown.slice(2)
  expect([first.name, world.has(first), first === turret]).toEqual(["turret", false, false])
  expect(first.parent).toBe(ship)
  expect(second.parent).toBe(turret)
})
