// What makes equal conditions give one query, without keeping an unused one alive (K8).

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

/** A number for each function, to sort them by and to name them in a key. */
export function rankOf(fn: object): number {
  return ensure(ranks, fn, () => ++lastRank)
}

/** Values by a string and a set of functions. An entry goes when any of its functions does. */
export class FunctionCache<Value> {
  readonly #values = new Map<string, Value>()
  readonly #deeper = new WeakMap<object, FunctionCache<Value>>()

  get(key: string, functions: object[], make: () => Value): Value {
    const [first, ...rest] = [...functions].sort((a, b) => rankOf(a) - rankOf(b))
    if (!first) return ensure(this.#values, key, make)
    return ensure(this.#deeper, first, () => new FunctionCache()).get(key, rest, make)
  }
}
