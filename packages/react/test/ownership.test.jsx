// D3: an owner keeps its entity through restores and rewinds.
import { createHistory, createSchedule, defineRelation, restore, snapshot } from "@troupe-ecs/core"
import { StrictMode } from "react"
import { Vector3 } from "three"
import { describe, expect, test } from "vitest"
import { change, HIDERS, mount, refusal, setUp } from "./support/index.jsx"

const save = (world) => JSON.stringify(snapshot(world))
const all = (world, name) => world.with(name).entities.map((entity) => entity[name])

function createGame(entities) {
  const api = setUp(entities)
  const { world, Entity, Entities, Component, useSpawn, useSpawnMany } = api
  const Hero = ({ saveAs, children }) => (
    <Entity saveAs={saveAs}>
      <Component name="hero" />
      <Component name="hp" initial={3} />
      <Component name="node">
        <p />
      </Component>
      {children}
    </Entity>
  )
  function Spawner({ saveAs }) {
    useSpawn(() => ({ hero: true, hp: 3 }), { saveAs })
    return null
  }
  function Squad({ saveAs }) {
    useSpawnMany(3, () => ({ hp: 3 }), { saveAs })
    return null
  }
  const tanks = world.with("tank")
  const Turrets = ({ isNamed, linger }) => (
    <Entities in={tanks} options={{ linger }}>
      {(tank) => (
        <Entity saveAs={isNamed ? tank.tank : undefined}>
          <Component name="on" data={tank} />
          <Component name="ammo" initial={9} />
        </Entity>
      )}
    </Entities>
  )
  const turrets = () => Object.fromEntries(world.with("ammo").entities.map((e) => [e.on.tank, e]))
  return { ...api, Hero, Spawner, Squad, Turrets, turrets }
}

describe.each([
  ["Hero", undefined],
  ["Hero", "hero"],
  ["Spawner", undefined],
  ["Spawner", "hero"],
])("%s with saveAs %s", (kind, saveAs) => {
  async function play() {
    const game = createGame()
    const Owner = game[kind]
    const view = await mount(<Owner saveAs={saveAs} />, { wrapper: StrictMode })
    const hero = game.world.first
    hero.hp = 2
    game.world.add({ friend: hero })
    return { ...game, view, hero, text: save(game.world) }
  }

  test("keeps its object through a restore, and still leaves", async () => {
    const { world, view, hero, text } = await play()
    const { node } = hero
    hero.hp = 1
    await change(() => restore(world, text))
    expect([all(world, "hp"), hero.hp, hero.node === node]).toEqual([[2], 2, true])
    expect(all(world, "friend")[0]).toBe(hero)
    await view.unmount()
    expect(all(world, "hp")).toEqual([])
  })

  test.each(Object.entries(HIDERS))("gets the values when %s shows it later", async (_, Hider) => {
    const { text } = await play()
    const { world, [kind]: Owner } = createGame()
    const owner = <Owner saveAs={saveAs} />
    const view = await mount(<Hider hidden>{owner}</Hider>, { wrapper: StrictMode })
    await change(() => restore(world, text))
    await view.rerender(<Hider>{owner}</Hider>)
    expect(all(world, "hp")).toEqual([2])
    expect(all(world, "friend")[0]).toBe(world.with("hero").first)
    await view.unmount()
    expect(all(world, "hp")).toEqual([])
  })

  test("hands the values on if the restore remounts it, and not on a later remount", async () => {
    const { world, view, hero, text, [kind]: Owner } = await play()
    hero.hp = 1
    await change(() => {
      restore(world, text)
      view.render(<Owner key="loaded" saveAs={saveAs} />)
    })
    expect(all(world, "hp")).toEqual([2])
    expect(all(world, "friend")[0]).toBe(world.with("hero").first)

    await change(() => restore(world, text))
    await view.rerender(<Owner key="new game" saveAs={saveAs} />)
    expect(all(world, "hp")).toEqual([3])
  })

  test("comes back from death with a restore, and still leaves", async () => {
    const { world, view, hero, text } = await play()
    await change(() => world.remove(hero))
    await change(() => restore(world, text))
    expect([world.has(hero), hero.hp]).toEqual([true, 2])
    await view.unmount()
    expect([world.has(hero), hero.node]).toEqual([false, undefined])
  })
})

describe("owners that mounted together", () => {
  async function play() {
    const { Activity: Hider } = HIDERS
    const { world, Entity, Component } = createGame()
    const rendered = []
    const owner = (name, key) => (
      <Entity key={key} saveAs={name}>
        {() => (rendered.push(name), (<Component name="hp" initial={3} />))}
      </Entity>
    )
    const scene = ({ hidden, gone, key } = {}) => (
      <>
        <Hider hidden={hidden === "a"}>{!gone && owner("a")}</Hider>
        <Hider hidden={hidden === "b"}>{owner("b", key)}</Hider>
        {owner("c")}
      </>
    )
    const view = await mount(scene())
    const b = world.entities[1]
    b.hp = 2
    const text = save(world)
    const load = (props) =>
      change(() => {
        restore(world, text)
        if (props) view.render(scene(props))
      })
    return {
      rendered,
      load,
      show: (props) => view.rerender(scene(props)),
      hp: () => all(world, "hp").sort(),
    }
  }

  test("do not all render after a restore", async () => {
    const { rendered, load } = await play()
    rendered.length = 0
    await load()
    expect(new Set(rendered).size).toBe(1)
  })

  test("hand their values on to a successor that comes with the restore, and to no later one", async () => {
    const { load, show, hp } = await play()
    await load({ key: "loaded" })
    expect(hp()).toEqual([2, 3, 3])
    await load()
    await show({ key: "new game" })
    expect(hp()).toEqual([3, 3, 3])
  })

  test.each([{ gone: true }, { hidden: "a" }])("do not wait for one that is %o", async (first) => {
    const { load, show, hp } = await play()
    await load(first)
    await show({ ...first, key: "new game" })
    expect(hp()).not.toContain(2)
  })

  test("keep the values of one that is hidden until it has rendered", async () => {
    const { load, show, hp } = await play()
    await load({ hidden: "b" })
    await show({ key: "loaded" })
    expect(hp()).toEqual([2, 3, 3])
  })
})

test("an owner that was away through a restore and a rewind gets the rewind's values", async () => {
  const { world, Hero } = createGame()
  const view = await mount(<Hero />)
  const history = createHistory(world)
  const checkpoint = history.checkpoint()
  world.first.hp = 1
  const text = save(world)
  await view.rerender(null)
  restore(world, text)
  history.rewind(checkpoint)
  await view.rerender(<Hero />)
  expect(all(world, "hp")).toEqual([3])
})

test("saveAs tells owners apart in any order, and follows its prop", async () => {
  const first = createGame()
  const heroes = ({ Hero }, names) => names.map((name, i) => <Hero key={i} saveAs={name} />)
  const view = await mount(heroes(first, ["a", "c"]))
  first.world.entities.forEach((hero, i) => (hero.hp = 10 + i))
  await view.rerender(heroes(first, ["a", "b"]))

  const second = createGame()
  await mount(heroes(second, ["b", "a"]))
  await change(() => restore(second.world, save(first.world)))
  expect(all(second.world, "hp")).toEqual([11, 10])
})

test.each([undefined, "squad"])("the dead of a squad stay dead (saveAs %s)", async (saveAs) => {
  const [first, second] = [createGame(), createGame()]
  await mount(<first.Squad saveAs={saveAs} />)
  first.world.entities.forEach((entity, i) => (entity.hp = i))
  first.world.remove(first.world.entities[1])
  restore(second.world, save(first.world))
  await mount(<second.Squad saveAs={saveAs} />)
  expect(all(second.world, "hp")).toEqual([0, 2])
})

describe.each([
  { isNamed: false, linger: 0 },
  { isNamed: true, linger: 0 },
  { isNamed: true, linger: 60 },
])("owners in rows, with %o", (props) => {
  async function play() {
    // The first entity gets its row last, so the rows come back in another order than they mounted.
    const game = createGame([{}, { tank: "b" }])
    const { world, Turrets, turrets } = game
    const schedule = createSchedule(world)
    schedule.defineTimer("reload", (turret) => (turret.ammo += 10))
    defineRelation(world, "aim")
    const view = await mount(<Turrets {...props} />, { wrapper: StrictMode })
    await change(() => world.update(world.first, "tank", "a"))
    const { a, b } = turrets()
    a.ammo = 1
    b.ammo = 2
    world.add({ aim: a })
    schedule.delay(1, "reload", { entity: b })
    return { ...game, schedule, view }
  }

  function expectSaved({ world, turrets, schedule }) {
    const { a, b } = turrets()
    expect([all(world, "ammo").length, a.ammo, b.ammo]).toEqual([2, 1, 2])
    expect([world.has(a.on), world.has(b.on), all(world, "aim")[0] === a]).toEqual([
      true,
      true,
      true,
    ])
    schedule.run(1)
    expect(b.ammo).toBe(12)
  }

  test("get their own values after each restore", async () => {
    const game = await play()
    const { world, view } = game
    await change(() => restore(world, save(world)))
    const text = save(world)
    for (let i = 0; i < 2; i++) {
      for (const turret of world.with("ammo")) turret.ammo = 0
      await change(() => restore(world, text))
      expectSaved(game)
    }
    await view.unmount()
    expect(all(world, "ammo")).toEqual([])
  })

  test("and in another run of the game", async () => {
    const { world } = await play()
    await change(() => restore(world, save(world)))
    const next = await play()
    await change(() => restore(next.world, save(world)))
    expectSaved(next)
  })

  test("and when an undo brings a row back", async () => {
    const game = await play()
    const { world } = game
    const history = createHistory(world)
    await change(() => world.removeAll(world.with("tank")))
    history.commit()
    await change(() => history.undo())
    expectSaved(game)
  })

  // With `linger`, the rows of the restored entities would make their exit, with owners of their own.
  if (props.linger) return
  test("and when a restore is undone before React has seen it", async () => {
    const game = await play()
    const { world } = game
    const history = createHistory(world)
    await change(() => [restore(world, save(world)), history.commit(), history.undo()])
    expectSaved(game)
  })
})

describe("a <Component> after a load", () => {
  const extras = ({ Component }) => (
    <>
      <Component name="tag" />
      <Component name="speed" data={5} />
      <Component name="home" initial={new Vector3(1, 2, 3)} />
    </>
  )
  const whole = { tag: true, speed: 5, home: { x: 1, y: 2, z: 3 } }

  test.each(["before", "after"])(
    "puts back what an old save lacks, mounted %s it",
    async (when) => {
      const [old, game] = [createGame(), createGame()]
      await mount(<old.Hero saveAs="hero" />)
      old.world.first.hp = 1
      if (when === "after") restore(game.world, save(old.world))
      await mount(<game.Hero saveAs="hero">{extras(game)}</game.Hero>)
      if (when === "before") await change(() => restore(game.world, save(old.world)))
      expect(game.world.entities).toMatchObject([{ hp: 1, ...whole }])
    },
  )

  test("puts back what an undo to before its time takes away", async () => {
    const game = createGame([{ tank: "a" }])
    const { world, Entities } = game
    const history = createHistory(world)
    await mount(<Entities in={world}>{extras(game)}</Entities>)
    await change(() => [history.commit(), history.undo()])
    expect(world.entities).toMatchObject([whole])
  })

  test("does not put back what the game had removed, after a redo or in another run", async () => {
    const { world, Hero } = createGame()
    await mount(<Hero saveAs="hero" />)
    const history = createHistory(world)
    await change(() => [world.removeComponent(world.first, "hp"), history.commit(), history.undo()])
    expect(all(world, "hp")).toEqual([3])
    await change(() => history.redo())
    expect(all(world, "hp")).toEqual([])

    const [early, late] = [createGame(), createGame()]
    restore(late.world, save(world))
    await mount([<early.Hero key={1} saveAs="hero" />, <late.Hero key={2} saveAs="hero" />])
    await change(() => restore(early.world, save(world)))
    expect([early, late].map(({ world }) => [all(world, "hero"), all(world, "hp")])).toEqual([
      [[true], []],
      [[true], []],
    ])
  })

  test("leaves a saved value in place of its data, until the prop changes", async () => {
    const { world, Hero, Component } = createGame()
    const app = (speed) => (
      <Hero>
        <Component name="speed" data={speed} />
      </Hero>
    )
    const view = await mount(app(5))
    world.first.speed = 6
    const text = save(world)
    world.first.speed = 7
    await change(() => restore(world, text))
    await view.rerender(app(5))
    expect(all(world, "speed")).toEqual([6])
    await view.rerender(app(8))
    expect(all(world, "speed")).toEqual([8])
  })
})

test("misuse of saveAs gets a coded error", async () => {
  const { world, Entity, Spawner, useSpawn } = createGame([{}])
  const Misspelt = () => void useSpawn(() => ({}), { saveas: "a" })
  expect(await refusal(<Entity saveAs={1} />)).toMatch(/^INVALID_ARGUMENT: .*"saveAs" of <Entity>/)
  expect(await refusal(<Spawner saveAs="" />)).toMatch(/^INVALID_ARGUMENT: .*"saveAs" of useSpawn/)
  expect(await refusal(<Misspelt />)).toMatch(/^INVALID_ARGUMENT: .*only \{ saveAs \}/)
  expect(await refusal(<Entity entity={world.first} saveAs="a" />)).toMatch(/^CONFLICTING_PROPS/)
})

test.each([false, true])(
  "nothing waits for a row that dies between a restore and its render (cascade: %s)",
  async (cascade) => {
    const { world, Entity, Entities, Component } = setUp([{ ship: true }])
    defineRelation(world, "parent", { cascade })
    const Flame = ({ entity }) => (
      <Entity>
        <Component name="parent" data={entity} />
      </Entity>
    )
    await mount(<Entities in={world.with("ship")} as={Flame} />)
    await change(() => {
      restore(world, save(world))
      world.removeAll(world.with("ship"))
    })
    expect(snapshot(world).entities).toEqual([])
  },
)
