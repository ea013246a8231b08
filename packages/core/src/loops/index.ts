export { columnsOf } from "./columns-of.js"
export { createColumns } from "./create-columns.js"
export { pluck } from "./pluck.js"
export type { ColumnLayout, Columns, ColumnsOptions } from "./types.js"
