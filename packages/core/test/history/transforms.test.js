import { Vector3 } from "three"
import { expect, test } from "vitest"
import {
  createColumns,
  createHistory,
  createSchema,
  createTransforms,
  defineRelation,
  World,
} from "../../src/index.js"

const xyz = { x: Float32Array, y: Float32Array, z: Float32Array }
const STORAGE = {
  "plain objects": () => undefined,
  columns: (world) => void createColumns(world, { position: xyz }, { capacity: 4 }),
  "a class": (world) => createSchema(world, { position: { class: Vector3 } }),
  "an encoded class": (world) =>
    createSchema(world, {
      position: { create: (data) => new Vector3(...data), encode: (value) => value.toArray() },
    }),
}

test.each(Object.keys(STORAGE))("placing a child adds no undo step, with %s", (storage) => {
  const world = new World()
  const schema = STORAGE[storage](world)
  const transforms = createTransforms(defineRelation(world, "parent"))
  const position = storage.endsWith("class") ? new Vector3() : { x: 0, y: 0, z: 0 }
  const tank = world.add({ position, rotation: 0 })
  const turret = world.add({ parent: tank, local: { position: { x: 1, y: 0, z: 0 } } })
  const history = createHistory(world, { schema })
  const frame = () => {
    transforms.update()
    history.commit("Nothing")
  }

  frame()
  expect(history.canUndo).toBe(false)

  tank.position.x = 5
  history.commit("Move")
  frame()
  expect([history.undoLabel, turret.position.x]).toEqual(["Move", 6])

  turret.local.position.x = 2
  history.commit("Slide")
  tank.rotation = 1
  history.commit("Turn")
  frame()
  expect(history.undoLabel).toBe("Turn")

  history.undo()
  frame()
  expect([history.redoLabel, turret.position.x]).toEqual(["Turn", 7])
  history.undo()
  history.undo()
  expect([history.canUndo, turret.position.x]).toEqual([false, 1])

  transforms.stop()
  turret.position.x = 9
  history.commit("Move the turret")
  expect(history.undoLabel).toBe("Move the turret")
})
