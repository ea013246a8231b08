// Runs the pinned pnpm through npx, so that a checkout needs only Node and npm.
import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"

const root = new URL("..", import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"))

const { status, error } = spawnSync(
  "npx",
  ["-y", "--prefer-offline", packageManager, ...process.argv.slice(2)],
  {
    cwd: root,
    stdio: "inherit",
    shell: process.platform === "win32",
    // turbo.json hashes TROUPE_NODE, so that a pass on one version of Node is none on another.
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TROUPE_NODE: process.version },
  },
)
if (error) throw error
process.exit(status ?? 1)
