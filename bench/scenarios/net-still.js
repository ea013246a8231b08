import { replicate } from "../harness/net/cases.js"

export const title = "a tick in which 1% of 10,000 entities move"

export const cases = {
  troupe: () => replicate("troupe", { every: 100 }),
  "troupe-all-moving": () => replicate("troupe"),
  colyseus: () => replicate("colyseus", { every: 100 }),
  bitecs: () => replicate("bitecs", { every: 100, diff: true }),
}

export const ratios = [
  // Exactly in step is 0.01. The margin is for the header of a message.
  { of: "troupe", to: "troupe-all-moving", unit: "bytes a tick", atMost: 0.011 },
  // Colyseus is told of each write. Troupe and bitECS compare every entity, moving or not.
  { of: "colyseus", to: "troupe", unit: "encode ms" },
  { of: "bitecs", to: "troupe", unit: "encode ms" },
]
