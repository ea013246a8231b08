import { treeCases } from "../harness/trees.js"

export const title = "10,000 entities in trees four deep, all moving"

export const cases = treeCases(1, {
  "": {},
  "-turning": { turning: true },
  "-uneven-scales": { uneven: true },
})

export const ratios = [
  { of: "three", to: "troupe", atLeast: 2 },
  { of: "three-turning", to: "troupe-turning", atLeast: 2 },
  { of: "three-uneven-scales", to: "troupe-uneven-scales" },
]
