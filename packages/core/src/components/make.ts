// From inputs to a component's value, through the functions of its definition.
import { TroupeError } from "../kernel/index.js"
import { isLinksName } from "../relations/registry.js"
import { isObject } from "../support/arguments.js"
import { messageOf } from "../support/failures.js"
import { fieldsOf } from "../values/classes.js"
import { copy } from "../values/copy.js"
import { isMarkedHandle } from "../values/handles.js"
import { isInstance } from "../values/kinds.js"
import { assign, merge } from "../values/merge.js"
import { type Data, type Key, keysOf, quote } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"
import { copyStrictly, refuseStrangers } from "../values/strangers.js"
import type { Definition } from "./definitions.js"
import { ComponentRegistry } from "./registry.js"

/** A fresh input: `input` over `base`. */
export function combine(
  registry: ComponentRegistry,
  key: Key,
  base: unknown,
  input: unknown,
  prefab?: string,
): unknown {
  if (registry.isByReference(key)) return input === undefined ? base : input
  const { values } = registry
  announceLinks(registry, key, base)
  announceLinks(registry, key, input)
  expectCopyable(registry, key, input, prefab)
  try {
    if (isInstance(base) && values.dataKind(input) === "record" && !values.isEntity(base)) {
      const { create, encode, clone } = registry.get(key)
      if (create && encode) return merge(encode(base), input, values)
      if (create) return merge({ ...base, ...fieldsOf(base, values).toRecord(base) }, input, values)
      if (clone) return assign(clone(base), input as Data, values)
    }
    return merge(base, input, values)
  } catch (error) {
    throw creationError(key, prefab, error)
  }
}

/** A registry with more defaults, merged over those of `base`. Its prefabs start empty. */
export function withDefaults(base: ComponentRegistry, defaults: Data): ComponentRegistry {
  const { world, values, hierarchy } = base
  const definitions = new Map(base.definitions)
  for (const key of keysOf(defaults)) {
    const definition = base.get(key)
    const merged = combine(base, key, definition.defaults, defaults[key])
    definitions.set(key, { ...definition, defaults: merged })
  }
  return new ComponentRegistry(world, { definitions, values, hierarchy, base })
}

/** The value for a fresh input. `old` is one that a pool can spare, and `rest` goes to `create`. */
export function makeValue(
  { create, clone, encode, reset, revive }: Definition,
  input: unknown,
  values: ValueRules,
  old?: unknown,
  rest?: unknown[],
): unknown {
  if (input === null) return null
  const copies = (create ? isInstance(input) : isObject(input)) && !values.isEntity(input as object)
  const reuses = reset && isObject(old)
  if (copies && clone && !reuses) return expectValue(clone(input), "clone")
  if (!create) return input
  if (copies && encode) input = copy(encode(input), values)
  if (copies && revive && !reuses) return revive(input)
  if (!reuses) return expectValue(rest ? create(input, ...rest) : create(input), "create")
  reset(old, input)
  return old
}

/** A copy of a value that an entity holds. `copies` is as in `copy`. */
export function duplicate(
  registry: ComponentRegistry,
  key: Key,
  value: unknown,
  copies?: Map<object, object>,
): unknown {
  const { values } = registry
  const definition = registry.get(key)
  if (!isObject(value) || definition.shared || registry.isByReference(key)) return value
  announceLinks(registry, key, value)
  const { create, clone, encode, revive = create } = definition
  if ((create || clone) && (values.isEntity(value) || isMarkedHandle(value))) return value
  if (clone) return expectValue(clone(value), "clone")
  if (create && !encode && isInstance(value)) {
    return makeValue(definition, value, values)
  }
  const twin = copyStrictly(encode ? encode(value) : value, values, key, copies)
  return encode ? expectValue(revive!(twin), "create") : twin
}

/** Refuses an input that would leave entities sharing an instance, unless the schema says so (D2). */
export function expectCopyable(
  registry: ComponentRegistry,
  key: Key,
  input: unknown,
  prefab?: string,
): void {
  const { create, clone, fields, transient, shared } = registry.get(key)
  if (!isObject(input) || transient || shared || clone || (create && !fields)) return
  const data =
    fields && isInstance(input) && !registry.values.isEntity(input) ? fields.toRecord(input) : input
  refuseStrangers(data, registry.values, key, prefab)
}

/** The keys of links are references, also those that have yet to join the world. */
export function announceLinks(
  { world, values }: ComponentRegistry,
  key: Key,
  value: unknown,
): void {
  if (!(value instanceof Map) || !isLinksName(world, key)) return
  for (const target of value.keys()) if (isObject(target)) values.announce(target)
}

export function expectValue(value: unknown, maker: string): unknown {
  if (value === undefined) throw new Error(`"${maker}" returned undefined. Return the value.`)
  return value
}

/** The error for a component whose value could not be made. */
export function creationError(key: Key, prefab: string | undefined, cause: unknown): TroupeError {
  if (cause instanceof TroupeError && cause.code === "UNKNOWN_CLASS") return cause
  const endless = cause instanceof TroupeError && cause.code === "LIMIT_EXCEEDED"
  return new TroupeError(
    endless ? cause.code : "CREATE_FAILED",
    `Could not make the component ${quote(key)}${prefab ? ` of ${prefab}` : ""}: ${messageOf(cause)}`,
    { cause },
  )
}
