import { fork } from "node:child_process"
import { once } from "node:events"
import { connect, createServer } from "node:net"
import { Client } from "@colyseus/sdk"
import { createSchedule, World } from "@troupe-ecs/core"
import { expect, onTestFinished, vi } from "vitest"
import { joinRoom } from "../../src/colyseus/client.js"
import { createReplica } from "../../src/index.js"
import { fixedStep, protocol } from "./arena.js"

export const until = (condition) => vi.waitUntil(condition, { timeout: 25_000, interval: 10 })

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
  server.shutDown = () => (child.kill("SIGTERM"), once(child, "close"))
  child.stderr.on("data", (text) => (server.log += text))
  child.on("message", ({ disposed }) => disposed && server.disposed.push(disposed))
  await new Promise((resolve, reject) => {
    child.once("message", resolve)
    child.once("exit", () => reject(new Error(`The server ended:\n${server.log}`)))
  })
  return server
}

/** A line to a server that a test can break. It has a `port`, as a server has. */
export async function startLine(server) {
  const sockets = new Set()
  const line = {
    /** "up"; "down" refuses; "silent" swallows all; "once" breaks at the server's first message. */
    mode: "up",
    /** Breaks what is connected. */
    cut: () => sockets.forEach((socket) => socket.destroy()),
    /** What is connected carries nothing ever again, and neither end is told. */
    mute: () => sockets.forEach((socket) => (socket.isMuted = true)),
  }
  const proxy = createServer((near) => {
    const { mode } = line
    if (mode === "down") return near.destroy()
    if (mode === "once") line.mode = "up"
    const far = connect(server.port, "127.0.0.1")
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from)
      from.isMuted = mode === "silent"
      from.on("data", (bytes) => {
        // 0x82 begins a binary frame, and is not in the handshake.
        if (mode === "once" && from === far && bytes.includes(0x82)) far.destroy()
        else if (!from.isMuted) to.write(bytes)
      })
      from.on("error", () => {})
      from.on("close", () => from.isMuted || to.destroy())
    }
  }).listen(0, "127.0.0.1")
  await once(proxy, "listening")
  onTestFinished(() => {
    line.cut()
    proxy.close()
  })
  return Object.assign(line, { port: proxy.address().port })
}

export function clientOf({ port }, token = "pass") {
  const client = new Client(`ws://127.0.0.1:${port}`)
  client.http.authToken = token
  return client
}

/** Joins a room by its id, or else makes one, and runs a replica until the test ends. */
export async function play(server, name, settings = {}) {
  const { id, type = "arena", token, lag = {}, account, join = joinRoom } = settings
  const options = { name, account }
  const connection = await join(clientOf(server, token), type, { id, create: true, options })
  connection.setLag(lag)
  const player = follow(connection)
  await until(() => player.replica.entity)
  return player
}

export function follow(connection) {
  const { room } = connection
  const world = new World()
  const schedule = createSchedule(world, { fixedStep })
  const keys = { move: 0 }
  const replica = createReplica(schedule, protocol, { input: () => keys })
  const states = []
  replica.onChanged.subscribe(() => states.at(-1) === replica.state || states.push(replica.state))
  replica.connect(connection)
  const timer = setInterval(schedule.step, 1000 * fixedStep)
  onTestFinished(() => {
    clearInterval(timer)
    replica.stop()
  })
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

/** Two players in a new room. The settings are the first one's. */
export async function pair(server, { via = server, ...settings } = {}) {
  const ann = await play(via, "Ann", settings)
  const bob = await play(server, "Bob", { id: ann.room.roomId })
  await until(() => ann.ship("Bob"))
  return [ann, bob]
}

/** Flies a little, and waits until the other player sees the ship where its pilot does. */
export async function fly(pilot, watcher) {
  const ship = pilot.replica.entity
  const start = ship.x
  pilot.keys.move = 10
  await until(() => ship.x > start + 1)
  pilot.keys.move = 0
  await until(() => Math.abs(watcher.ship(ship.name).x - ship.x) < 0.006)
  expect(ship.x).toBeGreaterThan(start + 1)
}
