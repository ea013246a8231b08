// What @troupe-ecs/react and @troupe-ecs/net share with the core. It is not for users, and may change
// in any release.
export { decodePlainValue } from "./codec/plain-value.js"
export { encodeValue } from "./codec/single-value.js"
export { cloneEntity } from "./components/clone.js"
export { ensureComponent } from "./components/ensure.js"
export { registryFor, registryOf, schemaFor } from "./components/registry.js"
export { Leavers } from "./loading/leavers.js"
export { keepSteps } from "./history/undo-steps.js"
export {
  disabledNamesOf,
  ensure,
  holdListeners,
  read,
  recordOf,
  rememberFormerEntities,
  type Screen,
  screenChanges,
  toKey,
} from "./kernel/index.js"
export * from "./loops/internal.js"
export {
  type MountedComponent,
  type MountedEntity,
  type MountedOwner,
  mountedIn,
  withoutExits,
} from "./owners/mounted.js"
export { type Claim, claimEntity, onLoaded, ownerOf, Owners } from "./owners/owners.js"
export { type ListedEntity, type StartedLevel, startedLevels } from "./owners/started-levels.js"
export * from "./poses/index.js"
export { compiledOf } from "./prefabs/prefab-spec.js"
export { isLinksName, isRelationName, suspendRelations } from "./relations/registry.js"
export { holderOf, isResource } from "./resource/resource.js"
export { expectSchedule, scheduleFor, withEachSchedule } from "./schedule/find-schedule.js"
export { type RunningSystem, systemsOf } from "./schedule/running-order.js"
export * from "./support/index.js"
export * from "./values/index.js"
