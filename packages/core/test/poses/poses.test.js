import fc from "fast-check"
import { Euler, Quaternion, Vector3 } from "three"
import { expect, test } from "vitest"
import {
  ALL_PARTS,
  anglesToQuaternion,
  AS_ANGLES,
  ORDERS,
  pose,
  POSITION,
  readPose,
  ROTATION,
  SCALE,
  writePose,
} from "../../src/poses/index.js"
import { refusal } from "../support/index.js"

function numbersOf(entity) {
  if (readPose(entity, ALL_PARTS) & AS_ANGLES) anglesToQuaternion(pose)
  return [...pose]
}
const turnOf = (entity) => new Quaternion().fromArray(numbersOf(entity), 3)

test.each([
  [{}, [0, 0, 0, 0, 0, 0, 1, 1, 1, 1]],
  [{ position: { x: 1, z: 3 }, scale: { x: 2 }, quaternion: {} }, [1, 0, 3, 0, 0, 0, 1, 2, 1, 1]],
  [
    { position: [1, 2], scale: [2, 3, 4], quaternion: [0, 1, 0, 0] },
    [1, 2, 0, 0, 1, 0, 0, 2, 3, 4],
  ],
  [
    { position: new Vector3(1, 2, 3), scale: 2, rotation: { y: 1, w: 0 } },
    [1, 2, 3, 0, 1, 0, 0, 2, 2, 2],
  ],
])("%j is read as %j", (entity, numbers) => {
  expect(numbersOf(entity)).toEqual(numbers)
})

test.each([
  { position: 3 },
  { position: { row: 1 } },
  { position: ["1", 2] },
  { rotation: "up" },
  { rotation: [0, 0, 0, 1] },
  { quaternion: new Euler() },
  { scale: true },
])("%j is refused", (entity) => {
  expect(refusal("INVALID_ARGUMENT", () => readPose(entity, ALL_PARTS))).toContain(
    Object.keys(entity)[0],
  )
})

test("a rotation in any form and order is written as the same turn in any other", () => {
  const angle = fc.oneof(
    fc.double({ min: -7, max: 7, noNaN: true }),
    fc.constantFrom(0, Math.PI / 2, -Math.PI / 2, Math.PI),
  )
  const order = fc.constantFrom(...ORDERS)
  const check = (given, wanted) => {
    const turn = new Quaternion().setFromEuler(new Euler(...given))
    const targets = [
      { rotation: new Euler(1, 2, 3, wanted) },
      { rotation: [1, 2, 3, wanted] },
      { rotation: { order: wanted } },
      { rotation: { w: 1 } },
      { quaternion: [0, 0, 0, 1] },
      { quaternion: new Quaternion(), rotation: { x: 1 } },
    ]
    for (const source of [{ rotation: given }, { quaternion: turn }]) {
      for (const target of targets) {
        expect(writePose(target, readPose(source, ALL_PARTS))).toBe(0)
        for (const [name, value] of Object.entries(target)) {
          expect(Math.abs(turnOf({ [name]: value }).dot(turn))).toBeCloseTo(1, 12)
        }
      }
    }
  }
  fc.assert(fc.property(fc.tuple(angle, angle, angle, order), order, check), {
    seed: 2,
    numRuns: 300,
  })
})

test("the writer says which parts the entity has no room for", () => {
  const parts = readPose({ position: [1, 2], rotation: { y: 1 }, scale: [1, 2] }, ALL_PARTS)
  const entity = { rotation: 0, scale: 1 }
  expect(writePose(entity, parts)).toBe(POSITION | ROTATION | SCALE)
  expect(entity).toEqual({ rotation: 0, scale: 1 })
})
