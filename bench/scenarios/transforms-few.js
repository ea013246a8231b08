import { treeCases } from "../harness/trees.js"

export const title = "10,000 entities in trees four deep, of which 1% move and turn"

export const cases = treeCases(100, { "": { turning: true } })

export const ratios = [{ of: "three", to: "troupe", atLeast: 1 }]
