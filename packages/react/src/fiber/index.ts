"use client"

export { EntityView, type EntityViewProps } from "./entity-view.js"
export { InstancedEntities, type InstancedEntitiesProps } from "./instanced-entities.js"
export { Systems } from "./systems.js"
export { useSystem } from "./use-system.js"
