// What @troupe-ecs/react and @troupe-ecs/net share with the core. It is not for users, and may change
// in any release.
export { registryFor, schemaFor } from "./components/registry.js"
export { ensure } from "./kernel/index.js"
export * from "./loops/internal.js"
export * from "./poses/index.js"
export { isLinksName, isRelationName, suspendRelations } from "./relations/registry.js"
export { scheduleFor, withEachSchedule } from "./schedule/find-schedule.js"
export * from "./support/index.js"
export * from "./values/index.js"
