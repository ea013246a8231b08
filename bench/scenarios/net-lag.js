import { replicate } from "../harness/net/cases.js"

export const title = "a host's tick of 10,000 entities, with half a second of lag compensation"

const weigh = true
const lagCompensation = 0.5

export const cases = {
  moving: () => replicate("troupe", { weigh }),
  "moving-compensated": () => replicate("troupe", { weigh, lagCompensation }),
  still: () => replicate("troupe", { weigh, every: 100 }),
  "still-compensated": () => replicate("troupe", { weigh, every: 100, lagCompensation }),
}

export const ratios = ["moving", "still"].flatMap((name) => [
  { of: `${name}-compensated`, to: name, unit: "encode ms", atMost: 1.2 },
  { of: `${name}-compensated`, to: name, unit: "buffers MB" },
])
