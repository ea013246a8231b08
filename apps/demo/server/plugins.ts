// What `npm start` serves beside the page, at the same address.
import { existsSync } from "node:fs"
import type { Server } from "node:http"
import { join } from "node:path"
import { createServer, type Plugin } from "vite"
import type * as arena from "./arena.ts"

/** Runs the game's server inside Vite's. */
export function arenas(): Plugin {
  return {
    name: "arenas",
    async configureServer(vite) {
      if (!vite.httpServer) return
      const { createNodeMatchmakingMiddleware, matchMaker } = await import("@colyseus/core")
      const { setTransport } = await import("@colyseus/core/Transport")
      const { WebSocketTransport } = await import("@colyseus/ws-transport")
      const { createGameServer } = await import("./colyseus.ts")

      const transport = new WebSocketTransport({ noServer: true })
      // The other sockets are Vite's own.
      transport.attachToServer(vite.httpServer as Server, {
        filter: ({ url }) => url!.includes("sessionId="),
      })
      const load = () => vite.ssrLoadModule("/server/arena.ts") as Promise<typeof arena>
      createGameServer({ transport, gracefullyShutdown: false }, load)
      // This is what `listen` would do, apart from listening.
      setTransport(transport)
      await matchMaker.accept()
      // Its timer serves other processes, and would keep this one alive after Vite has closed.
      matchMaker.stats.clearAutoPersistInterval()
      vite.middlewares.use(createNodeMatchmakingMiddleware())
      vite.httpServer.once("close", () => void Promise.allSettled(matchMaker.disconnectAll()))
    },
  }
}

/** Serves the app in the folder `../name` at `/name/`, with hot reload. */
export function neighbour(name: string): Plugin {
  return {
    name,
    async configureServer({ config, httpServer, middlewares }) {
      const root = join(config.root, "..", name)
      if (!httpServer || !existsSync(join(root, "index.html"))) return
      const base = `/${name}/`
      const app = await createServer({
        root,
        base,
        logLevel: config.logLevel,
        server: { middlewareMode: true, hmr: { server: httpServer as Server } },
      })
      middlewares.use((request, response, next) =>
        request.url!.startsWith(base) ? app.middlewares(request, response, next) : next(),
      )
      httpServer.once("close", () => void app.close())
    },
  }
}
