export {
  type AddOptions,
  Bucket,
  type ComponentName,
  type ComponentValue,
  type ErrorCode,
  type Groups,
  type Patch,
  type PollOptions,
  Query,
  type QueryConditions,
  type QueryInfo,
  Queue,
  type ReadonlySignal,
  Signal,
  type Strict,
  TroupeError,
  type With,
  type Without,
  World,
} from "./kernel/index.js"
export { createLevel } from "./levels/create-level.js"
export type { AssetLoader, Level, LevelOptions, LevelState } from "./levels/types.js"
export type { Pool, Prefab, PrefabOf } from "./prefabs/types.js"
export { defineRelation, type Relation, type RelationOptions } from "./relations/relation.js"
export { type Resource, resource } from "./resource/resource.js"
export type { Save, SavedEntity } from "./saves/format.js"
export type { SaveOptions } from "./saves/options.js"
export { restore } from "./saves/restore.js"
export { snapshot } from "./saves/snapshot.js"
export { createSchedule } from "./schedule/create-schedule.js"
export type {
  Frame,
  Phase,
  Schedule,
  ScheduleOptions,
  System,
  SystemOptions,
  SystemTiming,
} from "./schedule/types.js"
export { createSchema, type Schema, type SchemaOptions } from "./schema/schema.js"
export type { ComponentDefinition, ComponentDefinitions } from "./schema/types.js"
export type { Point } from "./spatial/grid.js"
export { type SpatialIndex, spatialIndex } from "./spatial/spatial-index.js"
export { track, type Tracker } from "./track/track.js"
