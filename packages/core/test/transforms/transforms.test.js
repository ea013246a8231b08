import fc from "fast-check"
import { Euler, Mesh, Quaternion, Vector3 } from "three"
import { expect, test } from "vitest"
import {
  createColumns,
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  createTransforms,
  defineRelation,
  restore,
  snapshot,
  spatialIndex,
  World,
} from "../../src/index.js"
import { placementOf } from "../../src/internal.js"
import { isCollected, record, refusal } from "../support/index.js"

const at = (x) => ({ position: { x, y: 0 } })

function stage({ cascade = true, fixedStep } = {}) {
  const world = new World()
  const family = defineRelation(world, "parent", { cascade })
  const schedule = createSchedule(world, { fixedStep })
  const transforms = createTransforms(family)
  const tank = world.add({ name: "tank", ...at(10) })
  const turret = world.add({ name: "turret", parent: tank, local: at(1) })
  const barrel = world.add({ name: "barrel", parent: turret, local: at(2) })
  return { world, family, schedule, transforms, tank, turret, barrel }
}

test("missing parts are added through the world once, and then written in place", () => {
  const { world, transforms, tank, barrel } = stage()
  const changed = record(world.onEntityChanged)
  transforms.update()
  const { position } = barrel
  tank.position.x = 20
  tank.scale = 2
  transforms.update()
  expect([position, barrel.rotation, barrel.scale]).toStrictEqual([{ x: 26, y: 0 }, 0, 2])
  expect([changed.length, world.with("position").size, tank.rotation]).toEqual([2, 3, undefined])
})

test("a part whose form cannot hold the pose gives way to one that can", () => {
  const { transforms, tank, barrel } = stage()
  transforms.update()
  Object.assign(tank, { rotation: { y: Math.PI }, scale: { x: 1, y: 2, z: 3 } })
  tank.position.z = 5
  transforms.update()
  expect(barrel.rotation).toBeUndefined()
  expect([barrel.quaternion.y, barrel.scale.y, barrel.position.z]).toEqual([
    1,
    2,
    expect.closeTo(5),
  ])
})

test("a child gets the classes that its parent has, and a mesh's own parts are written", () => {
  const { world, transforms, tank, barrel } = stage()
  world.update(tank, { position: new Vector3(1, 2, 3), quaternion: new Quaternion(0, 0, 1, 0) })
  const mesh = new Mesh()
  world.add({ parent: tank, local: {}, position: mesh.position, quaternion: mesh.quaternion })
  transforms.update()
  expect([barrel.position, barrel.quaternion.isQuaternion]).toStrictEqual([
    new Vector3(-2, 2, 3),
    true,
  ])
  expect([mesh.position.y, Math.abs(mesh.rotation.z)]).toEqual([2, Math.PI])
})

test("a quaternion under the name rotation is read and written as one", () => {
  const { transforms, tank, turret } = stage()
  tank.rotation = { x: 0, y: 1, z: 0, w: 0 }
  turret.rotation = { x: 0, y: 0, z: 0, w: 1 }
  transforms.update()
  expect([turret.position.x, turret.rotation, turret.quaternion]).toEqual([
    9,
    tank.rotation,
    undefined,
  ])
})

test("in 2D columns, parts take the fields of the layout", () => {
  const { world, transforms, tank, turret, barrel } = stage()
  const xy = { x: Float64Array, y: Float64Array }
  const columns = createColumns(world, { position: xy, scale: xy, rotation: { z: Float64Array } })
  world.update(tank, { rotation: { z: Math.PI } })
  turret.local.position.z = 1
  transforms.update()
  columns.arrays.position.x[columns.rowOf(tank)] = 20
  turret.local.rotation = Math.PI
  transforms.update()
  expect([barrel.position.x, barrel.rotation.z, barrel.scale.x]).toEqual([21, 2 * Math.PI, 1])
  expect(barrel.quaternion).toBeUndefined()
})

test.each([
  ["y", "quaternion"],
  ["xyzw", "rotation"],
])("a turn about z is a quaternion where the columns of rotation are %s", (fields, name) => {
  const { world, transforms, turret, barrel } = stage()
  const rotation = Object.fromEntries(fields.split("").map((field) => [field, Float64Array]))
  createColumns(world, { rotation })
  world.update(barrel, { rotation: {} })
  for (const angle of [1, 2]) {
    turret.local.rotation = angle
    transforms.update()
    const turn = { x: 0, y: 0, z: Math.sin(angle / 2), w: Math.cos(angle / 2) }
    expect([{ ...turret[name] }, { ...barrel[name] }]).toEqual([turn, turn])
  }
})

test("one object as both position and local.position does not drift", () => {
  const { transforms, turret } = stage()
  turret.position = turret.local.position
  transforms.update()
  transforms.update()
  expect([turret.position.x, turret.local.position.x]).toEqual([11, 1])
})

test("an entity whose local is disabled is free, and carries its children", () => {
  const { world, transforms, turret, tank, barrel } = stage()
  transforms.update()
  world.disableComponent(turret, "local")
  turret.position.x = 50
  transforms.update()
  expect([turret.position.x, barrel.position.x]).toEqual([50, 52])
  transforms.attach(turret, tank)
  tank.position.x++
  transforms.update()
  expect(barrel.position.x).toBe(53)
})

test("a disabled entity is dropped, handed over and measured from where its parent has taken it", () => {
  const { world, transforms, tank, turret, barrel } = stage()
  const crate = world.add(at(12))
  transforms.attach(crate, tank)
  // The turret and its barrel have never been placed.
  world.disable(turret)
  world.disable(crate)
  tank.position.x = 50
  transforms.update()
  expect(transforms.toWorld(barrel, { x: 1, y: 0 }).x).toBe(54)

  transforms.detach(barrel)
  transforms.attach(crate, world.add(at(100)))
  world.enable(crate)
  transforms.update()
  expect([barrel.position.x, crate.position.x]).toEqual([53, 52])
})

test("a grid sees what an update has moved", () => {
  const { world, transforms, tank } = stage()
  const grid = spatialIndex(world.with("local", "position"), { cellSize: 1 })
  transforms.update()
  tank.position.x = 50
  expect(grid.near(tank.position, 5)).toHaveLength(0)
  transforms.update()
  expect(grid.near(tank.position, 5)).toHaveLength(2)
})

test("detach leaves the entity where it is now, even before an update", () => {
  const { transforms, tank, turret, barrel } = stage()
  transforms.detach(turret)
  tank.position.x = 0
  transforms.update()
  expect([turret.position.x, barrel.position.x]).toEqual([11, 13])
})

test("after any changes of structure, each position is the sum along its chain", () => {
  const kinds = ["parent", "parent", "orphan", "local", "free", "remove", "disable", "enable"]
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(5), fc.nat(5))
  const check = (steps, cascade) => {
    const world = new World()
    const family = defineRelation(world, "parent", { cascade })
    const transforms = createTransforms(family)
    const placed = world.with("local")
    const spawn = (i) => world.add({ ...at(100 * i), local: at(2 ** i) })
    const all = [0, 1, 2, 3, 4, 5].map(spawn)
    const xOf = (e) => (!e ? 0 : placed.has(e) ? e.local.position.x + xOf(e.parent) : e.position.x)
    for (const [kind, i, j] of steps) {
      const [entity, parent] = [all[i], all[j]]
      if (kind === "orphan") world.removeComponent(entity, "parent")
      else if (kind === "local") world.update(entity, "local", at(j))
      else if (kind === "free") world.removeComponent(entity, "local")
      else if (kind !== "parent") world[kind](entity)
      else if (i !== j && !family.ancestors(parent).includes(entity))
        world.update(entity, { parent })
      all.forEach((e, k) => world.has(e) || (all[k] = spawn(k)))
      const expected = all.map(xOf)
      transforms.update()
      expect(all.map((e) => e.position.x)).toEqual(expected)
    }
  }
  fc.assert(fc.property(fc.array(step, { minLength: 30 }), fc.boolean(), check), {
    seed: 4,
    numRuns: 40,
  })
})

test("a chain 20,000 deep, whose children joined first, needs no stack", () => {
  const world = new World()
  const transforms = createTransforms(defineRelation(world, "parent", { cascade: true }))
  const chain = []
  for (let i = 0; i < 20_000; i++) chain.push({ parent: chain[i - 1], local: at(1) })
  chain.toReversed().forEach(world.add)
  transforms.update()
  expect(chain.at(-1).position.x).toBe(20_000)
  expect(transforms.toWorld(chain.at(-1), { x: 1, y: 0 })).toEqual({ x: 20_001, y: 0, z: 0 })
})

test("a schedule places children after each fixed step, after update, and while paused", () => {
  const { schedule, tank, barrel } = stage({ fixedStep: 1 })
  const seen = []
  schedule.add(() => tank.position.x++, { phase: "fixed" })
  schedule.onAfterStep.subscribe(() => seen.push(barrel.position.x))
  schedule.add(() => (tank.position.x += 100))
  schedule.add(() => seen.push(barrel.position.x), { phase: "late" })
  schedule.run(2)
  expect(seen).toEqual([14, 15, 115])
  schedule.pause()
  tank.position.x = 0
  schedule.run(1)
  expect(barrel.position.x).toBe(3)
})

/** The teleports of the next frame, each with where its entity was when views heard of it. */
function jumpsOf(schedule, frame) {
  const jumps = []
  const stop = schedule.onTeleport.subscribe((e, by) => jumps.push([e.name, e.position.x, by?.x]))
  const remove = schedule.add(frame, { phase: "fixed" })
  schedule.run(1)
  remove()
  stop()
  return jumps
}

test("a teleport reaches the descendants that it moves, with its offset", () => {
  const { world, schedule, tank } = stage({ fixedStep: 1 })
  world.add({ name: "free", parent: tank, ...at(0) })
  schedule.run(1)
  const jumps = jumpsOf(schedule, () => {
    tank.position.x -= 30
    schedule.teleport(tank, { x: -10, y: 0 })
    schedule.teleport(tank, { x: -20, y: 0 })
  })
  expect(jumps.slice(2)).toEqual([
    ["turret", -19, -30],
    ["barrel", -17, -30],
  ])
  expect(jumpsOf(schedule, () => {})).toEqual([])
})

test("what changes between frames is placed before a step begins, so views do not smooth it", () => {
  const { world, schedule, tank, turret, barrel } = stage({ fixedStep: 1 })
  schedule.run(1)
  tank.position.x = 100
  turret.local.position.x = 50
  const flag = world.add({ parent: tank, local: at(5), ...at(0) })
  const seen = []
  schedule.onBeforeStep.subscribe(() =>
    seen.push(turret.position.x, barrel.position.x, flag.position.x),
  )
  schedule.run(1)
  expect(seen).toEqual([150, 152, 105])
})

test("pooled prefab children are placed on their own parent in each life", () => {
  const { world, family, schedule } = stage()
  const schema = createSchema(world, {}, { hierarchy: family })
  const gun = schema.prefab({ components: { gun: true, local: at(1) } })
  const pool = schema.prefab({ components: at(0), children: [gun] }).pool(2)
  for (const x of [100, 200, 300]) {
    const ships = [pool.spawn(at(x)), pool.spawn(at(-x))]
    schedule.run(1)
    expect(world.with("gun").entities.map((e) => e.position.x)).toEqual([x + 1, 1 - x])
    world.removeAll(ships)
    schedule.run(1)
  }
})

test("a level's children are placed, and go on after a restore", async () => {
  const { world, family, schedule } = stage()
  world.clear()
  const schema = createSchema(world, {}, { hierarchy: family })
  const children = [{ components: { gun: true, local: { ...at(1), rotation: { y: 1 } } } }]
  await createLevel(schema, { version: 1, entities: [{ components: at(7), children }] }).start()
  schedule.run(1)
  restore(world, JSON.stringify(snapshot(world)))
  const gun = world.with("gun").first
  expect(gun.position.x).toBe(8)
  gun.parent.position.x = 20
  schedule.run(1)
  expect([gun.position.x, gun.quaternion.y]).toEqual([21, Math.sin(0.5)])
})

test.each([
  [{ position: { row: 1 } }, '"local.position"'],
  [{ position: { x: "2,5", y: 0 } }, '"local.position"'],
  [{ rotation: [0, "1", 0] }, '"local.rotation"'],
  [{ rotation: { y: 1, order: "xyz" } }, "order"],
  [{ quaternion: new Euler() }, '"local.quaternion"'],
  [{ scale: "2" }, '"local.scale"'],
  [{ x: 1, y: 2 }, '"local"'],
  [true, '"local"'],
])("a local of %j is reported, and stops only its own branch", (local, named) => {
  const { world, transforms, tank, turret, barrel } = stage()
  const other = world.add({ parent: tank, local: at(5) })
  turret.local = local
  expect(refusal("INVALID_ARGUMENT", transforms.update)).toContain(named)
  expect([turret.position, barrel.position, other.position.x]).toEqual([undefined, undefined, 15])
  turret.local = at(1)
  transforms.update()
  expect(barrel.position.x).toBe(13)
})

test("without cascade, attach refuses a cycle, and update reports one", () => {
  const { world, transforms, tank, turret, barrel } = stage({ cascade: false })
  refusal("CYCLE", () => transforms.attach(tank, barrel))
  refusal("CYCLE", () => transforms.attach(tank, tank))
  expect(tank).toEqual({ name: "tank", ...at(10) })
  const other = world.add({ parent: tank, local: at(5) })
  world.update(turret, "parent", barrel)
  refusal("CYCLE", transforms.update)
  refusal("CYCLE", () => transforms.toWorld(barrel, { x: 0, y: 0 }))
  expect([barrel.position, other.position.x]).toEqual([undefined, 15])
})

test("bad arguments are refused", () => {
  const { world, family, transforms, tank } = stage()
  refusal("INVALID_ARGUMENT", () => createTransforms(world))
  refusal("INVALID_ARGUMENT", () => createTransforms(family, { shedule: 1 }))
  refusal("INVALID_ARGUMENT", () =>
    createTransforms(family, { schedule: createSchedule(new World()) }),
  )
  refusal("NOT_AN_OBJECT", () => transforms.attach(tank))
  refusal("NOT_AN_OBJECT", () => transforms.detach())
  refusal("INVALID_ARGUMENT", () => transforms.toWorld(tank, tank))
  refusal("INVALID_ARGUMENT", () => transforms.toLocal(tank, tank.position, null))
})

test("after stop nothing is placed", () => {
  const { schedule, transforms, barrel } = stage()
  transforms.stop()
  schedule.run(1)
  expect(barrel.position).toBeUndefined()
  refusal("INVALID_STATE", transforms.update)
})

test("a schedule that has been replaced is collectable, and counts again if it runs", async () => {
  const world = new World()
  createTransforms(defineRelation(world, "parent"))
  const parent = world.add(at(1))
  const child = world.add({ parent, local: at(1) })
  const play = (schedule) => (schedule.run(1), schedule)
  const first = play(createSchedule(world))
  const second = new WeakRef(play(createSchedule(world)))
  play(createSchedule(world))
  expect(await isCollected(second)).toBe(true)
  parent.position.x = 5
  play(first)
  expect(child.position.x).toBe(6)
})

test("a removed family is collectable", async () => {
  const { world, schedule } = stage({ fixedStep: 1 })
  const refs = (() => {
    const parent = world.add(at(1))
    const child = world.add({ parent, local: at(1), ...at(0) })
    schedule.run(1)
    return [child, world.remove(parent)].map((entity) => new WeakRef(entity))
  })()
  for (const ref of refs) expect(await isCollected(ref)).toBe(true)
})

test.each([
  { scale: { x: 1, y: 1, z: 1 }, quaternion: { x: 0, y: 0, z: 0, w: 1 } },
  { rotation: { z: 0.25 } },
  { rotation: { y: 0.25 } },
])("an object that is both in `local` and on the entity does not drift: %j", (local) => {
  const { world, transforms, tank } = stage()
  world.update(tank, { scale: 2, rotation: 1 })
  const wanted = structuredClone(local)
  const twin = world.add({ parent: tank, local: wanted })
  const part = world.add({ parent: tank, local, ...local })
  transforms.update()
  transforms.update()
  expect(local).toEqual(wanted)
  expect(part).toEqual(twin)
})

test("the error for a malformed pose names the entity", () => {
  const { world, transforms } = stage()
  world.add({ local: { x: 1, y: 2 } })
  expect(refusal("INVALID_ARGUMENT", transforms.update)).toMatch(/entity with id 4\b.*position/)
})

test("transforms follow a schedule that is made later, unless told to follow none", () => {
  for (const [options, position] of [
    [undefined, { x: 3, y: 0 }],
    [{ schedule: false }, undefined],
  ]) {
    const world = new World()
    createTransforms(defineRelation(world, "parent"), options)
    const child = world.add({ parent: world.add(at(2)), local: at(1) })
    createSchedule(world).run(1)
    expect(child.position).toEqual(position)
  }
})

test("a second set of transforms may not go by another relation", () => {
  const { world, transforms } = stage()
  const mounts = defineRelation(world, "mount")
  refusal("INVALID_STATE", () => createTransforms(mounts))
  transforms.stop()
  createTransforms(mounts).update()
  expect(world.with("local").first.position.x).toBe(1)
})

test("tuples and missing axes are read, and a tuple is written in place", () => {
  const { world, transforms } = stage()
  const parent = world.add({ position: { x: 2, z: 3 }, rotation: [0, Math.PI, 0], scale: { x: 2 } })
  const [position, rotation, scale] = [
    [0, 0],
    [0, 0, 0],
    [1, 1, 1],
  ]
  world.add({ parent, local: { position: [1, 1, 1], scale: [1, 3] }, position, rotation, scale })
  transforms.update()
  const close = (numbers) => numbers.map((number) => expect.closeTo(number))
  expect([position, rotation, scale]).toEqual(
    [
      [0, 1, 2],
      [0, Math.PI, 0],
      [2, 3, 1],
    ].map(close),
  )
  expect(transforms.toWorld(parent, [0, 5]).y).toBe(5)
})

test("Euler angles are kept up, so they turn the entity on its parent and after detach", () => {
  const { world, transforms } = stage()
  const [table, crate] = [2, 0].map((y) => world.add({ ...at(0), rotation: { x: 0, y, z: 0 } }))
  transforms.attach(crate, table)
  table.rotation.y += 0.5
  crate.local.rotation.y += 2
  transforms.update()
  expect([crate.rotation, crate.quaternion]).toEqual([
    { x: 0, y: expect.closeTo(2.5), z: 0 },
    undefined,
  ])
  transforms.detach(crate)
  crate.rotation.y -= 1
  expect(transforms.toWorld(crate, { z: 1 }).x).toBeCloseTo(Math.sin(1.5))
})

test.each([
  ["class", { class: Vector3 }],
  ["defaults", { defaults: new Vector3(7, 7, 7) }],
  ["create", { create: ({ x, y, z }) => new Vector3(x, y, z) }],
])("added parts have the class that a later schema gives by its %s", (_, definition) => {
  const { world, transforms, barrel } = stage()
  createSchema(world, { position: definition, scale: definition, rotation: { class: Euler } })
  transforms.update()
  expect([barrel.position, barrel.scale]).toStrictEqual([new Vector3(13), new Vector3(1, 1, 1)])
  expect(barrel.rotation).toBeInstanceOf(Euler)
})

test("children are in place after a restore and after a rewind", () => {
  const { world, transforms, tank, barrel } = stage()
  transforms.update()
  tank.position.x = 20
  const history = createHistory(world)
  const [moment, save] = [history.checkpoint(), snapshot(world)]
  tank.position.x = 30
  const far = world.with("position").where(({ position }) => position.x === 23)
  expect(far.size).toBe(0)
  history.rewind(moment)
  expect(far.entities).toEqual([barrel])
  restore(world, save)
  expect(world.entities.map(({ position }) => position.x)).toEqual([20, 21, 23])
})

test("a grip carries an entity that has no local, and adds nothing to it", () => {
  const { world, tank } = stage()
  const flag = world.add(at(12))
  const carry = placementOf(world).grip(tank, flag)
  Object.assign(tank, at(20), { rotation: Math.PI })
  carry()
  expect(flag).toEqual({ position: { x: 18, y: expect.closeTo(0) } })
})
