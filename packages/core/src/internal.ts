// What @troupe-ecs/react and @troupe-ecs/net share with the core. It is not for users, and may change
// in any release.
export { PlainDecoder } from "./codec/plain-decoder.js"
export { encodeValue } from "./codec/single-value.js"
export { cloneEntity } from "./components/clone.js"
export { ensureComponent } from "./components/ensure.js"
export { findRegistry, registryFor, schemaFor } from "./components/registry.js"
export { Leavers } from "./loading/leavers.js"
export { keepSteps } from "./history/undo-steps.js"
export {
  disabledNamesOf,
  ensure,
  holdListeners,
  read,
  recordOf,
  refreshEntity,
  rememberFormerEntities,
  type Screen,
  screenChanges,
  search,
  toKey,
} from "./kernel/index.js"
export { isColumnView } from "./loops/internal.js"
export {
  type MountedComponent,
  type MountedEntity,
  type MountedOwner,
  mountedIn,
  withoutExits,
} from "./owners/mounted.js"
export { type Claim, claimEntity, onLoaded, ownerOf, Owners } from "./owners/owners.js"
export { type ListedEntity, type StartedLevel, startedLevels } from "./owners/started-levels.js"
export {
  ALL_PARTS,
  anglesToQuaternion,
  AS_ANGLES,
  beginCorrection,
  derivedNames,
  halve,
  onCorrected,
  ORDERS,
  type Placed,
  type Placement,
  placementOf,
  pose,
  POSE_FIELDS,
  POSE_LENGTH,
  POSE_NAMES,
  POSITION,
  readPose,
  ROTATION,
  SCALE,
  type Vector,
} from "./poses/index.js"
export { compiledOf } from "./prefabs/prefab-spec.js"
export { isLinksName, isRelationName, suspendRelations } from "./relations/registry.js"
export { holderOf, isResource } from "./resource/resource.js"
export {
  expectSchedule,
  scheduleFor,
  systemsOf,
  withEachSchedule,
} from "./schedule/find-schedule.js"
export type { RunningSystem } from "./schedule/scheduled-system.js"
export {
  describe,
  expectBucket,
  expectEntity,
  expectFunction,
  expectOptions,
  expectWorld,
  foreign,
  isObject,
  wrong,
} from "./support/arguments.js"
export { attempt, messageOf, rethrow } from "./support/failures.js"
export { addHold } from "./support/holds.js"
export { MultiMap } from "./support/multimap.js"
export { suggest } from "./support/suggest.js"
export { sameItems } from "./values/contents.js"
export { equal } from "./values/equal.js"
export { isMarkedHandle, markCaptured } from "./values/handles.js"
export { rulesOf } from "./values/rules.js"
export { schemaToolsOf } from "./values/schema-tools.js"
