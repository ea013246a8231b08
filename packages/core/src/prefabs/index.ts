export type { Pool, Prefab, PrefabOf } from "./types.js"
