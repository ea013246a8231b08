import type { World } from "@troupe-ecs/core"
import { useComponentElement } from "./components/component.js"
import { useEntitiesElement } from "./components/entities.js"
import { useEntityElement } from "./components/entity.js"
import { useEntityList } from "./hooks/use-entities.js"
import { useEntityValue } from "./hooks/use-entity-value.js"
import { useSpawn, useSpawnMany } from "./hooks/use-spawn.js"
import { withPropChecks } from "./prop-checks.js"
import type { ReactAPI } from "./react-api.js"
import { useScope } from "./internal/scope.js"

declare const process: { env: { NODE_ENV?: string } }

/** Makes the components and hooks for a world. Call it once, outside any component. */
export function createReactAPI<E extends object>(world: World<E>): ReactAPI<E> {
  // Inside, entities are any objects. `ReactAPI` is what a caller sees.
  const untyped: World = world
  const api: ReactAPI<E> = {
    world,
    Entity: (props: object) => useEntityElement(untyped, props),
    Entities: (props: any) => useEntitiesElement(untyped, props),
    Component: (props) => useComponentElement(untyped, props),
    useEntities: useEntityList,
    useCurrentEntity: () => useScope("useCurrentEntity must be called from", untyped).entity as E,
    useEntityValue: (entity, select, isEqual) => useEntityValue(untyped, entity, select, isEqual),
    useSpawn: (factory, options) => useSpawn<any>(untyped, factory, options),
    useSpawnMany: (count, factory, options) => useSpawnMany<any>(untyped, count, factory, options),
  }
  try {
    // Spelt out here, so that a bundler can drop the checks.
    if (process.env.NODE_ENV !== "production") return withPropChecks(api)
  } catch (error) {
    // A page without a bundler has no `process`.
    if (!(error instanceof ReferenceError)) throw error
  }
  return api
}
