"use client"

export { EntityView, type EntityViewProps } from "./entity-view.js"
export { InstancedEntities, type InstancedEntitiesProps } from "./instanced-entities.js"
export type { ClipOptions } from "./instances/clips/playback.js"
export { Systems } from "./systems.js"
export { type DrawnPose, useDrawnPose } from "./use-drawn-pose.js"
export { useSystem } from "./use-system.js"
