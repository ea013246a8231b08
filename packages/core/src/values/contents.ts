// One level of a value, for each kind. Every deep walk is a loop over these.
import type { Kind, Value } from "./kinds.js"
import { blankFactory } from "./layout.js"
import { type Data, keysOf, set } from "./properties.js"
import type { ValueRules } from "./rules.js"

/** A new object of the same kind, for `fill`. A date or a typed array is a whole copy already. */
export function shellOf(source: object, kind: Kind, rules: ValueRules): object {
  if (kind === "record") {
    return Object.getPrototypeOf(source)
      ? blankFactory(Object.keys(source).length)()
      : Object.create(null)
  }
  if (kind === "instance") return rules.classOf(source)!.create()
  if (kind === "value") return (source as Value).clone()
  if (kind === "Set") return new Set()
  if (kind === "Map") return new Map()
  if (kind === "Date") return new Date(+source)
  return (source as unknown[]).slice()
}

/**
 * Gives `target` the contents of `source`, each through `map`. A record keeps any other keys that
 * it has, and a typed array must have the same length.
 */
export function fill(
  target: object,
  source: object,
  kind: Kind,
  rules: ValueRules,
  map: (part: unknown) => unknown,
): void {
  if (kind === "record") {
    for (const key of keysOf(source)) set(target as Data, key, map((source as Data)[key]))
  } else if (kind === "instance") {
    const known = rules.fieldsOf(source)
    const fields = known.read(source)
    fill(fields, fields, "record", rules, map)
    known.write(target, fields)
  } else if (kind === "value") {
    ;(target as Value).copy(source as Value)
  } else if (kind === "array") {
    const [to, from] = [target as unknown[], source as unknown[]]
    if (to.length > from.length) to.length = from.length
    for (let i = 0; i < from.length; i++) to[i] = map(from[i])
  } else if (target instanceof Set) {
    target.clear()
    for (const item of source as Set<unknown>) target.add(map(item))
  } else if (target instanceof Map) {
    target.clear()
    for (const [key, item] of source as Map<unknown, unknown>) target.set(map(key), map(item))
  } else if (target instanceof Date) {
    target.setTime(+source)
  } else {
    ;(target as Int8Array).set(source as Int8Array)
  }
}

/** Whether values of this kind can hold other objects. */
export function holdsParts(kind: Kind): boolean {
  return kind !== "value" && kind !== "Date" && !kind.endsWith("Array")
}
