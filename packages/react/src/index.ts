"use client"

export { createReactAPI, createReactAPI as default } from "./create-react-api.js"
export type { ReactAPI } from "./react-api.js"
export type { EntityChildren } from "./internal/provide.js"
export { type EntityList, useEntities } from "./hooks/use-entities.js"
export { useIsLeaving } from "./hooks/use-is-leaving.js"
export { useOnEntityAdded, useOnEntityRemoved } from "./hooks/use-on-entity.js"
export { useResource } from "./hooks/use-resource.js"
