import { transformAsync } from "@babel/core"
import { defineConfig, type Plugin } from "vitest/config"

/** Compiles the tests' components and hooks as React Compiler does a user's. */
const reactCompiler: Plugin = {
  name: "react-compiler",
  enforce: "pre",
  async transform(code, filename) {
    if (!filename.endsWith(".jsx")) return
    const result = await transformAsync(code, {
      filename,
      sourceMaps: true,
      parserOpts: { plugins: ["jsx"] },
      // Outlining would lift functions out of the tests whose variables they use.
      plugins: [
        ["babel-plugin-react-compiler", { environment: { enableFunctionOutlining: false } }],
      ],
    })
    return { code: result!.code!, map: result!.map }
  },
}

export default defineConfig({
  test: {
    environment: "happy-dom",
    execArgv: ["--expose-gc"],
    isolate: false,
    setupFiles: "test/support/setup.js",
    testTimeout: 30_000,
    hookTimeout: 30_000,
    expect: { poll: { timeout: 10_000 } },
    css: true,
    alias: [
      // The build makes these modules, in scripts/inline-css.js.
      { find: /\.css\.js$/, replacement: ".css?raw" },
      // Node would load the CommonJS builds, and with them a second copy of three.
      ...["fiber", "rapier", "test-renderer"].map((name) => ({
        find: `@react-three/${name}`,
        replacement: `@react-three/${name}/dist/react-three-${name}.esm.js`,
      })),
    ],
    server: { deps: { inline: [/@react-three/] } },
    projects: [
      { extends: true, test: { name: "plain" } },
      {
        extends: true,
        plugins: [reactCompiler],
        test: { name: "compiled", include: ["test/**/*.test.jsx"] },
      },
    ],
  },
})
