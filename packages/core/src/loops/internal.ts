// All that the other folders and packages ask of columns. The history also keeps a `column-log.ts`.
export { isColumnView } from "../values/column-views.js"
export { bucketColumns, columnOf, reclaimingRows } from "./columns-of.js"
