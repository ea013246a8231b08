export * from "./frame-four-queries.js"

export const inBrowser = true
