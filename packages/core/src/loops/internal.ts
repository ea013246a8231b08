export { isColumnView } from "../values/column-view.js"
export { columnArraysOf } from "./columns-of.js"
