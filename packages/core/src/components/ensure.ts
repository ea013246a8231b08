import { expectEntity, wrong } from "../support/arguments.js"
import { type Data, get, isName, type Key, set, toKey } from "../values/properties.js"
import { ComponentFactory } from "./factory.js"
import type { ComponentRegistry } from "./registry.js"

/** The values whose write waits behind a removal (K5). Until it is done, they count as present. */
const promised = new WeakMap<Data, Data>()

/** Implements `schema.ensure`. */
export function ensure(registry: ComponentRegistry, entity: Data, name: unknown, input: unknown[]): unknown {
  expectEntity(entity)
  if (!isName(name)) throw wrong("a component's name", name, "a string, number or symbol")
  const key = toKey(name)
  const present = valueOf(entity, key)
  if (present !== undefined) return present

  const patch: Data = {}
  for (const need of registry.get(key).requires) {
    if (valueOf(entity, need) !== undefined) continue
    set(patch, need, new ComponentFactory(registry, need).make(undefined))
  }
  const value = new ComponentFactory(registry, key).make(input[0], undefined, input.slice(1))
  set(patch, key, value)
  registry.world.update(entity, patch)
  if (get(entity, key) === undefined) {
    promised.set(entity, { ...promised.get(entity), ...patch })
    registry.world.update(entity, () => void promised.delete(entity))
  }
  return value
}

function valueOf(entity: Data, key: Key): unknown {
  const value = get(entity, key)
  return value === undefined && promised.has(entity) ? get(promised.get(entity)!, key) : value
}
