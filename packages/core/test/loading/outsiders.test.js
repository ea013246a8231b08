// D5: what a filter or a level leaves alone keeps its place, timers, commands and references.
import { expect, test } from "vitest"
import {
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  defineLinks,
  defineRelation,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { names } from "../support/index.js"

const options = { filter: (entity) => !entity.camera }

function createGame() {
  const world = new World()
  const schedule = createSchedule(world, { fixedStep: 1 })
  defineRelation(world, "parent", { cascade: true })
  defineRelation(world, "target")
  const likes = defineLinks(world, "likes")
  const camera = world.add({ name: "c", camera: true })
  function follow(entity) {
    world.update(camera, { parent: entity, target: entity, path: { through: [entity] } })
    world.update(camera, "likes", new Map([[entity, 1]]))
  }
  function expectFollows(entity) {
    world.sync()
    const references = [
      camera.parent,
      camera.target,
      ...camera.path.through,
      ...camera.likes.keys(),
    ]
    expect([world.has(camera), world.has(entity)]).toEqual([true, true])
    expect(references.map((one) => one === entity)).toEqual([true, true, true, true])
  }
  return { world, schedule, schema: createSchema(world), likes, camera, follow, expectFollows }
}

test("an outsider follows its target through any number of restores, of any of the game's saves", () => {
  const { world, follow, expectFollows } = createGame()
  for (const name of "aho") world.add({ name })
  follow(world.entities[2])
  const first = snapshot(world, options)
  restore(world, first, options)
  const second = snapshot(world, options)
  for (const save of [first, second, first]) {
    restore(world, save, options)
    expectFollows(world.entities.find(({ name }) => name === "h"))
  }
})

test("a stranger who has the same id in another game's save is no replacement", () => {
  const { world, camera } = createGame()
  world.update(camera, "target", world.add({ hero: true, health: 1 }))
  restore(world, snapshot(new World([{}, { orc: true, health: 1 }])), options)
  expect(camera.target).toBe(undefined)
})

test("an outsider follows a level's entity through a restart, a restore and an undo of either", async () => {
  const { world, schema, follow, expectFollows } = createGame()
  const setup = () => world.add({ ship: true })
  const level = createLevel(schema, { version: 1, entities: [{}, { name: "hero" }] }, { setup })
  await level.start()
  const history = createHistory(world, options)
  for (const find of [() => level.find("hero"), () => world.with("ship").first]) {
    follow(find())
    for (const load of [level.restart, () => restore(world, snapshot(world, options), options)]) {
      await load()
      expectFollows(find())
      history.commit()
      history.undo()
      expectFollows(find())
    }
  }
})

test("where a restart has no replacement, each relation's ordinary rule applies", async () => {
  const { world, schema, likes, camera } = createGame()
  const level = createLevel(schema, { version: 1, prefabs: { orc: {} } })
  await level.start()
  const orc = level.spawn("orc")
  world.add({ name: "x", parent: world.add({ name: "y", parent: orc }) })
  world.update(camera, "target", orc)
  likes.add(camera, orc)
  await level.restart()
  expect([names(world), camera.target, camera.likes.size]).toEqual(["c", undefined, 0])
})

test("where a rewind removes the target, too", () => {
  const { world, likes, camera } = createGame()
  const history = createHistory(world, options)
  const start = history.checkpoint()
  const missile = world.add({})
  world.update(camera, "target", missile)
  likes.add(camera, missile)
  world.add({ camera: true, parent: world.add({ camera: true, parent: missile }) })
  history.rewind(start)
  expect([names(world), world.size, camera.target, camera.likes.size]).toEqual([
    "c",
    1,
    undefined,
    0,
  ])
})

test("a pool's object that a rewind brings back in an earlier life is not the outsider's target", () => {
  const { world, schema, camera } = createGame()
  const pool = schema.prefab({ components: { bullet: true } }).pool(1)
  const bullet = pool.spawn()
  const history = createHistory(world, options)
  const start = history.checkpoint()
  world.remove(bullet)
  world.sync()
  expect(world.update(camera, "target", pool.spawn()).target).toBe(bullet)
  history.rewind(start)
  expect([world.has(bullet), camera.target]).toEqual([true, undefined])
})

test("a rewound entity loses its reference to an outsider that has left since", () => {
  const { world, camera } = createGame()
  const guard = world.add({ target: camera })
  const history = createHistory(world, options)
  const start = history.checkpoint()
  world.remove(camera)
  history.rewind(start)
  world.sync()
  expect(guard.target).toBe(undefined)
})

test.each(["restore", "rewind"])(
  "a %s keeps an outsider's commands and timers, and drops the others",
  (kind) => {
    const { world, schedule, camera } = createGame()
    const history = createHistory(world, options)
    const [start, save] = [history.checkpoint(), snapshot(world, options)]
    const fired = []
    schedule.step()
    schedule.delay(2, () => fired.push("camera"), { entity: camera })
    schedule.delay(2, () => fired.push("transient"), { transient: true })
    schedule.delay(2, () => fired.push("future"))
    schedule.step()
    world.queue.update(camera, "zoom", 2)
    world.queue.add({ name: "x" })
    if (kind === "restore") restore(world, save, options)
    else history.rewind(start)
    schedule.step()
    expect([names(world), camera.zoom, fired, schedule.elapsed]).toEqual([
      "c",
      2,
      ["camera", "transient"],
      1,
    ])
  },
)

test.each(["restart", "stop"])(
  "a level's %s leaves the timers of other entities, and transient ones",
  async (call) => {
    const { schema, schedule, camera } = createGame()
    const level = createLevel(schema, { version: 1 })
    await level.start()
    const fired = []
    schedule.delay(3, () => fired.push("camera"), { entity: camera })
    schedule.delay(3, () => fired.push("transient"), { transient: true })
    schedule.step()
    await level[call]()
    schedule.step()
    expect(fired).toEqual([])
    schedule.step()
    expect([fired, schedule.elapsed]).toEqual([["camera", "transient"], 2])
  },
)

test("a reference under a symbol follows too, and a frozen one fails no restore", () => {
  const { world, camera } = createGame()
  const hero = world.add({ hero: true })
  const seen = Symbol("seen")
  world.update(camera, { fixed: Object.freeze([hero]), mind: { [seen]: hero } })
  const [next] = restore(world, snapshot(world, options), options).values()
  expect([camera.mind[seen] === next, camera.fixed[0] === hero]).toEqual([true, true])
})

test("a timer's data follows a restart at any depth, and goes back with a rewind", async () => {
  const { world, schedule, camera } = createGame()
  const level = createLevel(createSchema(world), { version: 3, entities: [{ name: "boss" }] })
  await level.start()
  const old = level.find("boss")
  const heard = []
  schedule.defineTimer("zoom", (_, data) => heard.push(data.shot.on))
  schedule.delay(1, "zoom", { entity: camera, data: { shot: { on: old } } })
  const history = createHistory(world)
  const before = history.checkpoint()

  await level.restart()
  const next = level.find("boss")
  schedule.step()
  history.rewind(before)
  schedule.step()
  expect(heard).toHaveLength(2)
  expect(heard[0]).toBe(next)
  expect(heard[1]).toBe(old)
})
