export { copy } from "./copy.js"
export { equal } from "./equal.js"
export { KnownEntities } from "./known-entities.js"
export type { ValueRules } from "./rules.js"
