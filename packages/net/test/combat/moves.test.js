// The protocol's `moves`: one rule for what flies, on the host and ahead of it.
import { createSchema, restore, scheduleOf, schemaOf, snapshot, World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { defineProtocol } from "../../src/index.js"
import { game, protocol as base, STEP, thrown } from "../support/game.js"

function range(moves) {
  const protocol = defineProtocol({
    components: { ...base.components, speed: "f64", spin: "f64" },
    input: base.input,
    control(_hero, { fire }, _delta, world) {
      if (fire) schemaOf(world).prefabs.get("arrow").spawn()
    },
    moves,
  })
  const arrow = { name: "arrow", components: { position: { x: 0, y: 0 }, speed: 7 } }
  const made = game({ protocol, prepare: (world) => void createSchema(world).prefab(arrow) })
  const ann = made.join({ latency: 0.15, jitter: 0.04 })
  made.run(40)
  ann.keys = { fire: true }
  return { ...made, ann }
}

function fly(arrow, delta, world) {
  arrow.position.x += arrow.speed * delta
  if (arrow.position.x > 7) world.queue.remove(arrow)
}

test("a player's spawn flies evenly from its first step, and ends once on each side", () => {
  const spin = vi.fn()
  const { world, ann, run } = range({ speed: fly, spin })
  const added = vi.fn()
  ann.world.with("speed").onEntityAdded.subscribe(added)
  run(1)
  ann.keys = {}
  const arrow = ann.world.with("speed").first
  for (let age = 1; age < 49; age++, run(1)) expect(arrow.position.x).toBeCloseTo(7 * STEP * age, 9)
  expect(world.with("speed").size).toBe(1)
  run(30)
  expect([world.with("speed").size, ann.world.has(arrow)]).toEqual([0, false])
  expect([added.mock.calls.length, spin.mock.calls.length]).toEqual([1, 0])
})

test("the host moves whatever has the component, also after a restore, and a replica only follows it", () => {
  const { world, schedule, ann, run } = range({ speed: fly })
  ann.keys = {}
  world.add({ name: "bolt", position: { x: 0, y: 0 }, speed: 1 })
  const start = schedule.steps
  run(20)
  restore(world, snapshot(world))
  run(20)
  expect(schedule.steps - start).toBe(40)
  expect(world.with("speed").first.position.x).toBeCloseTo(40 * STEP, 9)
  expect(ann.named("bolt").position.x).toBeLessThan(38 * STEP)
})

test("the player's own entity is moved at once too, and needs no correction", () => {
  const protocol = defineProtocol({
    components: { ...base.components, speed: "f64" },
    input: base.input,
    control: (hero, { x }, _, world) => world.update(hero, "speed", x),
    moves: { speed: fly },
  })
  const { join, run } = game({ protocol })
  const ann = join({ latency: 0.15 })
  run(40)
  ann.keys = { x: 5 }
  for (let step = 1; step < 40; step++) {
    run(1)
    expect(ann.replica.entity.position.x).toBeCloseTo(5 * STEP * step, 9)
  }
})

test("a rule that throws is named", () => {
  const { run } = range({ speed: (arrow) => arrow.nothing.x })
  expect(thrown(run).message).toMatch(/"moves\.speed" threw/)
})

test("a world without a schema or a schedule says so", () => {
  const { world, schedule } = range({})
  expect(scheduleOf(world)).toBe(schedule)
  expect(() => schemaOf(new World())).toThrow(/no schema. Call createSchema/)
  expect(() => scheduleOf(new World())).toThrow(/no schedule. Call createSchedule/)
})
