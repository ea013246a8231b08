import { playFrame } from "../harness/frame-rules.js"
import { perLibrary } from "../harness/measure.js"

export const title = "10,000 entities in 28 queries; 2% respawn and 2% catch fire each frame"

// Troupe's own cases are neighbours, since their ratios are the ones that noise moves most.
export const cases = {
  ...perLibrary(["koota", "koota-stores", "miniplex", "troupe-queue", "troupe"], playFrame),
  "troupe-idle-queries": async () =>
    playFrame(await import("../adapters/troupe.js"), { idleQueries: 1000 }),
  ...perLibrary(["troupe-columns", "bitecs", "array"], playFrame),
}

export const ratios = [
  { of: "miniplex", to: "troupe", atLeast: 8 },
  { of: "koota", to: "troupe" },
  { of: "koota-stores", to: "troupe", atLeast: 4 },
  { of: "bitecs", to: "troupe", atLeast: 1.5 },
  { of: "bitecs", to: "troupe-columns" },
  { of: "array", to: "troupe" },
  { of: "troupe", to: "troupe-queue", atLeast: 0.7 },
  { of: "troupe", to: "troupe-idle-queries", atLeast: 0.9 },
]
