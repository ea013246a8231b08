// A game server in a process of its own. It tells its parent when it listens.
import { createServer } from "node:http"
import { setTimeout as sleep } from "node:timers/promises"
import { matchMaker, Server, ServerError } from "@colyseus/core"
import { schema, t } from "@colyseus/schema"
import { WebSocketTransport } from "@colyseus/ws-transport"
import { createSchedule, World } from "@troupe-ecs/core"
import WebSocket from "ws"
import { createRoomClass } from "../../dist/colyseus/server.js"
import { createHost } from "../../dist/index.js"
import { fixedStep, protocol } from "./arena.js"

globalThis.WebSocket ??= WebSocket
const { REDIS_URL, PORT } = process.env

function build(options, room, { name }) {
  if (name === "Bug") throw Object.assign(new Error("/srv/secret.json"), { code: "ENOENT" })
  if (name === "Late") throw new ServerError(503, "Come back tomorrow.")
  const world = new World()
  const schedule = createSchedule(world, { fixedStep })
  world.add({ pid: process.pid })
  const host = createHost(schedule, protocol, {
    onJoin({ data, close }) {
      if (data.options.name === "Glitch") throw new Error("/srv/secret.json")
      if (data.options.name === "Banned") return close("Not you.")
      return world.add({ name: `${data.options.name} (${data.auth.rank})`, x: 0 })
    },
  })
  room.maxClients = 3
  room.onMessage("kick", () => host.clients[0].close("Be nice. ".repeat(20)))
  room.onMessage("kickClient", (_socket, sessionId) => room.kickClient(sessionId))
  room.onMessage("disconnect", () => void room.disconnect())
  room.onMessage("pause", () => schedule.pause())
  room.onMessage("fail", () => schedule.delay(0, () => JSON.parse("a broken rule")))
  room.onMessage("echo", ({ sessionId }, text) => room.clients.get(sessionId).send("echo", text))
  room.onMessage("options", () => options)
  room.onMessage("noise", () => {})

  async function dispose() {
    await sleep(100)
    if (name === "Unsaved") throw new Error("the disk is full")
    await new Promise((resolve) => process.send({ disposed: room.roomId }, resolve))
  }
  return { host, dispose }
}

const withAuth = (Base) =>
  class extends Base {
    static async onAuth(token, options) {
      if (token !== "pass") throw new ServerError(401, "Members only.")
      return { rank: "cadet", sessionId: options.account }
    }
  }

const Counter = schema({ count: t.number() })

/** Uses Colyseus's own state and timestep beside the game. */
class Counting extends withAuth(createRoomClass(build)) {
  async onCreate(options) {
    await super.onCreate(options)
    this.state = new Counter({ count: 0 })
    this.setTimestep(() => this.state.count++, 20)
  }
}

async function scaling() {
  const { RedisPresence } = await import("@colyseus/redis-presence")
  const { RedisDriver } = await import("@colyseus/redis-driver")
  const publicAddress = `127.0.0.1:${PORT}`
  return {
    presence: new RedisPresence(REDIS_URL),
    driver: new RedisDriver(REDIS_URL),
    publicAddress,
  }
}

const http = createServer()
const server = new Server({
  greet: false,
  transport: new WebSocketTransport({ server: http }),
  ...(REDIS_URL && (await scaling())),
})
server.define("arena", withAuth(createRoomClass(build)))
server.define("hasty", withAuth(createRoomClass(build, { reconnectWithin: 0.2 })))
server.define("brief", withAuth(createRoomClass(build, { reconnectWithin: 5 })))
server.define("counting", Counting, { lives: 3 })
await server.listen(Number(PORT), "127.0.0.1")
process.on("disconnect", () => process.exit())
process.send({ processId: matchMaker.processId })
