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
export * from "./history/index.js"
export * from "./levels/index.js"
export * from "./loops/index.js"
export type { Vector } from "./poses/index.js"
export * from "./prefabs/index.js"
export * from "./relations/index.js"
export * from "./resource/index.js"
export * from "./saves/index.js"
export * from "./schedule/index.js"
export * from "./schema/index.js"
export * from "./sorting/index.js"
export * from "./spatial/index.js"
export * from "./track/index.js"
export * from "./transforms/index.js"
