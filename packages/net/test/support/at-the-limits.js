// Pushes against one limit, and prints how it ended. It runs in a process with little memory.
import { createSchedule, World } from "@troupe-ecs/core"
import { createHost, createReplica, defineProtocol, loopback } from "../../dist/index.js"
import { Writer } from "../../dist/protocol/bytes.js"
import { Layout } from "../../dist/protocol/layout.js"
import { ENTERED, EVENTS, hello, INPUT, SNAPSHOT, TICK } from "../../dist/protocol/messages.js"

const fixedStep = 1 / 60
const protocol = defineProtocol({
  components: { name: "string", bag: "data" },
  input: { say: "string" },
  events: { ping: {}, say: { text: "string" } },
})
const layout = new Layout(protocol)
const schedule = createSchedule(new World(), { fixedStep })
const [theirs, ours] = loopback()
let outcome = "open"
ours.onClose.subscribe((reason) => (outcome = reason))

/** Numbers go as varints, and strings as texts. */
function message(...parts) {
  const out = new Writer()
  for (const part of parts.flat()) out[typeof part === "string" ? "text" : "uint"](part)
  return out.take()
}

function asClient() {
  const host = createHost(schedule, protocol)
  const unread = []
  host.accept(theirs)
  ours.onMessage.subscribe((bytes) => unread.push(bytes))
  ours.send(hello(layout, fixedStep, { identity: 0, firstInput: 1, predicts: false, levels: [] }))
  return host
}

function asHost(...sections) {
  createReplica(schedule, protocol).connect(theirs)
  ours.onMessage.subscribe(() => {})
  ours.send(message(SNAPSHOT, 0, 0, 0, 1, 1, 0, 0, ...sections))
}

const setBag = 2 * (layout.components[1].code + 1)
const withBag = (json) => asHost(ENTERED, 1, 1, setBag, json, 0)

const cases = {
  "a flood of inputs"() {
    asClient()
    const input = message(INPUT, 0, "x".repeat(1000))
    for (let i = 0; i < 1e6; i++) ours.send(input)
  },
  "a client that never answers"() {
    const host = asClient()
    const entity = schedule.world.add({ name: "" })
    for (let i = 0; i < 20_000; i++) {
      entity.name = String(i).padEnd(i < 1000 ? 200_000 : 0)
      host.emit("say", { text: "x".repeat(10_000) })
      schedule.step()
    }
  },
  "a world too large to send"() {
    asClient()
    for (let i = 0; i < 70; i++) schedule.world.add({ name: "x".repeat(250_000) })
  },
  "a flood of ticks"() {
    asHost()
    const tick = new Uint8Array(2 ** 20)
    tick[0] = TICK
    for (let i = 0; i < 1000; i++) ours.send(tick)
  },
  "a tick that is too large"() {
    asHost()
    ours.send(new Uint8Array(2 ** 24 + 1))
  },
  "a text that claims a gigabyte": () => asHost(ENTERED, 1, 1, setBag, 2 ** 30),
  "a slot far away": () => asHost(ENTERED, 2 ** 40, 1, 0, 0),
  "endless entities": () =>
    asHost(
      ENTERED,
      Array.from({ length: 900_000 }, (_, i) => [1, i / 3 + 2 / 3, 0][i % 3]),
    ),
  "endless events": () => asHost(EVENTS, Array(1e6).fill(1)),
  "deep data": () => withBag("[".repeat(100_000) + "]".repeat(100_000)),
  "long data": () => withBag(`[${"[],".repeat(1e6)}0]`),
}

cases[process.argv[2]]()
try {
  schedule.step()
} catch (error) {
  outcome += ` ${error.code}`
}
for (let i = 0; i < 2; i++) globalThis.gc()
// Buffers lie outside the heap, and so outside its cap.
const buffers = process.memoryUsage().arrayBuffers
console.log(
  JSON.stringify({ outcome, buffersMB: buffers / 2 ** 20, entities: schedule.world.size }),
)
