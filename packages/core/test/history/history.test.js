import { Box3, Color, Euler, Matrix4, Quaternion, Spherical, Vector3 } from "three"
import { expect, test } from "vitest"
import {
  createColumns,
  createHistory,
  createSchedule,
  createSchema,
  defineRelation,
  World,
} from "../../src/index.js"
import { churn, isCollected, names, record, refusal } from "../support/index.js"

const named = (text) => new World(Array.from(text, (name) => ({ name })))

test("a rewind brings back the same objects, ids, order and disabled state", () => {
  const world = named("abc")
  const [a, b, c] = world
  world.update(b, {
    at: { x: 1 },
    tags: new Set(["x"]),
    path: [{ x: 1 }],
    when: new Date(5),
    tiles: new Uint8Array([1]),
    loot: new Map([["gold", { n: 1 }]]),
  })
  world.disableComponent(b, "at")
  world.disable(c)
  const [at, step, wanted] = [b.at, b.path[0], structuredClone(b)]
  const history = createHistory(world)
  const before = history.checkpoint()

  Object.assign(at, { x: 2, y: 3 })
  delete step.x
  b.path.unshift(0)
  b.tags.add("y")
  b.when.setTime(9)
  b.tiles[0] = b.loot.get("gold").n = 7
  world.update(b, { at: { x: 9 }, extra: 1 })
  world.removeAll([a, b])
  world.enable(c)
  world.add({ name: "d" })
  churn(world, 3000)
  const after = history.checkpoint()

  history.rewind(before)
  expect([names(world), world.entities.map((e) => world.id(e))]).toEqual(["abc", [1, 2, 3]])
  expect(b).toEqual(wanted)
  expect([
    b.at === at,
    b.path[0] === step,
    world.isEnabled(c),
    world.isComponentEnabled(b, "at"),
  ]).toEqual([true, true, false, false])
  history.rewind(after)
  expect([names(world), world.id(world.add({}))]).toEqual(["cd", 1505])
})

test("only entities that differ cause events, those that share a changed object included", () => {
  const team = { score: { now: 0 } }
  const world = new World([
    { name: "a", team },
    { name: "b", hp: 3 },
    { name: "c", team },
    { name: "d", at: { x: 0 } },
  ])
  const [, b, , d] = world
  const history = createHistory(world)
  const before = history.checkpoint()
  team.score.now++
  b.hp = 1
  world.update(d, "hot", true)
  world.removeComponent(d, "hot")
  const [changed, hp] = [record(world.onEntityChanged), record(world.onComponentChanged("hp"))]
  history.rewind(before)
  expect([names(changed).split("").sort().join(""), hp]).toEqual(["abc", [[b, 3, 1]]])
  history.rewind(before)
  expect(changed.length).toBe(3)
})

test("what listeners do in answer is taken back too, and no guard or cascade gets in the way", () => {
  const world = new World([{ stats: { kills: 0 }, hp: 5 }])
  const [hero] = world
  defineRelation(world, "parent", { cascade: true })
  const child = world.add({ hp: -1 })
  world.guard("hp", (_, hp) => expect(hp).toBeGreaterThan(0))
  world.with("enemy").onEntityRemoved.subscribe(() => {
    hero.stats.kills++
    world.add({ explosion: true })
  })
  hero.hp = -2
  const history = createHistory(world)
  const before = history.checkpoint()
  world.update(hero, { hp: 4, parent: world.add({ enemy: true }) })
  world.remove(child)
  history.rewind(before)
  expect(world.entities).toEqual([{ stats: { kills: 0 }, hp: -2 }, { hp: -1 }])
})

test("transient components stay, and an entity that returns gets them from its hooks", () => {
  const world = new World()
  let serial = 0
  const schema = createSchema(world, {
    mesh: { transient: true },
    body: { onAdd: (_, e) => world.addComponent(e, "mesh", ++serial) },
  })
  const [stays, returns] = [world.add({ body: {} }), world.add({ body: {} })]
  const history = createHistory(world, { schema })
  const before = history.checkpoint()
  world.update(stays, "mesh", "later")
  world.remove(returns)
  history.rewind(before)
  expect([stays.mesh, returns.mesh]).toEqual(["later", 3])
})

test("what the filter leaves out is not touched", () => {
  const world = new World([{ n: 0 }, { n: 0, camera: true }, { n: 0, camera: true }])
  const [ship, camera, freed] = world
  const history = createHistory(world, { filter: (e) => !e.camera })
  const before = history.checkpoint()
  ship.n = camera.n = freed.n = 1
  world.removeComponent(freed, "camera")
  world.add({ n: 2, camera: true })
  world.add({ n: 3 })
  history.rewind(before)
  expect(world.entities.map((e) => e.n)).toEqual([0, 1, 1, 2])
})

test("known classes are rewound in place", () => {
  const world = new World()
  const schema = createSchema(world, { turn: { class: Quaternion } }, { classes: { Vector3 } })
  const e = world.add({ turn: new Quaternion(), path: [new Vector3(1, 2, 3)] })
  const {
    turn,
    path: [goal],
  } = e
  const history = createHistory(world, { schema })
  const before = history.checkpoint()
  turn.set(1, 0, 0, 0)
  goal.x = 9
  history.rewind(before)
  expect([e.turn === turn, turn.w, e.path[0] === goal, goal.x]).toEqual([true, 1, true, 1])
})

test.each([true, false])(
  "an encoded component is rewound, and never used once disposed (reset: %s)",
  (resets) => {
    class Body {
      #x
      constructor(x) {
        this.#x = x
      }
      move(x) {
        this.#x = x
      }
      read() {
        if (this.#x === undefined) throw new Error("Disposed")
        return this.#x
      }
    }
    const world = new World()
    const body = {
      create: (x) => new Body(x),
      encode: (b) => b.read(),
      onRemove: (b) => b.move(undefined),
    }
    const schema = createSchema(world, {
      body: resets ? { ...body, reset: (b, x) => b.move(x) } : body,
    })
    const all = [1, 2, 3].map((x) => world.add({ body: new Body(x) }))
    const bodies = all.map((e) => e.body)
    const history = createHistory(world, { schema })
    const before = history.checkpoint()
    bodies[1].move(9)
    world.remove(all[2])
    history.rewind(before)
    expect(all.map((e, i) => [e.body.read(), e.body === bodies[i]])).toEqual([
      [1, true],
      [2, resets],
      [3, false],
    ])
  },
)

test("getters, symbols, cycles and long chains are data like any other", () => {
  const secret = Symbol()
  const chain = { n: 0 }
  let last = chain
  for (let i = 0; i < 20_000; i++) last = last.next = { n: i }
  last.next = chain
  const e = {
    chain,
    size: {
      w: 2,
      get area() {
        return { value: this.w ** 2 }
      },
      [secret]: 1,
    },
  }
  const world = new World([e])
  const history = createHistory(world)
  const before = history.checkpoint()
  last.n = e.size.w = e.size[secret] = 5
  world.addComponent(e, secret, true)
  history.rewind(before)
  expect([last.n, e.size.area.value, e.size[secret], e[secret]]).toEqual([19_999, 4, 1, undefined])
})

test("columns may be created or stopped between a checkpoint and its rewind", () => {
  const world = new World([{ at: { x: 1 } }])
  const [e] = world
  const history = createHistory(world)
  const moments = [history.checkpoint()]
  const columns = createColumns(world, { at: { x: Float32Array } })
  e.at.x = 2
  moments.push(history.checkpoint())
  const changed = record(world.onEntityChanged)
  history.rewind(moments[0])
  expect([columns.arrays.at.x[0], changed.length]).toEqual([1, 1])
  history.checkpoint()
  columns.stop()
  e.at.x = 3
  moments.push(history.checkpoint())
  expect([1, 0, 2, 1].map((i) => (history.rewind(moments[i]), e.at.x))).toEqual([2, 1, 3, 2])
})

test("undo and redo walk the commits, within the limit", () => {
  const world = new World([{ n: 0 }])
  const history = createHistory(world, { limit: 2 })
  const changes = record(history.onChanged)
  const status = () => [
    world.first.n,
    history.canUndo,
    history.undoLabel,
    history.canRedo,
    history.redoLabel,
  ]
  expect(status()).toEqual([0, false, undefined, false, undefined])
  for (const label of ["one", "two", "three"]) {
    world.first.n++
    history.commit(label)
  }
  for (let i = 0; i < 3; i++) history.undo()
  expect(status()).toEqual([1, false, undefined, true, "two"])
  history.commit("nothing")
  history.redo()
  expect(status()).toEqual([2, true, "two", true, "three"])
  world.first.n = 9
  history.commit("branch")
  expect([...status(), changes.length]).toEqual([9, true, "branch", false, undefined, 7])
})

test("a rewind inside a listener waits for it, and one inside a system ends the frame", () => {
  const world = named("ab")
  const schedule = createSchedule(world)
  const history = createHistory(world, { schedule })
  const before = history.checkpoint()
  const seen = []
  const stop = world.onEntityRemoved.subscribe(() => {
    const during = history.checkpoint()
    history.rewind(before)
    seen.push(names(world), during)
  })
  world.remove(world.first)
  stop()
  expect([seen[0], names(world)]).toEqual(["b", "ab"])
  history.rewind(seen[1])
  expect(names(world)).toBe("b")

  schedule.add(() => history.rewind(before))
  schedule.add(() => world.add({ name: "late" }))
  schedule.run(0.1)
  expect([names(world), schedule.elapsed]).toEqual(["ab", 0])
})

test("a listener that throws stops neither the rewind nor the undo", () => {
  const world = named("a")
  const history = createHistory(world)
  world.first.name = "z"
  world.add({ name: "b" })
  history.commit()
  world.onEntityRemoved.subscribe(() => {
    throw new Error("No")
  })
  expect(history.undo).toThrow("No")
  expect([names(world), history.canRedo]).toEqual(["a", true])
})

test("bad arguments are refused", () => {
  const world = named("a")
  const history = createHistory(world)
  for (const other of [createHistory(named("b")).checkpoint(), {}, undefined]) {
    refusal("INVALID_ARGUMENT", () => history.rewind(other))
  }
  refusal("INVALID_ARGUMENT", () => history.commit(5))
  for (const options of [
    [],
    { limit: -1 },
    { limt: 1 },
    { schedule: createSchedule(new World()) },
    { schema: createSchema(new World(), {}) },
  ]) {
    refusal("INVALID_ARGUMENT", () => createHistory(world, options))
  }
  expect(names(world)).toBe("a")
})

test("checkpoints share what is unchanged, and one that is dropped takes its entities with it", async () => {
  const world = new World()
  const history = createHistory(world, { limit: 0 })
  for (let i = 0; i < 2000; i++) world.add({ at: { x: i } })
  const gone = new WeakRef(world.add({ at: { x: -1 } }))
  let first = history.checkpoint()
  world.entities[1000].at.x++
  world.remove(gone.deref())
  const second = history.checkpoint()
  const fresh = second.states.filter((chunk) => !first.states.includes(chunk))
  expect(fresh.length).toBeLessThanOrEqual(2)
  expect(fresh.flat().filter((state) => !first.states.flat().includes(state)).length).toBe(1)
  first = undefined
  expect(await isCollected(gone)).toBe(true)
})

test("clear makes the present the first undo step", () => {
  const world = new World([{ n: 0 }])
  const history = createHistory(world)
  world.first.n = 1
  history.commit()
  world.first.n = 2
  history.clear()
  expect([history.canUndo, history.canRedo]).toEqual([false, false])
  world.first.n = 3
  history.commit()
  history.undo()
  expect(world.first.n).toBe(2)
})

test("a crowd in columns that the filter leaves out is neither copied again nor rewound", () => {
  const world = new World(Array.from({ length: 20_000 }, () => ({ crowd: true, at: { x: 0 } })))
  const { x } = createColumns(world, { at: { x: Float32Array } }).arrays.at
  const ship = world.add({ at: { x: 0 } })
  const history = createHistory(world, { filter: (e) => !e.crowd })
  const moments = Array.from(
    { length: 20 },
    (_, frame) => (x.fill(frame + 1), history.checkpoint()),
  )
  const stored = moments.map(({ columns }) => [...columns.images.values()][0][0].numbers.length)
  expect(stored).toEqual(moments.map(() => 1))
  history.rewind(moments[4])
  expect([ship.at.x, world.first.at.x]).toEqual([5, 20])
})

class Hidden {
  #x
  #y
  constructor(x, y) {
    this.#x = x
    this.#y = y
  }
  get x() {
    return this.#x
  }
  get y() {
    return this.#y
  }
  clone() {
    return new Hidden(this.#x, this.#y)
  }
  copy(other) {
    this.#x = other.x
    this.#y = other.y
  }
  equals(other) {
    return this.#x === other.x && this.#y === other.y
  }
}

const WITH_NAN = {
  Vector3: (n) => new Vector3(NaN, n, 0),
  Euler: (n) => new Euler(NaN, n)._onChange(() => {}),
  Color: (n) => new Color(NaN, n, 0),
  Matrix4: (n) => new Matrix4().makeTranslation(NaN, n, 0),
  Box3: (n) => new Box3(new Vector3(NaN, n)),
  Spherical: (n) => new Spherical(NaN, n),
  "private fields": (n) => new Hidden(NaN, n),
}

test.each(Object.keys(WITH_NAN))("a value that holds NaN changes only when it does: %s", (kind) => {
  const make = WITH_NAN[kind]
  const world = new World([{ it: make(NaN) }])
  const history = createHistory(world)
  const changed = record(world.onEntityChanged)
  history.rewind(history.checkpoint())
  history.commit()
  expect([history.canUndo, changed.length]).toEqual([false, 0])
  world.first.it.copy(make(Infinity))
  history.commit()
  history.undo()
  expect([history.canRedo, changed.length]).toEqual([true, 1])
})

test("GSAP's cache on a vector is no change", () => {
  const world = new World([{ at: { x: 0 }, to: new Map([[1, { x: 0 }]]) }])
  const history = createHistory(world)
  world.first.at._gsap = world.first.to.get(1)._gsap = {}
  history.commit()
  expect(history.canUndo).toBe(false)
})

test("all who hold one vector hear of its rewind, and a checkpoint copies it once", () => {
  const goal = { x: 0 }
  const world = new World(Array.from({ length: 100 }, () => ({ goal })))
  const history = createHistory(world)
  const moments = [0, 1, 2, 3].map((x) => ((goal.x = x), history.checkpoint()))
  const [before, after] = moments.slice(2).map(({ states }) => states.flat())
  expect(after.filter((state) => !before.includes(state)).length).toBeLessThanOrEqual(2)
  const changed = record(world.onEntityChanged)
  for (const x of [0, 2, 1, 3]) {
    history.rewind(moments[x])
    expect([goal.x, changed.splice(0).length]).toEqual([x, 100])
  }
})

test("a flat object that joins the world is rewound as an entity, or not at all", () => {
  const [sword, camera] = [{ wear: 0 }, { zoom: 0 }]
  const world = new World([{ sword, camera }])
  const history = createHistory(world, { filter: (e) => e !== camera })
  world.add(sword)
  world.add(camera)
  const before = history.checkpoint()
  world.update(sword, "wear", 1)
  camera.zoom = 1
  const wear = record(world.onComponentChanged("wear"))
  history.rewind(before)
  expect([wear, camera.zoom]).toEqual([[[sword, 0, 1]], 1])
})
