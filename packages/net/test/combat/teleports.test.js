// N5 and N7: a teleport snaps the views once, whether a prediction shows it or the host.
import { createTransforms, defineRelation, scheduleOf } from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { defineProtocol } from "../../src/index.js"
import { game, protocol as base } from "../support/game.js"

/** A player who has joined. `tap` presses fire for a step, and `jumped` logs the teleports by name. */
function joined(rules, options) {
  const protocol = defineProtocol({ ...base, ...rules })
  const made = game({ protocol, ...options })
  const ann = made.join({ latency: 0.2 })
  made.run(30)
  const jumped = []
  ann.schedule.onTeleport.subscribe(({ name = "hero" }) => jumped.push(name))
  function tap() {
    ann.keys = { fire: true }
    made.run(1)
    ann.keys = {}
  }
  return { ...made, ann, jumped, tap }
}

function jump(entity, x, world) {
  entity.position.x = x
  scheduleOf(world).teleport(entity)
}

test.each([
  ["is not repeated when the host's arrives", 5, 1],
  ["is not repeated if the host corrects another component too", 5, 1, { hurts: true }],
  ["is not repeated if the host's ends close by", 5.5, 1],
  ["is not repeated if a hold-up ends with it", 5, 1, { stall: 9 }],
  ["is not repeated if a hold-up ends a step later", 5, 1, { stall: 10 }],
  ["is not repeated if a hold-up ends two steps later", 5, 1, { stall: 11 }],
  ["snaps again if the host's ends elsewhere", 9, 2],
])("a predicted teleport %s", (_, landing, jumps, { hurts, stall = 0 } = {}) => {
  function control(hero, { fire }, _, side) {
    if (!fire) return
    if (hurts && side === world) world.update(hero, "health", 1)
    jump(hero, side === world ? landing : 5, side)
  }
  const { world, ann, jumped, tap, run } = joined({ control })
  if (stall) ann.cable.host.stall()
  run(stall)
  tap()
  run(15)
  ann.cable.host.flow()
  run(30)
  expect(jumped).toEqual(Array(jumps).fill("hero"))
})

test.each([
  [50, 1],
  [51, 1],
  [90, 2],
])("a spawn that is predicted to jump to 50, and does to %d, snaps %d times", (landing, jumps) => {
  const control = (_hero, { fire }, _, side) =>
    fire && side.add({ name: "arrow", position: { x: 0, y: 0 }, health: 0 })
  function health(arrow, _, side) {
    if (++arrow.health === 40) jump(arrow, side === world ? landing : 50, side)
  }
  const { world, ann, jumped, tap, run } = joined({ control, moves: { health } })
  tap()
  run(90)
  expect(jumped).toEqual(Array(jumps).fill("arrow"))
  expect(ann.named("arrow").position.x).toBe(landing)
})

test.each(["control", "host"])("what the player carries jumps with a teleport by %s", (cause) => {
  const control = (hero, { fire }, _, side) => fire && jump(hero, 5, side)
  const prepare = (side) => void createTransforms(defineRelation(side, "parent"))
  const { world, ann, jumped, tap, run } = joined({ control }, { prepare })
  world.add({ name: "lamp", parent: ann.client.entity, local: { position: { x: 1, y: 0 } } })
  run(30)
  if (cause === "control") tap()
  else jump(ann.client.entity, 5, world)
  while (ann.replica.entity.position.x === 0) run(1)
  expect([new Set(jumped), ann.named("lamp").position.x]).toEqual([new Set(["hero", "lamp"]), 6])
  run(30)
  expect(jumped).toHaveLength(2)
})

test.each([
  [true, ["hero"]],
  [false, []],
])(
  "after a drop, the player's entity snaps if it has teleported meanwhile: %s",
  (hasJumped, jumps) => {
    const { world, ann, jumped, run } = joined({})
    ann.cable.drop()
    run(5)
    if (hasJumped) jump(ann.client.entity, 50, world)
    else ann.client.entity.position.x = 50
    run(5)
    ann.cable.restore()
    run(30)
    expect([ann.replica.entity.position.x, jumped]).toEqual([50, jumps])
  },
)

test("the child of a spawn jumps once with it", () => {
  const at = (x, more) => ({ position: { x, y: 0 }, ...more })
  function control(_hero, { fire }, _, side) {
    if (!fire) return
    const parent = side.add(at(0, { name: "tank", health: 0 }))
    side.add(at(0, { name: "gun", parent, local: at(1) }))
  }
  function health(tank, _, side) {
    tank.position.x++
    if (++tank.health === 40) jump(tank, 500, side)
  }
  const prepare = (side) => void createTransforms(defineRelation(side, "parent"))
  const { jumped, tap, run } = joined({ control, moves: { health } }, { prepare })
  tap()
  run(90)
  expect(jumped).toEqual(["gun", "tank"])
})
