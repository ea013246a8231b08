import { expect, test } from "vitest"
import {
  createLevel,
  createSchema,
  defineLinks,
  resource,
  restore,
  snapshot,
  World,
} from "../../src/index.js"

/** Starts a level whose `setup` makes a change and then fails. */
async function failToStart(schema, change) {
  const setup = () => {
    change()
    throw new Error("no")
  }
  await expect(createLevel(schema, { version: 1 }, { setup }).start()).rejects.toThrow("no")
}

test("a failed start puts back a link that was swapped for another", async () => {
  const world = new World()
  const friends = defineLinks(world, "friends")
  const [ann, bob, cy] = ["ann", "bob", "cy"].map((name) => world.add({ name }))
  friends.add(ann, bob)
  await failToStart(createSchema(world, {}), () => {
    friends.add(ann, cy)
    friends.remove(ann, bob)
  })
  expect([...ann.friends.keys()]).toEqual([bob])
  expect([[...friends.sources(bob)], [...friends.sources(cy)]]).toEqual([[ann], []])
})

test("an entity that a failed start puts back keeps the transient value that a listener builds anew", async () => {
  const world = new World()
  const schema = createSchema(world, { mesh: { transient: true } })
  const ships = world.with("ship")
  ships.onEntityAdded.subscribe((ship) => world.update(ship, "mesh", { disposed: false }))
  ships.onEntityRemoved.subscribe(({ mesh }) => (mesh.disposed = true))
  const ship = world.add({ ship: true })
  await failToStart(schema, () => world.remove(ship))
  expect([world.has(ship), ship.mesh.disposed]).toEqual([true, false])
})

test("a failed start undoes a resource in place, at any depth", async () => {
  const world = new World()
  const stats = resource(world, "stats", () => ({ kills: { orc: 3 } }))
  const { kills } = stats.value
  await failToStart(createSchema(world, {}), () => (kills.orc = 0))
  expect(stats.value.kills).toBe(kills)
  expect(kills).toEqual({ orc: 3 })
})

test("a restore whose `create` fails puts back what it had removed or disabled", () => {
  const world = new World([{ name: "a" }, { name: "b" }])
  const [a, b] = world.entities
  const create = () => {
    world.remove(a)
    world.disable(b)
    throw new Error("no")
  }
  const schema = createSchema(world, { body: { create, encode: () => 1 } })
  const save = snapshot(new World([{ body: 1 }]))
  expect(() => restore(world, save, { schema })).toThrow("Could not make")
  expect([world.entity(1), world.isEnabled(b)]).toEqual([a, true])
})

test("a failed start takes only resources for resources", async () => {
  const world = new World([1, 2, 3].map(() => ({ health: { now: 1 } })))
  const score = resource(world, "score", () => ({ points: 1 }))
  world.update(score.entity, "label", "Score")
  await failToStart(createSchema(world), () => {
    for (const { health } of world.with("health")) health.now = 99
    score.value.points = 99
  })
  expect(world.with("health").entities.map(({ health }) => health.now)).toEqual([99, 99, 99])
  expect(score.value.points).toBe(1)
})

test("a failed start drops the commands that it queued, and keeps the others", async () => {
  const world = new World()
  const schema = createSchema(world)
  const starting = failToStart(schema, () => world.queue.add({ name: "setup" }))
  world.queue.add({ name: "game" })
  await starting
  world.sync()
  expect(world.entities).toEqual([{ name: "game" }])
})
