import { type ComponentName, type With, World } from "@troupe-ecs/core"
import type { ReactElement, ReactNode } from "react"
import { type ComponentProps, useComponentElement } from "./components/component.js"
import { type EntitiesComponent, useEntitiesElement } from "./components/entities.js"
import { type EntityProps, useEntityElement } from "./components/entity.js"
import { wrong } from "./errors.js"
import { useEntities } from "./hooks/use-entities.js"
import { useEntityValue } from "./hooks/use-entity-value.js"
import { useSpawnMany } from "./hooks/use-spawn.js"
import { useScope } from "./scope.js"

/** The components and hooks for one world, from {@link createReactAPI}. */
export interface ReactAPI<E extends object> {
  /** The world that they work on. */
  readonly world: World<E>
  /**
   * An entity that is in the world from mount to unmount, and is the current entity of its children.
   * If the game removes it, it stays removed: remount with a new `key` to spawn it again.
   */
  readonly Entity: <D extends E = E>(props: EntityProps<D>) => ReactElement
  /**
   * One memoised row for each entity of a bucket or an array. New children re-render every row, so
   * for a long list under a busy parent, use `as`.
   */
  readonly Entities: EntitiesComponent<E>
  /** Gives the current entity a component. With only a name, the value is `true`. */
  readonly Component: <K extends ComponentName<E>>(props: ComponentProps<E, K>) => ReactNode
  /** The members of a bucket. The component re-renders when entities come or go. */
  readonly useEntities: typeof useEntities
  /** The entity of the nearest `<Entity>` or list row of this world. Outside one, it throws. */
  readonly useCurrentEntity: () => E
  /**
   * A value of an entity, or `undefined` if there is no entity or it has left. The component
   * re-renders when the value changes: through the world at once, by mutation at the next `sync()`.
   */
  readonly useEntityValue: <D extends E, Value>(
    entity: D | null | undefined,
    select: (entity: D) => Value,
    isEqual?: (a: Value, b: Value) => boolean,
  ) => Value | undefined
  /**
   * An entity that is in the world for as long as the component is mounted. `factory` runs during
   * the first render, so it returns a new object and does not add it.
   */
  readonly useSpawn: <D extends E>(factory: () => D) => Spawned<E, D>
  /** Like `useSpawn`, for `count` entities. A new count adds or removes entities at the end. */
  readonly useSpawnMany: <D extends E>(
    count: number,
    factory: (index: number) => D,
  ) => readonly Spawned<E, D>[]
}

/** As `world.add` types its result: the factory's components are present, at their declared types. */
type Spawned<E, D> = 0 extends 1 & E
  ? D
  : D extends Record<string, unknown>
    ? With<E, { [K in keyof D]-?: undefined extends D[K] ? never : K }[keyof D]>
    : D & E

/** Makes the components and hooks for a world. Call it once, outside any component. */
export function createReactAPI<E extends object>(world: World<E>): ReactAPI<E> {
  if (!(world instanceof World)) throw wrong("the world", world, "a World")
  // Inside, entities are any objects. The types above are what a caller sees.
  const any: World = world
  return {
    world,
    Entity: function Entity(props) {
      return useEntityElement(any, props as EntityProps<any>)
    },
    Entities: function Entities(props: any) {
      return useEntitiesElement(any, props)
    },
    Component: function Component(props) {
      return useComponentElement(any, props)
    },
    useEntities,
    useCurrentEntity: () => useScope("useCurrentEntity must be called from", any).entity as E,
    useEntityValue: (entity, select, isEqual) => useEntityValue(any, entity, select, isEqual),
    useSpawn: (factory) => useSpawnMany<any>(any, 1, factory, false)[0],
    useSpawnMany: (count, factory) => useSpawnMany<any>(any, count, factory, true),
  }
}
