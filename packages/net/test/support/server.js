// A game server in a process of its own. It tells its parent when it listens.
import { createServer } from "node:http"
import { matchMaker, Server, ServerError } from "@colyseus/core"
import { WebSocketTransport } from "@colyseus/ws-transport"
import { createSchedule, World } from "@troupe-ecs/core"
import WebSocket from "ws"
import { createRoomClass } from "../../dist/colyseus/server.js"
import { createHost } from "../../dist/index.js"
import { fixedStep, protocol } from "./arena.js"

globalThis.WebSocket ??= WebSocket
const { REDIS_URL, PORT } = process.env

function build(_options, room) {
  const world = new World()
  const schedule = createSchedule(world, { fixedStep })
  world.add({ pid: process.pid })
  const host = createHost(schedule, protocol, {
    onJoin: ({ data }) => world.add({ name: `${data.options.name} (${data.auth.rank})`, x: 0 }),
  })
  room.onMessage("kick", () => host.clients[0].close("Be nice. ".repeat(20)))
  room.onMessage("fail", () => schedule.delay(0, () => JSON.parse("a broken rule")))
  return { host, dispose: () => process.send({ disposed: room.roomId }) }
}

const withAuth = (Base) =>
  class extends Base {
    static async onAuth(token) {
      if (token !== "pass") throw new ServerError(401, "Members only.")
      return { rank: "cadet" }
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
await server.listen(Number(PORT), "127.0.0.1")
process.on("disconnect", () => process.exit())
process.send({ processId: matchMaker.processId })
