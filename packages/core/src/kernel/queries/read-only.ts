import { TroupeError } from "../base/errors.js"

const MUTATORS = "copyWithin fill pop push reverse shift sort splice unshift".split(" ")

const REFUSAL = {
  value() {
    throw new TroupeError("READ_ONLY", "Cannot change entities. Copy the array first.")
  },
}

/** Hides the methods that change an array. `Object.freeze` would make V8 read it many times slower. */
export function readOnly<T>(array: T[]): readonly T[] {
  for (const name of MUTATORS) Object.defineProperty(array, name, REFUSAL)
  return array
}
