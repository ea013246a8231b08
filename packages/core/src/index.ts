export * from "./content.js"
export * from "./frame.js"
export * from "./kernel/index.js"
