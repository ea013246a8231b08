import { DEVELOPMENT } from "../base/development.js"
import { TroupeError } from "../base/errors.js"

const MUTATORS = [
  "copyWithin",
  "fill",
  "pop",
  "push",
  "reverse",
  "shift",
  "sort",
  "splice",
  "unshift",
]

const REFUSAL = {
  value() {
    throw new TroupeError(
      "READ_ONLY",
      "Cannot change an array of entities, which all its readers share. Copy it first: [...entities].",
    )
  },
}

/** Makes the methods that change an array throw, and in development an assignment to it too. */
export function readOnly<T>(array: T[]): readonly T[] {
  for (const name of MUTATORS) Object.defineProperty(array, name, REFUSAL)
  // V8 reads a frozen array many times slower.
  return DEVELOPMENT ? Object.freeze(array) : array
}
