import { readAhead } from "../kernel/index.js"
import { expectEntity } from "../support/arguments.js"
import { type Data, set, toKey } from "../values/properties.js"
import { ComponentFactory } from "./factory.js"
import type { ComponentRegistry } from "./registry.js"

/** Implements `schema.ensure`. */
export function ensureComponent(
  registry: ComponentRegistry,
  entity: Data,
  name: unknown,
  input: unknown[],
): unknown {
  expectEntity(entity)
  const { world } = registry
  const key = toKey(name)
  const present = readAhead(world, entity, key)
  if (present !== undefined) return present

  const patch: Data = {}
  for (const need of registry.requirementsOf(key)) {
    if (readAhead(world, entity, need) !== undefined) continue
    set(patch, need, ComponentFactory.of(registry, need).make(undefined))
  }
  set(patch, key, ComponentFactory.of(registry, key).make(input[0], undefined, input.slice(1)))
  world.update(entity, patch)
  // Not the value that was made, since columns put a view in its place.
  return readAhead(world, entity, key)
}
