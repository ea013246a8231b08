import type { World } from "@troupe-ecs/core"
import { expectWorld } from "@troupe-ecs/core/internal"
import { useComponentElement } from "./components/component.js"
import { useEntitiesElement } from "./components/entities.js"
import { useEntityElement } from "./components/entity.js"
import { useEntities } from "./hooks/use-entities.js"
import { useEntityValue } from "./hooks/use-entity-value.js"
import { useSpawn, useSpawnMany } from "./hooks/use-spawn.js"
import type { ReactAPI } from "./react-api.js"
import { useScope } from "./internal/scope.js"

/** Makes the components and hooks for a world. Call it once, outside any component. */
export function createReactAPI<E extends object>(world: World<E>): ReactAPI<E> {
  expectWorld(world)
  // Inside, entities are any objects. `ReactAPI` is what a caller sees.
  const untyped: World = world
  return {
    world,
    Entity: (props: object) => useEntityElement(untyped, props),
    Entities: (props: any) => useEntitiesElement(untyped, props),
    Component: (props) => useComponentElement(untyped, props),
    useEntities,
    useCurrentEntity: () => useScope("useCurrentEntity must be called from", untyped).entity as E,
    useEntityValue: (entity, select, isEqual) => useEntityValue(untyped, entity, select, isEqual),
    useSpawn: (factory, options) => useSpawn<any>(untyped, factory, options),
    useSpawnMany: (count, factory, options) => useSpawnMany<any>(untyped, count, factory, options),
  }
}
