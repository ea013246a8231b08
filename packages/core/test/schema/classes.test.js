import { Box3, Color, Euler, Matrix4, Mesh, Quaternion, Vector2, Vector3 } from "three"
import { expect, test, vi } from "vitest"
import { createSchema, World } from "../../src/index.js"
import { refusal } from "../support/index.js"

const classes = { Vector3, Quaternion, Color, Box3, Matrix4 }
const setUp = (definitions) => createSchema(new World(), definitions, { classes })

class Health {
  #max = 1
  _current = 1
  _secret = "a"
  isAlive = true
  get now() {
    return this._current
  }
  set now(value) {
    this._current = Math.min(value, this.#max)
  }
  get max() {
    return this.#max
  }
  set max(value) {
    this.#max = value
  }
  get percent() {
    return (100 * this.now) / this.max
  }
  set percent(value) {
    this.now = (value * this.max) / 100
  }
}

test.each([
  [new Quaternion(0, 1, 0, 0), { x: 0, y: 1, z: 0, w: 0 }],
  [new Mesh().rotation.set(1, 2, 3, "ZXY"), { x: 1, y: 2, z: 3, order: "ZXY" }],
  [new Vector2(1, 2), { x: 1, y: 2 }],
  [new Color(0, 0.5, 1), { r: 0, g: 0.5, b: 1 }],
  [
    Object.assign(new Health(), { max: 9, now: 5 }),
    { now: 5, max: 9, _secret: "a", isAlive: true },
  ],
])("%o is encoded and cloned by its public fields", (value, fields) => {
  const schema = createSchema(new World(), { value: { class: value.constructor } })
  expect(schema.encode({ value })).toEqual({ value: fields })
  for (const twin of [schema.clone({ value }), schema.decode({ value: fields })]) {
    expect(twin.value).toBeInstanceOf(value.constructor)
    expect(twin.value).not.toBe(value)
    expect(schema.encode(twin)).toEqual({ value: fields })
  }
})

test("data with a class's private names still opens", () => {
  const schema = createSchema(new World(), { turn: { class: Quaternion } })
  const turn = { isQuaternion: true, _x: 0, _y: 1, _z: 0, _w: 0 }
  expect(schema.decode({ turn }).turn.toArray()).toEqual([0, 1, 0, 0])
  expect(schema.ensure({}, "turn", turn).toArray()).toEqual([0, 1, 0, 0])
})

test("a copy of a mesh's own quaternion does not call the mesh back", () => {
  const changed = vi.fn()
  const turn = new Quaternion()._onChange(changed)
  setUp().clone({ turn }).turn.x = 1
  expect(changed).not.toHaveBeenCalled()
})

test("an override merges into an instance's public fields before create gets them", () => {
  const create = ({ x, y, z }) => new Euler(x, y, z)
  const schema = createSchema(new World(), { turn: { create, defaults: new Euler(1, 2, 3) } })
  expect(schema.ensure({}, "turn", { y: 9 })).toEqual(new Euler(1, 9, 3))
})

test("a known class is copied at any depth", () => {
  const schema = setUp()
  const data = () => ({
    goal: new Vector3(1, 2, 3),
    stops: [new Map([[1, new Color(1, 0, 0)]])],
    area: new Box3(new Vector3(), new Vector3(1, 1, 1)),
    pose: new Matrix4().makeScale(2, 2, 2),
  })
  const given = data()
  const prefab = schema.prefab({ components: { path: given } })
  const spoil = ({ goal, stops, area, pose }) => {
    goal.x = stops[0].get(1).g = area.max.y = pose.elements[0] = 99
  }
  const first = prefab.spawn({ extra: given })
  const twin = schema.clone(first)
  for (const path of [given, first.path, first.extra]) spoil(path)
  expect([twin.path, twin.extra, prefab.spawn().path]).toStrictEqual([data(), data(), data()])
})

test("fields merge into a known class, in a variant, an override and a pool", () => {
  const schema = setUp({ area: { defaults: new Box3(new Vector3(), new Vector3(1, 1, 1)) } })
  const components = { area: { max: { x: 5 } }, path: { goal: new Vector3(1, 2, 3) } }
  const pool = schema.prefab({ components }).pool()
  const entity = pool.spawn({ path: { goal: { y: 0 } } })
  const { goal } = entity.path
  expect([goal, entity.area.max]).toStrictEqual([new Vector3(1, 0, 3), new Vector3(5, 1, 1)])
  entity.area.extra = 1
  schema.world.remove(entity)
  schema.world.sync()
  expect(pool.spawn({ path: { goal: { z: 0 } } }).path.goal).toBe(goal)
  expect([goal, entity.area.extra]).toStrictEqual([new Vector3(1, 2, 0), undefined])
})

test("a class may hold instances of known classes", () => {
  const schema = setUp({ area: { class: Box3 } })
  const entity = { area: new Box3(new Vector3(), new Vector3(1, 1, 1)) }
  const { area } = schema.clone(entity)
  expect([area.equals(entity.area), area.max === entity.area.max]).toEqual([true, false])
})

test.each([
  [[Vector3], "INVALID_ARGUMENT", "{ Vector3 }"],
  [{ Vector3: undefined }, "INVALID_DEFINITION", 'The class "Vector3" is undefined'],
  [{ Vector3: new Vector3() }, "INVALID_DEFINITION", "the class itself"],
  [{ Vector3: () => new Vector3() }, "INVALID_DEFINITION", "the class itself"],
  [{ Map }, "INVALID_DEFINITION", "not fields"],
  [{ Float32Array }, "INVALID_DEFINITION", "not fields"],
])("the classes %o are refused", (given, code, hint) => {
  expect(refusal(code, () => createSchema(new World(), {}, { classes: given }))).toMatch(hint)
})
