// An instance that is neither data nor a handle would be shared in silence, so it is refused (D2).
import { isObject, type Key, TroupeError } from "../kernel/index.js"
import { formatPath } from "../support/paths.js"
import { NONE } from "./contents.js"
import { copy } from "./copy.js"
import { isHandle } from "./handles.js"
import { describeInstance } from "./kinds.js"
import type { ValueRules } from "./rules.js"

/** For each object that a walk has reached, what holds it and under which key. */
type Reached = Map<object | undefined, [holder: object | undefined, key: PropertyKey]>

/** `copy` for the component `key`, which refuses a stranger. */
export function copyStrictly<T>(
  value: T,
  rules: ValueRules,
  key: Key,
  copies?: Map<object, object>,
): T {
  return copy(value, rules, copies, (kept) => {
    if (isStranger(kept, rules)) refuseStrangers(value, rules, key)
  })
}

/** Whether an object is an instance that is not data, a handle or an entity. */
export function isStranger(value: object, rules: ValueRules): boolean {
  return !rules.dataKind(value) && !isHandle(value) && !rules.isEntity(value)
}

/** Whether a value has no stranger and is too shallow for a cycle. It is quicker than either search. */
export function isShallowData(value: unknown, rules: ValueRules, depth = 0): boolean {
  if (!isObject(value)) return true
  const access = rules.accessTo(value)
  if (!access) return !isStranger(value, rules)
  if (access.isWhole) return true
  const parts = access.read(value, access.keysOf?.(value) ?? NONE)
  return depth < 4 && parts.every((part) => isShallowData(part, rules, depth + 1))
}

/** Throws if the component `key` holds a stranger at any depth. `owner` is as in "entity 7". */
export function refuseStrangers(
  value: unknown,
  rules: ValueRules,
  key: PropertyKey,
  owner?: string,
): void {
  if (!isObject(value) || isShallowData(value, rules)) return
  const reached: Reached = new Map([[value, [undefined, key]]])
  for (const holder of reached.keys() as Iterable<object>) {
    const access = rules.accessTo(holder)
    if (!access && isStranger(holder, rules)) throw refusal(holder, reached, owner)
    if (!access || access.isWhole) continue
    const keys = access.keysOf?.(holder) ?? NONE
    access.read(holder, keys).forEach((part, i) => {
      if (!isObject(part) || reached.has(part)) return
      reached.set(part, [holder, keys[i] ?? (holder instanceof Map ? i >> 1 : i)])
    })
  }
}

function refusal(stranger: object, reached: Reached, owner: string | undefined): TroupeError {
  const steps: PropertyKey[] = []
  for (let step = reached.get(stranger); step; step = reached.get(step[0])) steps.push(step[1])
  const path = formatPath(steps.reverse())
  return new TroupeError(
    "UNKNOWN_CLASS",
    `Cannot copy or rewind ${owner ? `${path} of ${owner}` : path}: it is ${describeInstance(stranger)}. In the schema, list its class in "classes", or mark the component "transient: true" to leave it out, or "shared: true" to keep all of it by reference.`,
  )
}
