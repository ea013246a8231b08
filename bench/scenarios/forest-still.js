import { playForest } from "../harness/forest.js"

export const title = "100,000 still trees, about 320 in view, with no option"
export const inBrowser = true

export const cases = {
  troupe: () => playForest("troupe"),
  "troupe-columns": () => playForest("troupe", { inColumns: true }),
  "hand-written": () => playForest("byHand"),
  "three.ez": () => playForest("peer"),
}

export const ratios = [
  { of: "troupe", to: "hand-written", atMost: 1 },
  { of: "troupe", to: "hand-written", unit: "drawn", atMost: 0.03 },
  { of: "troupe", to: "hand-written", unit: "kB sent", atMost: 0 },
  { of: "troupe", to: "three.ez" },
]
