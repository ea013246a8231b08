import { mountRows } from "../harness/lists.js"

export const title = "The first mount of 10,000 r3f rows"
export const inBrowser = true

export const cases = {
  troupe: () => mountRows("troupe", 10_000),
  koota: () => mountRows("koota", 10_000),
  miniplex: () => mountRows("miniplex", 10_000),
}

// Each of Troupe's rows also provides its entity, which costs React two more fibers.
export const ratios = [
  { of: "troupe", to: "koota" },
  { of: "troupe", to: "miniplex" },
]
