import { replicate } from "../harness/net/cases.js"

export const title =
  "encode a tick for 100 clients, which each see about 400 of 10,000 moving entities"

export const cases = {
  troupe: () => replicate("troupe", { views: 100 }),
  colyseus: () => replicate("colyseus", { views: 100, quantized: true }),
}

export const ratios = [
  { of: "colyseus", to: "troupe", unit: "encode ms", atLeast: 10 },
  { of: "troupe", to: "colyseus", unit: "bytes each" },
]
