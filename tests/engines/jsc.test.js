// Runs the bundled core on JavaScriptCore, Safari's engine: npm run test:engines
// It needs `jsc` on PATH, which on Debian is in libjavascriptcoregtk-4.0-bin.
import { rmSync } from "node:fs"
import { join } from "node:path"
import { build } from "vite"
import { afterAll, expect, test } from "vitest"
import { root, run, scratchFolder, writeFiles } from "../support.js"

const EXPECTED = {
  turret: 5,
  blue: "tank",
  leftToRight: "mine,tank,turret",
  nearest: "mine",
  later: "mine",
  undone: ["tank,turret,mine", true],
  restored: ["tank,turret,mine", 4, 0.5],
  gate: { x: 0, y: 2 },
}

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

const entry = join(root, "tests/engines/smoke.js")
const [{ output }] = await build({
  configFile: false,
  logLevel: "silent",
  build: { write: false, minify: false, lib: { entry, formats: ["iife"], name: "smoke" } },
})

test.each([
  ["as it is", ""],
  ["without FinalizationRegistry, which Hermes lacks", "delete globalThis.FinalizationRegistry"],
])("a game runs on JavaScriptCore %s", async (_, prelude) => {
  const report = "smoke.play().then(JSON.stringify, (e) => `${e}\\n${e.stack}`).then(print)"
  writeFiles(folder, { "main.js": [prelude, output[0].code, report].join(";\n") })
  expect(await run("jsc", [join(folder, "main.js")])).toMatchObject({
    status: 0,
    output: `${JSON.stringify(EXPECTED)}\n`,
  })
})
