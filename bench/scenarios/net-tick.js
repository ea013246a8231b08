import { replicate } from "../harness/net/cases.js"

export const title = "encode a tick of 10,000 moving entities, to 0.01, and apply it"

export const cases = {
  troupe: () => replicate("troupe"),
  "troupe-columns": () => replicate("troupe", { columns: true }),
  colyseus: () => replicate("colyseus"),
  "colyseus-quantized": () => replicate("colyseus", { quantized: true }),
  bitecs: () => replicate("bitecs", { diff: false }),
}

export const ratios = [
  // Bytes are compared where both sides round to about 0.01. bitECS can only send floats.
  { of: "troupe", to: "colyseus-quantized", unit: "bytes each", atMost: 0.5 },
  { of: "troupe", to: "bitecs", unit: "bytes each" },
  { of: "colyseus", to: "troupe", unit: "encode ms", atLeast: 4 },
  { of: "colyseus", to: "troupe", unit: "apply ms", atLeast: 5 },
  { of: "colyseus", to: "troupe-columns", unit: "encode ms" },
  { of: "bitecs", to: "troupe", unit: "encode ms" },
  { of: "bitecs", to: "troupe", unit: "apply ms" },
]
