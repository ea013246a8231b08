// Colyseus gives the rooms, the matchmaking and the reconnection.
import { type Room, Server, type ServerOptions } from "@colyseus/core"
import type { Host } from "@troupe-ecs/net"
import { createRoomClass } from "@troupe-ecs/net/colyseus"
import WebSocket from "ws"
import type * as arena from "./arena.ts"

// Node 20 has none of its own.
Object.assign(globalThis, { WebSocket: globalThis.WebSocket ?? WebSocket })

/** The most arenas in one process, unless it is told otherwise. */
export const ARENAS = 8

/** `load` is asked for each room, so that in development a new room has the latest rules. */
export function createGameServer(
  options: ServerOptions,
  load: () => Promise<typeof arena>,
  mostArenas = ARENAS,
): Server {
  let arenas = 0

  async function build(room: Room): Promise<Host> {
    const { createArena, COLORS } = await load()
    const { host, rename, again } = await createArena()
    room.maxClients = COLORS.length
    // Only its link leads to it.
    await room.setPrivate(true)
    room.onMessage("rename", ({ sessionId }, name: unknown) => rename(sessionId, name))
    room.onMessage("again", again)
    return host
  }

  const ArenaRoom = createRoomClass(async (_options, room) => {
    if (arenas >= mostArenas) throw new Error("The server has no room for another arena.")
    // Before the wait, in which others may ask too.
    arenas++
    try {
      return { host: await build(room), dispose: () => arenas-- }
    } catch (error) {
      arenas--
      throw error
    }
  })
  const server = new Server({ greet: false, ...options })
  server.define("arena", ArenaRoom)
  return server
}
