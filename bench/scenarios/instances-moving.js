import { playSwarm } from "../harness/swarm.js"

export const title = "50,000 instances that only move"
export const inBrowser = true

const work = { size: 50_000, replaced: 0, turns: "none" }

export const cases = {
  troupe: () => playSwarm("instanced", work),
  "hand-written": () => playSwarm("positionsFromObjects", work),
  "troupe-smoothed": () => playSwarm("instanced", { ...work, fixedStep: 1 / 60 }),
}

export const ratios = [
  { of: "troupe", to: "hand-written", atMost: 1 },
  { of: "troupe-smoothed", to: "hand-written" },
]
