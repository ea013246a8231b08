import { swapRows } from "../harness/lists.js"

export const title = "10,000 r3f rows; fifty entities are removed and fifty added each frame"
export const inBrowser = true

const work = { size: 10_000, swaps: 50 }

export const cases = {
  troupe: () => swapRows("troupe", work),
  koota: () => swapRows("koota", work),
  miniplex: () => swapRows("miniplex", work),
}

export const ratios = [
  { of: "koota", to: "troupe", atLeast: 2 },
  { of: "miniplex", to: "troupe" },
]
