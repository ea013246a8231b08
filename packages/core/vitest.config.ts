import { defineConfig } from "vitest/config"

export default defineConfig({
  test: { execArgv: ["--expose-gc"], testTimeout: 30_000, hookTimeout: 30_000 },
})
