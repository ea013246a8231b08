import { execFile } from "node:child_process"
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { root } from "../scripts/markdown.js"

export { root }

/** Resolves to the exit status and all that was printed, whether the command fails or not. */
export function run(command, args, options) {
  const env = { ...process.env, NO_COLOR: "1", ...options?.env }
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: 2 ** 26, ...options, env }, (error, stdout, stderr) => {
      const output = stdout + stderr
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, output })
    })
  })
}

/** Runs the `tsc` of `typescript`, or of another compiler that this package installs. */
export function tsc(args, { compiler = "typescript", cwd = root } = {}) {
  const program = join(root, "tests/node_modules", compiler, "bin/tsc")
  return run(process.execPath, [program, "--pretty", "false", ...args], { cwd })
}

/** A new folder from which imports find this package's dependencies. The caller removes it. */
export function scratchFolder() {
  const parent = join(root, "tests/.scratch")
  mkdirSync(parent, { recursive: true })
  return mkdtempSync(join(parent, "run-"))
}

/** Writes `{ path: text }` under a folder. What is not text is written as JSON. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(
      join(folder, path),
      typeof content === "string" ? content : JSON.stringify(content, null, 2),
    )
  }
}
