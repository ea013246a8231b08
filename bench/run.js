// Usage: npm run bench -- [scenario…] [--rounds 5] [--node path/to/node]… [--json file] [--publish]
import { readdirSync, writeFileSync } from "node:fs"
import { cpus } from "node:os"
import { parseArgs } from "node:util"
import { openChromium } from "./harness/chromium.js"
import { openNode } from "./harness/node.js"
import { publish } from "./harness/publish.js"
import { isClearMiss, printScenario, summarize } from "./harness/report.js"

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    node: { type: "string", multiple: true, default: [process.execPath] },
    json: { type: "string" },
    publish: { type: "boolean", default: false },
  },
})

function refuse(message) {
  console.error(message)
  process.exit(1)
}

const known = readdirSync(new URL("scenarios", import.meta.url)).map((file) => file.slice(0, -3))
const unknown = positionals.filter((name) => !known.includes(name))
if (unknown.length > 0) {
  refuse(`No scenario is named ${unknown.join(", ")}. Choose from: ${known.join(", ")}.`)
}
if (!/^[1-9]\d*$/.test(values.rounds)) refuse("--rounds takes a whole number above 0.")

async function measure(name, scenario, node) {
  const runtime = scenario.inBrowser ? await openChromium(name) : openNode(name, node)
  try {
    const rounds = Math.min(Number(values.rounds), scenario.maxRounds ?? Infinity)
    const samples = Object.fromEntries(Object.keys(scenario.cases).map((key) => [key, []]))
    // Interleaved, so that a slow minute of the machine falls on every case alike.
    for (let round = 0; round < rounds; round++) {
      for (const key of Object.keys(samples)) samples[key].push(await runtime.measure(key))
    }
    return { name, runtime: runtime.name, rounds, ...summarize(scenario, samples) }
  } finally {
    await runtime.close()
  }
}

const machine = `${cpus().length} × ${cpus()[0].model}`
const results = []
console.log(machine)

for (const name of positionals.length > 0 ? positionals : known.toSorted()) {
  try {
    const scenario = await import(`./scenarios/${name}.js`)
    for (const node of scenario.inBrowser ? [undefined] : values.node) {
      const result = await measure(name, scenario, node)
      printScenario(result)
      results.push(result)
      // After each scenario, so that a run which is cut short keeps what it has measured.
      if (values.json)
        writeFileSync(values.json, `${JSON.stringify({ machine, results }, null, 2)}\n`)
      if (values.publish) publish({ machine, results })
    }
  } catch (error) {
    console.error(`\n${name} failed:`, error)
    process.exitCode = 1
  }
}

for (const { name, runtime, ratios } of results) {
  for (const { of, to, unit } of ratios.filter(isClearMiss)) {
    console.error(`Missed in every round: ${name} on ${runtime}, ${of} / ${to} (${unit})`)
    process.exitCode = 1
  }
}
