import { ensure } from "../kernel/index.js"
import { type Container, NONE } from "./contents.js"
import type { ValueRules } from "./rules.js"

/** Most values are small. Only a comparison that takes more steps than this looks out for cycles. */
const UNRECORDED_STEPS = 64

/**
 * Whether two values hold the same data, at any depth. The order of keys does not count, and that
 * of a `Set` or `Map` does. An entity, a handle or an instance of an unknown class equals only itself.
 */
export function equal(first: unknown, second: unknown, rules: ValueRules): boolean {
  const pending = [first, second]
  let compared: Map<object, Set<object>> | undefined
  for (let steps = 0; pending.length > 0;) {
    const b = pending.pop() as object
    const a = pending.pop() as object
    if (Object.is(a, b)) continue
    const access = rules.accessTo(a)
    if (!access || access !== rules.accessTo(b)) return false
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
    if (++steps > UNRECORDED_STEPS) {
      const partners = ensure((compared ??= new Map()), a, () => new Set<object>())
      if (partners.has(b)) continue
      partners.add(b)
    }
    if (access.isWhole ? !access.equals(a, b) : !pairUp(a, b, access, pending)) return false
  }
  return true
}

/** Adds the parts that have to be equal to `pending`, unless the two differ in their outline. */
function pairUp(a: object, b: object, access: Container, pending: unknown[]): boolean {
  const keys = access.keysOf?.(a) ?? NONE
  if (
    access.keysOf &&
    (access.keysOf(b).length !== keys.length || keys.some((key) => !(key in b)))
  ) {
    return false
  }
  const x = access.read(a, keys)
  const y = access.read(b, keys)
  for (let i = 0; i < x.length; i++) if (!Object.is(x[i], y[i])) pending.push(x[i], y[i])
  return x.length === y.length
}
