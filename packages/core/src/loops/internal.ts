// All that the other folders and packages ask of columns.
export { isColumnView } from "../values/column-views.js"
export { bucketColumns, columnOf, reclaimRows } from "./columns-of.js"
export { ColumnLogs, type ColumnsImage } from "./column-log.js"
export * from "./entity-views.js"
