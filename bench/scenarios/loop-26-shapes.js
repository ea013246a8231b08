import { loopCases, speedUps } from "../harness/kernel-cases.js"

export const title = "one loop over 2,600 entities of 26 shapes"
export const maxRounds = 3

const shapes = Array.from({ length: 26 }, (_, i) => [`tag${i}`, "data"])

export const cases = loopCases("fragmented", shapes, 100, 2600)
export const ratios = speedUps(cases)
