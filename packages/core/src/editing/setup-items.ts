// An array is exported whole. The items that `setup` put in it must stay out, or the next start has them twice.
import { equal } from "../values/equal.js"
import { type Data, define, get } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"

/**
 * `value` without what its arrays gained between `given`, as the document says it, and `started`.
 * It changes nothing, and shares what it keeps.
 */
export function withoutSetupItems(
  value: unknown,
  given: unknown,
  started: unknown,
  rules: ValueRules,
): unknown {
  const kind = rules.dataKind(value)
  if (kind !== rules.dataKind(given) || kind !== rules.dataKind(started)) return value
  if (kind === "array") {
    const before = given as unknown[]
    if ((started as unknown[]).length <= before.length) return value
    const added = subtract(started as unknown[], before, rules)
    const hasOnlyGrown = before.length + added.length === (started as unknown[]).length
    return hasOnlyGrown ? subtract(value as unknown[], added, rules) : value
  }
  if (kind !== "record") return value
  const result = { ...(value as Data) }
  for (const key of Object.keys(result)) {
    const fieldOf = (side: unknown): unknown => get(side as Data, key)
    define(result, key, withoutSetupItems(result[key], fieldOf(given), fieldOf(started), rules))
  }
  return Object.setPrototypeOf(result, Object.getPrototypeOf(value))
}

/** `items` without one equal of each of `others`. */
function subtract(items: unknown[], others: unknown[], rules: ValueRules): unknown[] {
  const rest = [...items]
  for (const other of others) {
    const index = rest.findIndex((item) => equal(item, other, rules))
    if (index >= 0) rest.splice(index, 1)
  }
  return rest
}
