import { loopCases, speedUps } from "../harness/kernel-cases.js"

export const title = "five loops over 1,000 entities of one shape"

export const cases = loopCases("packed", [["a", "b", "c", "d", "e"]], 1000, 5000)
export const ratios = speedUps(cases, { miniplex: 2 })
