import { playSwarm } from "../harness/swarm.js"

export const title = "100,000 instances from columns that only move"
export const inBrowser = true

const work = { size: 100_000, replaced: 0, turns: "none", inColumns: true }

export const cases = {
  troupe: () => playSwarm("instanced", work),
  "hand-written": () => playSwarm("positionsFromColumns", work),
  "troupe-smoothed": () => playSwarm("instanced", { ...work, fixedStep: 1 / 60 }),
}

export const ratios = [
  { of: "troupe", to: "hand-written", atMost: 1 },
  { of: "troupe-smoothed", to: "hand-written", atMost: 1.5 },
]
