// Runs the manual's recipe for hot reload, as it stands there, on Vite's dev server.
import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { chromium } from "playwright-core"
import { createServer } from "vite"
import { afterAll, beforeAll, expect, test } from "vitest"
import { launchOptions } from "../../scripts/chromium.js"
import { readPage } from "../../scripts/markdown.js"
import { root as checkout, writeFiles } from "../support.js"

const ARENA = {
  version: 1,
  entities: [{ name: "ship", components: { x: 0, speed: 1, age: 0 } }],
  systems: ["move"],
}
const MAIN = `
  import { level } from "./level"
  import "./rules"
  import { schedule, world } from "./world"
  await level.start()
  window.game = { level, schedule, world, ship: level.find("ship") }
`

const root = realpathSync(mkdtempSync(join(tmpdir(), "troupe-hot-")))
const errors = []
let server, browser, page

beforeAll(async () => {
  const recipe = readPage("docs/recipes/hot-reload.md").blocks.filter(({ file }) => file)
  writeFiles(root, {
    ...Object.fromEntries(recipe.map(({ file, lines }) => [file, lines.join("\n")])),
    "arena.json": ARENA,
    "main.js": MAIN,
    "index.html": '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
  })
  symlinkSync(join(checkout, "tests/node_modules"), join(root, "node_modules"), "junction")
  server = await createServer({
    root,
    mode: "development",
    logLevel: "error",
    cacheDir: join(root, ".vite"),
    server: { host: "127.0.0.1", port: 0, fs: { allow: [root, checkout] } },
  })
  await server.listen()
  browser = await chromium.launch(launchOptions())
  page = await browser.newPage({ viewport: { width: 100, height: 100 } })
  page.on("pageerror", (error) => errors.push(error.message))
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()))
  await page.goto(server.resolvedUrls.local[0])
  await page.waitForFunction(() => window.game)
  await page.evaluate(() => (window.firstShip = window.game.ship))
}, 90_000)

afterAll(async () => {
  await browser?.close()
  await server?.close()
  rmSync(root, { recursive: true })
})

function edit(name, from, to) {
  const text = readFileSync(join(root, name), "utf8")
  expect(text).toMatch(from)
  writeFiles(root, { [name]: text.replace(from, to) })
}

/** How far one more step moves and ages the ship. */
const step = () =>
  page.evaluate(() => {
    const { ship, schedule } = window.game
    const { x, age } = ship
    schedule.step()
    return [ship.x - x, ship.age - age]
  })

test("edits to systems and to the level apply to the running game", async () => {
  expect(await step()).toEqual([1, 1])
  edit("rules.ts", "e.age++", "e.age += 2")
  await expect.poll(step).toEqual([1, 2])
  edit("rules.ts", "schedule.add(grow)", "")
  await expect.poll(step).toEqual([1, 0])

  edit("arena.json", /"speed": ?1/, '"speed": 3')
  await expect.poll(step).toEqual([3, 0])
  edit("systems.ts", "+= e.speed", "+= 2 * e.speed")
  await expect.poll(step).toEqual([6, 0])
  expect(errors).toEqual([])

  edit("arena.json", '"move"', '"mvoe"')
  await expect.poll(() => errors.join()).toContain('Did you mean "move"?')
  expect(await step()).toEqual([6, 0])
  edit("arena.json", '"mvoe"', "")
  await expect.poll(step).toEqual([0, 0])

  const state = await page.evaluate(() => {
    const { level, schedule, world, ship } = window.game
    const isSame = ship === window.firstShip && ship === level.find("ship")
    return { isSame, size: world.size, systems: schedule.timings, moved: ship.x >= 18 }
  })
  expect(state).toEqual({ isSame: true, size: 1, systems: [], moved: true })
})
