import { playForest } from "../harness/forest.js"

export const title = "100,000 still trees, about 320 in view, with no option"
export const inBrowser = true

const work = { uploads: true }

export const cases = {
  troupe: () => playForest("troupe", work),
  "troupe-columns": () => playForest("troupe", { ...work, inColumns: true }),
  "hand-written": () => playForest("byHand", work),
  "three.ez": () => playForest("peer", work),
}

export const ratios = [
  { of: "troupe", to: "hand-written", atMost: 1 },
  { of: "troupe", to: "hand-written", unit: "drawn", atMost: 0.03 },
  { of: "troupe", to: "hand-written", unit: "kB sent", atMost: 0 },
  { of: "troupe", to: "three.ez" },
]
