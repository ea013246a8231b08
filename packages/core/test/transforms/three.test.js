// Random forests, placed by Troupe and by three's Object3D.
import fc from "fast-check"
import { Euler, Matrix4, Object3D, Quaternion, Vector3 } from "three"
import { expect, test } from "vitest"
import { createColumns, createTransforms, defineRelation, World } from "../../src/index.js"

const number = fc.integer({ min: -40, max: 40 }).map((n) => n / 10)
const factor = fc.constantFrom(0.5, 1, 2, 1.5, -1, -2)
const vector = (of) => fc.record({ x: of, y: of, z: of }, { requiredKeys: ["x", "y"] })
const order = fc.constantFrom("XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX")
const angles = fc.record({ x: number, y: number, z: number, order }, { requiredKeys: [] })
const toEuler = ({ x = 0, y = 0, z = 0, order = "XYZ" }) => new Euler(x, y, z, order)
const quaternion = angles.map((given) => {
  const { x, y, z, w } = new Quaternion().setFromEuler(toEuler(given))
  return { x, y, z, w }
})
const pose = (parts) => fc.record({ position: vector(number), ...parts }, { requiredKeys: [] })
const anyPose = (size) =>
  pose({ rotation: fc.oneof(number, angles), quaternion, scale: fc.oneof(size, vector(size)) })

/** Each node's parent is an earlier node, or none. The last number decides the order of adding. */
const forest = (poses) =>
  fc.array(fc.tuple(poses, fc.nat(2), fc.boolean(), fc.nat(9)), { minLength: 2, maxLength: 8 })

function toObject({ position, rotation = 0, quaternion, scale = 1 }) {
  const object = new Object3D()
  if (position) object.position.set(position.x, position.y, position.z ?? 0)
  if (quaternion) object.quaternion.copy(quaternion)
  else object.rotation.copy(toEuler(typeof rotation === "number" ? { z: rotation } : rotation))
  if (typeof scale === "number") object.scale.setScalar(scale)
  else object.scale.set(scale.x, scale.y, scale.z ?? 1)
  return object
}

const xyz = { x: Float64Array, y: Float64Array, z: Float64Array }
const storages = {
  "plain objects": { wrap: (given) => structuredClone(given) },
  "three's classes": {
    wrap(given) {
      const { position, quaternion, rotation, scale } = toObject(given)
      return given.quaternion ? { position, quaternion, scale } : { position, rotation, scale }
    },
  },
  columns: {
    layout: { position: xyz, quaternion: { ...xyz, w: Float64Array }, scale: xyz },
    wrap: (given) => ({ ...structuredClone(given), scale: toObject(given).scale }),
  },
}

function build(nodes, { wrap, layout } = storages["plain objects"]) {
  const world = new World()
  if (layout) createColumns(world, layout, { capacity: 8 })
  const transforms = createTransforms(defineRelation(world, "parent", { cascade: true }))
  const pairs = []
  nodes.forEach(([given, back, rootHasLocal, turn], i) => {
    const above = pairs[i - 1 - back]
    const entity = above || rootHasLocal ? { local: wrap(given) } : wrap(given)
    const object = toObject(given)
    if (above) entity.parent = above.entity
    above?.object.add(object)
    pairs.push({ entity, object, turn })
  })
  for (const { entity } of pairs.toSorted((a, b) => a.turn - b.turn)) world.add(entity)
  for (const { object } of pairs) object.updateMatrixWorld(true)
  return { world, transforms, pairs }
}

function expectClose(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => value.toArray())
  const errors = got.map((n, i) => Math.abs(n - wanted[i]))
  expect(Math.max(...errors), `${got} for ${wanted}`).toBeLessThan(1e-9)
}

function matrixOf(entity) {
  const { position, quaternion, scale } = toObject(entity)
  return new Matrix4().compose(position, quaternion, scale)
}

function axesOf(matrix) {
  return [0, 1, 2].map((column) => new Vector3().setFromMatrixColumn(matrix, column))
}

function hasShear(object) {
  const [a, b, c] = axesOf(object.matrixWorld)
  const isSkew = Math.abs(a.dot(b)) + Math.abs(b.dot(c)) + Math.abs(a.dot(c)) > 1e-12
  return isSkew || (!!object.parent && hasShear(object.parent))
}

function expectAsInThree({ entity, object }) {
  const [ours, theirs] = [matrixOf(entity), object.matrixWorld]
  if (!hasShear(object)) return expectClose(ours, theirs)
  for (const part of ["setFromMatrixPosition", "setFromMatrixScale"]) {
    expectClose(new Vector3()[part](ours), new Vector3()[part](theirs))
  }
}

const assert = (...args) => fc.assert(fc.property(...args), { seed: 7, numRuns: 150 })

test.each(Object.keys(storages))("poses equal three's, when added and in place: %s", (name) => {
  assert(forest(anyPose(factor)), (nodes) => {
    const { transforms, pairs } = build(nodes, storages[name])
    transforms.update()
    pairs.forEach(expectAsInThree)

    for (const { entity, object } of pairs) {
      const source = entity.local ?? entity
      if (source.position) source.position.x = object.position.x += 1
      if (source.quaternion) {
        const { x, y, z, w } = object.rotateY(1).quaternion
        Object.assign(source.quaternion, { x, y, z, w })
      }
      object.updateMatrixWorld(true)
    }
    transforms.update()
    pairs.forEach(expectAsInThree)
  })
})

test("turns about z alone stay a number, through mirrors and uneven scales", () => {
  const quarter = fc.nat(7).map((n) => (n * Math.PI) / 2)
  const flat = pose({
    rotation: fc.oneof(number, quarter),
    scale: fc.oneof(factor, vector(factor)),
  })
  assert(forest(flat), (nodes) => {
    const { transforms, pairs } = build(nodes)
    transforms.update()
    for (const pair of pairs.filter(({ entity }) => entity.local)) {
      expect([typeof pair.entity.rotation, pair.entity.quaternion]).toEqual(["number", undefined])
      expectAsInThree(pair)
    }
  })
})

test("toWorld and toLocal equal three's, with shear and before any update", () => {
  assert(forest(anyPose(factor)), number, number, (nodes, x, y) => {
    const { transforms, pairs } = build(nodes)
    const point = new Vector3(x, y, 1)
    for (const { entity, object } of pairs) {
      const out = new Vector3()
      expectClose(transforms.toWorld(entity, point, out), object.localToWorld(point.clone()))
      expectClose(transforms.toLocal(entity, out, out), point)
    }
  })
})

test("attach and detach keep the pose in the world, under any parent", () => {
  assert(forest(anyPose(factor)), anyPose(factor), fc.nat(), (nodes, given, pick) => {
    const { world, transforms, pairs } = build(nodes)
    const sword = world.add(structuredClone(given))
    const before = matrixOf(given)
    for (const { entity } of [pairs.at(-1), pairs[pick % pairs.length]]) {
      if (sword.local) transforms.detach(sword)
      transforms.attach(sword, entity)
      transforms.update()
      expect(sword.parent).toBe(entity)
      expectClose(matrixOf(sword), before)
    }
    transforms.detach(sword)
    expect([sword.parent, sword.local]).toEqual([undefined, undefined])
    expectClose(matrixOf(sword), before)
  })
})

test("a scale of 0 gives three's positions, and no NaN anywhere", () => {
  assert(forest(anyPose(fc.constantFrom(0, 0, 1, -2))), (nodes) => {
    const { world, transforms, pairs } = build(nodes)
    const sword = world.add({ position: { x: 1, y: 2, z: 3 }, rotation: { y: 1 }, scale: 2 })
    const last = pairs.at(-1).entity
    transforms.attach(sword, last)
    transforms.update()
    for (const { entity, object } of pairs) {
      expectClose(
        toObject(entity).position,
        new Vector3().setFromMatrixPosition(object.matrixWorld),
      )
    }
    const numbers = [...world, sword.local].flatMap((placed) => matrixOf(placed).elements)
    numbers.push(...Object.values(transforms.toLocal(last, { x: 1, y: 1 })))
    expect(numbers.filter((n) => !Number.isFinite(n))).toEqual([])
  })
})
