import react from "@vitejs/plugin-react"
import { defineConfig } from "vitest/config"
import { arenas, neighbour } from "./server/plugins.ts"

export default defineConfig({
  base: "./",
  plugins: [react(), arenas(), neighbour("towers")],
  ssr: { external: ["@troupe-ecs/core", "@troupe-ecs/net"] },
  // `vite build` makes both the page and the server.
  builder: {},
  build: { outDir: "dist/client", chunkSizeWarningLimit: 2000 },
  environments: {
    ssr: { build: { outDir: "dist/server", rolldownOptions: { input: "server/main.ts" } } },
  },
  test: { testTimeout: 60_000, hookTimeout: 60_000 },
})
