import { ensure, type Screen } from "@troupe-ecs/core/internal"

/** By kind, the results of what one step of `control` or `predict` has done only once (N5). */
export type Effects = Map<unknown, unknown[]>

/** The `once` for one run of that step: the first, or a replay. */
export function onceAmong(effects: Effects): NonNullable<Screen["once"]> {
  const turns = new Map<unknown, number>()
  let isInside = false
  return <Result>(kind: unknown, action: () => Result) => {
    // What a prefab's `setup` does is part of that spawn, and no replay comes by it.
    if (isInside) return action()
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
