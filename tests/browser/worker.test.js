// Runs the files of the worker recipe as they stand, in Node and in Chromium.
import { rmSync } from "node:fs"
import { join } from "node:path"
import { chromium } from "playwright-core"
import { createServer } from "vite"
import { afterAll, expect, onTestFinished, test } from "vitest"
import { launchOptions } from "../../scripts/chromium.js"
import { readPage } from "../../scripts/markdown.js"
import { scratchFolder, succeed, writeFiles } from "../support.js"

const root = scratchFolder()
const pages = ["docs/recipes/worker.md", "tests/docs/sequels/worker.md"]
const blocks = pages.flatMap((path) => readPage(path).blocks)
writeFiles(root, {
  ...Object.fromEntries(blocks.map(({ file, lines }) => [file, lines.join("\n")])),
  "package.json": { type: "module" },
  "index.html": '<!doctype html><script type="module" src="./main.js"></script>',
})
afterAll(() => rmSync(root, { recursive: true }))

test("a worker moves the ship in Node", async () => {
  expect(await succeed(process.execPath, ["node.js"], { cwd: root })).toBe("2\n")
})

test.each([
  ["moves the ship, with the recipe's headers", undefined, /^2$/],
  ["is told of the headers, without them", false, /Cross-Origin-Opener-Policy/],
])("a page %s", async (_, configFile, outcome) => {
  const options = { root, configFile, logLevel: "error", cacheDir: join(root, ".vite") }
  const server = await createServer({ ...options, server: { host: "127.0.0.1", port: 0 } })
  onTestFinished(() => server.close())
  await server.listen()
  const browser = await chromium.launch(launchOptions())
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const said = new Promise((resolve) => {
    page.on("console", (message) => message.type() === "log" && resolve(message.text()))
    page.on("pageerror", (error) => resolve(error.message))
  })
  await page.goto(server.resolvedUrls.local[0])
  expect(await said).toMatch(outcome)
})
