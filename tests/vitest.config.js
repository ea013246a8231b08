import { defaultExclude, defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    exclude: [...defaultExclude, "**/.scratch/**"],
    testTimeout: 120_000,
    // Node would load the CommonJS builds, and with them a second copy of three.
    alias: Object.fromEntries(
      ["fiber", "rapier", "test-renderer"].map((name) => [
        `@react-three/${name}`,
        `@react-three/${name}/dist/react-three-${name}.esm.js`,
      ]),
    ),
    server: { deps: { inline: [/@react-three\/(fiber|rapier|test-renderer)/] } },
  },
})
