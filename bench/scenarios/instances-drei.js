import { playSwarm } from "../harness/swarm.js"

export const title = "10,000 instances that move and turn; 500 are replaced each frame"
export const inBrowser = true

const work = { size: 10_000, replaced: 500 }

export const cases = {
  troupe: () => playSwarm("instanced", work),
  drei: () => playSwarm("drei", work),
}

export const ratios = [{ of: "drei", to: "troupe", atLeast: 5 }]
