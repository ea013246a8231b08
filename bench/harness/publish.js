import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { drawChart } from "./chart.js"
import { writeSummary } from "./summary.js"
import { writeTables } from "./tables.js"

const at = (path) => new URL(path, import.meta.url)
const RECORD = at("../results.json")
const TABLES = at("../RESULTS.md")
const PAGE = at("../../docs/performance.md")
const CHART = at("../../docs/frame.svg")
const [BEGIN, END] = ["<!-- results:begin -->", "<!-- results:end -->"]

/** A scenario on one major version of a runtime, such as "frame Node 20". */
const keyOf = ({ name, runtime }) => `${name} ${runtime.split(".")[0]}`

/**
 * Merges a run into the recorded results, and writes the docs' tables and chart from them. Results
 * from another machine, or for a scenario that is gone, are dropped.
 */
export function publish(run) {
  const old = existsSync(RECORD) ? JSON.parse(readFileSync(RECORD, "utf8")) : undefined
  const { machine } = run ?? old
  const merged = [...(old?.machine === machine ? old.results : []), ...(run?.results ?? [])]
  const results = [...new Map(merged.map((result) => [keyOf(result), result])).values()]
    .filter(({ name }) => existsSync(at(`../scenarios/${name}.js`)))
    .sort((a, b) => keyOf(a).localeCompare(keyOf(b), "en", { numeric: true }))

  const page = readFileSync(PAGE, "utf8")
  const [from, to] = [page.indexOf(BEGIN), page.indexOf(END)]
  if (from < 0 || to < from) throw new Error(`docs/performance.md needs ${BEGIN} and then ${END}.`)
  const summary = writeSummary(machine, results)
  writeFileSync(TABLES, writeTables(machine, results))
  writeFileSync(PAGE, `${page.slice(0, from)}${BEGIN}\n\n${summary}\n\n${page.slice(to)}`)

  const short = (_, value) => (typeof value === "number" ? Number(value.toPrecision(6)) : value)
  writeFileSync(RECORD, `${JSON.stringify({ machine, results }, short, 2)}\n`)
  const frames = ["mixed-chromium", "frame-chromium"].map((wanted) =>
    results.find(({ name }) => name === wanted),
  )
  if (frames.every(Boolean)) writeFileSync(CHART, drawChart(machine, frames))
}
