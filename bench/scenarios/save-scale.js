import { restoreCase, saveCase } from "../harness/save-cases.js"

export const title = "the cost of a save for each entity, among a million and among 100,000"
export const maxRounds = 3

const once = { warmUp: 0, duration: 1000 }

export const cases = {
  "snapshot 1,000,000": () => saveCase("troupe", 1_000_000, once),
  "snapshot 100,000": () => saveCase("troupe", 100_000, once),
  "restore 1,000,000": () => restoreCase("troupe", 1_000_000, once),
  "restore 100,000": () => restoreCase("troupe", 100_000, once),
}
export const ratios = ["snapshot", "restore"].flatMap((step) =>
  ["µs an entity", "bytes an entity"].map((unit) => ({
    of: `${step} 1,000,000`,
    to: `${step} 100,000`,
    unit,
  })),
)
