// N8: private state and commands.
import { createSchedule, World } from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { createReplica, defineProtocol, ownerOnly } from "../../src/index.js"
import { COMMAND } from "../../src/protocol/messages.js"
import { game, STEP, thrown } from "../support/game.js"

function shop(options) {
  const log = []
  const protocol = defineProtocol({
    components: {
      name: "string",
      hand: ownerOnly("data"),
      purse: ownerOnly({ gold: "int", note: "string" }),
    },
    input: { serial: "int", drop: "bool" },
    commands: { buy: { serial: "int" }, give: { to: "entity", what: "data" } },
    control(_hero, { serial, drop }, _delta, side) {
      if (side === made.world && serial > 0) log.push(serial)
      if (drop) side.add({ name: "mine", purse: { gold: 0, note: "disarm code" } })
    },
  })
  const onJoin = ({ id }) =>
    made.world.add({ name: `p${id}`, hand: [`ace of p${id}`], purse: { gold: id, note: "" } })
  const made = game({ protocol, onJoin, ...options })
  made.host.on("buy", ({ serial }) => log.push(serial))
  return { ...made, protocol, log }
}

const traffic = ({ cable }) => Buffer.concat(cable.replica.received)

test("an ownerOnly component reaches only the player whose entity or spawn it is", () => {
  const { world, join, run } = shop()
  const [ann, bob] = [join(), join()]
  run()
  ann.client.entity.purse.gold = 7
  ann.keys = { drop: true }
  run(1)
  ann.keys = {}
  run()
  expect(ann.replica.entity).toEqual(ann.client.entity)
  expect(ann.named("mine").purse.note).toBe("disarm code")
  expect([bob.named("p1"), bob.named("mine")]).toEqual([{ name: "p1" }, { name: "mine" }])

  world.removeAll(world.entities.filter(({ name }) => name !== "p2"))
  run()
  for (const secret of ["ace of p1", "disarm code"]) {
    expect([ann, bob].map((each) => traffic(each).includes(secret))).toEqual([true, false])
  }
})

test("it passes to the next owner, and is there again after a drop", () => {
  const { join, run } = shop()
  const [ann, bob] = [join(), join()]
  run()
  ;[ann.client.entity, bob.client.entity] = [bob.client.entity, ann.client.entity]
  for (let round = 0; round < 2; round++) {
    run()
    expect(ann.world.entities).toEqual([{ name: "p1" }, ann.client.entity])
    ann.cable.drop()
    ann.cable.restore()
  }
})

test("a private value that does not fit is an error, once", () => {
  const { join, run } = shop()
  const { client } = join()
  run()
  client.entity.purse.gold = 0.5
  expect(thrown(run).message).toMatch(/"purse.gold" of entity 1/)
  run()
})

test("commands arrive in order with the inputs, from before the first tick and through stalls", () => {
  const { log, join, run } = shop()
  let serial = 0
  const input = () => ({ serial: ++serial })
  const ann = join({ latency: 0.15, jitter: 0.05 }, {}, { input })
  for (let step = 0; step < 200; step++, run(1)) {
    if (step % 50 === 20) ann.cable.host.stall()
    if (step % 50 === 40) ann.cable.host.flow()
    for (let i = step === 100 ? 500 : step % 3; i >= 0; i--)
      ann.replica.send("buy", { serial: ++serial })
  }
  run(200)
  expect(log.length).toBeGreaterThan(1100)
  expect(log).toEqual(log.map((_, i) => i + 1))
})

test.each([0, 3, 6, 9, 12])(
  "a command runs once when the line drops %i steps after it",
  (steps) => {
    const { log, join, run } = shop()
    const ann = join({ latency: 0.2 })
    run(30)
    ann.replica.send("buy", { serial: 1 })
    run(steps)
    ann.cable.drop()
    ann.replica.send("buy", { serial: 2 })
    run(20)
    ann.cable.restore()
    run(40)
    expect(log).toEqual([1, 2])
  },
)

test("a page that is loaded again takes the seat, and starts its commands afresh", () => {
  const { protocol, log, join, run } = shop()
  const ann = join()
  ann.replica.send("buy", { serial: 1 })
  run()
  ann.cable.drop()
  ann.cable.replica.close = () => {}
  ann.replica.stop()
  ann.cable.restore()
  ann.schedule = createSchedule(new World(), { fixedStep: STEP })
  const reloaded = createReplica(ann.schedule, protocol)
  reloaded.connect(ann.cable.replica)
  reloaded.send("buy", { serial: 2 })
  run()
  expect([log, reloaded.entity.name]).toEqual([[1, 2], "p1"])
})

test("a command names only what its sender sees", () => {
  const { host, join, run } = shop({ interest: () => [] })
  const [ann, bob] = [join(), join()]
  const heard = []
  host.on("give", (payload, client) => heard.push([payload, client]))
  run()
  ann.replica.send("give", { to: ann.replica.entity, what: { $price: [1, ann.replica.entity] } })
  run()
  const text = Buffer.from('{"$ref":1}')
  bob.asleep = true
  bob.cable.replica.send(Uint8Array.of(COMMAND, 0, 1, 1, text.length, ...text))
  run()
  expect(heard).toEqual([
    [{ to: ann.client.entity, what: { $price: [1, ann.client.entity] } }, ann.client],
    [{ to: undefined, what: undefined }, bob.client],
  ])
})

const withData = (json) => [COMMAND, 0, 1, 0, json.length, ...Buffer.from(json)]

test.each([
  ["unknown", [[COMMAND, 0, 2]], /command is unknown/],
  ["cut short", [[COMMAND, 0, 0]], /cut short/],
  ["too long", [[COMMAND, 0, 0, 2, 0]], /after its end/],
  ["a reference to no number", [withData('{"$ref":{"toString":null}}')], /not plain/],
  ["a marker among keys", [withData('{"$undefined":true,"a":1}')], /not plain/],
  ["an instance", [withData('{"$class":["A",{}]}')], /not plain/],
  ["too frequent", Array(129).fill([COMMAND, 0, 0, 2]), /too frequent/],
])("a command that is %s closes its sender, and the others play on", (_, messages, reason) => {
  const { host, log, join, run } = shop()
  const [ann, bob] = [join(), join()]
  run()
  for (const bytes of messages) ann.cable.replica.send(Uint8Array.from(bytes))
  bob.replica.send("buy", { serial: 7 })
  run()
  expect(ann.replica.reason).toMatch(reason)
  expect([host.clients, log]).toEqual([[bob.client], [7]])
})

test("a slip in a command is refused where it is sent", () => {
  const { host, log, join, run } = shop()
  const { replica } = join()
  const codeOf = (...args) => thrown(() => replica.send(...args)).code
  expect(codeOf("sell", {})).toBe("UNKNOWN_NAME")
  expect(codeOf("buy")).toBe("INVALID_ARGUMENT")
  expect(codeOf("buy", { serial: "1" })).toBe("INVALID_ARGUMENT")
  expect(codeOf("give", { what: new Map() })).toBe("INVALID_ARGUMENT")
  expect(codeOf("give", { what: "x".repeat(1024) })).toBe("LIMIT_EXCEEDED")
  expect(thrown(() => host.on("sell", () => {})).code).toBe("UNKNOWN_NAME")
  replica.send("buy", { serial: 1 })
  run()
  replica.disconnect()
  expect([codeOf("buy", { serial: 2 }), log]).toEqual(["INVALID_STATE", [1]])
})

test("a listener that throws costs no other command", () => {
  const { host, log, join, run } = shop()
  const { replica } = join()
  host.on("buy", ({ serial }) => serial === 1 && expect.unreachable("sold out"))
  for (const serial of [1, 2]) replica.send("buy", { serial })
  expect(run).toThrow("sold out")
  run()
  expect([log, replica.state]).toEqual([[1, 2], "connected"])
})

test.each([
  [{ components: { a: { b: ownerOnly("int") } } }, /"a.b" is ownerOnly/],
  [{ components: { a: ownerOnly(ownerOnly("int")) } }, /"a" is ownerOnly/],
  [
    { components: { a: "int" }, events: { b: {} }, commands: { b: {} } },
    /both an event and a command/,
  ],
])("a slip in the protocol is named: %#", (definition, message) => {
  expect(() => defineProtocol(definition)).toThrow(message)
})

test("a paused host sends each change once, private or not, and nothing between them", () => {
  const { world, schedule, join, run } = shop()
  const ann = join()
  run()
  schedule.pause()
  const { received } = ann.cable.replica
  function ticksAfter(change) {
    const before = received.length
    change(ann.client.entity)
    for (let frame = 0; frame < 10; frame++) {
      schedule.run(STEP)
      ann.schedule.step()
    }
    return received.length - before
  }
  expect(ticksAfter(() => {})).toBe(0)
  expect([ticksAfter((hero) => (hero.name = "Ann")), ann.replica.entity.name]).toEqual([1, "Ann"])
  expect([ticksAfter((hero) => (hero.purse.gold = 9)), ann.replica.entity.purse.gold]).toEqual([
    1, 9,
  ])
  expect([ticksAfter(() => world.add({ name: "rock" })), ann.world.size]).toEqual([1, 2])
  expect([ticksAfter((hero) => world.remove(hero)), ann.world.size]).toEqual([1, 1])
})

test("commands wait for a paused host, within the limit, and then run once and in order", () => {
  const { schedule, join, run, log } = shop()
  const ann = join()
  run()
  schedule.pause()
  const { received } = ann.cable.host
  received.length = 0
  const serials = Array.from({ length: 3000 }, (_, i) => i + 1)
  for (const serial of serials) {
    ann.replica.send("buy", { serial })
    ann.schedule.step()
    schedule.run(STEP)
  }
  expect([log, ann.replica.state]).toEqual([[], "connected"])
  expect(received.filter(([type]) => type === COMMAND)).toHaveLength(128)
  expect(received.length).toBeLessThan(128 + 4 / STEP)
  schedule.resume()
  run(600)
  expect(log).toEqual(serials)
})
