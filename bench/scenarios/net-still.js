import { replicate } from "../harness/net/cases.js"

export const title = "a tick in which 1% of 10,000 entities move"

export const cases = {
  troupe: () => replicate("troupe", { every: 100 }),
  "troupe-unpolled": () => replicate("troupe", { every: 100, poll: false }),
  "troupe-12-components": () => replicate("troupe", { every: 100, wide: true }),
  "troupe-all-moving": () => replicate("troupe"),
  colyseus: () => replicate("colyseus", { every: 100, quantized: true }),
  bitecs: () => replicate("bitecs", { every: 100, diff: true }),
}

export const ratios = [
  // Exactly in step is 0.01. The margin is for the header of a message.
  { of: "troupe", to: "troupe-all-moving", unit: "bytes a tick", atMost: 0.011 },
  // Colyseus is told of each write, and so is Troupe with `poll: false`. Otherwise Troupe compares
  // every entity, moving or not, as bitECS does.
  { of: "troupe", to: "colyseus", unit: "encode ms", atMost: 4 },
  { of: "troupe-unpolled", to: "colyseus", unit: "encode ms", atMost: 1 },
  // The components that an entity lacks cost it nothing.
  { of: "troupe-12-components", to: "troupe", unit: "encode ms", atMost: 1.3 },
  { of: "bitecs", to: "troupe", unit: "encode ms" },
]
