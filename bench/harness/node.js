import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"

const worker = fileURLToPath(new URL("worker.js", import.meta.url))

/** Measures each case of a scenario in a process of its own. */
export function openNode(scenario, node) {
  const run = (...args) =>
    execFileSync(node, args, {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
      env: { ...process.env, NODE_ENV: "production" },
    })
  return {
    name: `Node ${run("--version").trim().slice(1)}`,
    measure: (key) =>
      JSON.parse(run("--expose-gc", "--max-old-space-size=8192", worker, scenario, key)),
    async close() {},
  }
}
