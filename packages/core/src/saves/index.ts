export type { Save, SavedEntity } from "./format.js"
export type { SaveOptions } from "./options.js"
export { restore } from "./restore.js"
export { snapshot } from "./snapshot.js"
