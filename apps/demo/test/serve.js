// Starts the built server, as `npm run serve` does, until the test ends.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { createServer } from "node:net"
import { fileURLToPath } from "node:url"

const MAIN = fileURLToPath(new URL("../dist/server/main.js", import.meta.url))

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1")
  await once(probe, "listening")
  const { port } = probe.address()
  await new Promise((resolve) => probe.close(resolve))
  return port
}

/** Resolves when it listens, and rejects with what it printed if it ends first. */
export function serve({ onTestFinished }, args = ["--port", "0"], env = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], { env })
  const server = { url: "", errors: "", kill: () => void child.kill("SIGKILL") }
  onTestFinished(server.kill)
  child.stderr.on("data", (text) => (server.errors += text))
  return new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => {
      server.url ||= /http:\S+/.exec(text)?.[0] ?? ""
      if (server.url) resolve(server)
    })
    child.once("close", () => reject(new Error(server.errors)))
  })
}
