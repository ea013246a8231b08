import { ensure } from "../kernel/index.js"
import { type Kind, sameValue, type Value } from "./kinds.js"
import { type Data, keysOf } from "./properties.js"
import type { ValueRules } from "./rules.js"

/** Most values are small. Only a comparison that takes more steps than this looks out for cycles. */
const UNRECORDED_STEPS = 64

/**
 * Whether two values hold the same data, at any depth. The order of keys does not count, and that
 * of a `Set` or `Map` does. An entity, or an instance of an unknown class, equals only itself.
 */
export function equal(first: unknown, second: unknown, rules: ValueRules): boolean {
  const pending = [first, second]
  let compared: Map<object, Set<object>> | undefined
  for (let steps = 0; pending.length > 0;) {
    const [b, a] = [pending.pop() as object, pending.pop() as object]
    if (Object.is(a, b)) continue
    const kind = rules.dataKind(a)
    if (!kind || kind !== rules.dataKind(b)) return false
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
    if (++steps > UNRECORDED_STEPS) {
      const partners = ensure((compared ??= new Map()), a, () => new Set<object>())
      if (partners.has(b)) continue
      partners.add(b)
    }
    if (!pairUp(a, b, kind, rules, pending)) return false
  }
  return true
}

/** Adds the parts that have to be equal to `pending`, unless the two differ in their outline. */
function pairUp(a: object, b: object, kind: Kind, rules: ValueRules, pending: unknown[]): boolean {
  if (kind === "value") return sameValue(a as Value, b as Value)
  if (kind === "instance") [a, b] = [rules.fieldsOf(a).read(a), rules.fieldsOf(b).read(b)]
  if (kind === "instance" || kind === "record") {
    const keys = keysOf(a)
    for (const key of keys) pending.push((a as Data)[key], (b as Data)[key])
    return keys.length === keysOf(b).length && keys.every((key) => Object.hasOwn(b, key))
  }
  const [x, y] = [listOf(a), listOf(b)]
  for (let i = 0; i < x.length; i++) if (!Object.is(x[i], y[i])) pending.push(x[i], y[i])
  return x.length === y.length
}

function listOf(value: object): ArrayLike<unknown> {
  if (value instanceof Date) return [+value]
  if (value instanceof Map) return [...value.keys(), ...value.values()]
  return value instanceof Set ? [...value] : (value as unknown[])
}
