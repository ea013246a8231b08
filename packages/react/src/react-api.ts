// What a caller of `createReactAPI` sees. All but `ReactAPI` are aliases that this file keeps to
// itself: a declaration file can spell those out, and could not import them from here.
import type {
  Bucket,
  ComponentName,
  ComponentValue,
  SortedList,
  Strict,
  With,
  World,
} from "@troupe-ecs/core"
import type { ComponentType, ReactElement, ReactNode, Ref } from "react"
import type { EntityChildren } from "./internal/provide.js"
import type { useEntities } from "./hooks/use-entities.js"

/** The components and hooks for one world, from `createReactAPI`. */
export interface ReactAPI<E extends object> {
  /** The world that they work on. */
  readonly world: World<E>
  /**
   * An entity that is in the world from mount to unmount, and is the current entity of its children.
   * A restore or a rewind writes into it. If the game removes it, it stays removed:
   * remount with a new `key` to spawn it again.
   */
  readonly Entity: EntityComponent<E>
  /**
   * One memoised row for each entity of a bucket, a sorted list or an array. New children re-render
   * every row, so for a long list under a busy parent, use `as`.
   */
  readonly Entities: EntitiesComponent<E>
  /** Gives the current entity a component. With only a name, the value is `true`. */
  readonly Component: <K extends ComponentName<E>>(props: ComponentProps<E, K>) => ReactNode
  /** The members of a bucket or a sorted list. The component re-renders when they change. */
  readonly useEntities: typeof useEntities
  /** The entity of the nearest `<Entity>` or list row of this world. Outside one, it throws. */
  readonly useCurrentEntity: () => E
  /**
   * A value of an entity, or `undefined` if there is no entity or it has left. The component
   * re-renders when the value changes: through the world at once, by mutation at the next `sync()`.
   * An object that was mutated in place comes as a copy.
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
  readonly useSpawn: <D extends E, K extends PropertyKey = never>(
    factory: () => D & Spelt<E, D, K>,
    options?: SaveAs,
  ) => Spawned<E, D>
  /** Like `useSpawn`, for `count` entities. A new count adds or removes entities at the end. */
  readonly useSpawnMany: <D extends E, K extends PropertyKey = never>(
    count: number,
    factory: (index: number) => D & Spelt<E, D, K>,
    options?: SaveAs,
  ) => readonly Spawned<E, D>[]
}

/** As `world.add` types its result: a literal's components are present, at their declared types. */
type Spawned<E, D> = 0 extends 1 & E
  ? E
  : D extends Record<string, unknown>
    ? With<E extends unknown ? (D extends E ? E : never) : never, keyof Strict<D>>
    : D & E

/**
 * Refuses a name that a literal has and `E` lacks. The names `K` are inferred, and not taken from
 * `keyof D`, so that a generic `D` is judged by its constraint.
 */
type Spelt<E, D, K extends PropertyKey> = {
  [P in K]?: P extends ComponentName<E>
    ? unknown
    : D extends Record<string, unknown>
      ? never
      : unknown
}

type SaveAs = {
  /**
   * The name by which a save knows this owner. Without one, it is known by the components that it
   * mounts with, and by its order among those that have the same.
   */
  saveAs?: string | undefined
}

type EntityProps<Given, Shown> = SaveAs & {
  /**
   * An object to use in place of a new one. If it is in the world already, it is only provided.
   * Another object is another entity, so keep it the same from render to render.
   */
  entity: Given
  /** Receives the entity. */
  ref?: Ref<NoInfer<Shown>> | undefined
  /** Nodes, or a function of the entity, which may call hooks. */
  children?: EntityChildren<NoInfer<Shown>>
}

/** `<Entity>` with a literal or an instance, with a generic entity, and perhaps with none. */
type EntityComponent<E> = {
  <D extends E, K extends PropertyKey = never>(
    props: EntityProps<D & object & Spelt<E, D, K>, Spawned<E, D>>,
  ): ReactElement
  <D extends E, K extends PropertyKey = never>(
    props: EntityProps<D & object & Spelt<E, D, K>, D>,
  ): ReactElement
  (props: Partial<EntityProps<E | undefined, E>>): ReactElement
}

type ListOptions = {
  /**
   * Keeps a row for this many seconds of real time after its entity has left. The row then gets a
   * copy of the entity as it left, and `useIsLeaving()` is `true` in it.
   */
  linger?: number | undefined
}

type ListProps<E extends object> = {
  /** A bucket or a sorted list, which the rows follow, or an array. */
  in: Bucket<E> | SortedList<E> | readonly E[]
  /** The list's own options. They are not passed to the rows. */
  options?: ListOptions | undefined
}

/** Makes a row component a compile error if it asks more of its entity than the list promises. */
type Takes<Props, E> = Props extends { entity?: infer Wanted }
  ? [E] extends [Wanted]
    ? unknown
    : ComponentType<Omit<Props, "entity"> & { entity: E }>
  : unknown

/** What a list takes beside its own props: those of the component `as`, or else children. */
type RowProps<Extra, E> = [keyof Extra] extends [never]
  ? { children?: EntityChildren<E> }
  : Omit<Extra, "entity" | "in" | "as" | "options">

/** One signature for both forms, since the error for a wrong prop would name only the last overload. */
type EntitiesComponent<E extends object> = <D extends E, Extra extends object = object>(
  props: ListProps<D> & {
    /** The component for each row. It gets `entity`, and the list's other props. */
    as?: (ComponentType<Extra> & NoInfer<Takes<Extra, D>>) | undefined
  } & NoInfer<RowProps<Extra, D>>,
) => ReactElement

/** The props of `<Component>`: a name, and one of `data`, `initial` and a child. */
type ComponentProps<E, K extends ComponentName<E>> = { name: K } & Source<
  ComponentValue<E, NoInfer<K>>
>

type Source<Value> =
  | Only<{
      /** The value. It is written again when the prop changes, and taken back on unmount. */
      data: Value | undefined
    }>
  | Only<{
      /** The value to start with, or a function that makes it. It is never taken back. */
      initial: Value | (() => Value) | undefined
    }>
  | Only<{
      /** One element. Its ref becomes the value. */
      children: ReactNode
    }>
  | (true extends Value ? Only<{}> : never)

type Only<Props> = Props & { [K in Exclude<"data" | "initial" | "children", keyof Props>]?: never }
