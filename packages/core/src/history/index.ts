export { createHistory } from "./create-history.js"
export type { Checkpoint, History, HistoryOptions } from "./types.js"
