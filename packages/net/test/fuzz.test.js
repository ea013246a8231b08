// Real traffic, damaged at random. A decoder may take it or close with a reason, and nothing else.
import {
  createLevel,
  createSchedule,
  createSchema,
  createTransforms,
  defineRelation,
  restore,
  snapshot,
  World,
} from "@troupe-ecs/core"
import { expect, test } from "vitest"
import {
  createHost,
  createReplica,
  defineProtocol,
  loopback,
  ownerOnly,
  quantized,
} from "../src/index.js"
import { game, protocol as base, seeded, STEP } from "./support/game.js"

const ROUNDS = Number(process.env.ROUNDS ?? 1500)
const rules = defineProtocol({
  ...base,
  components: { ...base.components, purse: ownerOnly({ gold: "f32", note: "string" }) },
  input: { ...base.input, q: quantized(0.1), n: "int", say: "string", at: "entity", order: "data" },
  commands: { buy: { n: "int", at: "entity", order: "data" } },
  control(ship, { fire }, _delta, world, emit) {
    if (!fire) return
    world.add({ position: { x: 0.004, y: 0 }, purse: { gold: 0.1, note: "" } })
    emit("hit", { target: ship, damage: 1 })
  },
})
const predict = (spawn) => spawn.position && spawn.position.x++
const yard = { version: 1, entities: [1, 2].map((health) => ({ components: { health } })) }
const startYard = (world) => createLevel(createSchema(world), yard).start()

/** Traffic with every kind of message and section in it. */
async function record() {
  const { world, schedule, host, join, run } = game({ protocol: rules, lagCompensation: 0.1 })
  const player = join({}, {}, { predict }, false)
  for (const side of [world, player.world]) await startYard(side)
  player.connect()
  createTransforms(defineRelation(world, "holder"))
  world.add({ name: "gun", holder: player.client.entity, local: { position: { x: 1, y: 0 } } })
  const rock = world.add({ name: "rock ✓", position: { x: 1, y: 2 }, health: 5, mass: 0.5 })
  for (let step = 0; step < 6; step++) {
    const aim = { target: rock, spread: step, locked: true }
    const steps = [step]
    const shot = world.add({ parent: rock, aim, bag: { of: new Map([[rock, steps]]), steps } })
    const at = player.named("rock ✓")
    const order = { go: [1.5, at] }
    player.keys = { x: step, fire: step === 1, q: 1.5, n: -step, say: "hi ✓", at, order }
    if (step % 2) player.replica.send("buy", { n: step, at, order })
    if (step === 3) restore(player.world, snapshot(player.world))
    rock.position.x += step
    schedule.teleport(rock, { x: 1, y: 1 })
    host.emit("hit", { target: shot, damage: step })
    if (step === 2) world.remove(shot)
    run(1)
    if (step % 2) world.remove(Object.assign(shot, { health: 0 }))
  }
  return { inputs: player.cable.host.received, ticks: player.cable.replica.received }
}

function damage(messages, random) {
  const result = messages.map((bytes) => [...bytes])
  for (let edits = 1 + random.int(3); edits > 0; edits--) {
    const bytes = random.pick(result)
    const at = random.int(bytes.length)
    random.pick([
      () => (bytes[at] ^= 1 << random.int(8)),
      () => (bytes[at] = random.pick([0, 1, 127, 128, 255, random.int(256)])),
      () => bytes.splice(at, 1 + random.int(4)),
      () => bytes.splice(at, 0, ...Array(1 + random.int(9)).fill(255)),
      () => bytes.splice(at, 0, ...random.pick(result).slice(random.int(20))),
      () => (bytes.length = at),
      () => result.splice(random.int(result.length), 0, [...bytes]),
    ])()
  }
  return result.map((bytes) => Uint8Array.from(bytes))
}

const isFinite = (value) =>
  typeof value === "object" && value !== null
    ? Object.entries(value).every(([key, part]) => key === "at" || isFinite(part))
    : typeof value !== "number" || Number.isFinite(value)

/** Runs the rounds, and expects that both outcomes were common. */
async function fuzz(messages, round) {
  const random = seeded(17)
  let closed = 0
  for (let i = 0; i < ROUNDS; i++) {
    const schedule = createSchedule(new World(), { fixedStep: STEP })
    if (await round(schedule, damage(messages, random))) closed++
  }
  expect(await round(createSchedule(new World(), { fixedStep: STEP }), messages)).toBeUndefined()
  expect(closed / ROUNDS).toBeGreaterThan(0.5)
  expect(closed / ROUNDS).toBeLessThan(0.98)
}

test("the host survives whatever a client sends", async () => {
  await fuzz((await record()).inputs, async (schedule, messages) => {
    await startYard(schedule.world)
    const onJoin = () => schedule.world.add({ position: { x: 0, y: 0 } })
    const host = createHost(schedule, rules, { onJoin, lagCompensation: 0.1 })
    for (const name of ["buy", "hit"]) {
      host.on(name, ({ order }, sender) => {
        const seen = schedule.world.entities.map((each) => host.seenBy(sender, each, "position"))
        expect(isFinite([order, seen])).toBe(true)
      })
    }
    const [theirs, ours] = loopback()
    const client = host.accept(theirs)
    let reason
    ours.onClose.subscribe((text) => (reason = text))
    ours.onMessage.subscribe(() => {})
    for (const message of messages) {
      ours.send(message)
      schedule.step()
      expect(isFinite(client.input)).toBe(true)
    }
    expect(host.clients.length).toBe(reason ? 0 : 1)
    return reason
  })
})

test("a replica survives whatever a host sends, and never shows half a tick", async () => {
  await fuzz((await record()).ticks, async (schedule, messages) => {
    await startYard(schedule.world)
    createTransforms(defineRelation(schedule.world, "holder"))
    let step = 0
    const replica = createReplica(schedule, rules, {
      predict,
      input: () => ({ fire: step++ === 1 }),
    })
    const [theirs, ours] = loopback()
    replica.connect(ours)
    for (const n of [1, 2, 3]) replica.send("buy", { n })
    for (const message of messages) {
      theirs.send(message)
      schedule.step()
      for (const { position, health, mass, aim, parent } of schedule.world) {
        expect(isFinite([position, health, mass, aim?.spread])).toBe(true)
        expect([parent, aim?.target].every((e) => !e || schedule.world.has(e))).toBe(true)
      }
    }
    const { state, reason } = replica
    expect(typeof reason).toBe(state === "disconnected" ? "string" : "undefined")
    replica.disconnect()
    expect(schedule.world.without("madeByLevel").entities).toEqual([])
    return reason
  })
})
