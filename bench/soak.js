// Usage: node bench/soak.js [--seconds 600] [--clients 100], after `npm run build`.
// A real Colyseus room of 10,000 moving entities, and a replica on each of its sockets.
import { fork } from "node:child_process"
import { once } from "node:events"
import { setTimeout as sleep } from "node:timers/promises"
import { parseArgs } from "node:util"
import { Client } from "@colyseus/sdk"
import { createSchedule, World } from "@troupe-ecs/core"
import { createReplica } from "@troupe-ecs/net"
import { connectionOf } from "@troupe-ecs/net/colyseus-client"
import { STEP } from "./harness/net/workload.js"
import { protocol } from "./soak/protocol.js"

const WARM_UP = 5
const HEAP_SAMPLES = 6
/** What the heap may gain from the first sample to the last and still count as flat. */
const FLAT = 1.1

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "600" },
    clients: { type: "string", default: "100" },
  },
})
const [seconds, count] = [Number(values.seconds), Number(values.clients)]
if (!(
  seconds >= 1 &&
  seconds <= 86_400 &&
  Number.isInteger(count) &&
  count >= 1 &&
  count <= 1000
)) {
  console.error("--seconds takes 1 to 86400, and --clients a whole number from 1 to 1000.")
  process.exit(1)
}

function fail(message) {
  console.error(message)
  process.exit(1)
}

// The server ends when this process does.
const server = fork(new URL("soak/server.js", import.meta.url), {
  execArgv: ["--expose-gc", "--max-old-space-size=512"],
})
server.once("exit", () => fail("The server ended."))
setTimeout(() => fail("The soak ran over its time."), 1000 * (seconds + 90))

async function ask(question) {
  if (question) server.send(question)
  return (await once(server, "message"))[0].answer
}

const client = new Client(`ws://127.0.0.1:${await ask()}`)
const players = []
let skipped = 0
let bytes = 0

let last = performance.now()
setInterval(() => {
  const delta = (performance.now() - last) / 1000
  last += 1000 * delta
  for (const { schedule } of players) schedule.run(delta)
}, 1000 * STEP)

for (let i = 0; i < count; i++) {
  const world = new World()
  const schedule = createSchedule(world, { fixedStep: STEP })
  const heading = () => i + schedule.elapsed / 3
  const input = () => ({ x: Math.cos(heading()), y: Math.sin(heading()) })
  const replica = createReplica(schedule, protocol, { input })
  world.onComponentChanged("tick").subscribe((_, tick, previous = tick - 1) => {
    skipped += tick - previous - 1
  })
  const connection = connectionOf(await client.joinOrCreate("soak"))
  connection.onMessage.subscribe(({ length }) => (bytes += length))
  replica.connect(connection)
  players.push({ world, schedule, replica })
}

await sleep(1000 * WARM_UP)
const heaps = [await ask("heap")]
await ask("start")
skipped = bytes = 0
for (let i = 0; i < HEAP_SAMPLES; i++) {
  await sleep((1000 * seconds) / HEAP_SAMPLES)
  if (i < HEAP_SAMPLES - 1) heaps.push(await ask("heap"))
}
const { ticks, due, ms } = await ask("report")
const kBPerSecond = bytes / count / seconds / 1000
heaps.push(await ask("heap"))

const connected = players.filter(({ replica }) => replica.state === "connected").length
const inView = players.reduce((sum, { world }) => sum + world.size, 0) / count
// The room's timer may have up to two steps in hand at the moment of the report.
const lost = Math.max(0, due - ticks - 2)
const isFlat = heaps.at(-1) <= FLAT * heaps[0]
console.log(`${connected} of ${count} sockets for ${seconds} s, on Node ${process.versions.node}
  in view      ${inView.toFixed(0)} entities and ${kBPerSecond.toFixed(1)} kB/s for each client
  ticks        ${ticks} run of ${due} due: ${lost} lost by the room, ${skipped} missed by clients
  tick time    median ${ms[0]} ms, 99% ${ms[1]} ms, longest ${ms[2]} ms, of a budget of ${(1000 * STEP).toFixed(1)} ms
  heap, MB     ${heaps.map((size) => (size / 2 ** 20).toFixed(1)).join(", ")}: ${isFlat ? "flat" : "GROWING"}`)
process.exit(connected === count && lost + skipped === 0 && isFlat ? 0 : 1)
