import {
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createServer } from "vite"
import { afterAll, beforeAll, expect, test } from "vitest"
import { DEMO, withBrowser } from "./demo.js"

// The dev server runs on a copy, so that the edit never touches the checkout.
const root = realpathSync(mkdtempSync(join(tmpdir(), "troupe-demo-")))
const open = withBrowser()
let server

beforeAll(async () => {
  for (const name of ["src", "index.html", "package.json", "vite.config.ts"]) {
    cpSync(join(DEMO, name), join(root, name), { recursive: true })
  }
  symlinkSync(join(DEMO, "node_modules"), join(root, "node_modules"), "junction")
  server = await createServer({
    root,
    mode: "development",
    logLevel: "error",
    cacheDir: join(root, ".vite"),
    server: { host: "127.0.0.1", port: 0, fs: { allow: [root, join(DEMO, "../..")] } },
  })
  await server.listen()
})

afterAll(async () => {
  await server?.close()
  rmSync(root, { recursive: true })
})

test("under StrictMode, Fast Refresh keeps a component's entities, with their ids and values", async () => {
  const { ask, hold, press } = await open(server.resolvedUrls.local[0])
  await press("Play")
  await hold("Space", 400)
  const pylons = ({ world }) =>
    world
      .with("solid")
      .entities.map((e) => ({ id: world.id(e), x: e.position.x, radius: e.radius }))
  await ask(({ world }) => void (world.with("solid").first.position.x = 3))
  const before = await ask(pylons)
  expect(before).toHaveLength(4)

  const file = join(root, "src/views/pylons.tsx")
  writeFileSync(file, readFileSync(file, "utf8").replace("RADIUS = 1.8", "RADIUS = 3"))
  await expect
    .poll(() => ask(pylons), { timeout: 30_000 })
    .toEqual(before.map((pylon) => ({ ...pylon, radius: 3 })))
})
