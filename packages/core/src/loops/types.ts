import type { Bucket, ComponentName, ComponentValue } from "../kernel/index.js"
import type { NumberArray } from "./column-view.js"

/** The constructor of a typed array of numbers, such as `Float32Array`. */
export type ArrayType = new (length: number) => NumberArray

/** For each component to keep in columns, the typed array for each of its fields. */
export type ColumnLayout<E = any> = 0 extends 1 & E
  ? { readonly [name: PropertyKey]: { readonly [field: string]: ArrayType } }
  : { readonly [K in ComponentName<E>]?: FieldLayout<ComponentValue<E, K>> }

/** Only an object of numbers fits. A view could not have a class's methods. */
type FieldLayout<Value> = [Value] extends [object]
  ? { readonly [F in keyof Value]: [Value[F]] extends [number | undefined] ? ArrayType : never }
  : { "Columns are for components that are objects of numbers": Value }

/** Makes a compile error of a component or a field that `E` lacks. */
export type ExactLayout<L, E> = 0 extends 1 & E
  ? unknown
  : {
      [K in keyof L]: K extends ComponentName<E>
        ? { [F in Exclude<keyof L[K], keyof ComponentValue<E, K>>]: never }
        : never
    }

/** Options of `createColumns`. */
export interface ColumnsOptions {
  /** How many entities fit, counting those removed since the last `sync()`. 100,000 by default. */
  capacity?: number | undefined
  /** Puts the arrays in shared memory, so that they can be posted to a worker. */
  shared?: boolean | undefined
}

/** The typed arrays that hold some of a world's components, from `createColumns`. */
export interface Columns<E extends object = any, L = ColumnLayout> {
  /** One array for each field, as in `arrays.position.x`. They are never replaced. */
  readonly arrays: {
    readonly [K in keyof L]: {
      readonly [F in keyof L[K]]: L[K][F] extends { prototype: infer A extends NumberArray }
        ? A
        : NumberArray
    }
  }
  /** The length of each array. */
  readonly capacity: number
  /** The row of each member of a bucket, in its order. Only read it, and only until the next `sync()`. */
  rows(this: void, bucket: Bucket): Int32Array
  /** The entity's row, or -1 if it is not in the world or has never had one of these components. */
  rowOf(this: void, entity: E): number
  /** The entity that has this row, if it is still in the world. */
  entityAt(this: void, row: number): E | undefined
  /** Stops keeping components in the arrays. Each entity keeps its numbers. */
  stop(this: void): void
}
