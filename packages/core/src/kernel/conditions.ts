// What a query asks for, and the cache that makes equal conditions give one query.
import type { Component, Shape } from "./shapes.js"

/** The conditions of a query, as `world.queries()` lists them. */
export interface QueryConditions {
  readonly with: readonly PropertyKey[]
  readonly without: readonly PropertyKey[]
  /** One list for each `withAny`. */
  readonly withAny: readonly (readonly PropertyKey[])[]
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

/** The conditions that a shape alone can answer. */
export class Names {
  /** The same for the same names in any order. */
  readonly key: string
  readonly #all: Component[]
  readonly #none: Component[]
  readonly #any: Component[][]
  readonly #nowhere: Shape

  constructor(conditions: QueryConditions, find: (name: PropertyKey) => Component, nowhere: Shape) {
    this.#all = conditions.with.map(find)
    this.#none = conditions.without.map(find)
    this.#any = conditions.withAny.map((names) => names.map(find))
    this.#nowhere = nowhere
    const any = new Set(this.#any.map((components) => `(${keyOf(components)})`))
    this.key = `${keyOf(this.#all)}!${keyOf(this.#none)}${[...any].sort().join()}`
  }

  match(shape: Shape): boolean {
    const has = (component: Component): boolean => shape.has.has(component)
    return (
      shape !== this.#nowhere &&
      this.#all.every(has) &&
      !this.#none.some(has) &&
      this.#any.every((components) => components.some(has))
    )
  }
}

function keyOf(components: Component[]): string {
  return components
    .map((component) => component.index)
    .sort((a, b) => a - b)
    .join()
}

/** `map.get(key)`, made and stored first if it is missing. */
export function ensure<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key)
  if (value === undefined) map.set(key, (value = make()))
  return value
}

const ranks = new WeakMap<object, number>()
let lastRank = 0

/** Values by a string and a set of functions. An entry goes when any of its functions does (K8). */
export class FunctionCache<Value> {
  readonly #values = new Map<string, Value>()
  readonly #deeper = new WeakMap<object, FunctionCache<Value>>()

  get(key: string, functions: [fn: object, poll: boolean][], make: () => Value): Value {
    const rank = ([fn, poll]: [object, boolean]): number =>
      2 * ensure(ranks, fn, () => ++lastRank) + Number(poll)
    // oxlint-disable-next-line typescript/no-this-alias -- the walk starts here
    let level: FunctionCache<Value> = this
    for (const [fn, poll] of functions.sort((a, b) => rank(a) - rank(b))) {
      level = ensure(level.#deeper, fn, () => new FunctionCache())
      key += poll ? "p" : "-"
    }
    return ensure(level.#values, key, make)
  }
}
