import { mixedCases } from "../harness/mixed/rules.js"

export const title = "the mixed frame with fewer and more entities, and fewer and more kinds"
export const maxRounds = 3

const WAYS = ["miniplex", "koota", "troupe-pluck", "troupe-columns", "bitecs"]
const MIXES = {
  " 5,000 of 12": { count: 5000, kinds: 12 },
  " 60,000 of 100": { count: 60_000, kinds: 100 },
}

export const cases = Object.assign(
  {},
  ...Object.entries(MIXES).map(([mix, options]) => mixedCases(options, WAYS, mix)),
)
export const ratios = Object.keys(MIXES).flatMap((mix) => [
  { of: `bitecs${mix}`, to: `troupe-columns${mix}` },
  { of: `miniplex${mix}`, to: `troupe-pluck${mix}` },
  { of: `koota${mix}`, to: `troupe-pluck${mix}` },
])
