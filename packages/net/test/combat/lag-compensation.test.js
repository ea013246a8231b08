// N6: a hit is judged as it was seen.
import { createColumns, createTransforms, defineRelation } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { defineProtocol, ownerOnly } from "../../src/index.js"
import { Writer } from "../../src/protocol/bytes.js"
import { COMMAND } from "../../src/protocol/messages.js"
import { game, protocol as base, seeded, STEP, thrown } from "../support/game.js"

const protocol = defineProtocol({
  components: { ...base.components, rotation: "f32", ammo: ownerOnly("int") },
  input: { fire: "bool", shot: "int" },
  events: { fired: { shot: "int" } },
  commands: { look: {} },
  control: (_hero, { fire, shot }, _delta, _world, emit) => fire && emit("fired", { shot }),
})

/** A range with a target that moves by 1 in each step. `ask` is called for each shot and command. */
function range(ask, options) {
  const made = game({ protocol, lagCompensation: 0.5, ...options })
  const target = made.world.add({ name: "target", position: { x: 0, y: 0 }, health: 0, ammo: 3 })
  made.schedule.add(
    () => {
      target.position.x++
      target.health++
    },
    { phase: "fixed" },
  )
  const answers = []
  for (const name of ["fired", "look"]) {
    made.host.on(name, (_, client) => {
      answers.push(ask((entity, component) => made.host.seenBy(client, entity, component), target))
    })
  }
  function fire(player) {
    player.keys = { fire: true }
    made.run(1)
    player.keys = {}
  }
  return { ...made, target, answers, fire }
}

test.each([
  ["objects", undefined],
  [
    "columns",
    (world) => void createColumns(world, { position: { x: Float64Array, y: Float64Array } }),
  ],
])("it is what was drawn, between ticks, through jitter and stalls, in %s", (_, prepare) => {
  const ask = (seen, target) => [
    seen(target, "position").x,
    seen(target, "rotation"),
    seen(target, "health"),
  ]
  const { schedule, target, answers, join, run } = range(ask, { prepare })
  const random = seeded(3)
  target.rotation = 0
  const walk = () => {
    target.position.x += 4 * random() - 3
    target.rotation = ((target.rotation + 0.5 + Math.PI) % (2 * Math.PI)) - Math.PI
  }
  schedule.add(walk, { phase: "fixed" })
  let drawn
  const aimedAt = []
  const input = () => (drawn && aimedAt.push(drawn) ? { fire: true } : {})
  const ann = join({ latency: 0.15, jitter: 0.04 }, {}, { input })
  run(30)
  ann.asleep = true

  const shown = ann.named("target")
  let before = [shown.position.x, shown.rotation]
  ann.schedule.onBeforeStep.subscribe(() => (before = [shown.position.x, shown.rotation]))
  for (let step = 0; step < 400; step++) {
    if (step % 100 === 50) ann.cable.replica.stall()
    if (step % 100 === 55) ann.cable.replica.flow()
    run(1)
    const share = random()
    for (const part of [share, 1 - share]) {
      ann.schedule.run(part * STEP)
      const { alpha } = ann.schedule
      const turn = shown.rotation - before[1]
      const shortTurn = Math.atan2(Math.sin(turn), Math.cos(turn))
      if (step < 2) continue
      drawn = [
        before[0] + alpha * (shown.position.x - before[0]),
        before[1] + alpha * shortTurn,
        shown.health,
      ]
    }
  }
  expect(answers.length).toBeGreaterThan(350)
  answers.forEach(([x, rotation, health], i) => {
    expect(x).toBeCloseTo(aimedAt[i][0], 3)
    expect(Math.cos(rotation - aimedAt[i][1])).toBeCloseTo(1, 6)
    expect(health).toBe(aimedAt[i][2])
  })
})

test("a game that aims in `input` at the present positions hits them", () => {
  const { answers, join, run } = range((seen, target) => seen(target, "position").x)
  const aimedAt = []
  const input = () => {
    const x = ann.named("target")?.position.x
    return { fire: x > 20 && aimedAt.push(x) > 0 }
  }
  const ann = join({ latency: 0.15, jitter: 0.02 }, {}, { input })
  run(100)
  expect(answers.length).toBeGreaterThan(50)
  expect(answers).toEqual(aimedAt.slice(0, answers.length))
})

test("what the player could not see is undefined, and what has died since was still there", () => {
  const entities = {}
  const isHidden = new Set()
  const { world, answers, join, run, fire } = range(
    (seen, target) => ({
      ...Object.fromEntries(Object.entries(entities).map(([key, e]) => [key, seen(e, "name")])),
      ammo: seen(target, "ammo"),
      mass: seen(target, "mass"),
    }),
    { interest: () => world.entities.filter((entity) => !isHidden.has(entity)) },
  )
  for (const name of ["hidden", "revealed", "hiding", "dead", "reborn", "renamed"]) {
    entities[name] = world.add({ name })
  }
  isHidden.add(entities.hidden).add(entities.revealed)
  const ann = join({ latency: 0.2 })
  run(40)
  fire(ann)
  entities.born = world.add({ name: "born" })
  isHidden.delete(entities.revealed)
  isHidden.add(entities.hiding)
  world.remove(entities.dead)
  world.add(world.remove(entities.reborn))
  entities.renamed.name = "other"
  run(20)
  expect(answers).toEqual([{ hiding: "hiding", dead: "dead", renamed: "renamed" }])
})

test("it has the past of every entity, however seldom that changes", () => {
  const { world, schedule, host, join, run } = range(vi.fn(), { lagCompensation: 0.3 })
  const random = seeded(5)
  const make = (i) => world.add({ name: "", health: i })
  const crowd = Array.from({ length: 200 }, (_, i) => make(i))
  const stir = () =>
    crowd.forEach((entity, i) => {
      if (i < 70 || random() < 0.02) entity.name = `${++entity.health}`
      if (random() < 0.002) crowd[i] = world.remove(entity) && make(i)
    })
  schedule.add(stir, { phase: "fixed" })
  const [shown, seen] = [[], []]
  const byText = (a, b) => a.localeCompare(b)
  const input = () => {
    shown.push(
      ann.world
        .with("name")
        .entities.map(({ name }) => name)
        .sort(byText),
    )
    return { fire: true }
  }
  const everyone = new Set()
  schedule.onAfterStep.subscribe(() => world.entities.forEach((entity) => everyone.add(entity)))
  host.on("fired", (_, client) => {
    const names = [...everyone].map((entity) => host.seenBy(client, entity, "name"))
    seen.push(names.filter((name) => name !== undefined).sort(byText))
  })
  const ann = join({ latency: 0.15 }, {}, { input })
  run(150)
  expect(seen.length).toBeGreaterThan(100)
  expect(seen).toEqual(shown.slice(0, seen.length))
})

test("a teleport is not blended, and the player's own entity is where it is now", () => {
  const { schedule, target, answers, join, run } = range((seen, each) => [
    seen(each, "position").x % 1,
    seen(ann.client.entity, "position"),
  ])
  schedule.add(() => schedule.teleport(target), { phase: "fixed" })
  const ann = join({ latency: 0.1 })
  run(30)
  ann.schedule.run(1.5 * STEP)
  ann.replica.send("look", {})
  ann.client.entity.position.x = 0.123
  run(20)
  expect(answers).toEqual([[0, { x: 0.123, y: 0 }]])
})

test.each([
  ["a slow line", undefined],
  ["the first tick", [1, 0, 0]],
  ["a blend from long ago", [100, 1e9, 0]],
  ["no tick", [0, 0, 0]],
])("nothing looks further back than lagCompensation: %s", (_, sight) => {
  const { answers, join, run, fire } = range(
    (seen, each) => each.position.x - seen(each, "position").x,
  )
  const ann = join({ latency: sight ? 0 : 1.4 })
  run(100)
  if (sight) {
    const out = new Writer()
    out.uints(COMMAND, 0, 0, ...sight)
    ann.asleep = true
    ann.cable.replica.send(out.take())
  } else fire(ann)
  run(60)
  expect(answers).toEqual([0.5 / STEP])
})

test("a sight from the future is the present", () => {
  const { answers, join, run } = range((seen, each) => each.position.x - seen(each, "position").x)
  const ann = join()
  run(50)
  ann.asleep = true
  ann.cable.replica.send(Uint8Array.of(COMMAND, 0, 0, 127, 1, 0))
  run()
  expect(answers).toEqual([0])
})

test("without the option it throws, and inputs carry nothing for it", () => {
  const sizes = [undefined, 0.5].map((lagCompensation) => {
    const { host, target, join, run } = range(vi.fn(), { lagCompensation })
    const { client, cable } = join()
    run()
    const ask = (name) => thrown(() => host.seenBy(client, target, name))
    if (lagCompensation) expect(ask("postion").code).toBe("UNKNOWN_NAME")
    else
      expect(ask("position")).toMatchObject({ code: "INVALID_STATE", message: /lagCompensation/ })
    return cable.host.received.at(-1).length
  })
  expect(sizes).toEqual([4, 8])
  expect(thrown(() => range(vi.fn(), { lagCompensation: 500 })).code).toBe("INVALID_ARGUMENT")
})

test("the player saw their predicted spawn, and what they carry, ahead of the host", () => {
  function control(hero, input, delta, side, emit) {
    hero.position.x++
    if (input.shot) side.add({ name: "skeet", position: { x: 0, y: 0 }, mass: 1 })
    protocol.control(hero, input, delta, side, emit)
  }
  const moves = { mass: (skeet) => skeet.position.x++ }
  const prepare = (side) => void createTransforms(defineRelation(side, "parent"))
  const asked = () => world.with("name").entities.slice(1)
  const { world, join, run, answers, fire } = range(
    (seen) => asked().map((entity) => seen(entity, "position").x),
    { protocol: defineProtocol({ ...protocol, control, moves }), prepare },
  )
  const ann = join({ latency: 0.2 })
  world.add({ name: "lamp", parent: ann.client.entity, local: { position: { x: 1, y: 0 } } })
  run(30)
  ann.keys = { shot: 1 }
  run(1)
  ann.keys = {}
  run(30)
  const drawn = ["lamp", "skeet"].map((name) => ann.named(name).position.x)
  fire(ann)
  run(30)
  expect(answers).toEqual([drawn])
})
