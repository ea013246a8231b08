import { changeCases, speedUps } from "../harness/kernel-cases.js"

export const title = "add a component to 1,000 entities and remove it"

export const cases = changeCases("toggle")
export const ratios = speedUps(cases, { bitecs: 2.5 })
