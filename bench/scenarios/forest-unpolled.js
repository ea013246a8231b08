import { playForest } from "../harness/forest.js"

export const title =
  "100,000 still trees with poll={false}, about 320 in view of a camera that rests or pans"
export const inBrowser = true

export const cases = {
  troupe: () => playForest("troupe", { poll: false }),
  "three.ez": () => playForest("peer"),
  "troupe-panning": () => playForest("troupe", { poll: false, pans: true }),
  "three.ez-panning": () => playForest("peer", { pans: true }),
}

export const ratios = [
  { of: "troupe", to: "three.ez", atMost: 2 },
  { of: "troupe-panning", to: "three.ez-panning", atMost: 2 },
]
