import { fork } from "node:child_process"
import { once } from "node:events"
import { createServer } from "node:net"
import { Client } from "@colyseus/sdk"
import { createSchedule, World } from "@troupe-ecs/core"
import { onTestFinished, vi } from "vitest"
import { connectionOf } from "../../src/colyseus/client.js"
import { createReplica } from "../../src/index.js"
import { fixedStep, protocol } from "./arena.js"

export const until = (condition) => vi.waitUntil(condition, { timeout: 15_000, interval: 10 })

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1")
  await once(probe, "listening")
  const { port } = probe.address()
  await new Promise((resolve) => probe.close(resolve))
  return port
}

export async function startServer(env) {
  const port = await freePort()
  const child = fork(new URL("server.js", import.meta.url), {
    env: { PORT: port, ...env },
    execArgv: [],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  })
  const server = { port, pid: child.pid, log: "", disposed: [], kill: () => child.kill("SIGKILL") }
  child.stderr.on("data", (text) => (server.log += text))
  child.on("message", ({ disposed }) => disposed && server.disposed.push(disposed))
  await new Promise((resolve, reject) => {
    child.once("message", resolve)
    child.once("exit", () => reject(new Error(`The server ended:\n${server.log}`)))
  })
  return server
}

/** Joins a room by its id, or else makes one, and runs a replica until the test ends. */
export async function play({ port }, name, { id, type = "arena", token = "pass", lag } = {}) {
  const client = new Client(`ws://127.0.0.1:${port}`)
  client.http.authToken = token
  const room = await (id ? client.joinById(id, { name }) : client.create(type, { name }))
  const world = new World()
  const schedule = createSchedule(world, { fixedStep })
  const keys = { move: 0 }
  const replica = createReplica(schedule, protocol, { input: () => keys })
  const states = []
  replica.onChanged.subscribe(() => states.at(-1) === replica.state || states.push(replica.state))
  const connection = connectionOf(room, lag)
  replica.connect(connection)
  const timer = setInterval(schedule.step, 1000 * fixedStep)
  onTestFinished(() => {
    clearInterval(timer)
    replica.stop()
  })
  await until(() => replica.entity)
  return {
    ...{ room, connection, world, replica, keys, states },
    ship: (owner) => world.entities.find((entity) => entity.name?.startsWith(owner)),
    /** Breaks the socket as a network would, or where the platform cannot, as a restart would. */
    drop() {
      const { ws } = room.connection.transport
      if (ws.terminate) ws.terminate()
      else ws.close(4010)
    },
  }
}
