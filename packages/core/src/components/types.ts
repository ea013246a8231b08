import type { ComponentName, ComponentValue } from "../kernel/index.js"

/** How one component is made, copied, saved and cleaned up. `V` is its value. */
export interface ComponentDefinition<V = any, E = any> {
  /** The value when there is no input. A plain object is copied, and input is merged into it. */
  defaults?: unknown
  /** Makes the value from its input, which is already merged over `defaults`. */
  create?: ((...input: any[]) => V) | undefined
  /** A short way to `create` and `encode`: `new` without arguments, then the input's fields. */
  class?: (new () => V) | undefined
  /** Components that `ensure` and prefabs add along with this one. `world.add` does not. */
  requires?: readonly ComponentName<E>[] | undefined
  /** Copies a value. Without it, an instance is copied by `create`, or else as data. */
  clone?: ((value: V) => V) | undefined
  /** Turns a value into plain data for a save. `create` gets that data back. */
  encode?: ((value: V) => unknown) | undefined
  /** Lets a pool reuse a value from `create`: make it what `create(input)` would return. */
  reset?: ((value: V, input: any) => unknown) | undefined
  /** Leaves the component out of saves, and out of clones unless it has `clone`. */
  transient?: boolean | undefined
  /** Keeps the value by reference: prefabs and clones hand on the same object, and a rewind leaves its contents alone. */
  shared?: boolean | undefined
  /** Runs when a value arrives on an entity in the world. */
  onAdd?: ((value: V, entity: E) => unknown) | undefined
  /** Runs when a value is replaced or removed, or its entity leaves. Disabling does not count. */
  onRemove?: ((value: V, entity: E) => unknown) | undefined
}

/** The components of a schema. For ones written apart from `createSchema`, use it with `satisfies`. */
export type ComponentDefinitions<E> = {
  [K in ComponentName<E>]?: ComponentDefinition<NonNullable<ComponentValue<E, K>>, E> | undefined
}

/** Refuses misspelt names and options, and `defaults` that do not fit. */
export type Checked<E, D> = {
  [K in keyof D]: K extends ComponentName<E>
    ? {
        [Option in keyof D[K]]: Option extends "defaults"
          ? Defaults<ComponentValue<E, K>, D[K]>
          : Option extends keyof ComponentDefinition
            ? unknown
            : never
      }
    : never
}

type Defaults<V, Definition> = Definition extends { create: (input: infer I, ...rest: any) => any }
  ? I
  : Definition extends { class: unknown }
    ? Fields<V>
    : V

/** What the component `K` is made from. With `Based`, there is a value to merge it into. */
export type Input<E, D, K extends PropertyKey, Based = false> = 0 extends 1 & E
  ? any
  : InputOf<ComponentValue<E, K>, DefinitionOf<D, K>, Based>

/** The arguments of `ensure` after the name. */
export type Arguments<E, D, K extends PropertyKey> =
  DefinitionOf<D, K> extends { defaults: unknown } | { class: unknown }
    ? [input?: Input<E, D, K> | undefined, ...rest: Rest<DefinitionOf<D, K>>]
    : DefinitionOf<D, K> extends { create: (...input: infer A) => any }
      ? A
      : [input: Input<E, D, K>]

/** `K`, with all that it requires. */
export type WithRequired<D, K, Seen = never> = [K] extends [never]
  ? Seen
  : WithRequired<D, Exclude<RequiredBy<D, K>, K | Seen>, K | Seen>

type RequiredBy<D, K> = K extends keyof D
  ? D[K] extends { requires: readonly (infer Name)[] }
    ? Name
    : never
  : never

type DefinitionOf<D, K> = K extends keyof D ? D[K] : unknown

type Rest<Definition> = Definition extends { create: (input: any, ...rest: infer A) => any }
  ? A
  : []

type InputOf<V, Definition, Based> = Definition extends { create: (...input: infer A) => any }
  ? | (A extends [] ? never : Merged<A[0], Definition, Based>)
    | (Definition extends { clone: unknown } | { encode: unknown } ? V : Extract<V, null>)
  : Definition extends { class: unknown }
    ? V | Fields<V>
    : Definition extends { clone: unknown }
      ? V | (true extends HasBase<Definition, Based> ? Fields<V> : never)
      : Merged<V, Definition, Based>

type HasBase<Definition, Based> = Definition extends { defaults: unknown } ? true : Based
type Merged<V, Definition, Based> = true extends HasBase<Definition, Based> ? Partly<V> : V

/** Only plain objects and values merge. An interface cannot be told from a class, except by its methods. */
type Partly<V> = V extends Method | readonly unknown[]
  ? V
  : V extends object
    ? [MethodName<V>] extends [never]
      ? { [K in keyof V]?: Partly<V[K]> | undefined }
      : V extends { clone: Method; copy: Method; equals: Method }
        ? V | Fields<V>
        : V
    : V

type Fields<V> = V extends Method | readonly unknown[]
  ? V
  : V extends object
    ? { [K in Exclude<keyof V, MethodName<V>>]?: V[K] | Fields<V[K]> | undefined }
    : V

type Method = (...args: never) => unknown
type MethodName<V> = keyof {
  [K in keyof V as 0 extends 1 & V[K] ? never : V[K] extends Method ? K : never]: 0
}
