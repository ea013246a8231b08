// Colyseus gives the rooms, the matchmaking and the reconnection.
import { Server, type ServerOptions } from "@colyseus/core"
import { createRoomClass } from "@troupe-ecs/net/colyseus"
import WebSocket from "ws"
import type * as arena from "./arena.ts"

// Node 20 has none of its own.
Object.assign(globalThis, { WebSocket: globalThis.WebSocket ?? WebSocket })

/** `load` is asked for each room, so that in development a new room has the latest rules. */
export function createGameServer(
  options: ServerOptions,
  load: () => Promise<typeof arena>,
): Server {
  const ArenaRoom = createRoomClass(async (_options, room) => {
    const { createArena, COLORS } = await load()
    const { host, rename, again } = await createArena()
    room.maxClients = COLORS.length
    // Only its link leads to it.
    await room.setPrivate(true)
    room.onMessage("rename", ({ sessionId }, name: unknown) => rename(sessionId, name))
    room.onMessage("again", again)
    return { host }
  })
  const server = new Server({ greet: false, ...options })
  server.define("arena", ArenaRoom)
  return server
}
