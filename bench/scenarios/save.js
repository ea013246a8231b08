import { restoreCase, saveCase } from "../harness/save-cases.js"

export const title = "save 100,000 entities to text, and restore them"

const timing = { warmUp: 300, duration: 900 }

export const cases = {
  snapshot: () => saveCase("troupe", 100_000, timing),
  "JSON.stringify": () => saveCase("plain", 100_000, timing),
  restore: () => restoreCase("troupe", 100_000, timing),
  "JSON.parse and add": () => restoreCase("plain", 100_000, timing),
}
export const ratios = [
  { of: "snapshot", to: "JSON.stringify", atMost: 3 },
  { of: "restore", to: "JSON.parse and add", atMost: 3 },
]
