// Serves the built games and the arenas. See the README for its options.
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { fileURLToPath } from "node:url"
import { parseArgs } from "node:util"
import type { ServerOptions } from "@colyseus/core"
import { WebSocketTransport } from "@colyseus/ws-transport"
import express from "express"
import { ARENAS, createGameServer } from "./colyseus.ts"

const { REDIS_URL, PUBLIC_ADDRESS } = process.env
const { host, port, arenas } = readArguments()
const hostInUrl = host.includes(":") ? `[${host}]` : host

const http = createServer().once("error", (error) => fail(error.message))
const server = createGameServer(
  {
    transport: new WebSocketTransport({ server: http }),
    express(app) {
      app.use(express.static(besideThis("../client")))
      app.use("/towers", express.static(besideThis("../../../towers/dist")))
    },
    ...(REDIS_URL && (await shareRooms(REDIS_URL))),
  },
  () => import("./arena.ts"),
  arenas,
)
await server.listen(port, host)
console.log(`Murmur is at http://${hostInUrl}:${(http.address() as AddressInfo).port}/`)

/** Any process can then find any room, and sends the player to the process that has it. */
async function shareRooms(url: string): Promise<ServerOptions> {
  if (!PUBLIC_ADDRESS && (["0.0.0.0", "::"].includes(host) || port === 0)) {
    fail("Set PUBLIC_ADDRESS to where players reach this process, such as one.example.com:2567.")
  }
  const { RedisDriver } = await import("@colyseus/redis-driver")
  const { RedisPresence } = await import("@colyseus/redis-presence")
  const publicAddress = PUBLIC_ADDRESS || `${hostInUrl}:${port}`
  return { driver: new RedisDriver(url), presence: new RedisPresence(url), publicAddress }
}

function readArguments(): { host: string; port: number; arenas: number } {
  try {
    const { values } = parseArgs({
      options: { host: { type: "string" }, port: { type: "string" }, arenas: { type: "string" } },
    })
    const { host = "127.0.0.1", port = "2567", arenas = String(ARENAS) } = values
    if (host !== "" && /^\d+$/.test(port) && Number(port) < 2 ** 16 && /^[1-9]\d*$/.test(arenas))
      return { host, port: Number(port), arenas: Number(arenas) }
  } catch {
    // The usage says more than the parser's message.
  }
  return fail(`Usage: npm run serve -- [--host 127.0.0.1] [--port 2567] [--arenas ${ARENAS}]`)
}

function besideThis(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url))
}

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}
