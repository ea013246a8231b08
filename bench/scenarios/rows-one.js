import { swapRows } from "../harness/lists.js"

export const title = "10,000 r3f rows; one entity is removed and one added each frame"
export const inBrowser = true

const work = { size: 10_000, swaps: 1 }

export const cases = {
  troupe: () => swapRows("troupe", work),
  koota: () => swapRows("koota", work),
  miniplex: () => swapRows("miniplex", work),
  "troupe-1000-rows": () => swapRows("troupe", { ...work, size: 1000 }),
  "troupe-after-200000-spawns": () => swapRows("troupe", { ...work, after: 200_000 }),
}

export const ratios = [
  { of: "koota", to: "troupe", atLeast: 10 },
  { of: "miniplex", to: "troupe" },
  { of: "troupe", to: "troupe-1000-rows", atMost: 3 },
  { of: "troupe-after-200000-spawns", to: "troupe" },
]
