import { playSwarm } from "../harness/swarm.js"

export const title = "5,000 groups that follow entities which move and turn"
export const inBrowser = true

const work = { size: 5000, replaced: 0 }

export const cases = {
  troupe: () => playSwarm("entityView", work),
  "hand-written": () => playSwarm("groups", work),
  "troupe-smoothed": () => playSwarm("entityView", { ...work, fixedStep: 1 / 59 }),
}

// A view reads any form of pose, and the loop knows its one form, so the loop is the least it can take.
export const ratios = [
  { of: "hand-written", to: "troupe" },
  { of: "hand-written", to: "troupe-smoothed" },
]
