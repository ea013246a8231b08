// What `control` mounts on something else, where the protocol has `position` and no `local`.
import { createTransforms, defineRelation } from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { defineProtocol } from "../../src/index.js"
import { game, protocol as base } from "../support/game.js"

const at = (x, more) => ({ position: { x, y: 0 }, ...more })

/** A player who has just tapped fire, which runs `act` with the world and its transforms. */
function tapped(act, moves) {
  const transforms = new Map()
  const control = (hero, { fire }, _, side) => fire && act(hero, side, transforms.get(side))
  const prepare = (side) =>
    void transforms.set(side, createTransforms(defineRelation(side, "parent")))
  const made = game({ protocol: defineProtocol({ ...base, control, moves }), prepare })
  const car = made.world.add(at(10, { name: "car" }))
  const ann = made.join({ latency: 0.2 })
  made.run(30)
  ann.keys = { fire: true }
  made.run(1)
  ann.keys = {}
  return { ...made, ann, car, transforms: transforms.get(made.world) }
}

function deploy(_hero, world) {
  const tank = world.add(at(5, { name: "tank", health: 0 }))
  world.add(at(0, { name: "gun", parent: tank, local: at(1) }))
}

test.each([
  ["that the host moves", undefined],
  ["that the player predicts", { health: (tank) => tank.position.x++ }],
])("the child of a spawn %s stays on it, where the host puts it", (_, moves) => {
  const { world, ann, transforms, run } = tapped(deploy, moves)
  const reach = () => ann.named("gun").position.x - ann.named("tank").position.x
  for (let step = 0; step < 30; step++, run(1)) expect(reach()).toBe(1)
  const gun = world.entities.find(({ name }) => name === "gun")
  gun.local.position.x = 3
  run(30)
  expect(reach()).toBe(3)
  transforms.detach(gun)
  run(30)
  expect(ann.named("gun").position).toEqual(gun.position)
})

test("a player who has mounted in control gets off where the host puts them", () => {
  const { ann, car, transforms, run } = tapped((hero, world, { attach }) =>
    attach(hero, world.with("name").first),
  )
  run(30)
  car.position.x = 30
  run(30)
  expect(ann.replica.entity.position.x).toBe(20)
  transforms.detach(ann.client.entity)
  run(30)
  expect(ann.replica.entity.position.x).toBe(20)
})

test("a spawn that the player carries stays away once its prediction has ended it", () => {
  const raise = (hero, world) => world.add(at(0, { health: 20, parent: hero, local: at(1) }))
  const health = (shield, _, world) => --shield.health === 0 && world.remove(shield)
  const { ann, run } = tapped(raise, { health })
  const shown = []
  for (let step = 1; step < 50; step++, run(1)) shown.push(ann.world.with("health").size)
  expect(shown).toEqual([...Array(19).fill(1), ...Array(30).fill(0)])
})

test("a spawn's child that is used again is not held where it was before", () => {
  const parts = new Map()
  // The same two objects each time, as from a pool.
  function launch(_hero, world) {
    if (!parts.has(world)) parts.set(world, [{ name: "tank" }, { name: "gun" }])
    const [tank, gun] = parts.get(world)
    const reach = gun.local ? 2 : 1
    world.add(Object.assign(tank, at(0, { health: 20 })))
    world.add(Object.assign(gun, at(0, { parent: tank, health: 20, local: at(reach) })))
  }
  const health = (part, _, world) => --part.health === 0 && world.remove(part)
  const { ann, run } = tapped(launch, { health })
  run(50)
  ann.keys = { fire: true }
  run(1)
  ann.keys = {}
  for (let step = 0; step < 15; step++, run(1)) expect(ann.named("gun").position.x).toBe(2)
})

/** A player who walks and turns with a sword. Fire adds `health`. */
function armed(how, components) {
  const rules = { ...base.components, rotation: "f32", ...components }
  const sword = (hero, world) => world.add(at(0, { name: "sword", parent: hero, local: at(1) }))
  function control(hero, { x, y, fire }, _, side) {
    hero.position.x += x
    if (y) hero.rotation += y
    if (fire) side.update(hero, "health", 1)
    if (how === "spawned" && x < 0) sword(hero, side)
  }
  const protocol = defineProtocol({
    ...base,
    components: Object.fromEntries(Object.entries(rules).filter(([, type]) => type)),
    control,
    moves: { mass() {} },
  })
  const made = game({
    protocol,
    prepare: (side) => void createTransforms(defineRelation(side, "parent")),
    onJoin: () => made.world.add(at(0, { rotation: 0 })),
  })
  const ann = made.join({ latency: 0.2 })
  made.run(30)
  if (how === "given") sword(ann.client.entity, made.world)
  ann.keys = { x: -1 }
  made.run(1)
  ann.keys = { x: 0.37 }
  made.run(40)
  const reach = (axis) => ann.named("sword").position[axis] - ann.replica.entity.position[axis]
  return { ...made, ann, reach }
}

test.each([
  ["given", {}],
  ["given", { local: "data" }],
  ["spawned", {}],
])("a predicted component is added once while the player carries what was %s: %o", (how, more) => {
  const { ann, run } = armed(how, more)
  let added = 0
  ann.world.with("health").onEntityAdded.subscribe(() => added++)
  ann.keys = { x: 0.37, y: 0.1, fire: true }
  run(40)
  expect(added).toBe(1)
})

test.each(["given", "spawned"])("what was %s follows the host's moves on its carrier", (how) => {
  const { world, reach, run } = armed(how)
  expect(reach("x")).toBeCloseTo(1)
  world.with("name").first.local.position.x = 3
  run(30)
  expect(reach("x")).toBeCloseTo(3)
})

test("what the player carries turns with a rotation that is not sent", () => {
  const { ann, reach, run } = armed("given", { rotation: undefined })
  ann.client.entity.rotation = Math.PI / 2
  run(30)
  expect([reach("x"), reach("y")]).toEqual([expect.closeTo(0), expect.closeTo(1)])
})

test("a scale that only the replica gives its player moves nothing that they carry", () => {
  const { ann, reach, run } = armed("given")
  ann.replica.entity.scale = 2
  run(30)
  expect(reach("x")).toBeCloseTo(1)
})
