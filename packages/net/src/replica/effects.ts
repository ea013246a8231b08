import { ensure, type Screen } from "@troupe-ecs/core/internal"

/** By kind, the results of what one step of `control` or `predict` has done only once (N5). */
export type Effects = Map<unknown, unknown[]>

/** Does what must not happen twice, or gives what that gave before. */
export type Once = NonNullable<Screen["once"]>

/** The `once` for one run of that step: the first, or a replay. */
export function onceAmong(effects: Effects): Once {
  const turns = new Map<unknown, number>()
  let isInside = false
  return <Result>(given: unknown, action: () => Result) => {
    // What a prefab's `setup` does is part of that spawn, and no replay comes by it.
    if (isInside) return action()
    // Each run makes a timer's callback anew.
    const kind = typeof given === "function" ? String(given) : given
    const results = ensure(effects, kind, () => [])
    const turn = turns.get(kind) ?? 0
    turns.set(kind, turn + 1)
    isInside = true
    try {
      if (!(turn in results)) results[turn] = action()
    } finally {
      isInside = false
    }
    return results[turn] as Result
  }
}
