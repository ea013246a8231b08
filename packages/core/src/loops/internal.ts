export { isColumnView } from "./column-view.js"
export { columnArraysOf } from "./columns-of.js"
