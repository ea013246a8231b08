// An instance that is neither data nor a handle would be shared in silence, so it is refused (D2).
import { TroupeError } from "../kernel/index.js"
import { isObject } from "../support/arguments.js"
import { formatPath } from "../support/paths.js"
import { holdsParts } from "./contents.js"
import { describeInstance } from "./kinds.js"
import { type Data, keysOf } from "./properties.js"
import type { ValueRules } from "./rules.js"

/** An object, and the way to it. */
interface Step {
  readonly holder: object | undefined
  readonly key: PropertyKey
}

/** Throws if the component `key` holds a stranger at any depth. `owner` is as in "the prefab". */
export function refuseStrangers(
  value: unknown,
  rules: ValueRules,
  key: PropertyKey,
  owner?: string,
): void {
  if (!isObject(value)) return
  const reached = new Map<object, Step>([[value, { holder: undefined, key }]])
  for (const holder of reached.keys()) {
    const kind = rules.dataKind(holder)
    if (!kind && rules.isStranger(holder)) throw refusal(holder, pathTo(holder, reached), owner)
    if (!kind || !holdsParts(kind)) continue
    const reach = (part: unknown, key: PropertyKey): void => {
      if (isObject(part) && !reached.has(part)) reached.set(part, { holder, key })
    }
    if (kind === "record" || kind === "instance") {
      const keys = kind === "record" ? keysOf(holder) : rules.fieldsOf(holder).keysOf(holder)
      for (const key of keys) reach((holder as Data)[key], key)
    } else {
      const items = kind === "Map" ? [...(holder as Map<unknown, unknown>)].flat() : holder
      Array.from(items as Iterable<unknown>).forEach(reach)
    }
  }
}

function pathTo(object: object, reached: Map<object, Step>): PropertyKey[] {
  const path: PropertyKey[] = []
  for (let step = reached.get(object); step; step = reached.get(step.holder!)) path.push(step.key)
  return path.reverse()
}

function refusal(stranger: object, path: PropertyKey[], owner: string | undefined): TroupeError {
  const place = owner ? `${formatPath(path)} of ${owner}` : formatPath(path)
  return new TroupeError(
    "UNKNOWN_CLASS",
    `Cannot copy or rewind ${place}: it is ${describeInstance(stranger)}. List its class in the schema's "classes" if it is data. Otherwise mark the component "transient: true" to leave it out of saves and rewinds, or "shared: true" to keep all of it by reference.`,
  )
}
