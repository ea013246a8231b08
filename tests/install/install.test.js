// Installs the packages into a new app outside the checkout, in the two ways of docs/install.md.
// It needs the npm registry, git and Chromium: npm run test:install
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, join } from "node:path"
import { pathToFileURL } from "node:url"
import { chromium } from "playwright-core"
import { preview } from "vite"
import { afterAll, expect, onTestFinished, test } from "vitest"
import { launchOptions } from "../../scripts/chromium.js"
import { pack, pnpm, root, succeed, testedVersions, writeFiles } from "../support.js"

const TIMEOUT = 600_000
const LIBRARIES = ["react", "react-dom", "three", "@react-three/fiber"]
const TOOLS = ["@types/react", "@types/react-dom", "@types/three", "typescript", "vite"]

const folder = mkdtempSync(join(tmpdir(), "troupe-install-"))
afterAll(() => rmSync(folder, { recursive: true }), TIMEOUT)

function newApp(name) {
  const app = join(folder, name)
  const dependencies = testedVersions([...LIBRARIES, ...TOOLS])
  const scripts = { build: "tsc && vite build" }
  cpSync(join(root, "tests/install/app"), app, { recursive: true })
  writeFiles(app, {
    "package.json": { name, private: true, type: "module", scripts, dependencies },
  })
  return app
}

/** A repository of the files as they are now, committed or not, with nothing built. */
async function newRepository() {
  const cwd = join(folder, "troupe")
  const isSource = (path) =>
    !/^(\.git|\.turbo|\.scratch|node_modules|dist|.*\.tsbuildinfo)$/.test(basename(path))
  cpSync(root, cwd, { recursive: true, filter: isSource })
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"]
  const git = (...args) => succeed("git", [...settings.flatMap((s) => ["-c", s]), ...args], { cwd })
  await git("init")
  await git("add", ".")
  await git("commit", "-m", "Snapshot")
  return `git+${pathToFileURL(cwd).href}#${(await git("rev-parse", "HEAD")).trim()}`
}

/** Runs in the page: the colours in the middle of the canvas's left and right halves. */
function colours() {
  const context = new OffscreenCanvas(200, 100).getContext("2d")
  context.drawImage(document.querySelector("canvas"), 0, 0, 200, 100)
  return [50, 150].map((x) => context.getImageData(x, 50, 1, 1).data.join())
}

async function buildAndPlay(app) {
  expect(existsSync(join(app, "node_modules/@colyseus"))).toBe(false)
  await succeed("npm", ["run", "build"], { cwd: app })
  const server = await preview({
    root: app,
    configFile: false,
    preview: { host: "127.0.0.1", port: 0 },
  })
  onTestFinished(() => server.close())
  const browser = await chromium.launch(launchOptions())
  onTestFinished(() => browser.close())

  const page = await browser.newPage()
  const errors = []
  page.on("pageerror", (error) => errors.push(error.message))
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()))
  await page.goto(server.resolvedUrls.local[0])

  const [GREEN, RED, NOTHING] = ["0,255,0,255", "255,0,0,255", "0,0,0,0"]
  const seen = async () => [
    ...(await page.evaluate(colours)),
    await page.textContent("output"),
    ...errors,
  ]
  await expect.poll(seen, { timeout: 60_000 }).toEqual([GREEN, RED, "1 rocks"])
  await page.click("canvas", { position: { x: 150, y: 50 } })
  await expect.poll(seen, { timeout: 60_000 }).toEqual([GREEN, NOTHING, "0 rocks"])
}

test(
  "an app that installs the tarballs with npm checks, builds and plays",
  { timeout: TIMEOUT },
  async () => {
    const app = newApp("from-tarballs")
    const tarballs = await pack(folder)
    await succeed("npm", ["install", "--no-audit", "--prefer-offline", ...tarballs], { cwd: app })
    await buildAndPlay(app)
  },
)

test(
  "an app that installs from a git URL with pnpm checks, builds and plays",
  { timeout: TIMEOUT },
  async () => {
    const app = newApp("from-git")
    const url = await newRepository()
    const sources = ["core", "react", "net"].map(
      (name) => `@troupe-ecs/${name}@${url}&path:/packages/${name}`,
    )
    const allowed = sources.map((source) => `  - "${source}"\n`).join("")
    writeFiles(app, { "pnpm-workspace.yaml": `onlyBuiltDependencies:\n${allowed}` })
    const { status, output } = await pnpm(["add", "--prefer-offline", ...sources], { cwd: app })
    expect(status, output).toBe(0)
    await buildAndPlay(app)
  },
)
