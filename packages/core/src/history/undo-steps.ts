import type { History } from "./types.js"

/** For each history, what `keepSteps` calls. */
export const STEP_KEEPERS = /* @__PURE__ */ new WeakMap<History, () => () => void>()

/** Returns the function that makes a history's undo steps what they are now, as a scrub needs. */
export function keepSteps(history: History): () => void {
  return STEP_KEEPERS.get(history)!()
}
