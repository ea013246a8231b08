// How the body of each marker becomes a value. What a body must look like is in `markers.ts`.
import { TYPED_ARRAYS, type TypedArrayName } from "../values/kinds.js"
import type { Data } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"

export interface Maker {
  /** For one whose body holds other values, which are read before `make`: an empty one to fill. */
  readonly shell?: (body: any, rules: ValueRules) => object
  readonly make: (body: any, shell: any, rules: ValueRules) => unknown
}

/** All but those of typed arrays, and of the classes that a schema lists. */
export const MAKERS = {
  $number: { make: Number },
  $bigint: { make: BigInt },
  $string: { make: String },
  $undefined: { make: (): undefined => undefined },
  $date: { make: (body: string | null) => new Date(body ?? NaN) },
  $set: {
    shell: () => new Set(),
    make(items: unknown[], set: Set<unknown>) {
      for (const item of items) set.add(item)
      return set
    },
  },
  $map: {
    shell: () => new Map(),
    make(pairs: unknown[][], map: Map<unknown, unknown>) {
      for (const [key, value] of pairs) map.set(key, value)
      return map
    },
  },
  $dictionary: {
    shell: () => Object.create(null),
    make: (fields: Data, dictionary: Data) => Object.assign(dictionary, fields),
  },
} satisfies Record<string, Maker>

/** A typed array's marker is `$` and its class. */
export function typedArrayOf(key: string): Int8ArrayConstructor | undefined {
  const name = key.slice(1) as TypedArrayName
  if (key[0] !== "$" || !Object.hasOwn(TYPED_ARRAYS, name)) return undefined
  return TYPED_ARRAYS[name] as Int8ArrayConstructor
}
