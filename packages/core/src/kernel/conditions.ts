// What a query asks for.
import type { Matcher } from "./matcher.js"
import { SEEN } from "./shapes.js"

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
export function compile(conditions: QueryConditions, matcher: Matcher): [key: string, fits: Fits] {
  const all = matcher.maskOf(conditions.with) | SEEN
  const none = matcher.maskOf(conditions.without)
  const any = [...new Set(conditions.withAny.map((names) => matcher.maskOf(names)))]
  return [
    [all, none, any.map(String).sort()].join(" "),
    (mask) => (mask & all) === all && !(mask & none) && any.every((some) => mask & some),
  ]
}
