import { hitscan } from "../harness/combat/cases.js"

export const title = "50 shots at a target that walks and turns, at 150 ms with 20 ms of jitter"
// Nothing here is timed, so every round gives the same figures.
export const maxRounds = 1

export const cases = { troupe: () => hitscan("troupe"), colyseus: () => hitscan("colyseus") }

export const ratios = [
  { of: "troupe", to: "colyseus", unit: "hits", atLeast: 1 },
  { of: "troupe", to: "colyseus", unit: "mm mean error", atMost: 1 },
  { of: "troupe", to: "colyseus", unit: "mm worst error", atMost: 1 },
]
