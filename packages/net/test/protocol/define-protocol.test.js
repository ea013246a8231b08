import { createSchedule, createSchema, World } from "@troupe-ecs/core"
import { expect, onTestFinished, test, vi } from "vitest"
import { createHost, createReplica, defineProtocol, loopback, quantized } from "../../src/index.js"
import { Reader, Writer } from "../../src/protocol/bytes.js"
import { protocol, thrown } from "../support/game.js"

const wide = Object.fromEntries(Array.from({ length: 31 }, (_, i) => [`f${i}`, "int"]))

test.each([
  [{ components: { health: "float" } }, /"health" is "float"\. Use quantized/],
  [{ components: { a: { b: { c: "int" } } } }, /"a\.b" is an object\. Records do not nest/],
  [{ components: { a: { b: "tag" } } }, /"a\.b" is "tag"/],
  [{ components: { a: quantized } }, /"a" is a function/],
  [{ components: { constructor: "int" } }, /has the name "constructor"/],
  [{ components: { [Symbol("s")]: "int" } }, /has the name Symbol\(s\)/],
  [{ components: { wide } }, /more than 30 fields/],
  [{ components: {} }, /is empty/],
  [{}, /"components" is undefined/],
  [{ components: { a: "tag" }, events: { hit: "int" } }, /"hit" is "int"/],
  [{ components: { a: "tag" }, moves: { b() {} } }, /"moves\.b" is for a component that is not/],
  [{ components: { a: "tag" }, moves() {} }, /"moves" is a function.* names and functions/],
  [{ components: { a: "tag" }, events: { hit: { at: { x: {} } } } }, /"hit\.at\.x" is an object/],
  [{ components: { a: "tag" }, input: { aim: {} } }, /"input\.aim" is empty/],
])("a slip in a protocol is named: %#", (definition, message) => {
  const error = thrown(() => defineProtocol(definition))
  expect(error.code).toBe("INVALID_DEFINITION")
  expect(error.message).toMatch(message)
})

const timed = () => createSchedule(new World(), { fixedStep: 0.1 })

test.each([
  [() => quantized(0), /a number above 0/],
  [() => quantized("0.1"), /a number above 0/],
  [() => defineProtocol({ component: {} }), /no option "component"/],
  [() => createHost(createSchedule(new World()), protocol), /no fixed step/],
  [() => createReplica(new World(), protocol), /what createSchedule returned/],
  [() => createHost(timed(), { components: {} }), /what defineProtocol returned/],
  [() => createHost(timed(), protocol, { entities: new World() }), /the schedule's world/],
  [
    () => createReplica(timed(), protocol, { schema: createSchema(new World()) }),
    /a schema of the same world/,
  ],
  [
    () => createHost(timed(), protocol).accept({}),
    /connectionOf.*send, close, onMessage and onClose/,
  ],
  [() => createReplica(timed(), protocol).connect(loopback()), /send, close/],
  [() => loopback({ latency: 150 }), /seconds, .* such as 0.15/],
])("a wrong argument is refused: %#", (call, message) => {
  const error = thrown(call)
  expect(error.code).toBe("INVALID_ARGUMENT")
  expect(error.message).toMatch(message)
})

test("in production, a host still refuses a slip in the protocol, and a schedule one in its options", () => {
  vi.stubEnv("NODE_ENV", "production")
  onTestFinished(() => vi.unstubAllEnvs())
  const wrong = defineProtocol({ components: { health: "float" } })
  expect(() => createHost(timed(), wrong)).toThrow(/"health" is "float"/)
  expect(() => createSchedule(new World(), { fixedStpe: 1 })).toThrow(/"fixedStpe".* are fixedStep/)
})

test("whole numbers of every length come back as they went", () => {
  const values = Array.from({ length: 52 }, (_, i) => [2 ** i - 1, 2 ** i, -(2 ** i)]).flat()
  const out = new Writer()
  for (const value of values) out.int(value)
  const reader = new Reader(out.take())
  expect(values.map(() => reader.int())).toEqual(values)
  expect(reader.done).toBe(true)
})
