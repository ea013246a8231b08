export { sortBy, type SortedList } from "./sort-by.js"
