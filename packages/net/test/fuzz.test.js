// Real traffic, damaged at random. A decoder may take it or close with a reason, and nothing else.
import { createSchedule, World } from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { createHost, createReplica, defineProtocol, loopback, quantized } from "../src/index.js"
import { game, protocol as base, seeded, STEP } from "./support/game.js"

const ROUNDS = Number(process.env.ROUNDS ?? 2000)
const protocol = defineProtocol({
  ...base,
  input: { ...base.input, q: quantized(0.1), n: "int", say: "string", at: "entity", order: "data" },
})

function record() {
  const { world, schedule, host, join, run } = game({ protocol })
  const player = join()
  const rock = world.add({ name: "rock ✓", position: { x: 1, y: 2 }, health: 5, mass: 0.5 })
  for (let step = 0; step < 6; step++) {
    const aim = { target: rock, spread: step, locked: true }
    const shot = world.add({ parent: rock, aim, bag: { of: new Map([[rock, [step]]]) } })
    const at = player.named("rock ✓")
    player.keys = { x: step, q: 1.5, n: -step, say: "hi ✓", at, order: { go: [1.5, at] } }
    rock.position.x += step
    schedule.teleport(rock, { x: 1, y: 1 })
    host.emit("hit", { target: shot, damage: step })
    run(1)
    if (step % 2) world.remove(shot)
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
function fuzz(messages, round) {
  const random = seeded(17)
  let closed = 0
  for (let i = 0; i < ROUNDS; i++) {
    const schedule = createSchedule(new World(), { fixedStep: STEP })
    if (round(schedule, damage(messages, random))) closed++
  }
  expect(closed / ROUNDS).toBeGreaterThan(0.5)
  expect(closed / ROUNDS).toBeLessThan(0.98)
}

test("the host survives whatever a client sends", () => {
  fuzz(record().inputs, (schedule, messages) => {
    const onJoin = () => schedule.world.add({ position: { x: 0, y: 0 } })
    const host = createHost(schedule, { ...protocol, control: undefined }, { onJoin })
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

test("a replica survives whatever a host sends, and never shows half a tick", () => {
  fuzz(record().ticks, (schedule, messages) => {
    const replica = createReplica(schedule, { ...protocol, control: undefined })
    const [theirs, ours] = loopback()
    replica.connect(ours)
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
    expect(schedule.world.size).toBe(0)
    return reason
  })
})
