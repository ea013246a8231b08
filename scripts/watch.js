// Builds the packages again whenever a source is saved. The games, and tests of other packages, load
// the built files.
import { spawn } from "node:child_process"
import { watch } from "node:fs"
import { inlineCss } from "./inline-css.js"

inlineCss("packages/react")
watch("packages/react/src", { recursive: true }, (_, path) => {
  if (path?.endsWith(".css")) inlineCss("packages/react")
})

const args = ["-b", "packages/react", "packages/net", "--watch", "--preserveWatchOutput"]
const tsc = spawn("tsc", args, { stdio: "inherit", shell: process.platform === "win32" })
tsc.on("exit", (status) => process.exit(status ?? 1))
