import type { ComponentName, Strict, With } from "../kernel/index.js"
import type { Input, WithRequired } from "../components/types.js"

/** A kind of entity, from `schema.prefab`. `T` is what it spawns. */
export interface Prefab<T extends object = any, Overrides = any> {
  /** The key under which `schema.prefabs` holds it, if it was given one. */
  readonly name: string | undefined
  /** Adds a new entity, and its children, to the world. Overrides are copied, and merged in depth. */
  spawn(overrides?: Overrides): T
  /**
   * Makes the entity without adding it, for `useSpawn`, `<Entity>` or `queue.add`. Only `spawn` can
   * make children and disable, so this refuses a prefab that has either.
   */
  build(overrides?: Overrides): T
  /** A spawner that reuses the objects of removed entities. It starts with `size`, and grows. */
  pool(size?: number): Pool<T, Overrides>
}

/**
 * Spawns like its prefab, from `prefab.pool`. Remove its entities from the world as usual. Each is
 * then the pool's again, even if you add it to another world: keep or move a `schema.clone`.
 */
export interface Pool<T extends object = any, Overrides = any> {
  /** Reuses an object that left the world before the last `sync()`, or else makes one. */
  spawn(overrides?: Overrides): T
  /** How many entities it can spawn now without making one. */
  readonly available: number
}

/** The argument of `schema.prefab`. */
export interface PrefabDefinition<E, D, K extends PropertyKey, Base> {
  /** What levels and saves call it. Defining a name again replaces it for them. */
  name?: string | undefined
  /** Prefabs to start from. A later one wins over an earlier one, and this one over all. */
  extends?: readonly Base[] | undefined
  /** The input for each component, or `undefined` for its default. Also methods and accessors. */
  components?:
    | ({ [P in K]: Input<E, D, P, IsIn<P, BaseName<Base>>> | undefined } & ThisType<
        Spawned<E, D, K | BaseName<Base>>
      >)
    | undefined
  /** Spawned along with it, after those of its bases, and tied to it by the schema's hierarchy. */
  children?: readonly Prefab[] | undefined
  /** Start disabled (`true`), or with these components disabled. `false` undoes what bases say. */
  disabled?: boolean | readonly ComponentName<E>[] | undefined
  /** Runs on each new entity, after the overrides and before it joins the world. */
  setup?: ((entity: NoInfer<Spawned<E, D, K | BaseName<Base>>>) => unknown) | undefined
}

/**
 * What `schema.prefab` returns for the entity type `E`, the schema's definitions `D` and the
 * component names `K`. To accept any prefab of an entity type, write `Prefab<E>`.
 */
export type PrefabOf<E, D, K> = Prefab<
  Spawned<E, D, K>,
  0 extends 1 & E ? any : { [P in ComponentName<E>]?: Input<E, D, P, IsIn<P, K>> | undefined }
>

/** The components that the bases are known to have. */
export type BaseName<Base> = Base extends { spawn(): infer T }
  ? 0 extends 1 & T
    ? never
    : keyof Strict<T>
  : never

type Spawned<E, D, K> = 0 extends 1 & E ? any : With<E, WithRequired<D, K> & PropertyKey> & object
type IsIn<P, K> = P extends K ? true : false
