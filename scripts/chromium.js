// Finds a Chromium for playwright-core, which downloads none.
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
]

export function launchOptions() {
  const { CHROMIUM_PATH, PATH = "" } = process.env
  const candidates = CHROMIUM_PATH
    ? [CHROMIUM_PATH]
    : PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  const executablePath = candidates.find((path) => existsSync(path))
  if (!executablePath) {
    throw new Error(
      `Found no Chromium ${CHROMIUM_PATH ? `at ${CHROMIUM_PATH}` : "on PATH"}. Install one ` +
        "(on Debian: apt-get install chromium), or set CHROMIUM_PATH to Chrome or Chromium.",
    )
  }
  return {
    executablePath,
    args: [
      "--use-angle=swiftshader",
      "--enable-unsafe-swiftshader",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--no-first-run",
    ],
  }
}
