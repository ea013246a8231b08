import { createSchedule, World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { createReplica, defineProtocol, loopback } from "../../src/index.js"
import { Writer } from "../../src/protocol/bytes.js"
import { Layout } from "../../src/protocol/layout.js"
import { hello, INPUT, RECEIPT } from "../../src/protocol/messages.js"
import { game, protocol, STEP, thrown } from "../support/game.js"

const greet = (rules) =>
  hello(new Layout(rules), STEP, { identity: 0, firstInput: 1, predicts: false, levels: [] })

/** A client that writes its own bytes. */
function raw(host, rules = protocol) {
  const [theirs, ours] = loopback()
  const peer = { client: host.accept(theirs), send: (bytes) => ours.send(bytes), bytes: 0 }
  ours.onClose.subscribe((reason) => (peer.reason = reason))
  ours.onMessage.subscribe((bytes) => (peer.bytes += bytes.length))
  ours.send(greet(rules))
  return peer
}

function input(x, fire = 0) {
  const out = new Writer()
  out.uint(INPUT)
  out.uint(0)
  out.f32(x)
  out.f32(0)
  out.uint(fire)
  return out.take()
}

test("a client gets an entity, which goes when it leaves", () => {
  const { world, host, join, run } = game()
  const [ann, bob] = [join({}, "Ann"), join({}, "Bob")]
  run()
  expect(host.clients.map(({ id, data }) => [id, data])).toEqual([
    [1, "Ann"],
    [2, "Bob"],
  ])
  ann.replica.disconnect()
  run()
  expect(host.clients).toEqual([bob.client])
  expect(world.entities).toEqual([bob.client.entity])
  expect([ann.world.size, bob.world.size]).toEqual([0, 1])
})

test("onLeave runs once, in place of the removal, and the replica hears the reason", () => {
  const onLeave = vi.fn()
  const { world, host, join, run } = game({ onLeave })
  const { client, replica } = join({ latency: 0.1 })
  run(10)
  client.close("Be nice.")
  host.stop()
  run(10)
  expect(onLeave.mock.calls).toEqual([[client]])
  expect(world.size).toBe(1)
  expect(replica).toMatchObject({ state: "disconnected", reason: "Be nice." })
  expect(thrown(join).code).toBe("INVALID_STATE")
})

test("an onJoin that throws turns the player away, and leaks nothing of the error", () => {
  const onLeave = vi.fn()
  const { host } = game({ onJoin: () => expect.unreachable("secret"), onLeave })
  const [theirs, ours] = loopback()
  expect(() => host.accept(theirs)).toThrow("secret")
  const replica = createReplica(createSchedule(new World(), { fixedStep: STEP }), protocol)
  replica.connect(ours)
  expect(replica.reason).toBe("The host could not take this player in.")
  expect(host.clients).toEqual([])
  expect(onLeave).not.toHaveBeenCalled()
})

test.each([
  [defineProtocol({ ...protocol, input: { x: "f64" } }), STEP, /different protocols/],
  [protocol, 0.05, /fixedStep is 0.02, and the replica's is 0.05/],
])("two sides that differ are told so: %#", (rules, fixedStep, reason) => {
  const { world, host } = game()
  const replica = createReplica(createSchedule(new World(), { fixedStep }), rules)
  const [theirs, ours] = loopback()
  replica.connect(ours)
  host.accept(theirs)
  expect(replica.state).toBe("disconnected")
  expect(replica.reason).toMatch(reason)
  expect(world.size).toBe(0)
})

test.each([
  ["empty", [new Uint8Array()], /malformed/],
  ["cut short", [input(1).subarray(0, 5)], /cut short/],
  ["too long", [Uint8Array.of(...input(1), 0)], /after its end/],
  ["not finite", [input(NaN)], /not finite/],
  ["out of range", [input(0, 2)], /out of range/],
  ["too large", [new Uint8Array(1025)], /too large/],
  ["a second greeting", [greet(protocol)], /out of turn/],
  ["an idle receipt", [Uint8Array.of(RECEIPT, 0)], /not sent/],
  ["too frequent", Array(201).fill(input(1)), /too frequent/],
])("a message that is %s closes that connection, and the others play on", (_, messages, reason) => {
  const { host, join, run } = game()
  const player = join()
  const peer = raw(host)
  for (const message of messages) peer.send(message)
  player.keys = { x: 1 }
  run(10)
  expect(peer.reason).toMatch(reason)
  expect(peer.client.entity.position.x).toBe(0)
  expect(host.clients).toEqual([player.client])
  expect(player.client.entity.position.x).toBeGreaterThan(0.1)
})

test("sending faster does not move a ship faster", () => {
  const { host, run } = game()
  const [honest, hasty] = [raw(host), raw(host)]
  for (let step = 0; step < 60; step++) {
    honest.send(input(1))
    for (let i = 0; i < 3; i++) hasty.send(input(1))
    run(1)
    expect(hasty.client.entity.position.x).toBe(honest.client.entity.position.x)
  }
  expect(hasty.client.entity.position.x).toBeCloseTo(60 * STEP)
})

test("a press survives a step with two inputs, and silence makes the input idle", () => {
  const { host, run } = game()
  const { client, send } = raw(host)
  run(10)
  send(input(1, 1))
  for (let i = 0; i < 9; i++) send(input(2, 0))
  run(1)
  expect(client.input).toEqual({ x: 1, y: 0, fire: true })
  run(5 + 15)
  expect(client.input).toEqual({ x: 0, y: 0, fire: false })
})

test("a client that stops answering is sent nothing more", () => {
  const { world, host, run } = game()
  const peer = raw(host)
  const entity = world.add({ health: 0 })
  const play = () => {
    for (let i = 0; i < 200; i++, entity.health++) run(1)
    return peer.bytes
  }
  expect(play()).toBe(play())
})

test("an input names only entities that its client sees, and holds only plain data", () => {
  const rules = defineProtocol({
    components: { name: "string" },
    input: { target: "entity", order: "data" },
  })
  const { world, host, join, run } = game({ protocol: rules, interest: () => [seen] })
  const [seen, hidden] = [world.add({ name: "seen" }), world.add({ name: "hidden" })]
  const player = join()
  run()
  player.keys = { target: player.named("seen"), order: { attack: [player.named("seen")] } }
  run()
  expect(player.client.input.target).toBe(seen)
  expect(player.client.input.order.attack[0]).toBe(seen)
  player.keys = { order: [Infinity] }
  expect(thrown(run).message).toMatch(/"input\.order" .* only JSON data/)
  player.keys = { order: "x".repeat(1024) }
  expect(thrown(run).code).toBe("LIMIT_EXCEEDED")
  player.keys = {}

  function order(json) {
    const peer = raw(host, rules)
    const out = new Writer()
    for (const value of [INPUT, 0, world.id(hidden)]) out.uint(value)
    out.text(json)
    peer.send(out.take())
    run(1)
    return peer.reason ?? peer.client.input
  }
  expect(order(`[{ "$ref": ${world.id(hidden)} }]`)).toEqual({ order: [undefined] })
  expect(Object.getPrototypeOf(order('{"__proto__":{"a":1}}').order)).toBe(Object.prototype)
  for (const json of ["1e999", '{"$number":"NaN"}', '{"$undefined":1}', "[".repeat(65), "{"]) {
    expect(order(json)).toMatch(/malformed/)
  }
})

test("an interest that throws costs one client one tick", () => {
  let fails = false
  const interest = ({ id }) => (fails && id === 1 ? expect.unreachable("oops") : world)
  const { world, join, run } = game({ interest })
  const players = [join(), join()]
  const entity = world.add({ name: "a", health: 1 })
  run()
  entity.health = 5
  fails = true
  expect(run).toThrow("oops")
  fails = false
  run()
  expect(players.map(({ named }) => named("a").health)).toEqual([5, 5])
})

test.each([
  ["poll", 0],
  ["poll", "false"],
  ["poll", null],
  ["saveAs", "account"],
  ["onLeave", null],
  ["interest", []],
  ["entities", []],
  ["schema", 0],
  ["lagCompensation", true],
])("the option %s: %j is refused", (name, value) => {
  const error = thrown(() => game({ [name]: value }))
  expect(error).toMatchObject({ name: "TroupeError", message: expect.stringContaining(name) })
})

test.each([true, 7, "hero"])("%j in the place of an entity is refused", (value) => {
  let seen = []
  const { join, run } = game({ interest: () => seen })
  const { client } = join()
  const { entity } = client
  expect(thrown(() => (client.entity = value)).code).toBe("NOT_AN_OBJECT")
  expect(client.entity).toBe(entity)
  seen = [undefined, null, false, entity]
  run()
  seen = [entity, value]
  expect(thrown(run).message).toContain('"interest"')
})

test("an interest that returns lists of entities is refused", () => {
  const { world, join, run } = game({ interest: () => [world.entities] })
  join()
  expect(thrown(run).message).toContain('"interest"')
})
