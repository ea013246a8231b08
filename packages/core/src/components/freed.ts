// The one rule for an entity that returns to the world: it brings nothing that `onRemove` has freed.
import { isObject } from "../kernel/index.js"
import { isInstance } from "../values/kinds.js"
import { type Data, get, type Key, set } from "../values/properties.js"
import type { ComponentRegistry } from "./registry.js"

/** The objects that `create` has made and `onRemove` has seen, and that have not joined again. */
export const FREED = new WeakSet<object>()

/** The names of an entity's freed values. If it is still in the world, those that its removal will free. */
export function freedIn(registry: ComponentRegistry, entity: Data): Key[] {
  const names: Key[] = []
  for (const [key, { onRemove, transient, create }] of registry.definitions) {
    const value = onRemove && (transient || create) ? get(entity, key) : undefined
    if (value === undefined) continue
    if (transient || !isObject(value) || FREED.has(value) || registry.world.has(entity))
      names.push(key)
  }
  return names
}

/** The patch that makes freed values anew where `encode` allows, and leaves transient ones to the listeners. */
export function renewalsOf(registry: ComponentRegistry, entity: Data): Data {
  const patch: Data = {}
  for (const key of freedIn(registry, entity)) {
    const { transient, encode, create, revive = create } = registry.get(key)
    if (transient) set(patch, key, undefined)
    else if (encode && isInstance(entity[key])) set(patch, key, revive!(encode(entity[key])))
  }
  return patch
}

/** Readies an entity that has left the world for its return. */
export function renew(registry: ComponentRegistry, entity: Data): void {
  registry.world.update(entity, renewalsOf(registry, entity))
}
