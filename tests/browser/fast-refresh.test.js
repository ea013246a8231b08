import {
  cpSync,
  mkdirSync,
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
import { DEMO, shows, startQuietGame, withBrowser } from "./demo.js"

// The dev server runs on a copy, so that the edit never touches the checkout.
const apps = realpathSync(mkdtempSync(join(tmpdir(), "troupe-demo-")))
const root = join(apps, "demo")
const SMALL = { viewport: { width: 500, height: 500 } }
const open = withBrowser()
let server

beforeAll(async () => {
  for (const name of ["src", "server", "index.html", "package.json", "vite.config.ts"]) {
    cpSync(join(DEMO, name), join(root, name), { recursive: true })
  }
  symlinkSync(join(DEMO, "node_modules"), join(root, "node_modules"), "junction")
  mkdirSync(join(apps, "towers"))
  writeFileSync(join(apps, "towers/index.html"), "<title>Next door</title>")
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
  rmSync(apps, { recursive: true })
})

function edit(name, old, replacement) {
  const file = join(root, "src", name)
  const text = readFileSync(file, "utf8")
  expect(text).toContain(old)
  writeFileSync(file, text.replace(old, replacement))
}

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

  edit("views/pylons.tsx", "data={radius}", "data={3}")
  await expect.poll(() => ask(pylons)).toEqual(before.map((pylon) => ({ ...pylon, radius: 3 })))
})

test("Vite also runs the game's server, and serves the other game", async () => {
  const { page, button, step } = await open(server.resolvedUrls.local[0], SMALL)
  await button("Play together").click()
  await expect
    .poll(() => step(2).then(() => page.locator(".party li").allTextContents()))
    .toEqual(["Pilot 1 you"])
  const other = await page.request.get(`${server.resolvedUrls.local[0]}towers/`)
  expect(await other.text()).toMatch(/\/towers\/@vite\/client[^]*Next door/)
})

test("an edit to a system or a level file changes the running game, and a bad one changes nothing", async () => {
  const game = await startQuietGame(await open(server.resolvedUrls.local[0], SMALL))
  const { page, ask, hold, problems } = game
  await ask(
    ({ run, arena }) => void ((run.value.score = 700), (window.ship = arena.find("player"))),
  )

  edit("rules/systems/steering.ts", "const SPEED = 12", "const SPEED = 1")
  await expect
    .poll(() => hold("KeyD", 90).then(() => ask(() => window.ship.velocity.x)))
    .toBeCloseTo(1)

  edit("rules/levels/cast.json", '"maxHealth": 100', '"maxHealth": 400')
  await expect.poll(() => ask(() => window.ship.maxHealth)).toBe(400)

  const fires = () => ask(({ schedule }) => schedule.timings.some(({ name }) => name === "fire"))
  edit("rules/levels/arena.json", '"fire",', '"fier",')
  await expect.poll(() => problems.join()).toContain('"fier"')
  expect([problems.splice(0).length, await fires()]).toEqual([1, true])
  edit("rules/levels/arena.json", '"fier",', "")
  await expect.poll(fires).toBe(false)

  await shows(page.getByLabel("Score")).toBe("700")
  expect(await ask(({ arena }) => arena.find("player") === window.ship)).toBe(true)
})
