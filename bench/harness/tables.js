import { round, verdict } from "./report.js"

const INTRODUCTION = `# Benchmark results

\`npm run bench -- --publish\` writes this file. [The README](README.md) has the method. Each row
divides the figure of case A by that of case B, and gives the median and the range over the rounds.
The targets are the project's own, and are set for Node 20, or for Chromium where only that runs.`

/** The results as Markdown: a table for each scenario, with the runtimes one after another. */
export function writeTables(machine, results) {
  const names = [...new Set(results.map(({ name }) => name))]
  const sections = names.map((name) => {
    const runs = results.filter((result) => result.name === name)
    const { title } = runs[0]
    const head = ["Runtime", "A", "B", "Unit", "A ÷ B (range)", "Target"]
    const rows = table([head, ...runs.flatMap(rowsOf)])
    return `## ${name}\n\n${title[0].toUpperCase()}${title.slice(1)}.\n\n${rows}`
  })
  return `${[INTRODUCTION, `Machine: ${machine}.`, ...sections].join("\n\n")}\n`
}

function rowsOf({ runtime, rounds, figures, ratios }) {
  return ratios.map((ratio) => {
    const { of, to, unit, median, low, high } = ratio
    return [
      runtime,
      `${of}: ${round(figures[of][unit])}`,
      `${to}: ${round(figures[to][unit])}`,
      unit,
      `**${round(median)}** (${rounds === 1 ? "one round" : `${round(low)}–${round(high)}`})`,
      verdict(ratio).replace("MISSED", "**missed**"),
    ]
  })
}

/** Padded as the formatter would pad it. */
export function table([head, ...rows]) {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...rows].map((row) => row[i].length)))
  const rule = widths.map((width) => "-".repeat(width))
  const line = (row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`
  return [head, rule, ...rows].map(line).join("\n")
}
