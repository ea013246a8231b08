import { taps } from "../harness/combat/cases.js"

export const title =
  "1,000 taps through 20 stalls and a reconnection, at 150 ms with 20 ms of jitter"
// Nothing here is timed, so every round gives the same figures.
export const maxRounds = 1

export const cases = { troupe: () => taps("troupe"), colyseus: () => taps("colyseus") }

export const ratios = [
  { of: "troupe", to: "colyseus", unit: "once or lost in the drop", atLeast: 1 },
]
