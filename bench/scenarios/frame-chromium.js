import { playFrame } from "../harness/frame-rules.js"
import { speedUps } from "../harness/kernel-cases.js"
import { perLibrary } from "../harness/measure.js"

export const title = "10,000 entities in 28 queries; 2% respawn and 2% catch fire each frame"
export const inBrowser = true

export const cases = perLibrary(
  ["troupe", "troupe-columns", "miniplex", "koota", "koota-stores", "bitecs", "array"],
  playFrame,
)
export const ratios = [...speedUps(cases), { of: "bitecs", to: "troupe-columns" }]
