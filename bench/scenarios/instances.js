import { playSwarm } from "../harness/swarm.js"

export const title = "50,000 instances that move and turn; 500 are replaced each frame"
export const inBrowser = true

const work = { size: 50_000, replaced: 500 }

export const cases = {
  troupe: () => playSwarm("instanced", work),
  "hand-written": () => playSwarm("setMatrixAt", work),
  "troupe-smoothed": () => playSwarm("instanced", { ...work, fixedStep: 1 / 59 }),
}

export const ratios = [
  { of: "hand-written", to: "troupe", atLeast: 1 },
  { of: "hand-written", to: "troupe-smoothed" },
]
