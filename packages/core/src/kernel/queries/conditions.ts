// What a query asks for.
import type { QueryIndex } from "./query-index.js"
import { SEEN } from "../storage/shapes.js"

/** The conditions of a query, as `world.queries()` lists them. */
export interface QueryConditions {
  /** The components that a member has. */
  readonly with: readonly PropertyKey[]
  /** The components that a member lacks. */
  readonly without: readonly PropertyKey[]
  /** One list for each `withAny`. */
  readonly withAny: readonly (readonly PropertyKey[])[]
  /** One entry for each `where`. */
  readonly where: readonly {
    readonly predicate: (entity: any) => unknown
    readonly poll: boolean
  }[]
  /** One entry for each `groupBy(by).get(key)`. */
  readonly groups: readonly {
    readonly by: (entity: any) => unknown
    readonly key: unknown
    readonly poll: boolean
  }[]
}

/** The conditions of the world itself. */
export const NO_CONDITIONS: QueryConditions = {
  with: [],
  without: [],
  withAny: [],
  where: [],
  groups: [],
}

/** Whether a shape with this mask meets the conditions on names. */
export type Fits = (mask: bigint) => boolean

/** The conditions on names as a key, which is the same for any order, and as a test. */
export function compile(conditions: QueryConditions, index: QueryIndex): [key: string, fits: Fits] {
  const all = index.maskOf(conditions.with) | SEEN
  const none = index.maskOf(conditions.without)
  const any = [...new Set(conditions.withAny.map((names) => index.maskOf(names)))]
  return [
    [all, none, any.map(String).sort()].join(" "),
    (mask) => (mask & all) === all && !(mask & none) && any.every((some) => mask & some),
  ]
}
