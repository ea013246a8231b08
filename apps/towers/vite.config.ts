import react from "@vitejs/plugin-react"
import { defineConfig, type Plugin } from "vitest/config"

/** Rapier 0.19 hands its own loader the WebAssembly in a deprecated way, and the loader warns of it. */
const mendRapier: Plugin = {
  name: "mend-rapier",
  transform: {
    filter: { id: /rapier/ },
    handler: (code) =>
      code.replace(/\(([\w$]+\.toByteArray\("AGF[^"]+"\)\.buffer)\)/, "({ module_or_path: $1 })"),
  },
}

export default defineConfig({
  base: "./",
  plugins: [react(), mendRapier],
  build: { chunkSizeWarningLimit: 2500 },
  test: { testTimeout: 60_000, hookTimeout: 60_000 },
})
