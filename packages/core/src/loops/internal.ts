export { isColumnView } from "../values/column-view.js"
