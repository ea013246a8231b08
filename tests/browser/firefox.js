// Starts Firefox, which draws WebGL on Linux only when it has an X server.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { launch } from "puppeteer-core"
import { onTestFinished } from "vitest"

function findFirefox() {
  const { FIREFOX_PATH, PATH = "" } = process.env
  const names = ["firefox-esr", "firefox", "firefox.exe"]
  const candidates = FIREFOX_PATH
    ? [FIREFOX_PATH]
    : PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
  const path = candidates.find((candidate) => existsSync(candidate))
  if (path) return path
  throw new Error(
    "Found no Firefox. Set FIREFOX_PATH, or on Debian: " +
      "apt-get install firefox-esr xvfb libgl1-mesa-dri libegl1 libgl1 libpci3",
  )
}

/** Resolves to the name of a new display, which ends with the test. */
async function startDisplay() {
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  })
  onTestFinished(() => void server.kill())
  await once(server, "spawn")
  const [number] = await once(server.stdout, "data")
  return `:${String(number).trim()}`
}

/** Resolves to a page in a Firefox that closes with the test. */
export async function openFirefox() {
  const executablePath = findFirefox()
  const display = process.platform === "linux" ? { DISPLAY: await startDisplay() } : {}
  const browser = await launch({
    browser: "firefox",
    executablePath,
    headless: false,
    env: { ...process.env, ...display },
    defaultViewport: { width: 640, height: 400 },
    extraPrefsFirefox: { "webgl.force-enabled": true },
  })
  onTestFinished(() => browser.close())
  return browser.newPage()
}
