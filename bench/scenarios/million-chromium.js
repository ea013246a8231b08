import { ratios as all } from "./million.js"

export * from "./million.js"

export const inBrowser = true
// A page cannot ask for a collection, so it cannot weigh its heap.
export const ratios = all.filter(({ unit }) => unit !== "bytes an entity")
