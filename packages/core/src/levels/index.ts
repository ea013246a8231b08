export { createLevel } from "./create-level.js"
export type {
  AssetLoader,
  Level,
  LevelDocument,
  LevelMarks,
  LevelOptions,
  LevelState,
  ReloadOptions,
} from "./types.js"
