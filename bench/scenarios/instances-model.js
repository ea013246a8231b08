import { playSwarm } from "../harness/swarm.js"

export const title = "10,000 instances of a three-mesh model that move and turn"
export const inBrowser = true

const work = { size: 10_000, replaced: 0 }

export const cases = {
  troupe: () => playSwarm("instancedModel", work),
  drei: () => playSwarm("dreiModel", work),
}

export const ratios = [
  { of: "drei", to: "troupe", atLeast: 20 },
  { of: "troupe", to: "drei", unit: "calls", atMost: 1 },
]
