import { loopCases, speedUps } from "../harness/kernel-cases.js"

export const title = "three loops over 4,000 entities of four shapes"

const shapes = ["ab", "abc", "abcd", "abce"].map((names) => names.split(""))

export const cases = loopCases("mixed", shapes, 1000, 6000)
export const ratios = speedUps(cases, { miniplex: 1.8 })
