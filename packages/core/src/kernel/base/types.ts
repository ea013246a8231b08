/** The component names of `E`. For a union, the names of any of its members. */
export type ComponentName<E> = keyof E | (E extends unknown ? keyof E : never)

/** The type of the component `K` when it is present. */
export type ComponentValue<E, K extends PropertyKey> = E extends unknown
  ? K extends keyof E
    ? Exclude<E[K], undefined>
    : never
  : never

/** `E` with the components `K` present. Members of a union that cannot have them drop out. */
export type With<E, K extends PropertyKey> = E extends unknown
  ? [K] extends [keyof E]
    ? true extends Impossible<E, K>
      ? never
      : E & { [P in K]-?: Present<E[P]> }
    : Nameless<E>
  : never

/** `E` without the components `K`. Members of a union that always have one of them drop out. */
export type Without<E, K extends PropertyKey> = 0 extends 1 & K
  ? E // TypeScript compares two buckets with `any` for the names.
  : [Lacking<E, K>] extends [never]
    ? E // A required component can still be removed, and then added again.
    : Lacking<E, K>

type Lacking<E, K extends PropertyKey> = E extends unknown
  ? 0 extends 1 & E
    ? E
    : [K & RequiredName<E>] extends [never]
      ? // Omitting would strip a class of its private members, and it would stop being an `E`.
        Omit<E, K> extends infer Rest extends E
        ? Rest
        : E
      : never
  : never

/** `E` with only the components that it is known to have. */
export type Strict<E> = E extends unknown ? Pick<E, RequiredName<E>> : never

/** The members of a union that can have at least one of `K`. */
export type WithAny<E, K extends PropertyKey> = E extends unknown
  ? [K & keyof E] extends [never]
    ? Nameless<E>
    : E
  : never

/** Components to add or replace, and, as `undefined`, to remove. */
export type Patch<E> = { [K in keyof E]?: E[K] | undefined }

/** What `update` calls. A plain object that it returns is a patch; any other result is ignored. */
export type Updater<T, E> = (entity: T) => Patch<E> | void | Primitive

/** A literal `D` whose every name is one of `E`'s. An instance may have members of its own. */
export type Exact<D, E> = D &
  object &
  (D extends Record<string, unknown>
    ? { [K in Exclude<keyof D, ComponentName<E>>]: never }
    : unknown)

/** What `add` returns: for a literal, `E` with the literal's components; for an instance, itself. */
export type Added<E, D> = 0 extends 1 & E
  ? E
  : D extends Record<string, unknown>
    ? With<Fitting<E, D>, RequiredName<D>> & Subtypes<E, D>
    : D & E

/** The class instances among `D`'s components that have more members than `E` declares. */
type Subtypes<E, D> = {
  [
    K in keyof D as D[K] extends
      | Primitive
      | undefined
      | Record<string, unknown>
      | readonly unknown[]
      ? never
      : keyof D[K] extends keyof NonNullable<ComponentValue<E, K>>
        ? never
        : K
  ]: D[K]
} extends infer Extra
  ? [keyof Extra] extends [never]
    ? unknown
    : Extra
  : never

/** What `has` learns nothing new of. Narrowing it would make it `never` where `has` says no. */
export type Known<E> = 0 extends 1 & E ? object : E

/** `E` if it names no component, so that any bucket is a `Bucket<object>`. */
type Nameless<E> = [keyof E] extends [never] ? E : never
type Primitive = string | number | boolean | bigint | symbol | null
type Present<Value> = Value & ({} | null)
type Fitting<E, D> = E extends unknown ? (D extends E ? E : never) : never
/** Whether `K` is declared only to be absent, as in `{ speed?: never }`. */
type Impossible<E, K> = K extends keyof E ? ([Present<E[K]>] extends [never] ? true : false) : never
type RequiredName<E> = keyof { [K in keyof E as undefined extends E[K] ? never : K]: 0 } & keyof E
