import { ensure, type Screen } from "@troupe-ecs/core/internal"

/** By kind, the results of what one step of `control` or `predict` has done only once (N5). */
export type Effects = Map<unknown, unknown[]>

/** The `once` for one run of that step: the first, or a replay. */
export function onceAmong(effects: Effects): NonNullable<Screen["once"]> {
  const turns = new Map<unknown, number>()
  return <Result>(kind: unknown, action: () => Result) => {
    const results = ensure(effects, kind, () => [])
    const turn = turns.get(kind) ?? 0
    turns.set(kind, turn + 1)
    if (!(turn in results)) results[turn] = action()
    return results[turn] as Result
  }
}
