// Usage: node bench/publish.js [file…]
// Redraws the chart and the tables of the docs, with the results that `--json` wrote to these files.
import { readFileSync } from "node:fs"
import { publish } from "./harness/publish.js"

const files = process.argv.slice(2)
if (files.length === 0) publish()
for (const file of files) publish(JSON.parse(readFileSync(file, "utf8")))
