// Usage: npm run bench -- [scenario…] [--rounds 5] [--node path/to/node] [--json file]
import { readdirSync, writeFileSync } from "node:fs"
import { cpus } from "node:os"
import { parseArgs } from "node:util"
import { openChromium } from "./harness/chromium.js"
import { openNode } from "./harness/node.js"
import { printScenario, summarize } from "./harness/report.js"

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    node: { type: "string", default: process.execPath },
    json: { type: "string" },
  },
})

const known = readdirSync(new URL("scenarios", import.meta.url)).map((file) => file.slice(0, -3))
const unknown = positionals.filter((name) => !known.includes(name))
if (unknown.length > 0) {
  console.error(`No scenario is named ${unknown.join(", ")}. Choose from: ${known.join(", ")}.`)
  process.exit(1)
}

const machine = `${cpus().length} × ${cpus()[0].model}`
const results = []
console.log(machine)

for (const name of positionals.length > 0 ? positionals : known) {
  const scenario = await import(`./scenarios/${name}.js`)
  const runtime = scenario.inBrowser ? await openChromium(name) : openNode(name, values.node)
  try {
    const samples = Object.fromEntries(Object.keys(scenario.cases).map((key) => [key, []]))
    // Interleaved, so that a slow minute of the machine falls on every case alike.
    for (let round = 0; round < Number(values.rounds); round++) {
      for (const key of Object.keys(samples)) samples[key].push(await runtime.measure(key))
    }
    const result = { name, runtime: runtime.name, ...summarize(scenario, samples) }
    printScenario(result)
    results.push(result)
  } finally {
    await runtime.close()
  }
}

if (values.json) writeFileSync(values.json, `${JSON.stringify({ machine, results }, null, 2)}\n`)
