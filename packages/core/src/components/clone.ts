import { CASCADE_MARK } from "../relations/disabling.js"
import { expectEntity } from "../support/arguments.js"
import { type Data, define, keysOf } from "../values/properties.js"
import { creationError, duplicate } from "./make.js"
import { makerOf } from "./origin.js"
import type { ComponentRegistry } from "./registry.js"
import { makeComponentOnce } from "./replays.js"

/** Implements `schema.clone`. */
export function cloneEntity(registry: ComponentRegistry, entity: Data): Data {
  expectEntity(entity)
  const { values } = registry
  values.announce(entity)
  const origin = makerOf(registry.world, entity)?.origin
  const prototype = Object.getPrototypeOf(entity)
  // From the prefab where possible, so that the twin has the hidden class of its other entities.
  let twin = origin?.blank()
  if (!twin || Object.getPrototypeOf(twin) !== prototype) twin = Object.create(prototype) as Data
  values.entities.announce(twin, origin)
  const copies = new Map<object, object>()
  for (const key of keysOf(entity)) {
    const property = Object.getOwnPropertyDescriptor(entity, key)!
    if (key === CASCADE_MARK) continue
    if (registry.isTransient(key, property.value) && !registry.get(key).clone) continue
    const make = (): unknown => duplicate(registry, key, property.value, copies)
    try {
      if ("value" in property)
        define(twin, key, makeComponentOnce(registry, twin, key, property.value, make))
      else Object.defineProperty(twin, key, property)
    } catch (error) {
      throw creationError(key, undefined, error)
    }
  }
  return twin
}
