// N7: the state is right at once, and views are told by how much it was wrong.
import { createTransforms, defineRelation } from "@troupe-ecs/core"
import { onCorrected } from "@troupe-ecs/core/internal"
import { expect, test } from "vitest"
import { game, STEP } from "../support/game.js"

const transforms = new WeakMap()
const prepare = (world) =>
  void transforms.set(world, createTransforms(defineRelation(world, "parent", { cascade: true })))

function walker() {
  const made = game({ prepare })
  const ann = made.join({ latency: 0.2, jitter: 0.04 })
  const corrections = []
  onCorrected(ann.world).subscribe(({ name = "hero" }, before, after) =>
    corrections.push([name, Math.round(1e6 * (after[0] - before[0])) / 1e6]),
  )
  ann.keys = { x: 3 }
  return { ...made, ann, corrections }
}

test("walking needs no correction, and a knock-back is one, of its own size", () => {
  const { ann, corrections, run } = walker()
  run(100)
  expect(corrections).toEqual([])
  ann.client.entity.position.x -= 2
  run(40)
  expect(corrections).toEqual([["hero", -2]])
})

test("a teleport follows its correction, so that views snap", () => {
  const { schedule, ann, corrections, run } = walker()
  ann.schedule.onTeleport.subscribe(() => corrections.push("snap"))
  run(50)
  ann.client.entity.position.x += 50
  schedule.teleport(ann.client.entity)
  run(40)
  expect(corrections).toEqual([["hero", 50], "snap"])
})

test("what the player carries keeps its place on them, shares their correction, and lies where dropped", () => {
  const { world, ann, corrections, run } = walker()
  const pivot = world.add({ parent: ann.client.entity, local: { position: { x: 1, y: 0 } } })
  const gun = world.add({ name: "gun", parent: pivot, local: { position: { x: 0.5, y: 0 } } })
  world.removeComponent(pivot, "name")
  run(50)
  const offset = () => ann.named("gun").position.x - ann.replica.entity.position.x
  corrections.length = 0
  ann.client.entity.position.x -= 2
  for (let step = 0; step < 40; step++, run(1)) expect(offset()).toBeCloseTo(1.5, 9)
  expect(corrections.filter(([name, size]) => name === "gun" && size !== 0)).toEqual([["gun", -2]])

  transforms.get(world).detach(gun)
  run(40)
  expect(ann.named("gun").position.x).toBeCloseTo(gun.position.x, 2)
  expect(offset()).toBeLessThan(1.5 - 30 * 3 * STEP)
})
