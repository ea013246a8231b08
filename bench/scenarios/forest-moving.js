import { playForest } from "../harness/forest.js"

export const title = "100,000 instances that all move, a twentieth in view"
export const inBrowser = true

const work = { moves: true, height: 160, uploads: true }

export const cases = {
  troupe: () => playForest("troupe", work),
  "troupe-columns": () => playForest("troupe", { ...work, inColumns: true }),
  "hand-written": () => playForest("byHand", work),
  "three.ez": () => playForest("peer", work),
}

export const ratios = [
  { of: "troupe", to: "three.ez", atMost: 1 },
  { of: "troupe", to: "hand-written" },
  { of: "troupe", to: "hand-written", unit: "drawn", atMost: 0.1 },
]
