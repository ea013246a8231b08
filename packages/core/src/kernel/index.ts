export { Bucket, type Groups, Query } from "./queries/bucket.js"
export type { QueryConditions } from "./queries/conditions.js"
export { type ErrorCode, TroupeError } from "./base/errors.js"
export type { AddOptions, PollOptions } from "./base/options.js"
export { Queue } from "./mutation/queue.js"
export { type ReadonlySignal, Signal } from "./events/signal.js"
export type { ComponentName, ComponentValue, Patch, Strict, With, Without } from "./base/types.js"
export { type QueryInfo, World } from "./world.js"

// For the toolkit, and not for users.
export { DEVELOPMENT } from "./base/development.js"
export * from "./seams.js"
export { type Command, isQueuedToJoin, queuedCommands, requeue } from "./mutation/queue.js"
export { Stamp } from "./base/stamp.js"
export { expectBack, isFormerEntity, rememberFormerEntities } from "./mutation/former.js"
export { ensure } from "./base/cache.js"
export {
  describe,
  expectEntity,
  expectFunction,
  expectIterable,
  isObject,
  runaway,
  throwAll,
  wrong,
} from "./base/errors.js"

// For loops/ and history/, which read the kernel's own storage.
export { nodeOf } from "./queries/node-of.js"
export { isHeard } from "./queries/is-heard.js"
export { type Data, type Key, read, toKey, write } from "./base/properties.js"
export {
  type EntityRecord,
  type EntityTable,
  isEnabled,
  search,
  widen,
} from "./storage/entity-table.js"
export type { WriteHook } from "./storage/shapes.js"
export { LAST, lowest, type SlotSet, SPAN } from "./storage/slot-set.js"

// For lists and queries that the toolkit derives from a bucket.
export { pollOption } from "./base/options.js"
export { follow, type Follower } from "./queries/follow.js"
export { MultiGroupIndex } from "./queries/multi-group-index.js"
export { readOnly } from "./queries/read-only.js"
export { currentTurn, endTurn, refreshDerived, refreshEntity } from "./queries/refresh.js"
