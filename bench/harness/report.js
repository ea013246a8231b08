import { median } from "./measure.js"

/**
 * A scenario exports `title`, `cases` and `ratios`. A case returns figures such as `{ ms }`. A ratio
 * divides the figure `of` one case by that of another (`to`) in the same round, and may have a
 * target: `atLeast` or `atMost`. A slow scenario may export `maxRounds`, and one for the browser
 * `inBrowser`.
 */
export function summarize({ title, ratios }, samples) {
  const figures = Object.entries(samples).map(([key, rounds]) => [
    key,
    Object.fromEntries(Object.keys(rounds[0]).map((u) => [u, median(rounds.map((r) => r[u]))])),
  ])
  return {
    title,
    figures: Object.fromEntries(figures),
    ratios: ratios.map(({ unit = "ms", ...ratio }) => {
      const rounds = samples[ratio.of].map((of, i) => of[unit] / samples[ratio.to][i][unit])
      const [low, high] = [Math.min(...rounds), Math.max(...rounds)]
      return { ...ratio, unit, median: median(rounds), low, high }
    }),
  }
}

export function round(value) {
  return Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 6 })
}

export function verdict({ median: value, atLeast, atMost }) {
  if (atLeast !== undefined) return `at least ${atLeast}: ${value >= atLeast ? "met" : "MISSED"}`
  if (atMost !== undefined) return `at most ${atMost}: ${value <= atMost ? "met" : "MISSED"}`
  return ""
}

/** Whether every round missed the target, which the machine's noise does not explain. */
export function isClearMiss({ low, high, atLeast = -Infinity, atMost = Infinity }) {
  return high < atLeast || low > atMost
}

export function printScenario({ name, title, runtime, figures, ratios }) {
  console.log(`\n${name}: ${title} (${runtime})`)
  for (const [key, units] of Object.entries(figures)) {
    const text = Object.entries(units).map(([unit, value]) => `${round(value)} ${unit}`)
    console.log(`  ${key.padEnd(32)}${text.join(", ")}`)
  }
  for (const ratio of ratios) {
    const label = `${ratio.of} / ${ratio.to} (${ratio.unit})`
    const spread = `${round(ratio.median)}× (${round(ratio.low)}–${round(ratio.high)})`
    console.log(`  ${label.padEnd(56)}${spread.padEnd(26)}${verdict(ratio)}`)
  }
}
