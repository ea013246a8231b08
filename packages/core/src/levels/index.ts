export { createLevel } from "./create-level.js"
export type { AssetLoader, Level, LevelOptions, LevelState } from "./types.js"
