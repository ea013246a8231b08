import { changeCases, speedUps } from "../harness/kernel-cases.js"

export const title = "spawn 1,000 entities and remove them"

export const cases = changeCases("spawn")
export const ratios = speedUps(cases)
