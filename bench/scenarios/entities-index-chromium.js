export * from "./entities-index.js"

export const inBrowser = true
