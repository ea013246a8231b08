// Colyseus gives the rooms, the matchmaking and the reconnection.
import { matchMaker, type Room, Server, ServerError, type ServerOptions } from "@colyseus/core"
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
    if (arenas >= mostArenas) throw new ServerError(503, "The server is full. Try again later.")
    // Before the wait, in which others may ask too.
    arenas++
    try {
      return { host: await build(room), dispose: () => arenas-- }
    } catch (error) {
      arenas--
      throw error
    }
  })
  const server = new Server({
    greet: false,
    selectProcessIdToCreateRoom: () => pickProcess(mostArenas),
    ...options,
  })
  server.define("arena", ArenaRoom)
  return server
}

/** Colyseus would choose by counts that are up to a second old, and so choose a full process. */
async function pickProcess(mostArenas: number): Promise<string> {
  const [processes, arenas, turn] = await Promise.all([
    matchMaker.stats.fetchAll(),
    matchMaker.query({ name: "arena" }),
    matchMaker.presence.incr("arena-turn"),
  ])
  const places = processes.flatMap(({ processId }) => {
    const taken = arenas.filter((each) => each.processId === processId).length
    return Array.from({ length: mostArenas - taken }, () => processId)
  })
  // Requests that come together see the same free places, and each takes another.
  return places[turn % places.length] ?? matchMaker.processId
}
