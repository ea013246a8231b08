// A `Recorder` takes a checkpoint: it walks the world, and has a `StateReader` give each object's state.
// The result is a `Moment`. A `Comparison` says how the world differs from one, which is all that
// `commit` needs, and `rewind` runs a `Pass` to put that right. Start with state.ts.
export { createHistory } from "./create-history.js"
export type { Checkpoint, History, HistoryOptions } from "./types.js"
