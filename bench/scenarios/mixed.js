import { MIXED_RATIOS, mixedCases } from "../harness/mixed/rules.js"

export const title = "20,000 entities of 40 kinds in nine loops; 20 are replaced each frame"

export const cases = mixedCases()
export const ratios = MIXED_RATIOS
