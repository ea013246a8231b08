// A record that is an instance on the host is one on a replica, if both schemas list its class.
import { createColumns, createSchema } from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { defineProtocol, ownerOnly } from "../../src/index.js"
import { game, protocol as base } from "../support/game.js"

class Vector {
  constructor(x = 0, y = 0) {
    Object.assign(this, { x, y, z: 0 })
  }
  distanceTo({ x, y }) {
    return Math.hypot(x - this.x, y - this.y)
  }
}

const xy = { x: "f32", y: "f32" }
const protocol = defineProtocol({
  components: { ...base.components, velocity: xy, goal: ownerOnly(xy), size: xy },
  input: base.input,
  control: (hero) => void (hero.mass = hero.position.distanceTo(hero.goal)),
})

function listed(definitions = {}) {
  const prepare = (world) => createSchema(world, definitions, { classes: { Vector } })
  const made = game({ protocol, prepare, onJoin: () => hero.spawn() })
  const components = { position: new Vector(), goal: new Vector(3, 4), size: { x: 1, y: 1 } }
  const hero = made.schema.prefab({ components })
  return made
}

test("a prefab's vectors have their methods on a replica, and a plain record stays plain", () => {
  const { join, run } = listed()
  const ann = join()
  run()
  const { position, goal, size, mass } = ann.replica.entity
  expect([position, goal]).toStrictEqual([new Vector(), new Vector(3, 4)])
  expect([size, mass]).toStrictEqual([{ x: 1, y: 1 }, 5])
})

test("so does one that the host first has later, for those who are there, return or join", () => {
  const { world, join, run } = listed()
  const [ann, bob] = [join(), join()]
  run()
  bob.cable.drop()
  world.add({ name: "arrow", velocity: new Vector(1, 2) })
  run()
  bob.cable.restore()
  const cat = join()
  run()
  for (const { named } of [ann, bob, cat]) {
    expect(named("arrow").velocity).toStrictEqual(new Vector(1, 2))
  }
})

test("the replica's own definition of the component comes first", () => {
  class Place extends Vector {}
  const { world, join, run } = listed({ velocity: { class: Place } })
  const ann = join()
  world.add({ name: "arrow", velocity: new Vector(1, 2) })
  run()
  expect(ann.named("arrow").velocity).toStrictEqual(new Place(1, 2))
})

test("a replica that does not list the class gets the fields", () => {
  const { world, join, run } = game({ protocol, onJoin: undefined })
  createSchema(world, {}, { classes: { Vector } })
  const ann = join()
  world.add({ name: "arrow", velocity: new Vector(1, 2) })
  run()
  expect(ann.named("arrow").velocity).toStrictEqual({ x: 1, y: 2 })
})

test("a replica's columns take such a record", () => {
  const { world, join, run } = listed()
  const ann = join()
  createColumns(ann.world, { velocity: { x: Float32Array, y: Float32Array } })
  world.add({ name: "arrow", velocity: new Vector(1, 2) })
  run()
  expect(ann.named("arrow").velocity).toMatchObject({ x: 1, y: 2 })
})

test.each([
  ["listed", true],
  ["not listed", false],
])("a record with a second class, %s, arrives as plain fields", (_, isListed) => {
  class Box {
    x = 3
    y = 4
  }
  const classes = { Vector, ...(isListed && { Box }) }
  const prepare = (world) => createSchema(world, {}, { classes })
  const { world, join, run } = game({ protocol, prepare, onJoin: undefined })
  const ann = join()
  world.add({ name: "arrow", size: new Vector(1, 2) })
  run()
  world.add({ name: "crate", size: new Box() })
  const bob = join()
  run()
  for (const { named } of [ann, bob]) expect(named("crate").size).toStrictEqual({ x: 3, y: 4 })
})
