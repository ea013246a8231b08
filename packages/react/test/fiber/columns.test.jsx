import { createColumns, createSchedule, World } from "@troupe-ecs/core"
import fc from "fast-check"
import { Euler, Matrix4, Quaternion } from "three"
import { expect, test } from "vitest"
import { InstancedEntities, Systems } from "../../src/fiber/index.js"
import { instancesOf, mountScene, setUpGame } from "../support/scene.jsx"
import { at, matrixAt } from "./support.jsx"

const fields = (names, Type = Float64Array) =>
  Object.fromEntries(names.split("").map((name) => [name, Type]))
const position = fields("xyz")
const LAYOUTS = {
  "position alone": { position },
  angles: { position, rotation: fields("xyz"), color: fields("rgb") },
  quaternions: { position, quaternion: fields("xyzw"), scale: fields("xyz") },
  "scale, with rotation on the entity": { position, scale: fields("xyz", Float32Array) },
}

function quaternionOf(angle) {
  const { x, y, z, w } = new Quaternion().setFromEuler(new Euler(angle, 1, 2 * angle))
  return { x, y, z, w }
}

const VALUES = {
  position: (n) => ({ x: n, y: -n, z: 1 }),
  rotation: (n) => ({ x: n % 2, y: 0, z: n }),
  quaternion: quaternionOf,
  scale: (n) => ({ x: 1 + (n % 3), y: 2, z: 1 }),
  color: (n) => ({ r: n / 64, g: 0, b: 1 }),
}
const NAMES = Object.keys(VALUES)
const nth = (world, n) => world.entities[n % world.size] ?? world.add({ speed: 0 })

const CHANGES = [
  ({ world }, n) => {
    const names = NAMES.filter((_, i) => (i === 0 ? n % 7 : n & (1 << i)))
    const speed = [0, 0.01, 0.02, 2][n % 4]
    world.add({ speed, ...Object.fromEntries(names.map((name) => [name, VALUES[name](n)])) })
  },
  ({ world }, n) => world.remove(nth(world, n)),
  ({ world }, n) => world.add(world.remove(nth(world, n))),
  // There is no one right way to smooth a part whose source changes, so those snap.
  ({ world, schedule }, n) => {
    const [entity, name] = [nth(world, n), NAMES[n % 5]]
    const isSwap = entity.rotation && ["rotation", "quaternion"].includes(name)
    if (isSwap || !entity.position) schedule.teleport(entity)
    world.update(entity, name, VALUES[name](n % 11))
  },
  ({ world, schedule }, n) => {
    schedule.teleport(nth(world, n))
    world.removeComponent(nth(world, n), NAMES[n % 5])
  },
  ({ world, schedule }, n) => schedule.teleport(nth(world, n)),
  ({ world, schedule }, n) => schedule.teleport(nth(world, n), { x: n, y: 1 }),
]

function createGame(layout) {
  const world = new World()
  if (layout) createColumns(world, layout, { capacity: 500 })
  const game = { world, schedule: createSchedule(world, { fixedStep: 0.1 }), inStep: [] }
  const step = () => {
    for (const { speed, position: place, rotation, quaternion, scale } of world) {
      if (place) place.x += speed
      if (scale) scale.y += speed / 8
      if (rotation) rotation.z += speed
      if (rotation?.x) rotation.y += speed
      if (quaternion) Object.assign(quaternion, quaternionOf(speed * game.schedule.elapsed * 10))
    }
    for (const [kind, n] of game.inStep.splice(0)) CHANGES[kind](game, n)
  }
  game.schedule.add(step, { phase: "fixed" })
  return game
}

test.each(Object.entries(LAYOUTS))("columns are drawn as objects are: %s", async (_, layout) => {
  const games = [createGame(layout), createGame()]
  const scene = await mountScene(
    games.map(({ world, schedule }, i) => (
      <InstancedEntities key={i} in={world} schedule={schedule}>
        <Systems schedule={schedule} />
      </InstancedEntities>
    )),
  )
  const change = fc.tuple(
    fc.constantFrom(0, 0, 0, 1, 2, 3, 3, 4, 5, 6),
    fc.integer({ min: 0, max: 63 }),
  )
  const changes = fc.array(change, { maxLength: 5 })
  const numbersOf = ({ count, instanceMatrix, instanceColor }) => [
    ...instanceMatrix.array.slice(0, 16 * count),
    ...(instanceColor?.array.slice(0, 3 * count) ?? Array(3 * count).fill(1)),
  ]
  for (const [between, inStep] of fc.sample(fc.tuple(changes, changes), {
    seed: 7,
    numRuns: 200,
  })) {
    for (const game of games) {
      for (const [kind, n] of between) CHANGES[kind](game, n)
      game.inStep.push(...inStep)
    }
    await scene.frame(0.07)
    const [actual, expected] = scene.objects().map(numbersOf)
    expect(actual).toHaveLength(expected.length)
    expect(Math.max(0, ...actual.map((n, i) => Math.abs(n - expected[i])))).toBeLessThan(0.01)
  }
  expect(scene.objects()[0].count).toBeGreaterThan(20)
})

test("a frame reads the arrays, and only a few of the entities", async () => {
  let reads = 0
  const { world, schedule } = setUpGame()
  const { arrays } = createColumns(
    world,
    { position: fields("xy"), rotation: fields("z") },
    { capacity: 5000 },
  )
  const counted = { get: () => (reads++, null) }
  for (let x = 0; x < 5000; x++)
    world.add(Object.defineProperty(at(x, { rotation: { z: 1 } }), "quaternion", counted))
  schedule.add(() => arrays.position.y.fill(4), { phase: "fixed" })
  const scene = await mountScene(
    <InstancedEntities in={world}>
      <Systems schedule={schedule} />
    </InstancedEntities>,
  )
  reads = 0
  await scene.frame(0.125)
  const expected = [
    Math.cos(1),
    Math.sin(1),
    0,
    0,
    -Math.sin(1),
    Math.cos(1),
    0,
    0,
    0,
    0,
    1,
    0,
    4999,
    1,
    0,
    1,
  ]
  expect(matrixAt(scene.objects()[0], 4999).elements).toEqual(
    expected.map((n) => expect.closeTo(n)),
  )
  expect(reads).toBeLessThan(200)
})

test("quaternions in columns are drawn, also once another entity has none", async () => {
  const { world } = setUpGame([1, 2].map((x) => at(x, { quaternion: quaternionOf(x) })))
  createColumns(world, { position, quaternion: fields("xyzw") }, { capacity: 4 })
  const scene = await mountScene(<InstancedEntities in={world} />)
  const expected = ({ position: { x }, quaternion = new Quaternion() }) =>
    new Matrix4().makeRotationFromQuaternion(new Quaternion().copy(quaternion)).setPosition(x, 0, 0)
  for (let i = 0; i < 2; i++) {
    await scene.frame()
    world.entities.forEach((entity, slot) => {
      const close = expected(entity).elements.map((n) => expect.closeTo(n, 5))
      expect(matrixAt(scene.objects()[0], slot).elements).toEqual(close)
    })
    world.removeComponent(world.first, "quaternion")
  }
})

test("a large crowd that all moves is drawn right, in the order of its rows and out of it", async () => {
  const { world } = setUpGame([{ position: { x: -1, y: 0 } }])
  createColumns(world, { position }, { capacity: 700 })
  const shown = world.with("shown")
  for (let x = 0; x < 600; x++) world.add(at(x, { shown: true }))
  const scene = await mountScene(<InstancedEntities in={shown} />)
  const changes = [
    () => {},
    () => world.remove(shown.entities[300]),
    () => world.add(at(1000, { shown: true })),
    () => world.remove(shown.first),
    () => world.update(world.first, "shown", true),
  ]
  for (const change of changes) {
    change()
    for (const entity of world) entity.position.x += 0.25
    await scene.frame()
    const xs = shown.entities.map((entity) => entity.position.x).sort((a, b) => a - b)
    expect(instancesOf(scene.objects()[0]).map((one) => one.position.x)).toEqual(xs)
  }
})

test("a few members among many rows are smoothed too", async () => {
  const { world, schedule } = setUpGame(
    Array.from({ length: 500 }, (_, x) => at(x, x % 400 ? {} : { shown: true })),
  )
  createColumns(world, { position: fields("xy", Int16Array) }, { capacity: 500 })
  schedule.add(() => world.entities.forEach((entity) => (entity.position.x += 4)), {
    phase: "fixed",
  })
  const scene = await mountScene(
    <InstancedEntities in={world.with("shown")}>
      <Systems schedule={schedule} />
    </InstancedEntities>,
  )
  await scene.frame(0.125)
  expect(instancesOf(scene.objects()[0]).map((instance) => instance.position.x)).toEqual([1, 401])
})

test("it follows columns that start and stop, and a component that is assigned directly", async () => {
  const { world } = setUpGame([at(1, { rotation: 1 })])
  const entity = world.first
  const scene = await mountScene(<InstancedEntities in={world} />)
  const shown = async () => {
    await scene.frame()
    const [instance] = instancesOf(scene.objects()[0])
    return [instance.position.x, instance.scale.x, instance.quaternion.z]
  }
  const columns = createColumns(world, { position: fields("xy") }, { capacity: 4 })
  columns.arrays.position.x[columns.rowOf(entity)] = 2
  world.removeComponent(entity, "rotation")
  expect(await shown()).toEqual([2, 1, 0])
  entity.scale = 3
  expect(await shown()).toEqual([2, 3, 0])
  columns.stop()
  entity.position.x = 5
  expect(await shown()).toEqual([5, 3, 0])
  expect(world.onEntityChanged.size).toBe(0)
})
