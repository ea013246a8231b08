import { defaultExclude, defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    exclude: [...defaultExclude, "**/.scratch/**"],
    // These only catch a hang. Hooks start browsers and delete installed apps, so they get as long as tests.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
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
