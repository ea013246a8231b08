import { World } from "@troupe-ecs/core"
import { useComponentElement } from "./components/component.js"
import { useEntitiesElement } from "./components/entities.js"
import { useEntityElement } from "./components/entity.js"
import { wrong } from "./internal/checks.js"
import { useEntities } from "./hooks/use-entities.js"
import { useEntityValue } from "./hooks/use-entity-value.js"
import { useSpawn, useSpawnMany } from "./hooks/use-spawn.js"
import type { ReactAPI } from "./react-api.js"
import { useScope } from "./internal/scope.js"

/** Makes the components and hooks for a world. Call it once, outside any component. */
export function createReactAPI<E extends object>(world: World<E>): ReactAPI<E> {
  if (!(world instanceof World)) throw wrong("the world", world, "a World")
  // Inside, entities are any objects. `ReactAPI` is what a caller sees.
  const any: World = world
  return {
    world,
    Entity: (props: object) => useEntityElement(any, props),
    Entities: (props: any) => useEntitiesElement(any, props),
    Component: (props) => useComponentElement(any, props),
    useEntities,
    useCurrentEntity: () => useScope("useCurrentEntity must be called from", any).entity as E,
    useEntityValue: (entity, select, isEqual) => useEntityValue(any, entity, select, isEqual),
    useSpawn: (factory) => useSpawn<any>(any, factory),
    useSpawnMany: (count, factory) => useSpawnMany<any>(any, count, factory),
  }
}
