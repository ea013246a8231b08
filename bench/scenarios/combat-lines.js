import { lines } from "../harness/combat/cases.js"

export const title = "a game's own code for movement, a hitscan and a grenade"
// Nothing here is timed, so every round gives the same figures.
export const maxRounds = 1

export const cases = { troupe: () => lines("troupe"), colyseus: () => lines("colyseus") }

export const ratios = [
  { of: "troupe", to: "colyseus", unit: "lines", atMost: 0.5 },
  { of: "troupe", to: "colyseus", unit: "with views" },
]
