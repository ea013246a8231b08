export * from "./mixed.js"

export const inBrowser = true
