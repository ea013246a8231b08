export * from "./arguments.js"
export { attempt, messageOf, rethrow } from "./failures.js"
export { addHold } from "./holds.js"
export { hint, suggest } from "./suggest.js"
