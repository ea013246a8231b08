import { changeScores } from "../harness/sorted-rows.js"

export const title = "10,000 sorted r3f rows; one key changes each frame"
export const inBrowser = true

const near = { size: 10_000, reach: 20, steps: 120 }
const far = { size: 10_000, reach: 2000, steps: 30 }

export const cases = {
  troupe: () => changeScores("sortBy", near),
  "sort-again": () => changeScores("sort-again", near),
  "move-one-element": () => changeScores("move-one", near),
  "troupe-far": () => changeScores("sortBy", far),
  "sort-again-far": () => changeScores("sort-again", far),
}

// React visits every sibling to move one, so "move-one-element" is the least that a list can take.
export const ratios = [
  { of: "sort-again", to: "troupe" },
  { of: "troupe", to: "move-one-element" },
  { of: "sort-again-far", to: "troupe-far" },
]
