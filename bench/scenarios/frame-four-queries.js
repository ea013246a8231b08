import { playFrame } from "../harness/frame-rules.js"
import { speedUps } from "../harness/kernel-cases.js"
import { perLibrary } from "../harness/measure.js"

export const title = "10,000 entities in 4 queries; 2% respawn and 2% catch fire each frame"

// Only the queries that the systems read. The other 24 of `frame` favour the cheapest upkeep.
export const cases = perLibrary(
  ["miniplex", "koota-stores", "troupe", "troupe-columns", "bitecs"],
  (adapter) => playFrame(adapter, { tags: [] }),
)
export const ratios = [...speedUps(cases), { of: "bitecs", to: "troupe-columns" }]
