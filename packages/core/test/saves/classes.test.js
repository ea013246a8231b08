import { Box3, Color, Euler, Matrix4, Mesh, Quaternion, Vector3 } from "three"
import { expect, test } from "vitest"
import { createSchema, restore, snapshot, World } from "../../src/index.js"
import { refusal } from "../support/index.js"

function createGame(classes, components = {}) {
  const world = new World()
  return { world, schema: createSchema(world, components, { classes }) }
}

function roundTrip(entity, classes, components) {
  const { world, schema } = createGame(classes, components)
  world.add(entity)
  const save = snapshot(world, { schema })
  return [restore(world, JSON.stringify(save), { schema }).get(1), save]
}

test("known classes come back at any depth, under their keys", () => {
  const entity = {
    turn: new Euler(1, 2, 3, "ZYX"),
    path: { goals: new Map([[new Color(0.5, 1, 0), [new Vector3(1, -0, NaN)]]]) },
    parts: new Set([new Box3(), new Matrix4().makeScale(1, 2, 3), new Quaternion(0, 1, 0, 0)]),
  }
  const [restored, save] = roundTrip(entity, {
    Vec: Vector3,
    Color,
    Euler,
    Box3,
    Matrix4,
    Quaternion,
  })
  expect(restored).toStrictEqual(entity)
  expect(save.entities[0].components.turn).toEqual({
    $class: ["Euler", { x: 1, y: 2, z: 3, order: "ZYX" }],
  })
  expect(JSON.stringify(save)).toContain('["Vec",')
})

test.each([{}, { Quaternion }])("a `class` component is its public fields (%#)", (classes) => {
  const { quaternion } = new Mesh().rotateY(Math.PI)
  const [restored, save] = roundTrip({ quaternion }, classes, {
    quaternion: { class: Quaternion },
  })
  expect(save.entities[0].components.quaternion).toEqual({ x: 0, y: 1, z: 0, w: quaternion.w })
  expect(restored.quaternion.equals(quaternion)).toBe(true)
})

test("a save with three's private fields opens", () => {
  const { world, schema } = createGame({}, { quaternion: { class: Quaternion } })
  const quaternion = { isQuaternion: true, _x: 0, _y: 1, _z: 0, _w: 0 }
  const entities = [{ id: 1, components: { quaternion } }]
  const save = {
    format: "troupe-save",
    version: 1,
    gameVersion: 0,
    components: { quaternion: "encoded" },
    entities,
  }
  expect(restore(world, save, { schema }).get(1).quaternion).toStrictEqual(
    new Quaternion(0, 1, 0, 0),
  )
})

test.each(["position", "camera"])(
  "an instance that is held twice is one again (%s first)",
  (first) => {
    const position = new Vector3(1, 2, 3)
    const entity = { [first]: null, position, camera: { follows: position } }
    const components = { position: { class: Vector3 } }
    const [restored] = roundTrip(entity, { Vector3 }, components)
    expect(restored.position).toStrictEqual(position)
    expect(restored.camera.follows).toBe(restored.position)
    expect(refusal("UNSAVABLE", () => roundTrip({ ...entity }, {}, components))).toMatch(
      '"classes"',
    )
  },
)

test("instances may form cycles, and a setter gets a value that is complete", () => {
  class Node {
    #at = new Vector3()
    next = null
    get at() {
      return this.#at
    }
    set at(value) {
      this.#at.copy(value)
    }
  }
  const node = new Node()
  node.next = node
  node.at.set(1, 2, 3)
  const [restored] = roundTrip({ node, seen: node.at }, { Node, Vector3 })
  expect([restored.node.next === restored.node, restored.node.at.toArray()]).toEqual([
    true,
    [1, 2, 3],
  ])
})

test("encode and decode know the classes too", () => {
  const { schema } = createGame({ Vector3 })
  const entity = { path: [new Vector3(1, 2, 3)] }
  expect(schema.decode(JSON.stringify(schema.encode(entity)))).toStrictEqual(entity)
})

test.each([
  [["Vectr3", {}], "UNKNOWN_NAME", 'Did you mean "Vector3"?'],
  [["Mesh", {}], "UNKNOWN_NAME", '"classes"'],
  ["Vector3", "INVALID_SAVE", "a name and fields"],
  [["Vector3", { x: "1" }], "INVALID_SAVE", "Remove the quotes"],
  [["Broken", {}], "CREATE_FAILED", "no GPU"],
])("the class %j is refused", ($class, code, hint) => {
  function Broken() {
    throw new Error("no GPU")
  }
  const { world, schema } = createGame({ Vector3, Broken })
  world.add({ goal: 1 })
  const save = snapshot(world)
  save.entities[0].components.goal = { $class }
  const message = refusal(code, () => restore(world, save, { schema }))
  expect(message).toContain(hint)
  expect([message.includes("entities[0].components.goal"), world.id(world.first)]).toEqual([
    true,
    1,
  ])
})
