// The room of the soak, in a process of its own. Its parent tells it when to start and to report.
import { createServer } from "node:http"
import { Server } from "@colyseus/core"
import { WebSocketTransport } from "@colyseus/ws-transport"
import { createSchedule, spatialIndex, World } from "@troupe-ecs/core"
import { createHost } from "@troupe-ecs/net"
import { createRoomClass } from "@troupe-ecs/net/colyseus"
import { advance, createBodies, SIGHT, STEP } from "../harness/net/workload.js"
import { protocol } from "./protocol.js"

/** How many ticks took each tenth of a millisecond. A list of times would grow the heap. */
const histogram = new Uint32Array(10_000)
let ticks = 0
let started = 0

function build() {
  const bodies = createBodies()
  const world = new World(bodies)
  const clock = world.add({ tick: 0 })
  const grid = spatialIndex(world.with("position"), { cellSize: SIGHT / 2 })
  const schedule = createSchedule(world, { fixedStep: STEP })
  function play() {
    advance(bodies, ++clock.tick, 1)
    // Entities come and go too, as shots do.
    for (let i = 0; i < 10; i++) {
      const index = (10 * clock.tick + i) % bodies.length
      bodies[index] = world.add({ ...world.remove(bodies[index]) })
    }
    grid.rebuild()
  }
  schedule.add(play, { phase: "fixed" })

  const seen = []
  const host = createHost(schedule, protocol, {
    onJoin: ({ id }) => world.add({ position: { ...bodies[id].position, z: 0 }, health: 200 }),
    interest({ entity }) {
      grid.near(entity.position, SIGHT, seen).push(clock)
      return seen
    },
  })
  // After the host's own listener, so that the time includes sending.
  let start
  schedule.onBeforeStep.subscribe(() => (start = performance.now()))
  schedule.onAfterStep.subscribe(() => {
    histogram[Math.min(histogram.length - 1, Math.round(10 * (performance.now() - start)))]++
    ticks++
  })
  return { host }
}

function percentile(share) {
  let count = 0
  return histogram.findIndex((each) => (count += each) >= share * ticks) / 10
}

function heap() {
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

const answers = {
  heap,
  start() {
    histogram.fill(0)
    ticks = 0
    started = performance.now()
  },
  report: () => ({
    ticks,
    due: Math.floor((performance.now() - started) / (1000 * STEP)),
    ms: [0.5, 0.99, 1].map(percentile),
  }),
}

const http = createServer()
const server = new Server({ greet: false, transport: new WebSocketTransport({ server: http }) })
server.define("soak", createRoomClass(build))
await server.listen(0, "127.0.0.1")
process.on("message", (question) => process.send({ answer: answers[question]() }))
process.on("disconnect", () => process.exit())
process.send({ answer: http.address().port })
