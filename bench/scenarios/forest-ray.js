import { castIntoForest } from "../harness/forest.js"

export const title = "A ray into 100,000 still trees"
export const inBrowser = true

export const cases = {
  troupe: () => castIntoForest("troupe"),
  "three.ez": () => castIntoForest("peer"),
  three: () => castIntoForest("byHand"),
}

export const ratios = [
  { of: "three", to: "troupe", atLeast: 35 },
  { of: "troupe", to: "three.ez" },
]
